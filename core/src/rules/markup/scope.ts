import type { CheckCode } from '../../findings/codes.js';
import type { Explanation, Span } from '../../findings/finding.js';
import type { Knowledge } from './knowledge.js';
import type { Check, Condition, Oracle, Type } from './output.js';
import type { Writer } from './writer.js';

/** The class whose template is checked. */
export interface Control {
  readonly type: Type;
  /** The properties and commands that its class declares. No type need be asked whether it has these. */
  readonly ownNames: ReadonlySet<string>;
  readonly namesInSubclasses: ReadonlySet<string>;
  /** Its own writable properties. TypeScript is slow to tell whether a member of an element is `readonly`. */
  readonly writableNames: ReadonlySet<string>;
}

/** What bindings read at a place in the markup. */
export interface Scope {
  /** Undefined if nothing says what it is. `reason` then tells the user why. */
  readonly type: Type | undefined;
  readonly reason?: string;
  /** Whether nothing is checked here at all. */
  readonly isOff?: boolean;
  /** In a template, the control, for as long as the bindings read that. `type` may be what `x:DataType` says instead. */
  readonly control?: Control | undefined;
  /** In a row, what `$parent` reads. */
  readonly parent?: Scope | undefined;
  /** The types that a `bind:if` around the place has narrowed, by the steps that lead to them. See `routeKey`. */
  readonly narrowed?: ReadonlyMap<string, Type> | undefined;
}

export function routeKey(steps: readonly string[]): string {
  return JSON.stringify(steps);
}

type Wording = string | Explanation | undefined;

/** What all parts of the generator work with. */
export interface Context {
  readonly writer: Writer;
  readonly knowledge: Knowledge;
}

/** Notes possible mistakes, all under the same conditions and for the same binding. */
export class Reporter {
  readonly writer: Writer;
  readonly knowledge: Knowledge;
  readonly #binding: number | undefined;
  readonly #when: readonly Condition[];

  constructor({ writer, knowledge }: Context, binding?: number, when: readonly Condition[] = []) {
    this.writer = writer;
    this.knowledge = knowledge;
    this.#binding = binding;
    this.#when = when;
  }

  /** A reporter whose mistakes count only if these hold as well. */
  given(...when: Condition[]): Reporter {
    return new Reporter(this, this.#binding, [...this.#when, ...when]);
  }

  report(
    code: CheckCode,
    span: Span,
    wording: Wording | ((oracle: Oracle) => Wording),
    access?: Check['access'],
  ): void {
    const describe = (oracle: Oracle): Explanation | undefined => {
      const said = typeof wording === 'function' ? wording(oracle) : wording;
      return typeof said === 'string' ? { message: said } : said;
    };
    this.writer.check({
      code,
      span,
      when: this.#when,
      binding: this.#binding,
      describe,
      explain: (oracle) => describe(oracle)?.message,
      access,
    });
  }
}

/** Something with its type in brackets, where the host knows that: `'name' (string)`. */
export function typed(oracle: Oracle, label: string, type: Type): string {
  const name = oracle.nameOf(type);
  return name ? `${label} (${name})` : label;
}
