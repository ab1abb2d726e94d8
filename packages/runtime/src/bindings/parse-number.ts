// Reads a number as people write it. The rules are the same in every culture, and only the signs differ.
import { DEV } from '../dev.js';
import { BindableError } from '../core/errors.js';
import { show } from '../core/explain.js';
import type { Conventions, Signs } from './culture.js';

/** Takes out the marks for the direction of writing, and makes full-width signs, spaces and the minus ordinary ones. */
export function normalize(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\s！-￦]/g, (sign) => sign.normalize('NFKC'))
    .replaceAll('−', '-')
    .trim();
}

/** What stands before the number, its digits, its decimals or the dashes of a round price, its exponent, and the rest. */
const NUMBER: RegExp = /^([-+¤ ]*)(\d[\d_]*)?(?:\.(?:[-–—]+|(\d*)))?(e[+-]?\d+)?([-¤ ]*)$/i;

/** Undefined unless the text can mean only one number. */
function toPlain(text: string, signs: Signs, letter: string): string | undefined {
  let plain = normalize(text).replaceAll('_', '?');
  for (const [written, meaning] of signs._pieces) plain = plain.replaceAll(written, meaning);
  const [, before = '', whole = '', fraction, exponent = '', after = ''] = NUMBER.exec(plain) ?? [];
  // Beside the digits there may be spaces, one unit and one sign.
  const sign = (before + after).replaceAll(' ', '').replace('¤', '');
  const hasClearSign = /^[+-]?$/.test(sign) && (signs._hasMinusLast || !after.includes('-'));
  // In German, `1.5` is never 15. An edit leaves the groups uneven, but then a decimal sign shows what they are.
  const hasClearGroups = !whole.includes('_') || (signs._groups && (plain.includes('.') || signs._groups.test(whole)));
  if (!(whole || fraction) || !hasClearSign || !hasClearGroups || (exponent && letter === 'P')) return undefined;
  // Dividing would turn 7.1 into 0.07099999999999999.
  return `${sign}${whole.replaceAll('_', '') || 0}.${fraction ?? ''}${letter === 'P' ? 'e-2' : exponent}`;
}

/** Gives text that a machine reads, or throws. `letter` is that of the format. Blank text passes, since it may mean null. */
export function parseNumber(culture: Conventions, text: string, letter: string): string {
  const plain = text.trim() && toPlain(text, culture._signsOf(letter), letter);
  if (plain !== undefined) return plain;
  throw new BindableError(
    'conversion-failed',
    'String',
    DEV &&
      `${show(text)} is not clearly a number in ${culture._locale}. Write it like 1234${culture._decimalSign}5, or give the binding a converter.`,
  );
}
