// A control may show a tree by using itself in its template. Each level then stamps the next inside its own call, and
// a few hundred levels would fill the stack. So the deeper ones wait until the calls have returned.
import { DEV } from '../core/dev.js';
import type { Target } from '../targets/target.js';

/** Data that contains itself would go on without end. */
const DEEPEST = 1000;
const MOST_ON_STACK = 50;

/** How many templates are stamping, each inside the one before, and how many of those are on the stack. */
let depth: number = 0;
let onStack: number = 0;
/** Once one template has to wait, all do, so that a tree without end comes to the limit by its first branch. */
let isUnwinding: boolean = false;
const waiting: [template: Target, depth: number][] = [];

function drawWaiting(): void {
  while (waiting.length) {
    const [template, level] = waiting.sort((first, second) => first[1] - second[1]).pop()!;
    isUnwinding = false;
    depth = level;
    if (level >= DEEPEST) {
      waiting.length = 0;
      const explanation =
        DEV &&
        `Templates are nested more than ${DEEPEST} deep here. Look for data that contains itself, or show deep levels on demand.`;
      template.report(template.toError('too-deep', explanation));
    } else if (template.isBound) template.redraw();
  }
  depth = 0;
}

/** Runs `draw`, which stamps the template's content for `value`: now, or before the outermost template is done. */
export function drawNested(template: Target, value: unknown, draw: () => void): void {
  if ((isUnwinding ||= onStack === MOST_ON_STACK)) {
    template.latest = value;
    return void waiting.push([template, depth]);
  }
  depth++;
  onStack++;
  try {
    draw();
  } finally {
    onStack--;
    if (!--depth) drawWaiting();
  }
}
