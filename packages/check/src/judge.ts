// Puts the generator's questions to TypeScript, and keeps the mistakes that turn out to be real.
import { ERROR_CODES, type Check, type CheckCode, type Condition, type Oracle, type Type } from './generate/output.js';
import type { Span } from './markup/html.js';
import type { Overlay } from './project/overlay.js';
import type { Unit, VirtualFile } from './project/virtual-file.js';
import type { Program } from './typescript/compiler.js';

export interface Finding {
  readonly code: CheckCode;
  readonly span: Span;
  readonly message: string;
}

export interface Verdict {
  /** In the order of the file. One that is `unchecked` stands for a binding, and its message is the reason. */
  readonly findings: Finding[];
  readonly bindings: number;
}

export function isError(code: CheckCode): boolean {
  return (ERROR_CODES as readonly string[]).includes(code);
}

function oracleFor({ generated, base }: Unit, name: string, program: Program, overlay: Overlay): Oracle {
  const at = (type: Type): number => base + generated.places.get(type)!.name;
  const members: Map<Type, string[]> = new Map();
  return {
    // A class that is not exported, or has no name, is named by the way to it.
    nameOf: (type) =>
      program
        .typeNameAt(name, at(type))
        .replace(/(typeof )?import\("[^"]*"[^)]*\)\.?|__bp\w*\.?/g, '')
        .replace(/^Raised<(.*)>$/, '$1'),
    membersOf: (type) => members.get(type) ?? members.set(type, program.membersAt(name, at(type))).get(type)!,
    traitsOf(type): ReturnType<Oracle['traitsOf']> {
      const declarations = program.declarationsAt(name, base + generated.places.get(type)!.last);
      return declarations.length ? overlay.traitsOf(declarations) : undefined;
    },
  };
}

function typeOf(condition: Condition): Type {
  return typeof condition === 'string' ? condition : condition.not;
}

/** The checks whose conditions all hold. A condition is asked only if those before it do. */
function findHolding({ generated, base }: Unit, name: string, program: Program): Check[] {
  const answers: Map<Type, boolean> = new Map();
  const ask = (types: Type[]): void => {
    const open = [...new Set(types)].filter((type) => !answers.has(type));
    const offsets = open.map((type) => base + generated.places.get(type)!.name);
    if (open.length) program.areTrue(name, offsets).forEach((answer, index) => answers.set(open[index]!, answer));
  };
  const holds = (condition: Condition): boolean => answers.get(typeOf(condition)) === (typeof condition === 'string');
  let checks = [...generated.checks];
  for (let depth = 0; checks.some(({ when }) => when.length > depth); depth++) {
    ask(checks.flatMap(({ when }) => when[depth] ?? []).map(typeOf));
    checks = checks.filter(({ when }) => when.length <= depth || holds(when[depth]!));
  }
  return checks;
}

export function judge({ units, name }: VirtualFile, program: Program, overlay: Overlay): Verdict {
  const findings: Map<string, Finding> = new Map();
  const bindings: Set<number> = new Set();
  for (const unit of units) {
    const { guard, places } = unit.generated;
    if (guard && !program.areTrue(name, [unit.base + places.get(guard)!.name])[0]) continue;
    unit.generated.bindings.forEach((binding) => bindings.add(binding));
    const oracle = oracleFor(unit, name, program, overlay);
    const holding = findHolding(unit, name, program);
    const faulty: Set<number | undefined> = new Set();
    // A word gets one message, and an error comes first. A binding with an error has been checked.
    const rank = ({ code }: Check): number => (isError(code) ? 0 : code === 'unchecked' ? 2 : 1);
    for (const check of holding.sort((first, second) => rank(first) - rank(second))) {
      const { code, span, binding } = check;
      const key = code === 'unchecked' ? `binding ${binding}` : `${span.start}`;
      const message =
        findings.has(key) || (code === 'unchecked' && faulty.has(binding)) ? undefined : check.explain(oracle);
      if (message) findings.set(key, { code, span, message });
      if (message && isError(code)) faulty.add(binding);
    }
  }
  return {
    findings: [...findings.values()].sort((first, second) => first.span.start - second.span.start),
    bindings: bindings.size,
  };
}
