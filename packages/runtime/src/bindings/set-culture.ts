import { DEV } from '../dev.js';
import { ONE_TIME } from '../core/binding-mode.js';
import { attempt, BindableError, type Failure } from '../core/errors.js';
import { explainUnknownOption, show } from '../core/explain.js';
import { CHANGED, followersOf, Source } from '../core/subscriptions.js';
import { inTurn, reads } from '../core/turn.js';
import { readSigns } from './culture-signs.js';
import { cultures, cultureUsers, INVARIANT, useCulture, type Conventions, type Signs } from './culture.js';
import { MODE } from './flags.js';
import type { Link } from './link.js';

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
let present: Culture = /* @__PURE__ */ Object.freeze({ locale: 'en-US', currency: 'USD' });

function refuse(explanation?: string | false): never {
  throw new BindableError('invalid-argument', 'setCulture', explanation);
}

function readLocale(locale: unknown): string {
  let tag: string | undefined;
  attempt(() => ([tag] = Intl.getCanonicalLocales(typeof locale === 'string' ? locale : [])), undefined);
  return tag ?? refuse(DEV && `${show(locale)} is no language tag. Pass one such as "de-DE".`);
}

function readCurrency(currency: unknown): string {
  const isCode = typeof currency === 'string' && /^[a-z]{3}$/i.test(currency);
  return isCode
    ? currency.toUpperCase()
    : refuse(DEV && `${show(currency)} is no currency. Pass a code such as "EUR".`);
}

function conventionsOf({ locale: tag, currency }: Culture): Conventions {
  // For a language that it lacks, `Intl` would take the user's own.
  const [locale = INVARIANT._locale] = Intl.NumberFormat.supportedLocalesOf(tag);
  if (locale === INVARIANT._locale && currency === INVARIANT._currency) return INVARIANT;
  const signs: Record<string, Signs> = {};
  return {
    _locale: locale,
    _currency: currency,
    _decimalSign: new Intl.NumberFormat(locale).formatToParts(0.5).find(({ type }) => type === 'decimal')!.value,
    _formatters: {},
    _signsOf: (letter) => (signs[letter] ??= readSigns(locale, currency, letter)),
  };
}

function formatAgain(link: Link): void {
  // Text that was refused may have been meant for this culture.
  if (link._refusal) link._push();
  if (link._refusal || !link._culture) return;
  // A one-time binding does not read its source again.
  if ((link._flags & MODE) === ONE_TIME) link._show(link._pushed, ONE_TIME, 0);
  else link._refresh();
}

function reformat(): Failure {
  let failure: Failure;
  readers._mark(0, CHANGED);
  for (const link of followersOf(cultureUsers) as Link[]) failure = attempt(() => formatAgain(link), failure);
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
  const culture: Culture = { locale: readLocale(locale), currency: readCurrency(options.currency ?? present.currency) };
  if (culture.locale === present.locale && culture.currency === present.currency) return;
  cultures._current = conventionsOf(culture);
  present = Object.freeze(culture);
  inTurn(reformat, undefined, 'setCulture');
}

/** A computed property, a watch or a converter that calls this runs again when the culture changes. */
export function getCulture(): Culture {
  reads.current?._depend(readers, 0);
  useCulture();
  return present;
}
