// How numbers and dates are written for people. `set-culture.ts` changes it, and only a program that imports that pays for it.
import { Source } from '../core/subscriptions.js';

/** How one format of one culture writes a number. */
export interface Signs {
  /** Each piece of text, and what it stands for: a plain digit, `-`, `.`, `_` between groups, or `¤` for a unit. */
  readonly _pieces: [written: string | RegExp, plain: string][];
  /** Matches whole digits whose groups leave no doubt. False if the text is not to have groups. */
  readonly _groups: RegExp | false;
  readonly _hasMinusLast?: boolean;
}

export interface Conventions {
  /** The language whose formats are used. */
  readonly _locale: string;
  readonly _currency: string;
  readonly _decimalSign: string;
  /** By a format's letter and digits. Making a number formatter is slow, and there are few distinct ones. */
  readonly _formatters: Record<string, Intl.NumberFormat>;
  /** By the letter of a format. */
  _signsOf(letter: string): Signs;
}

/** By a format's letter. Where a dot or a comma separates groups, only these formats take groups back. */
export const WRITES_GROUPS: RegExp = /[NPC]/;

/** The default, and what machines get under any culture. Its signs are spelt out, so that it needs no code to find them. */
export const INVARIANT: Conventions = {
  _locale: 'en-US',
  _currency: 'USD',
  _decimalSign: '.',
  _formatters: {},
  _signsOf: (letter) => ({
    _pieces: [
      [letter === 'C' ? '$' : letter === 'P' ? '%' : '¤', '¤'],
      [',', '_'],
    ],
    _groups: WRITES_GROUPS.test(letter) && /^[1-9]\d{0,2}(_\d{3})+$/,
  }),
};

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
