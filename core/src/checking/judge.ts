// Keeps those of the generator's possible mistakes that turn out to be real.
import { isError } from '../findings/codes.js';
import { isExcused } from '../findings/excuses.js';
import { inFileOrder, type Finding } from '../findings/finding.js';
import type { SourceFacts } from '../model/facts.js';
import type { Check, Condition, Type } from '../rules/markup/output.js';
import { Inquiry } from './inquiry.js';

export interface Verdict {
  /** In the order of the file. One that is `unchecked` stands for a binding, and its message is the reason. */
  readonly findings: Finding[];
  /** How many bindings were checked. One that is unchecked and excused counts nowhere. */
  readonly checked: number;
  readonly hasBindings: boolean;
}

function typeOf(condition: Condition): Type {
  return typeof condition === 'string' ? condition : condition.not;
}

/** A unit, with the checks whose conditions all hold. */
export interface Hearing {
  readonly inquiry: Inquiry;
  readonly holding: Check[];
}

/** A condition is asked only if those before it hold. The template of a class that is no control is left out. */
export function hear(inquiries: readonly Inquiry[]): Hearing[] {
  const guardOf = ({ unit }: Inquiry): Type[] => (unit.generated.guard ? [unit.generated.guard] : []);
  Inquiry.ask(inquiries.map((inquiry) => [inquiry, guardOf(inquiry)]));
  let hearings = inquiries
    .filter((inquiry) => guardOf(inquiry).every((guard) => inquiry.isTrue(guard)))
    .map((inquiry): Hearing => ({ inquiry, holding: [...inquiry.unit.generated.checks] }));
  for (let depth = 0; ; depth++) {
    const isOpen = ({ when }: Check): boolean => when.length > depth;
    if (!hearings.some(({ holding }) => holding.some(isOpen))) return hearings;
    Inquiry.ask(
      hearings.map(({ inquiry, holding }) => [inquiry, holding.filter(isOpen).map(({ when }) => typeOf(when[depth]!))]),
    );
    hearings = hearings.map(({ inquiry, holding }) => {
      const holds = (condition: Condition): boolean =>
        inquiry.isTrue(typeOf(condition)) === (typeof condition === 'string');
      return { inquiry, holding: holding.filter((check) => !isOpen(check) || holds(check.when[depth]!)) };
    });
  }
}

/** In place of `hear`, for markup whose types cannot be trusted: each of its bindings is unchecked. */
export function setAside(inquiry: Inquiry, reason: string): Hearing {
  const holding = [...inquiry.unit.generated.bindings].map((binding): Check => ({
    code: 'unchecked',
    span: { start: binding, end: binding + 1 },
    binding,
    when: [],
    describe: () => ({ message: reason }),
    explain: () => reason,
  }));
  return { inquiry, holding };
}

function rankOf({ code }: Check): number {
  return isError(code) ? 0 : code === 'unchecked' ? 2 : 1;
}

/** `hearings` are about the markup of one file. `comments` are its excuses outside that markup. */
export function judge(hearings: readonly Hearing[], comments: SourceFacts['excuses'] = []): Verdict {
  const findings: Map<string, Finding> = new Map();
  const bindings: Set<number> = new Set();
  const unchecked: Set<number | undefined> = new Set();
  for (const { inquiry, holding } of hearings) {
    const { generated } = inquiry.unit;
    generated.bindings.forEach((binding) => bindings.add(binding));
    const excuses = [...comments, ...generated.excuses];
    const faulty: Set<number | undefined> = new Set();
    // A word gets one message, and an error comes first. A binding with an error has been checked.
    for (const check of holding.toSorted((first, second) => rankOf(first) - rankOf(second))) {
      const { code, span, binding } = check;
      const key = code === 'unchecked' ? `binding ${binding}` : `${span.start}`;
      const isSaid = findings.has(key) || (code === 'unchecked' && faulty.has(binding));
      const explanation = isSaid ? undefined : check.describe(inquiry);
      if (!explanation) continue;
      if (code === 'unchecked') unchecked.add(binding);
      if (isError(code)) faulty.add(binding);
      if (isExcused(check, excuses)) continue;
      findings.set(key, { code, span, ...explanation, replaces: explanation.suggestion ? span : undefined });
    }
  }
  return {
    findings: inFileOrder([...findings.values()]),
    checked: bindings.size - unchecked.size,
    hasBindings: bindings.size > 0,
  };
}
