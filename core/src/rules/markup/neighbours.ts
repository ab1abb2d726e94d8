// Bindings that are right by themselves, and wrong in the select or the form that they stand in.
import { fold } from '@bindable-props/dom/markup';
import type { Element } from '../../model/element.js';
import type { Bound } from './bindings.js';
import type { Host } from './elements.js';
import type { PathEnd } from './paths.js';
import { typed } from './scope.js';

/** An option, or a radio button, whose bound value is an object while that of `chooser` is none, or the reverse. */
export function checkBoundChoice(bound: Bound[], chooser: PathEnd | undefined): void {
  const { reporter, value } = bound.find(({ meaning }) => meaning.row.kind === 'choice') ?? {};
  if (!reporter || !value || !chooser) return;
  reporter
    .given(reporter.writer.rule('CannotChoose', chooser.type, value.type))
    .report(
      'likely-mistake',
      value.span,
      (oracle) =>
        `${typed(oracle, chooser.label, chooser.type)} can never be ${typed(oracle, value.label, value.type)}, so this is never shown as chosen. Bind both to objects, or both to their keys.`,
    );
}

/** A button submits its form unless it says otherwise, and so has to wait until the form is valid. */
export function checkCancelButton({ element }: Host, bound: Bound[], form: Element): void {
  const { reporter, value } = bound.find(({ meaning }) => meaning.row.kind === 'command') ?? {};
  const has = ({ attributes }: Element, pattern: RegExp): boolean =>
    attributes.some(({ name }) => pattern.test(fold(name.text)));
  if (!reporter || !value || !/^'(cancel|discard|dismiss|revert|undo)[A-Z']/.test(value.label)) return;
  if (has(element, /^(bind:(attr\.)?)?(type|form(novalidate)?)$/) || has(form, /novalidate$/)) return;
  const message = `This button submits its form, so ${value.label} does not run while a field is invalid. Add type="button".`;
  reporter.report('likely-mistake', element.span, message);
}
