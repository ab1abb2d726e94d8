import fc from 'fast-check';
import {
  BindableObject,
  BindableProperty,
  Binding,
  BindingMode,
  getCulture,
  MultiBinding,
  onBindingError,
  setCulture,
  watch,
} from '@bindable-props/runtime';
import { inDevelopment } from './support';

const LOCALES =
  `en-US en-IN en-ZA de-DE de-CH de-AT fr-FR fr-CH es-ES pt-PT pt-BR it-IT nl-NL sv-SE fi-FI da-DK pl-PL ru-RU tr-TR eu he-IL
  ar-EG ar-MA fa-IR ps ur-IN bn-BD mr-IN ne-NP my-MM ja-JP th-TH-u-nu-thai zh-CN-u-nu-hanidec ff-Adlm fy`.split(/\s+/);

class Holder extends BindableObject {
  static TextProperty = BindableProperty.Create('text', String, Holder, '', BindingMode.TwoWay);
  static AmountProperty = BindableProperty.Create('amount', Number, Holder, 0);
}

const views: Holder[] = [];
const unbindAll = () => views.splice(0).forEach((view) => view.removeBinding(Holder.TextProperty));

/** A text that is bound to a number. */
function pair(stringFormat?: string, amount: number | bigint = 0, mode?: BindingMode) {
  const [view, source] = [new Holder(), { amount }];
  view.setBinding(Holder.TextProperty, new Binding('amount', { source, stringFormat, mode }));
  views.push(view);
  const type = (text: string) => (view.setValue(Holder.TextProperty, text), source.amount);
  return { source, type, text: () => view.getValue(Holder.TextProperty) };
}

let codes: string[] = [];
let stop: () => void;
beforeEach(() => void (stop = onBindingError((error) => codes.push(error.code))));
afterEach(() => {
  stop();
  unbindAll();
  codes = [];
  setCulture('en-US', { currency: 'USD' });
});

test.each(LOCALES)('every number format reads back what it wrote in %s', (locale) => {
  const cases = fc.tuple(
    fc.constantFrom('', 'F', 'N', 'P', 'C', 'D'),
    fc.constantFrom(0, 1, 2, 3),
    fc
      .integer({ min: -1e12, max: 1e12 })
      .chain((limit) => fc.constantFrom(limit, limit % 1e7, limit % 1e4, limit % 10)),
    fc.constantFrom('USD', 'EUR', 'CHF', 'DKK', 'EGP', 'INR', 'JPY', 'RUB'),
    fc.constantFrom('#', 'about # each'),
  );
  const readsBack = ([letter, digits, whole, currency, around]: [string, number, number, string, string]) => {
    unbindAll();
    setCulture(locale, { currency });
    const amount = +`${whole}e-${letter === 'D' ? 0 : letter === 'P' ? digits + 2 : digits}` + 0;
    const format = letter ? around.replace('#', `{0:${letter}${digits}}`) : undefined;
    const text = pair(format, amount).text();
    expect([text, pair(format, 0.5 + +(letter === 'D') * 12345.5).type(text), codes]).toEqual([text, amount, []]);
  };
  fc.assert(fc.property(cases, readsBack), { seed: 19, numRuns: 100 });
});

test.each([
  ['de-DE', '{0:N2}', '1.234,5', 1234.5],
  ['de-DE', '{0:N2}', '1.2345,5', 12345.5],
  ['de-DE', '{0:N0}', '12.345', 12345],
  ['de-DE', '{0:P3}', '8,875%', 0.08875],
  ['de-DE', '{0:C}', '-3,5', -3.5],
  ['de-DE', '{0:C}', 'EUR 3', 3],
  ['de-DE', undefined, ',5', 0.5],
  ['de-DE', undefined, '1,5e-7', 1.5e-7],
  ['fr-FR', '{0:N2}', '1 234\u00a0567,8', 1234567.8],
  ['fr-FR', undefined, '1 234,5', 1234.5],
  ['sv-SE', '{0:F1}', '-1,5', -1.5],
  ['de-CH', '{0:N2}', "1'234.5", 1234.5],
  ['en-IN', '{0:N0}', '12,34,567', 1234567],
  ['ar-EG', '{0:N2}', '-12٫5', -12.5],
  ['ar-EG', undefined, '12.5', 12.5],
  ['en-US', '{0:C}', '-€1,000', -1000],
])('in %s, %s reads %s', (locale, format, text, amount) => {
  setCulture(locale, { currency: 'EUR' });
  expect([pair(format).type(text), codes]).toEqual([amount, []]);
});

