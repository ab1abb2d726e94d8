// `x:DataType="./todos.js#TodoList"`
import { isBindingName } from '../../model/generated/syntax.js';
import { HOLE, slice, type Located } from '@bindable-props/dom/markup';
import { spanOf, specifierOf, type Attribute } from '../../model/element.js';
import { nearestName, offering } from '../../findings/suggest.js';
import type { Type } from './output.js';
import { typed, type Reporter, type Scope } from './scope.js';
import { isIdentifier, literal, not, RULES } from './writer.js';

/** These are names to JavaScript, but begin something longer in a type. */
const TYPE_OPERATORS: RegExp = /^(keyof|infer|readonly|unique|asserts|abstract|intrinsic)$/;

function trim(value: Located): Located {
  const start = value.text.length - value.text.trimStart().length;
  return slice(value, start, start + value.text.trim().length);
}

/** The part of the value after the module. */
function nameIn({ value: given }: Attribute): Located {
  const value = trim(given);
  return slice(value, specifierOf(value.text) ? value.text.lastIndexOf('#') + 1 : 0, value.text.length);
}

/** Where the markup stands, which decides what its `x:DataType`s can name. */
export interface Surroundings {
  /** Whether there is a module around it whose names it can use. */
  readonly hasNames: boolean;
  /** How the generated code must spell a specifier of the markup. They differ for a template that is imported. */
  rebase(specifier: string): string;
}

/** A generic one does not resolve by its name alone. */
function resolve({ writer }: Reporter, code: string): { type: Type; written: Type } {
  const written = writer.type(code);
  const others = [
    `${RULES}.Instance<typeof ${code}>`,
    ...[1, 2, 3].map((count) => `${code}<${Array(count).fill('any').join(', ')}>`),
  ];
  return { type: writer.rule('Known', `[${written}, ${others.join(', ')}]`), written };
}

/** What the attribute says of its element. */
export function readDataType(reporter: Reporter, attribute: Attribute, { hasNames, rebase }: Surroundings): Scope {
  const { writer } = reporter;
  const value = trim(attribute.value);
  if (value.text === 'any') return { type: undefined, reason: 'x:DataType is any', isOff: true };
  if (value.text.includes(HOLE)) return { type: undefined, reason: 'its x:DataType is made at run time' };
  const specifier = specifierOf(value.text);
  const name = nameIn(attribute);
  const parts = name.text.split('.');
  const isBare = hasNames && isBindingName(parts[0]!) && !TYPE_OPERATORS.test(parts[0]!);
  const module = specifier && writer.module(rebase(specifier));
  if (parts.length === 1 && (module || isBare)) writer.mention(module ? `${module}.` : '', name);
  if (!parts.every(isIdentifier) || !(module || isBare)) {
    reporter.report(
      'unknown-type',
      spanOf(value),
      `${literal(value.text.slice(0, 80))} names no type. Write a module, "#" and a class or type that it exports, as in ./todos.js#TodoList.`,
    );
    return { type: undefined, reason: 'its x:DataType names no type' };
  }

  const { type, written } = resolve(reporter, module ? `${module}.${name.text}` : name.text);
  const failed = reporter.given(writer.rule('IsAny', type));
  if (!module) {
    const message = `The module has no type '${name.text}' in scope. Import it, or write a module, "#" and the name.`;
    failed.report('unknown-type', spanOf(name), (oracle) => (oracle.traitsOf(written) ? undefined : message));
    return { type };
  }
  const exports = writer.type(`typeof ${module}`);
  const isLost = writer.rule('IsAny', exports);
  failed
    .given(isLost)
    .report(
      'unknown-type',
      spanOf(value, 0, specifier.length),
      `The module '${specifier}' was not found. Write it as an import in this file would, as in ./src/todos.js.`,
    );
  failed
    .given(not(isLost))
    .report('unknown-type', spanOf(name), (oracle) =>
      oracle.traitsOf(written)
        ? undefined
        : offering(
            `'${specifier}' exports no class or type '${name.text}'.`,
            nearestName(name.text, oracle.membersOf(exports)),
            'Export it, or correct the name.',
          ),
    );
  return { type };
}

/** An `x:DataType` may narrow what the check knows of a context, but not contradict it. */
export function checkStated(reporter: Reporter, attribute: Attribute, stated: Type, known: Type): void {
  const name = nameIn(attribute);
  reporter
    .given(reporter.writer.rule('CannotPass', known, stated))
    .report(
      'wrong-type',
      spanOf(name),
      (oracle) =>
        `${typed(oracle, 'What the bindings here read', known)} can never be ${name.text}. Correct the x:DataType, or remove it.`,
    );
}
