// What the browser does not check for text that a script has written.

/** Whether a colour is partly transparent, in any spelling. */
function hasAlpha(color: string): boolean {
  return /^rgba|transparent|\//.test(Object.assign(new Option().style, { color }).color);
}

/** An input drops, clamps or trims what does not suit it. The form must not pass for showing the model then. */
export function isLost({ type, value }: HTMLInputElement, text: string): boolean {
  if (!text.trim()) return false;
  if (type === 'range') return !(Math.abs(+value - +text) < 1e-9);
  if (type === 'color')
    return (value === '#000000' && !/^(#0+|black)$/i.test(text)) || (hasAlpha(text) && !hasAlpha(value));
  // These have several spellings of one value: a line break, a time without seconds, a list of addresses.
  if (type === 'textarea' || type === 'datetime-local') return !value;
  return value !== text && value !== text.replace(/\s*,\s*/g, ',');
}

/** A script's write switches `minlength` and `maxlength` off. Returns what the browser would have said, or nothing. */
export function explainLength({
  value,
  type,
  minLength,
  maxLength,
  validity,
  selectionStart,
}: HTMLInputElement): string {
  if (!value || validity.tooShort || validity.tooLong || (selectionStart === null && type !== 'email')) return '';
  if (value.length < minLength) return `Enter at least ${minLength} characters.`;
  return maxLength >= 0 && value.length > maxLength ? `Enter at most ${maxLength} characters.` : '';
}
