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

  // Only a control has item templates, so these are filled when one is made.
  /** A template on the page has changed its content. */
  onStamped?(): void;
  /** These rows have lost their bindings, and are about to be removed. */
  onReleased?(rows: object[]): void;
  /** A template has moved a node of its content. */
  onRelocated?(node: Node): void;
  /** `sync` is about to end the bindings around a node. */
  onUnbinding?(node: Node): void;
  /** `sync` has brought a node up to date. */
  onSynced?(node: Node): void;
}

/** `tree/sync.ts` fills it. */
export const interpreter: Interpreter = {} as Interpreter;
