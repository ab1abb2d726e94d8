// How numbers and dates are written for people. `set-culture.ts` changes it, and only a program that imports that pays for it.
import { Source } from '../core/subscriptions.js';

export interface Conventions {
  readonly _locale: string;
  readonly _currency: string;
  readonly _decimalSign: string;
  /** By a format's letter and digits. Making a number formatter is slow, and there are few distinct ones. */
  readonly _formatters: Record<string, Intl.NumberFormat>;
  /** Turns a number as people write it into one that a machine reads, or throws. `letter` is that of its format. */
  readonly _parse?: (text: string, letter: string) => string;
}

/** The default, and what machines get under any culture. */
export const INVARIANT: Conventions = { _locale: 'en-US', _currency: 'USD', _decimalSign: '.', _formatters: {} };

export const cultures: {
  _current: Conventions;
  /** Whether the link that is at work has used it, and so must work again when it changes. */
  _isUsed: boolean;
} = { _current: INVARIANT, _isUsed: false };

/** The links whose target shows something in the present culture. */
export const cultureUsers: Source = /* @__PURE__ */ new Source();

export function useCulture(): Conventions {
  cultures._isUsed = true;
  return cultures._current;
}

/** A number with a fraction becomes text with the culture's decimal sign. All else is the same in every culture. */
export function localize(value: unknown): unknown {
  return typeof value === 'number' && value % 1 ? `${value}`.replace('.', useCulture()._decimalSign) : value;
}