test.each([
  ['de-DE', '1.5 1.50 0.125 1.2345 1234.567 1,234.5 1,2,3 --1 -1- 1_000 $1 1% ∞ NaN , -'],
  ['en-GB', '1,5 0,125 1.234,5 1,23'],
  ['fr-FR', '1.5 1.234 1.234,5'],
  ['de-CH', '1,5 1,234'],
  ['ar-EG', '1,5'],
])('in %s, text that could be misread is never stored', (locale, texts) => {
  setCulture(locale, { currency: 'EUR' });
  for (const format of [undefined, '{0:F2}', '{0:N2}', '{0:C}']) {
    for (const text of texts.split(' ')) {
      expect([format, text, pair(format, 7).type(text), codes.splice(0)]).toEqual([
        format,
        text,
        7,
        ['conversion-failed'],
      ]);
    }
  }
});

test('without a format that groups, a dot in German is refused even before three digits', () => {
  setCulture('de-DE');
  expect([pair(undefined, 7).type('1.234'), pair('{0:F3}', 7).type('1.234')]).toEqual([7, 7]);
});

test('a bigint loses no digit', () => {
  setCulture('de-DE');
  const { type, text } = pair('{0:N0}', 9007199254740993n);
  expect([text(), type('9.007.199.254.740.995')]).toEqual(['9.007.199.254.740.993', 9007199254740995n]);
});

test('a currency has its own decimals, and stays when only the language changes', () => {
  const { text } = pair('{0:C} {0:C1}', 1234.56);
  expect(text()).toBe('$1,234.56 $1,234.6');
  setCulture('en-US', { currency: 'jpy' });
  setCulture('en-gb');
  expect([text(), getCulture()]).toEqual(['JP¥1,235 JP¥1,234.6', { locale: 'en-GB', currency: 'JPY' }]);
});

test('dates have four formats', () => {
  const view = new Holder();
  const source = new Date(2030, 11, 31, 23, 30);
  view.setBinding(
    Holder.TextProperty,
    new Binding('.', { source, stringFormat: '{0:d}|{0:D}|{0:t}|{0:g}', mode: BindingMode.OneWay }),
  );
  setCulture('de-DE');
  expect(view.getValue(Holder.TextProperty)).toBe('31.12.2030|Dienstag, 31. Dezember 2030|23:30|31.12.2030 23:30');
  pair('{0:t}');
  expect(codes).toEqual(['invalid-format']);
});

test('a change reaches one-time and combined bindings, and no binding that has been removed', () => {
  const [once, removed, combined] = [pair('{0:F1}', 1, BindingMode.OneTime), new Holder(), new Holder()];
  const half = new Binding('.', { source: 0.5, mode: BindingMode.OneWay });
  removed.setBinding(Holder.TextProperty, half);
  removed.removeBinding(Holder.TextProperty);
  combined.setBinding(
    Holder.TextProperty,
    new MultiBinding([half, half], { stringFormat: '{0}/{1:P0}', mode: BindingMode.OneWay }),
  );
  once.source.amount = 2;
  setCulture('tr-TR');
  expect([once.text(), ...[removed, combined].map((each) => each.getValue(Holder.TextProperty))]).toEqual([
    '1,0',
    '0.5',
    '0,5/%50',
  ]);
});

test('text in plain data is read as a machine would', () => {
  setCulture('de-DE');
  const view = new Holder();
  view.setBinding(Holder.AmountProperty, new Binding('text', { source: { text: '1.5' } }));
  expect([view.getValue(Holder.AmountProperty), codes]).toEqual([1.5, []]);
});

test('getCulture is tracked', () => {
  const heard: string[] = [];
  const stopWatching = watch(getCulture, ({ locale }) => heard.push(locale));
  for (const locale of ['de-DE', 'de-de', 'fr']) setCulture(locale);
  stopWatching();
  expect(heard).toEqual(['de-DE', 'fr']);
});

test.each([
  ['de_DE'],
  [''],
  [undefined],
  [['de']],
  ['fr', { currency: '€' }],
  ['fr', { currency: 'EURO' }],
  ['fr', 'EUR'],
  ...inDevelopment(['fr', { curency: 'EUR' }]),
])('setCulture(%j, %j) throws and changes nothing', (...values: unknown[]) => {
  expect(() => (setCulture as any)(...values)).toThrow(expect.objectContaining({ code: 'invalid-argument' }));
  expect(getCulture()).toEqual({ locale: 'en-US', currency: 'USD' });
});

