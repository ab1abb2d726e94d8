import { DEV } from '../dev.js';
import { ONE_TIME } from '../core/binding-mode.js';
import { attempt, BindableError, type Failure } from '../core/errors.js';
import { explainUnknownOption, show } from '../core/explain.js';
import { CHANGED, Source } from '../core/subscriptions.js';
import { inTurn, reads } from '../core/turn.js';
import { cultures, cultureUsers, INVARIANT, useCulture, type Conventions } from './culture.js';
import type { Link } from './link.js';
import { parseNumber } from './parse-number.js';
import { MODE } from './trail.js';

export interface Culture {
  /** A language tag, such as `de-DE`. */
  readonly locale: string;
  /** A code of ISO 4217, such as `EUR`. */
  readonly currency: string;
}

export interface CultureOptions {
  /** The currency of `{0:C}`. If omitted, it stays as it is: another language does not turn euros into dollars. */
  currency?: string | undefined;
}

const readers: Source = /* @__PURE__ */ new Source();
/** The same object until the culture changes, so that a computed property which returns it does not change either. */
let described: Culture | undefined;

function refuse(explanation?: string | false): never {
  throw new BindableError('invalid-argument', 'setCulture', explanation);
}

/** For a locale that it lacks, `Intl` would silently take the user's own. */
function readLocale(locale: unknown): string {
  let supported: string | undefined;
  attempt(
    () => ([supported] = Intl.NumberFormat.supportedLocalesOf(typeof locale === 'string' ? locale : [])),
    undefined,
  );
  return supported ?? refuse(DEV && `${show(locale)} is no locale that this engine knows. Pass a tag such as "de-DE".`);
}

function readCurrency(currency: unknown): string {
  const code = typeof currency === 'string' ? currency.toUpperCase() : '';
  const isKnown = /^[A-Z]{3}$/.test(code) && Intl.supportedValuesOf?.('currency').includes(code) !== false;
  return isKnown ? code : refuse(DEV && `${show(currency)} is no currency. Pass a code such as "EUR".`);
}

function conventionsOf(locale: string, currency: string): Conventions {
  if (locale === INVARIANT._locale && currency === INVARIANT._currency) return INVARIANT;
  const conventions: Conventions = {
    _locale: locale,
    _currency: currency,
    _decimalSign: new Intl.NumberFormat(locale).formatToParts(0.5).find(({ type }) => type === 'decimal')!.value,
    _formatters: {},
    _parse: (text, letter) => parseNumber(conventions, text, letter),
  };
  return conventions;
}

function reformat(): Failure {
  const links: (Link | undefined)[] = [];
  let failure: Failure;
  readers._mark(0, CHANGED);
  for (let node = cultureUsers._first(0); node; node = node._next) links.push(node._follower() as Link | undefined);
  for (const link of links) {
    // A one-time binding does not read its source again.
    if (link?._culture)
      failure = attempt(
        () => ((link._flags & MODE) === ONE_TIME ? link._show(link._pushed, ONE_TIME, 0) : link._refresh()),
        failure,
      );
  }
  return failure;
}

/** Sets the language in which bindings write and read numbers and dates. Whatever is bound is formatted again. */
export function setCulture(locale: string, options: CultureOptions = {}): void {
  if (Object(options) !== options)
    refuse(DEV && `The options are ${show(options)}. Pass an object, such as { currency }.`);
  if (DEV) {
    const complaint = explainUnknownOption(options, ['currency']);
    if (complaint) refuse(complaint);
  }
  const { _locale: oldLocale, _currency: oldCurrency } = cultures._current;
  const [newLocale, newCurrency] = [readLocale(locale), readCurrency(options.currency ?? oldCurrency)];
  if (newLocale === oldLocale && newCurrency === oldCurrency) return;
  cultures._current = conventionsOf(newLocale, newCurrency);
  described = undefined;
  inTurn(reformat, undefined, 'setCulture');
}

/** A computed property, a watch or a converter that calls this runs again when the culture changes. */
export function getCulture(): Culture {
  reads.current?._depend(readers, 0);
  const { _locale: locale, _currency: currency } = useCulture();
  return (described ??= Object.freeze({ locale, currency }));
}
