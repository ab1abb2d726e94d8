// Reads a number as the people of a culture write it. All signs come from `Intl`, so no locale data is shipped.
import { DEV } from '../dev.js';
import { BindableError } from '../core/errors.js';
import { show } from '../core/explain.js';
import type { Conventions } from './culture.js';
import { formatterOf } from './format.js';

/** How one format of one culture writes a number. */
interface Signs {
  /** Each piece of text, and what it stands for: a plain digit, `-`, `.`, `_` between groups, or nothing. */
  readonly _pieces: [written: string, plain: string][];
  /** Matches a whole number whose groups are where the culture puts them. Undefined if a group is no dot or comma. */
  readonly _groups: RegExp | undefined;
}

const known: WeakMap<Intl.NumberFormat, Signs> = /* @__PURE__ */ new WeakMap();

/** Takes out the marks for the direction of writing, and makes all spaces and apostrophes alike. */
function normalize(text: string): string {
  return text
    .replace(/[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g, '')
    .replace(/\s/g, ' ')
    .replace(/[’ʼ]/g, "'");
}

function readSigns(formatter: Intl.NumberFormat, { _locale: locale, _currency: currency }: Conventions): Signs {
  const { style } = formatter.resolvedOptions();
  const parts = new Intl.NumberFormat(locale, { style, currency, minimumFractionDigits: 1 }).formatToParts(-1e12);
  const all = (type: string): string[] => parts.flatMap((part) => (part.type === type ? normalize(part.value) : []));
  const [[decimal = '.'], [group = ' ']] = [all('decimal'), all('group')];
  const units = [...(style === 'currency' ? [currency] : style === 'percent' ? ['%'] : []), ...all('currency')];
  const digits = [...new Intl.NumberFormat(locale, { useGrouping: false }).format(9876543210)].reverse();
  const [last, others] = all('integer')
    .map((each) => [...each].length)
    .reverse();
  const isAmbiguous = /[.,]/.test(group);
  const pieces: Signs['_pieces'] = [
    // These come first, since a currency's sign may have a dot.
    ...[...units, ...all('percentSign')].map((unit): [string, string] => [unit.trim(), '']),
    ...digits.map((digit, value): [string, string] => [digit, `${value}`]),
    ...[...all('minusSign'), '−'].map((sign): [string, string] => [sign, '-']),
    [group, '_'],
    // Where the culture's own sign is on few keyboards and a dot means nothing else, a dot will do.
    ['.', decimal === ',' || (isAmbiguous && decimal !== '.') ? '?' : '.'],
    [decimal, '.'],
  ];
  const groups = new RegExp(`^[1-9]\\d{0,${others! - 1}}(_\\d{${others}})*_\\d{${last}}$`);
  return { _pieces: pieces, _groups: isAmbiguous ? groups : undefined };
}

/** Undefined unless the text can mean only one number. */
function toPlain(text: string, { _pieces: pieces, _groups: groups }: Signs, letter: string): string | undefined {
  let plain = normalize(text).trim().replaceAll('_', '?');
  for (const [written, meaning] of pieces) plain = plain.replaceAll(written, meaning).trim();
  const pattern = /^([+-]?) *(\d[\d_]*)?(?:\.(\d*))?(e[+-]?\d+)? *(-?)$/i;
  // A space that is no part of the number stands between it and a sign.
  const [, before, whole = '', fraction, exponent = '', after] =
    pattern.exec(plain.replace(/^([+-])_|_(-)$/, '$1$2')) ?? [];
  if (!(whole || fraction) || (before && after) || (exponent && letter === 'P')) return undefined;
  // In German, `1.5` is never 15. An edit leaves the groups uneven, but then a decimal sign shows what they are.
  const mayGroup = !groups || (/[NPC]/.test(letter) && (fraction !== undefined || groups.test(whole)));
  if (whole.includes('_') && !mayGroup) return undefined;
  const number = `${before}${after}${whole.replaceAll('_', '') || 0}${fraction ? `.${fraction}` : ''}${exponent}`;
  // Dividing would turn 7.1 into 0.07099999999999999.
  return letter === 'P' ? `${number}e-2` : number;
}

/** Blank text passes, since it may mean null. */
export function parseNumber(culture: Conventions, text: string, letter: string): string {
  if (!text.trim()) return text;
  const formatter = formatterOf(culture, /[PC]/.test(letter) ? letter : 'N');
  if (!known.has(formatter)) known.set(formatter, readSigns(formatter, culture));
  const plain = toPlain(text, known.get(formatter)!, letter);
  if (plain !== undefined) return plain;
  throw new BindableError(
    'conversion-failed',
    'String',
    DEV &&
      `${show(text)} is not clearly a number in ${culture._locale}. Write it like 1234${culture._decimalSign}5, or give the binding a converter.`,
  );
}
