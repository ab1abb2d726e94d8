/** `subTitle` gives `sub-title`, and `imageURL` gives `image-url`. */
export function kebabCase(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '-').toLowerCase();
}

/** What the spellings of a name have in common. HTML lowers an attribute's name, so case cannot tell them apart. */
export function fold(name: string): string {
  return name.replaceAll('-', '').toLowerCase();
}

export const PREFIX: string = 'bind:';

export function isContextAttribute(attribute: string): boolean {
  return fold(attribute) === `${PREFIX}bindingcontext`;
}

/** Whether `word` is one of the words in `list`, which has spaces between them. */
export function isAmong(word: string | null | undefined, list: string): boolean {
  // The first test is much quicker, and rules out most words.
  return list.includes(word!) && list.split(' ').includes(word!);
}

/** `bind:ds-grid.row` gives `ds-grid`, the tag of the control that declares the attached property. */
export function ownerTagOf(attribute: string): string | undefined {
  return /^bind:(?!aria-|data-)(\w+-[^.]*)\./.exec(attribute)?.[1];
}
