import { getCulture, setCulture } from '@bindable-props/runtime';
import { ENGLISH, type Words } from './english.js';
import { GERMAN } from './german.js';

export type Language = 'en' | 'de';

export function languageOf(locale: string): Language {
  return locale.startsWith('de') ? 'de' : 'en';
}

export function currentLanguage(): Language {
  return languageOf(getCulture().locale);
}

export function setLanguage(language: Language): void {
  setCulture(language === 'de' ? 'de-DE' : 'en-US', { currency: 'EUR' });
}

/** It reads the culture, so a computed property that calls it follows the language. */
export function currentWords(): Words {
  return currentLanguage() === 'de' ? GERMAN : ENGLISH;
}
