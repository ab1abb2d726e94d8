import { distance } from 'fastest-levenshtein';

function hasSameLetters(first: string, second: string): boolean {
  const lettersOf = (word: string): string => [...word.toLowerCase()].sort().join('');
  return lettersOf(first) === lettersOf(second);
}

/** Where half of the letters differ, as in `name` and `save`, it is another word, unless they have only changed places. */
function isOtherWord(name: string, candidate: string, edits: number): boolean {
  return edits * 2 >= Math.max(name.length, candidate.length) && !hasSameLetters(name, candidate);
}

/** The candidate that `name` is most likely a slip for, if any is near. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  const limit = Math.min(Math.max(2, Math.floor(name.length / 3)), name.length - 1);
  const [nearest] = [...candidates]
    .map((candidate): [string, number] => [candidate, distance(name.toLowerCase(), candidate.toLowerCase())])
    .filter(([candidate, edits]) => candidate !== name && edits <= limit && !isOtherWord(name, candidate, edits))
    .sort(
      (first, second) => first[1] - second[1] || +hasSameLetters(name, second[0]) - +hasSameLetters(name, first[0]),
    );
  return nearest?.[0];
}

/** A sentence that offers the nearest candidate, with a trailing space; nothing when none is near. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const nearest = nearestName(name, candidates);
  return nearest ? `Did you mean "${nearest}"? ` : '';
}

/** @deprecated Read a diagnostic's `suggestion`. This stays for the released lint plugin, which may run beside this package. */
export function offeredName(fix: string): string | undefined {
  return /^Did you mean "([^"]+)"\?/.exec(fix)?.[1];
}
