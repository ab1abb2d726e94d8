// The options that name members or values of their own: `Key`, `Equals` and `EventArgs`.
import { isLiteral, literalOf, slice, stepsOf, type Entry, type Located } from '@bindable-props/dom/markup';
import { spanOf } from '../../model/element.js';
import type { Host } from './elements.js';
import type { Oracle, Type } from './output.js';
import { readPath, readStep, type PathEnd } from './paths.js';
import { typed, type Reporter, type Scope } from './scope.js';
import { partOf } from './syntax.js';
import { sortsOfText, spellingOf } from './values.js';
import { literal, oneOf } from './writer.js';

/** Follows a path that begins at a type of its own, and not at the context. */
function readSteps(reporter: Reporter, path: Located, root: Type, fix: string): PathEnd {
  let end: PathEnd = { type: root, label: `'${path.text}'`, span: spanOf(path), member: undefined };
  for (const step of stepsOf(path.text))
    end = readStep(reporter, end.type, step, slice(path, step.start, step.start + step.key.length), () => ({
      fix,
    }));
  return end;
}

export function checkKey(reporter: Reporter, key: Located, item: Type): void {
  readSteps(reporter, key, item, 'Correct the Key.');
}

/** Returns the parameter that the command gets. */
export function readEventArgs(reporter: Reporter, { customName, type }: Host, event: string, path: Located): PathEnd {
  const { writer } = reporter;
  const root = customName ? writer.rule('RaisedBy', type, literal(event)) : writer.rule('EventOf', literal(event));
  return readSteps(reporter, path, root, 'Correct EventArgs, which is a path of the event.');
}

/** A comparison that can never hold is a mistake. */
export function checkEquals(
  reporter: Reporter,
  scope: Scope,
  value: Located,
  entry: Entry,
  source: PathEnd,
  isFollowed: boolean,
): void {
  const { writer } = reporter;
  const word = partOf(value, entry);
  const never = (rule: Type, other: (oracle: Oracle) => string, fix: string): void =>
    reporter
      .given(rule)
      .report(
        'wrong-type',
        spanOf(word),
        (oracle) => `${typed(oracle, source.label, source.type)} can never be ${other(oracle)}. ${fix}`,
      );

  if (!isLiteral(entry)) {
    const fix = `If it is text, put it in quotes: Equals='${entry.text}'.`;
    const other = readPath(reporter, scope, word, { isFollowed, fix });
    if (other)
      never(
        writer.rule('CannotPass', source.type, other.type),
        (oracle) => typed(oracle, other.label, other.type),
        'Compare values of one type.',
      );
    return;
  }
  const text = literalOf(entry);
  if (text == null) return;
  const sorts = oneOf(sortsOfText(text, false));
  never(
    writer.rule('CannotBe', source.type, entry.isQuoted ? literal(text) : 'never', literal(spellingOf(text)), sorts),
    () => (entry.isQuoted ? `'${text}'` : text),
    entry.isQuoted ? 'Write one of its values.' : 'Write one of its values, and put text in quotes.',
  );
}
