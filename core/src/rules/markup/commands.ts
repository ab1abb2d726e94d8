// The parameter of an element's commands, which comes from another of its attributes.
import { HOLE } from '@bindable-props/dom/markup';
import { findAttribute, spanOf } from '../../model/element.js';
import type { Bound } from './bindings.js';
import type { Host } from './elements.js';
import type { PathEnd } from './paths.js';
import { typed, type Context } from './scope.js';
import { literal } from './writer.js';

/** A plain `command-parameter` is passed as the text that it is. A control's property of that name may convert it. */
function readText({ writer }: Context, { element, customName }: Host): PathEnd | undefined {
  const text = customName ? undefined : findAttribute(element, 'command-parameter')?.value;
  if (!text) return undefined;
  const type = writer.type(text.text.includes(HOLE) ? 'string' : literal(text.text));
  return { type, label: 'The text of command-parameter', span: spanOf(text), member: undefined };
}

/** `hasParameter` is whether the element has a `bind:command-parameter`, be it faulty. */
export function checkParameters(host: Host, bound: Bound[], hasParameter: boolean): void {
  const given = bound.find(({ meaning }) => meaning.row.kind === 'parameter');
  for (const { reporter, meaning, value: command, parameter } of bound) {
    if (!command || (meaning.row.kind !== 'command' && meaning.row.kind !== 'event')) continue;
    const { writer } = reporter;
    const wanted = writer.rule('Parameter', command.type);
    const value = parameter ?? (hasParameter ? given?.value : readText(reporter, host));
    if (value) {
      reporter
        .given(writer.rule('CannotPass', value.type, wanted))
        .report(
          'wrong-type',
          value.span,
          (oracle) =>
            `${typed(oracle, value.label, value.type)} does not fit ${typed(oracle, 'the parameter', wanted)} of ${command.label}. Bind a value of that type.`,
        );
    } else if (!hasParameter && !host.customName) {
      // A custom element may have a `commandParameter` of its own.
      reporter
        .given(writer.rule('IsRequired', wanted))
        .report(
          'wrong-type',
          command.span,
          (oracle) =>
            `${command.label} needs ${typed(oracle, 'a parameter', wanted)}. Add bind:command-parameter${meaning.event ? ', or EventArgs' : ''}.`,
        );
    }
  }
}
