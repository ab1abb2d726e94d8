// A select shows a copy of its option's content in `<selectedcontent>`. The browser copies only when the choice changes.

/** Whether a mutation in a select is of more than that copy. */
export function isOutsideCopy({ target }: MutationRecord): boolean {
  return !((target as Element).closest ? (target as Element) : target.parentElement)?.closest('selectedcontent');
}

const followed: WeakSet<Element> = new WeakSet();

/** Renews the copy whenever a binding changes what it was made from. */
export function followChosenContent(copy: Element): void {
  const select = copy.closest('select');
  if (!select || followed.has(copy)) return;
  followed.add(copy);
  new MutationObserver((records): void => {
    const [option] = select.selectedOptions;
    if (option && records.some(isOutsideCopy) && option.innerHTML !== copy.innerHTML)
      copy.replaceChildren(...option.cloneNode(true).childNodes);
  }).observe(select, { subtree: true, childList: true, characterData: true, attributes: true });
}
