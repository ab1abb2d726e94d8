// Keeps those of the generator's possible mistakes that turn out to be real.
import { isError } from '../findings/codes.js';
import { isExcused } from '../findings/excuses.js';
import { inFileOrder, type Finding } from '../findings/finding.js';
import type { SourceFacts } from '../model/facts.js';
import type { Check, Condition, Type } from '../rules/markup/output.js';
import type { Inquiry } from './inquiry.js';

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

/** The checks whose conditions all hold. A condition is asked only if those before it do. */
function findHolding(inquiry: Inquiry): Check[] {
  let checks = [...inquiry.unit.generated.checks];
  for (let depth = 0; checks.some(({ when }) => when.length > depth); depth++) {
    const truths = inquiry.areTrue(checks.flatMap(({ when }) => when[depth] ?? []).map(typeOf));
    const holds = (condition: Condition): boolean => truths.get(typeOf(condition)) === (typeof condition === 'string');
    checks = checks.filter(({ when }) => when.length <= depth || holds(when[depth]!));
  }
  return checks;
}

function rankOf({ code }: Check): number {
  return isError(code) ? 0 : code === 'unchecked' ? 2 : 1;
}

/** `inquiries` are about the markup of one file. `comments` are its excuses outside that markup. */
export function judge(inquiries: readonly Inquiry[], comments: SourceFacts['excuses'] = []): Verdict {
  const findings: Map<string, Finding> = new Map();
  const bindings: Set<number> = new Set();
  const unchecked: Set<number | undefined> = new Set();
  for (const inquiry of inquiries) {
    const { generated } = inquiry.unit;
    const { guard } = generated;
    if (guard && !inquiry.areTrue([guard]).get(guard)) continue;
    generated.bindings.forEach((binding) => bindings.add(binding));
    const excuses = [...comments, ...generated.excuses];
    const faulty: Set<number | undefined> = new Set();
    // A word gets one message, and an error comes first. A binding with an error has been checked.
    for (const check of findHolding(inquiry).sort((first, second) => rankOf(first) - rankOf(second))) {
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
