// An edit may put a new element in place of the one that has the focus. The focus then goes to its successor.

type Field = HTMLElement & Partial<Pick<HTMLInputElement, 'selectionStart' | 'selectionEnd' | 'setSelectionRange'>>;

/** The attributes that tell which field an element is, the surest first. */
const NAMING: readonly string[] = ['id', 'x:name', 'name', 'bind:value', 'bind:checked', 'bind:command'];

interface Step {
  readonly element: Element;
  /** What it has in common with its successor, and its position among the elements that have that too. */
  readonly selector: string;
  readonly position: number;
}

function stepTo(element: Element, root: ParentNode): Step {
  const name = NAMING.find((each) => element.hasAttribute(each));
  const test = name ? `[${CSS.escape(name)}="${CSS.escape(element.getAttribute(name)!)}"]` : '';
  const selector = CSS.escape(element.localName) + test;
  return { element, selector, position: [...root.querySelectorAll(selector)].indexOf(element) };
}

/** Returns what gives the focus back. Call that once the bindings have followed the edit. */
export function rememberFocus(): () => void {
  const steps: Step[] = [];
  for (let root: Document | ShadowRoot | null = document; root?.activeElement; root = root.activeElement.shadowRoot)
    steps.push(stepTo(root.activeElement, root));
  const { selectionStart, selectionEnd } = (steps.at(-1)?.element ?? {}) as Field;

  return (): void => {
    let found: Field | undefined;
    for (const { element, selector, position } of steps) {
      const root = found ? found.shadowRoot : document;
      found = (element.isConnected ? element : root?.querySelectorAll(selector)[position]) as Field | undefined;
      if (!found) return;
    }
    if (!found || found === document.body || found.matches(':focus')) return;
    found.focus({ preventScroll: true });
    if (selectionStart != null && found.selectionStart != null) found.setSelectionRange!(selectionStart, selectionEnd!);
  };
}
