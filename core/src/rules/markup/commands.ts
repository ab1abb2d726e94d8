// The parameter of an element's commands, which comes from another of its attributes.
import type { Bound } from './bindings.js';
import type { Host } from './elements.js';
import { typed } from './scope.js';

/** `hasParameter` is whether the element has a `bind:command-parameter`, be it faulty. */
export function checkParameters({ customName }: Host, bound: Bound[], hasParameter: boolean): void {
  const given = bound.find(({ meaning }) => meaning.row.kind === 'parameter');
  for (const { reporter, meaning, value: command, parameter } of bound) {
    if (!command || (meaning.row.kind !== 'command' && meaning.row.kind !== 'event')) continue;
    const { writer } = reporter;
    const wanted = writer.rule('Parameter', command.type);
    const value = parameter ?? given?.value;
    if (value) {
      reporter
        .given(writer.rule('CannotPass', value.type, wanted))
        .report(
          'wrong-type',
          value.span,
          (oracle) =>
            `${typed(oracle, value.label, value.type)} does not fit ${typed(oracle, 'the parameter', wanted)} of ${command.label}. Bind a value of that type.`,
        );
    } else if (!hasParameter && !customName) {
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
