// Other code may change the nodes that templates have stamped: a drag library moves them, and `normalize` joins texts.
import { classOf } from '../core/native.js';
import { blockOf } from './block.js';

const OBSERVER: unique symbol = Symbol();
const COUNT: unique symbol = Symbol();

type Parent = Node & { [OBSERVER]?: MutationObserver; [COUNT]?: number };

function onRecords(records: MutationRecord[]): void {
  for (const { target, removedNodes, previousSibling } of records.reverse()) {
    const [before, text] = [previousSibling, removedNodes[0]] as [Text, Text];
    const parent: Parent = target;
    if ([...removedNodes].some((node) => blockOf(node)?.isLive)) parent[COUNT] = (parent[COUNT] ?? 0) + 1;
    // Two texts have been joined. They part again, or the first would take the second along when it goes.
    const areTexts = classOf(before) === 'Text' && classOf(text) === 'Text' && !text.parentNode;
    if (areTexts && blockOf(before) && !blockOf(text)?.isDisposed && before.data.endsWith(text.data))
      before.splitText(before.length - text.length).replaceWith(text);
  }
}

/** Call it before a template's own work. Returns a number that grows whenever others have taken stamped nodes away. */
export function pauseWatching(parent: Parent | null): number | undefined {
  const observer = parent?.[OBSERVER];
  if (observer) onRecords(observer.takeRecords());
  observer?.disconnect();
  return parent?.[COUNT];
}

export function watchStamped(parent: Parent | null): void {
  if (parent) (parent[OBSERVER] ??= new MutationObserver(onRecords)).observe(parent, { childList: true });
}
