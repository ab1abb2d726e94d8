/** `subTitle` gives `sub-title`, and `imageURL` gives `image-url`. */
export function kebabCase(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '-').toLowerCase();
}

/** What the spellings of a name have in common. HTML lowers an attribute's name, so case cannot tell them apart. */
export function fold(name: string): string {
  return name.replaceAll('-', '').toLowerCase();
}
