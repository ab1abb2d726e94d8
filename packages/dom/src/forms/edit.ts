// An edit in a control reaches the view model through several bindings: that of the field, and that of each control
// around it. They all write within one call, and tell the edit what came of that.
import type { SourceWrite } from '@bindable-props/runtime';

/** What an edit asks of its field. */
export interface Editable {
  readonly element: Element;
  keepsRefused(): boolean;
}

/** What came of a field's latest text at the bindings of the controls around the field. */
export interface Relay {
  /** Whether the source of one of them is a number. */
  readonly endsInNumber: boolean;
  /** Writes the text again, if a source has refused it. */
  readonly retry: (() => void) | undefined;
  /** Has the controls show their sources' values: those that have taken the text, or those that have refused it. */
  refresh(isAccepted: boolean): void;
}

let underWay: Edit | undefined;

/** The edit whose writes are being made just now. */
export function currentEdit(): Edit | undefined {
  return underWay;
}

/** All that a user has done in one field, from the first key until the user leaves it. */
export class Edit {
  readonly field: Editable;
  /** Whether the present write is an attempt that was reported before. */
  isRetrying: boolean = false;
  /** Only an edit that has passed through a control has one. */
  relay: Relay | undefined;
  /** For each binding on the way, the first write that its source has taken, and whether it has taken the latest too. */
  readonly #firstWrites: Map<unknown, [write: SourceWrite, isCurrent: boolean]> = new Map();
  /** Whether any of those bindings has refused the latest text. */
  #endsRefused: boolean = false;

  constructor(field: Editable) {
    this.field = field;
  }

  /** Runs a write that carries the field's text. */
  run(write: () => void, isRetrying: boolean = false): void {
    const outer = underWay;
    this.relay = undefined;
    this.#endsRefused = false;
    this.isRetrying = isRetrying;
    if (!isRetrying) this.#firstWrites.forEach((entry) => (entry[1] = false));
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    underWay = this;
    try {
      write();
    } finally {
      underWay = outer;
      this.isRetrying = false;
    }
  }

  /** A binding has tried to write the text to its source: the field's own, or that of a control around the field. */
  note(binding: unknown, write: SourceWrite): void {
    if (!write.isAccepted) this.#endsRefused = true;
    else if (this.field.keepsRefused())
      this.#firstWrites.set(binding, [this.#firstWrites.get(binding)?.[0] ?? write, true]);
  }

  /** On its way to text that is refused, the user has typed beginnings that were not. No source is to keep one. */
  dropFragments(onlyIfLeft?: boolean): void {
    // Those nearest to the field come last, since a control hears of a write before the field that has caused it.
    const entries = this.#endsRefused ? [...this.#firstWrites.values()].reverse() : [];
    this.#firstWrites.clear();
    for (const [write, isCurrent] of entries) if (!isCurrent) write.takeBack(onlyIfLeft);
  }
}
