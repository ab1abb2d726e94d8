// Puts the questions about one unit's types to TypeScript, each only once.
import type { MemberTrait } from '../model/facts.js';
import type { Oracle, Type } from '../rules/markup/output.js';
import type { Declaration, Program } from '../typescript/compiler.js';
import type { Overlay } from './overlay.js';
import type { Unit } from './virtual-file.js';

/** What TypeScript has said. It holds for as long as the unit's code and the types that it reads are the same. */
export class Answers {
  readonly truths: Map<Type, boolean> = new Map();
  readonly names: Map<Type, string> = new Map();
  readonly members: Map<Type, string[]> = new Map();
  readonly declarations: Map<Type, Declaration[]> = new Map();
}

function remember<Answer>(known: Map<Type, Answer>, type: Type, ask: () => Answer): Answer {
  if (!known.has(type)) known.set(type, ask());
  return known.get(type)!;
}

export class Inquiry implements Oracle {
  readonly unit: Unit;
  readonly #name: string;
  readonly #program: Program;
  readonly #overlay: Overlay;
  readonly #answers: Answers;

  /** `name` is that of the virtual file which has the unit. */
  constructor(unit: Unit, name: string, program: Program, overlay: Overlay, answers: Answers = new Answers()) {
    this.unit = unit;
    this.#name = name;
    this.#program = program;
    this.#overlay = overlay;
    this.#answers = answers;
  }

  #at(type: Type, part: 'name' | 'last' = 'name'): number {
    return this.unit.base + this.unit.generated.places.get(type)![part];
  }

  /** Asks whether these types are `true`, for units of one program. `isTrue` then has the answers. */
  static ask(wanted: readonly [Inquiry, readonly Type[]][]): void {
    const open = wanted
      .map(([inquiry, types]) => ({
        inquiry,
        types: [...new Set(types)].filter((type) => !inquiry.#answers.truths.has(type)),
      }))
      .filter(({ types }) => types.length);
    if (!open.length) return;
    const questions = open.map(({ inquiry, types }) => ({
      file: inquiry.#name,
      offsets: types.map((type) => inquiry.#at(type)),
    }));
    const answers = open[0]!.inquiry.#program.areTrue(questions);
    open.forEach(({ inquiry, types }, index): void => {
      types.forEach((type, at) => inquiry.#answers.truths.set(type, answers[index]![at]!));
    });
  }

  isTrue(type: Type): boolean {
    return this.#answers.truths.get(type)!;
  }

  /** A class that is not exported, or has no name, is named by the way to it. */
  nameOf(type: Type): string {
    return remember(this.#answers.names, type, () => this.#program.typeNameAt(this.#name, this.#at(type)))
      .replace(/(typeof )?import\("[^"]*"[^)]*\)\.?|__bp\w*\.?/g, '')
      .replace(/^Raised<(.*)>$/, '$1');
  }

  membersOf(type: Type): string[] {
    return remember(this.#answers.members, type, () => this.#program.membersAt(this.#name, this.#at(type)));
  }

  traitsOf(type: Type): MemberTrait[] | undefined {
    const declarations = remember(this.#answers.declarations, type, () =>
      this.#program.declarationsAt(this.#name, this.#at(type, 'last')).map((each) => this.#overlay.toOriginal(each)),
    );
    return declarations.length ? this.#overlay.traitsOf(declarations) : undefined;
  }
}
