/** The key code of a key that an input method has used. */
const TAKEN_BY_IME = 229;

/** Safari sends the Enter that ends a composition after `compositionend`, so only its key code tells. */
export function isComposing(event: Event): boolean {
  return (event as KeyboardEvent).isComposing || (event as KeyboardEvent).keyCode === TAKEN_BY_IME;
}
