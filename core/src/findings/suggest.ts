import type { Explanation } from './finding.js';

export { nearestName } from '@bindable-props/babel-plugin/tools';

/** Ends a message with the name that was meant, or else with `fix`. */
export function offering(cause: string, suggestion: string | undefined, fix?: string): Explanation {
  const advice = suggestion ? `Did you mean '${suggestion}'?` : fix;
  return { message: advice ? `${cause} ${advice}` : cause, suggestion };
}

/** Whether one letter is missing, extra or wrong, or two have changed places. Case and dashes do not count. */
function isSlip(name: string, candidate: string): boolean {
  const [first, second] = [name, candidate].map((each) => each.toLowerCase().replaceAll('-', '')) as [string, string];
  let same = 0;
  while (same < first.length && first[same] === second[same]) same++;
  const rests = (left: number, right: number): boolean => first.slice(same + left) === second.slice(same + right);
  const isSwap = first[same] === second[same + 1] && first[same + 1] === second[same] && rests(2, 2);
  return rests(0, 0) || (second.length > 3 && (isSwap || rests(1, 1) || rests(1, 0) || rests(0, 1)));
}

/** For a name that may well be right. It is stricter than `nearestName`, since it alone is the reason for a warning. */
export function findSlip(name: string, candidates: readonly string[]): string | undefined {
  return candidates.includes(name) ? undefined : candidates.find((candidate) => isSlip(name, candidate));
}
