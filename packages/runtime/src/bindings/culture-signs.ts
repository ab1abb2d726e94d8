// Finds out how a culture writes numbers. All signs come from `Intl`, so no locale data is shipped.
import { WRITES_GROUPS, type Signs } from './culture.js';
import { normalize } from './parse-number.js';

/** Keyboards differ in which of these they have. */
const APOSTROPHES: string = "'’ʼ";

export function readSigns(locale: string, currency: string, letter: string): Signs {
  const style = letter === 'P' ? 'percent' : letter === 'C' ? 'currency' : 'decimal';
  const parts = new Intl.NumberFormat(locale, { style, currency, minimumFractionDigits: 1 }).formatToParts(-1e12);
  const all = (type: string): string[] =>
    parts.flatMap((part) => (part.type === type ? normalize(part.value) || ' ' : []));
  const indexOf = (type: string): number => parts.findIndex((part) => part.type === type);
  const [[decimal = '.'], [group = ' ']] = [all('decimal'), all('group')];
  const units = [
    style === 'currency' ? currency : style === 'percent' ? '%' : '',
    ...all('currency'),
    ...all('percentSign'),
  ];
  const digits = [...new Intl.NumberFormat(locale, { useGrouping: false }).format(9876543210)].reverse();
  const [last, others] = all('integer')
    .map((each) => [...each].length)
    .reverse();
  const isAmbiguous = group === '.' || group === ',';
  const evenGroups = new RegExp(`^[1-9]\\d{0,${others! - 1}}(_\\d{${others}})*_\\d{${last}}$`);
  return {
    _pieces: [
      // These come first, since a currency's sign may have a dot.
      ...units.flatMap((unit): Signs['_pieces'] => (unit.trim() ? [[unit.trim(), '¤']] : [])),
      ...digits.map((digit, value): [string, string] => [digit, `${value}`]),
      ...all('minusSign').map((sign): [string, string] => [sign, '-']),
      group === ' '
        ? [/(\d) +(?=\d)/g, '$1_']
        : [APOSTROPHES.includes(group) ? new RegExp(`[${APOSTROPHES}]`, 'g') : group, '_'],
      // Where the culture's own sign is on few keyboards and a dot means nothing else, a dot will do.
      ['.', decimal === ',' || (isAmbiguous && decimal !== '.') ? '?' : '.'],
      [decimal, '.'],
    ],
    // A space or an apostrophe is never a decimal sign, but `12 50` may still be a price.
    _groups: isAmbiguous ? WRITES_GROUPS.test(letter) && evenGroups : /_\d{3,}$/,
    _hasMinusLast: indexOf('minusSign') > indexOf('integer'),
  };
}
