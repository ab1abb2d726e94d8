import type { Located } from '@bindable-props/dom/markup';
import type { Excuse } from '../../findings/excuses.js';
import type { Check, Condition, Generated, Mapping, Site, Type } from './output.js';

export const RULES: string = '__bp';

/** Markup's text enters the code in two ways only: through this, or as a name that `isIdentifier` has passed. */
export function literal(text: string): string {
  if (/^[\w-]*$/.test(text)) return `"${text}"`;
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (found) => `\\u${found.charCodeAt(0).toString(16)}`);
}

export function isIdentifier(text: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(text);
}

export function oneOf(texts: readonly string[]): string {
  return texts.map(literal).join(' | ') || 'never';
}

export function not(type: Type): Condition {
  return { not: type };
}

export function importRules(module: string): string {
  return `import type * as ${RULES} from ${literal(module)};\n`;
}

/**
 * Each type is that of a variable without a value. Assignments would make TypeScript trace the flow of control, which
 * takes time that grows with the square of their number.
 */
export class Writer {
  readonly #isForEditor: boolean;
  #text: string = '';
  readonly #types: Map<string, Type> = new Map();
  readonly #places: Map<Type, { name: number; last: number }> = new Map();
  readonly #mappings: Mapping[] = [];
  readonly #sites: Site[] = [];
  readonly #checks: Check[] = [];
  readonly #modules: Set<string> = new Set();
  readonly bindings: Set<number> = new Set();

  constructor(isForEditor: boolean) {
    this.#isForEditor = isForEditor;
  }

  /** The same code gives the same variable, so TypeScript works each type out once. */
  type(code: string): Type {
    const known = this.#types.get(code);
    if (known) return known;
    const name = `__bp${this.#types.size}`;
    const type = `typeof ${name}`;
    const start = this.#text.length;
    this.#text += `let ${name}: ${code};\n`;
    this.#types.set(code, type);
    this.#places.set(type, { name: start + 4, last: this.#text.length - 3 });
    return type;
  }

  /** The code for a module's types. */
  module(specifier: string): string {
    this.#modules.add(specifier);
    return `import(${literal(specifier)})`;
  }

  /**
   * What can be assigned to a member, which a setter may make wider than `read`. No type operator gives that. But a
   * generic call on the right of an assignment takes its type from the left.
   */
  written(owner: Type, key: Type, read: Type): Type {
    const [object, name, infer] = [owner, key, this.rule('Infer')].map((type) => type.slice('typeof '.length));
    const assigner = `${object}${name}Write`;
    const code = `${RULES}.Written<typeof ${assigner}, ${read}>`;
    if (!this.#types.has(code)) this.#text += `const ${assigner} = () => (${object}[${name}] = ${infer}());\n`;
    return this.type(code);
  }

  /** Applies one of the types in `types/`. */
  rule(name: string, ...values: string[]): Type {
    return this.type(`${RULES}.${name}${values.length ? `<${values.join(', ')}>` : ''}`);
  }

  check(check: Check): void {
    this.#checks.push(check);
  }

  /** Gives an editor a place for hover, completion and definitions: `before`, and then `name` as `word` spells it. */
  mention(
    before: string,
    word: Located,
    name: string = word.text,
    role: Pick<Mapping, 'owner' | 'isInName'> = {},
  ): void {
    const original = word.offsets[0]!;
    const originalLength = word.offsets[word.text.length]! - original;
    if (!this.#isForEditor || (name && !isIdentifier(name)) || originalLength < 0) return;
    this.#text += `let __bpMention${this.#mappings.length}: ${before}`;
    const mapping: Mapping = { generated: this.#text.length, original, length: name.length, ...role };
    this.#mappings.push(
      name === word.text && name.length === originalLength ? mapping : { ...mapping, originalLength },
    );
    // A name that is yet to be typed needs something in its place.
    this.#text += `${name || '$'};\n`;
  }

  /** A step of a path. */
  mentionStep(owner: Type, word: Located): void {
    this.mention(`${owner}.`, word, word.text, { owner });
  }

  /** The member that an attribute's name stands for. */
  mentionTarget(owner: Type, word: Located, member: string): void {
    this.mention(`${owner}.`, word, member, { isInName: true });
  }

  site(site: Site): void {
    if (this.#isForEditor) this.#sites.push(site);
  }

  finish(guard: Type | undefined, excuses: readonly Excuse[]): Generated {
    return {
      text: this.#text,
      mappings: this.#mappings,
      sites: this.#sites,
      checks: this.#checks,
      places: this.#places,
      bindings: this.bindings,
      modules: this.#modules,
      guard,
      excuses,
    };
  }
}
