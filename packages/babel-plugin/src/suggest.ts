import { distance } from 'fastest-levenshtein';

/** A sentence that offers the nearest candidate, with a trailing space; nothing when none is near. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const limit = Math.min(Math.max(2, Math.floor(name.length / 3)), name.length - 1);
  const [nearest] = [...candidates]
    .map((candidate): [string, number] => [candidate, distance(name.toLowerCase(), candidate.toLowerCase())])
    .filter(([candidate, edits]) => candidate !== name && edits <= limit)
    .sort((first, second) => first[1] - second[1]);
  return nearest ? `Did you mean "${nearest[0]}"? ` : '';
}
