// A template binds its content, and that content may have templates. This slot keeps the imports from being a circle.
import type { BindingGroup } from '@bindable-props/runtime';
import type { Reading } from '../markup/directive.js';
import type { Region } from '../targets/attachments.js';
import type { Plan } from './plan.js';

export interface Interpreter {
  /** It takes `content` for its own. */
  readPlan(content: DocumentFragment): Plan;
  bindReading(element: Element, reading: Reading, region: Region, group: BindingGroup): void;
  /** Brings the bindings of a node, and of everything in it, up to date. */
  sync(node: Node): void;
  /** Makes a change inside `parent` that needs no following. */
  unobserved(parent: Node, change: () => void): void;
}

/** `tree/sync.ts` fills it. */
export const interpreter: Interpreter = {} as Interpreter;
