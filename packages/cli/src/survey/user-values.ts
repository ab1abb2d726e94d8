// The properties that are to a control what `value` is to an input.
import { templateOf, walk, writtenName, type ClassModel } from '@bindable-props/babel-plugin/tools';

const FIELD_BINDING: RegExp = /<(?:input|select|textarea)\s[^>]*?bind:(?:value|checked)=\\?["']?([\w$]+)\\?["'\s>]/g;

/** Those that have the name of a field's value, and that the control's commands or its template's fields write. */
export function findUserValues(owner: ClassModel, text: string, formProperty: string | undefined): string[] {
  const written: Set<string | undefined> = new Set();
  for (const { method } of owner.commands) walk(method.body, (node): void => void written.add(writtenName(node)));
  for (const { start, end } of templateOf(owner)?.pieces ?? [])
    for (const [, name] of text.slice(start, end).matchAll(FIELD_BINDING)) written.add(name);
  return ['value', 'checked', formProperty ?? []].flat().filter((name) => written.has(name));
}
