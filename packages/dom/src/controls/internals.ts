/** Attaches an element's internals. Where jsdom or happy-dom lacks them, or some of their members, those do nothing. */
export function createInternals(element: HTMLElement): ElementInternals {
  const internals: Partial<ElementInternals> = HTMLElement.prototype.attachInternals?.call(element) ?? {};
  if (internals.setFormValue && internals.states) return internals as ElementInternals;
  const lacking = {
    states: new Set<string>(),
    setFormValue(): void {},
    setValidity(): void {},
    checkValidity: (): boolean => true,
    reportValidity: (): boolean => true,
    validationMessage: '',
  };
  for (const [name, value] of Object.entries(lacking))
    if (!(name in internals)) Object.assign(internals, { [name]: value });
  return internals as ElementInternals;
}
