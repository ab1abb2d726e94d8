// A control's styles, as constructed sheets. A strict Content-Security-Policy blocks `<style>` elements, but not those.
import { DEV } from '../core/dev.js';
import { domError, show } from '../core/errors.js';
import { classOf, native } from '../core/native.js';

/** CSS text or a constructed style sheet, or a list of those. */
export type ControlStyles = string | CSSStyleSheet | readonly ControlStyles[];

/** A control's `:host { display: block }` would win over the browser's own rule. */
const HIDDEN: string = ":host([hidden]:not([hidden='until-found' i])) { display: none !important }";

const sheetCopies: WeakMap<Document, WeakMap<CSSStyleSheet, CSSStyleSheet>> = new WeakMap();
let hiddenSheets: CSSStyleSheet[] | undefined;

/** `owner` is the name of the class, for an error. */
export function toSheets(owner: string, styles: ControlStyles, media?: string): CSSStyleSheet[] {
  if (Array.isArray(styles)) return styles.flatMap((each: ControlStyles) => toSheets(owner, each));
  if (classOf(styles) === 'CSSStyleSheet' || styles instanceof CSSStyleSheet) return [styles as CSSStyleSheet];
  if (typeof styles !== 'string') {
    const explanation = DEV && `It has ${show(styles)}. Give it CSS text, a CSSStyleSheet or an array.`;
    throw domError('invalid-template', `${owner}.styles`, explanation);
  }
  const sheet = new CSSStyleSheet({ media });
  // jsdom lacks it, and lays nothing out.
  sheet.replaceSync?.(styles);
  return [sheet];
}

/** The sheet that lets `hidden` hide a control. */
export function hidingSheets(): CSSStyleSheet[] {
  return (hiddenSheets ??= toSheets('', HIDDEN));
}

/** A constructed sheet belongs to one document, so each other one gets a copy. */
function copyFor(page: Document, sheet: CSSStyleSheet): CSSStyleSheet[] {
  const view = native(page).defaultView;
  if (!view || sheet instanceof view.CSSStyleSheet) return view ? [sheet] : [];
  const copies = sheetCopies.get(page) ?? new WeakMap<CSSStyleSheet, CSSStyleSheet>();
  sheetCopies.set(page, copies);
  if (!copies.has(sheet)) {
    const { media, cssRules } = sheet as CSSStyleSheet;
    const copy = new view.CSSStyleSheet({ media: media.mediaText });
    copy.replaceSync(Array.from(cssRules, (rule) => rule.cssText).join('\n'));
    copies.set(sheet, copy);
  }
  return [copies.get(sheet)!];
}

/** The sheets, as a shadow root of that document can adopt them. */
export function sheetsFor(page: Document, sheets: CSSStyleSheet[]): CSSStyleSheet[] {
  const isAtHome = page === document && sheets.every((sheet) => sheet instanceof CSSStyleSheet);
  return isAtHome ? sheets : sheets.flatMap((sheet) => copyFor(page, sheet));
}