test.each(['xx', 'tlh-Latn', 'qaa-u-nu-thai'])('%s has no data, keeps its tag and formats as en-US', (locale) => {
  setCulture('de-DE');
  setCulture(locale, { currency: 'abc' });
  const { text, type } = pair('{0:C}', 1234.5);
  expect([getCulture(), text(), type('ABC 1,000.5')]).toEqual([
    { locale, currency: 'ABC' },
    'ABC\u00a01,234.50',
    1000.5,
  ]);
});

test.each([
  ['de-DE', 'EUR', '25,-', 25],
  ['de-DE', 'EUR', '1.200,– €', 1200],
  ['de-DE', 'EUR', '-25,--', -25],
  ['de-CH', 'CHF', 'CHF 1’200.-', 1200],
  ['nl-NL', 'EUR', '€ 25,-', 25],
  ['fy', 'EUR', '€ 25,-', 25],
  ['fy', 'EUR', '€ 25,00-', -25],
  ['en-US', 'USD', '25.-', 25],
  ['en-US', 'USD', '－＄１，２００．５', -1200.5],
  ['ja-JP', 'JPY', '¥１２００', 1200],
  ['ja-JP', 'JPY', '￥1,200', 1200],
  ['en-US', 'JPY', '￥1,200', 1200],
  ['en-US', 'USD', '-0.00', 0],
  ['de-DE', 'EUR', '-0', 0],
])('in %s with %s, %s is what people mean by it', (locale, currency, text, amount) => {
  setCulture(locale, { currency });
  expect([pair('{0:C}', 7).type(text), codes]).toEqual([amount, []]);
});

test.each([
  ['en-US', 'USD', '0,125|3,14159|1234,567|12$50|$$5|25,-|25-|10²|5 5|1,5'],
  ['en-GB', 'EUR', '0,125|3,14159|1234,567|12€50|25,-'],
  ['de-DE', 'EUR', '12€50|12 € 50|25.-|25-|12,5-'],
  ['fr-FR', 'EUR', '12€50|12 50|12 € 500'],
  ['de-CH', 'CHF', "25,-|12'50"],
])('in %s with %s, a number that is not clear is refused', (locale, currency, texts) => {
  setCulture(locale, { currency });
  for (const format of [undefined, '{0:N3}', '{0:C}', '{0:P0}']) {
    const stored = texts.split('|').filter((text) => pair(format, 7).type(text) !== 7);
    expect([format, stored, codes.splice(0).length]).toEqual([format, [], texts.split('|').length]);
  }
});

test('full-width digits need no format, in the default culture too', () => {
  expect(pair().type('１２．５')).toBe(12.5);
});

test.each(['en-US', 'de-DE', 'ar-EG', 'fy'])('in %s, what is rounded to zero has no minus', (locale) => {
  setCulture(locale);
  const textOf = (amount: number) => pair('{0:C} {0:N0} {0:F1} {0:P0}', amount).text();
  expect([textOf(-0), textOf(0.3 - 0.1 - 0.2), textOf(-0.004)]).toEqual([textOf(0), textOf(0), textOf(0)]);
  expect(textOf(-0.006)).not.toBe(textOf(0.006));
});

test.each([
  ['{0:d}', '2030-05-10', '10.5.2030'],
  ['{0:D}', '2030-05-10', 'Freitag, 10. Mai 2030'],
  ['{0:g}', '2030-05-10T14:30', '10.5.2030 14:30'],
  ['{0:t}', '14:30', '14:30'],
  ['{0:d}', '2030-02-30', '2030-02-30'],
  ['{0:d}', '', ''],
  ['{0} {0:N2} {0:D3}', '2030-05-10', '2030-05-10 2030-05-10 2030-05-10'],
])('%s shows the text %j as %j', (format, day, shown) => {
  setCulture('de-DE');
  expect(pair(format, day as never, BindingMode.OneWay).text()).toBe(shown);
});

test('a new culture tries refused text again, and keeps it if it is refused again', () => {
  const { source, type, text } = pair('{0:N2}', 7);
  type('1.234,5');
  setCulture('en-GB');
  expect([source.amount, text()]).toEqual([7, '1.234,5']);
  setCulture('de-DE');
  expect([source.amount, text(), codes]).toEqual([1234.5, '1.234,50', ['conversion-failed', 'conversion-failed']]);
});
