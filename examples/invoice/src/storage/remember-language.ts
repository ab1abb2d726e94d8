import { watch } from '@bindable-props/runtime';
import { currentLanguage, type Language, languageOf, setLanguage } from '../words/language.js';
import type { OpenStorage } from './invoice-store.js';

const LANGUAGE_KEY = 'bindable-props-invoices-language';

/** Sets the language that was last chosen, or else the browser's, and stores each later choice. */
export function rememberLanguage(openStorage: OpenStorage, browserLocale: string): void {
  setLanguage(languageOf(attempt(() => openStorage().getItem(LANGUAGE_KEY)) ?? browserLocale));
  watch(currentLanguage, (language: Language) => attempt(() => openStorage().setItem(LANGUAGE_KEY, language)));
}

/** A forgotten language is not worth a message. */
function attempt<Result>(job: () => Result): Result | null {
  try {
    return job();
  } catch {
    return null;
  }
}
