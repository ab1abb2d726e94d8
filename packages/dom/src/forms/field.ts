import { Binding, BindingMode, type Audience, type SourceWrite } from '@bindable-props/runtime';
import { writesSource } from '../markup/meaning.js';
import { ListeningTarget, NOTHING } from '../targets/target.js';
import { isEqual } from '../core/values.js';
import { noteValidity } from './valid.js';
import { audienceOf, explainRefusal, setProblem } from './validity.js';

/** The field whose edit is on its way. A control that it passes through tells it what became of that. */
export let editedField: Field | undefined;

/** Whether a row is taking a new object for the same record, which must not disturb an edit of what has not changed. */
export let isSameRecord: boolean = false;

export function asSameRecord(job: () => void): void {
  const outer = isSameRecord;
  isSameRecord = true;
  try {
    job();
  } finally {
    isSameRecord = outer;
  }
}

/** A target that a user can change. After each change it shows the source's value, or else it is invalid. */
export abstract class Field<Host extends Element = Element> extends ListeningTarget<Host> {
  isRefused: boolean = false;
  /** Whether the source threw at the last write. */
  hasFailed: boolean = false;
  /** Whether a write is an attempt that was reported before. */
  isRetrying: boolean = false;
  /** What came of the last edit at the bindings of the controls around it. */
  laterWrites: SourceWrite[] | undefined;
  /** The state that the binding last knew of. */
  known: unknown = NOTHING;
  #given: unknown;
  /**
   * Since the user began to type: for each binding on the text's way, the first write that its source has taken, and
   * whether the source has taken the latest text too.
   */
  #firstWrites: Map<unknown, [write: SourceWrite, isCurrent: boolean]> | undefined;
  /** Whether any of those bindings has refused the latest text. */
  #endsRefused: boolean = false;

  /** Something that changes whenever the user changes the field. */
  abstract get state(): unknown;
  abstract get events(): readonly string[];

  get mode(): BindingMode {
    return this.attribute.mode;
  }

  /** The event after which the source is written. */
  get updateOn(): string | undefined {
    return this.attribute.markup.syntax.entries.UpdateOn?.text;
  }

  get writesSource(): boolean {
    return writesSource(this.mode);
  }

  get isEdited(): boolean {
    return !isEqual(this.state, this.known);
  }

  /** The source's value as it is now, which for a plain member may not be the one that was last shown. */
  get present(): unknown {
    const value = this.sourceValue;
    return value === Binding.UnsetValue ? this.value : value;
  }

  override prepare(): void {
    this.listen(this.updateOn ? [...this.events, this.updateOn] : this.events);
  }

  /** Whether `UpdateOn`, if there is one, lets an event of this type write the source. */
  isDueOn(type: string): boolean {
    const { updateOn = type } = this;
    // The `input` events of an IME come while it composes, and are passed over.
    return type === updateOn || (type === 'compositionend' && updateOn === 'input');
  }

  /** The value for the source; null if the field is empty. */
  take(): unknown {
    return this.state;
  }

  override read(): unknown {
    this.known = this.state;
    return (this.#given = this.take());
  }

  /** The user may have changed the field, so the same value counts too. */
  override show(value: unknown): void {
    this.draw(value);
  }

  override draw(value: unknown): void {
    // What others have written to the source stays. A record that the binding has left is to keep no fragment.
    if (editedField !== this) this.dropFragments(true);
    this.setRefusal('');
    super.draw(value);
    this.known = this.state;
    noteValidity();
  }

  handleEvent({ type }: Event): void {
    if (this.isDueOn(type)) this.pull();
  }

  /** Writes the source, if the field has changed since the binding last knew of it. */
  pull(): void {
    if (this.writesSource && this.isEdited) this.edit(() => this.push());
  }

  /** Runs a write that carries the user's edit. */
  edit(write: () => void): void {
    const outer = editedField;
    this.laterWrites = undefined;
    this.#endsRefused = false;
    if (!this.isRetrying) this.#firstWrites?.forEach((entry) => (entry[1] = false));
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    editedField = this;
    try {
      write();
    } finally {
      editedField = outer;
    }
  }

  /** A binding has tried to write the user's edit to its source: the field's own, or that of a control around it. */
  noteWrite(binding: unknown, write: SourceWrite): void {
    if (!write.isAccepted) this.#endsRefused = true;
    else if (this.keepsRefused()) {
      const [first = write] = (this.#firstWrites ??= new Map()).get(binding) ?? [];
      this.#firstWrites.set(binding, [first, true]);
    }
  }

  /** On its way to text that is refused, the user has typed beginnings that were not. No source is to keep one. */
  dropFragments(onlyIfLeft?: boolean): void {
    const writes = this.#firstWrites;
    this.#firstWrites = undefined;
    // Those nearest to the field come last, since a control hears of a write before the field that has caused it.
    const entries = this.#endsRefused && writes ? [...writes.values()].reverse() : [];
    for (const [write, isCurrent] of entries) if (!isCurrent) write.takeBack(onlyIfLeft);
  }

  /** Call it before the element is reset. It returns what has the field show its source afterwards. */
  prepareReset(): () => void {
    const refused = this.laterWrites?.filter((write) => !write.isAccepted);
    this.toDefault();
    return (): void => {
      for (const write of refused ?? []) write.refresh();
      if (this.mode === BindingMode.TwoWay) this.refresh();
      else this.redraw();
    };
  }

  /** Does to the element what a reset of its form is about to do. */
  toDefault(): void {}

  /** The user is done with the field. */
  commit(): void {
    this.pull();
  }

  /** Shows the source's value in place of whatever the field has. */
  revert(): void {
    if (this.mode === BindingMode.TwoWay) this.refresh();
    else if (!this.writesSource) this.redraw();
  }

  /** Refused text stays, so that the user need not type it again. A choice snaps back. */
  keepsRefused(): boolean {
    return false;
  }

  setRefusal(message: string): void {
    if (message || this.isRefused) setProblem(this.element, this, message);
    this.isRefused = !!message;
  }

  override onSourceWrite(write: SourceWrite): Audience {
    this.hasFailed = !write.isAccepted && !!write.failure;
    if (editedField === this) this.noteWrite(this, write);
    if (write.isAccepted) {
      this.value = this.#given;
      this.setRefusal('');
    } else if (this.mode === BindingMode.OneWayToSource && editedField !== this) {
      // The first value is not the user's, and there may be no source yet.
      return 'all';
    } else if (this.keepsRefused()) this.setRefusal(explainRefusal(this.element, write));
    else this.revert();
    return this.isRetrying ? 'nobody' : audienceOf(write);
  }

  override unbind(): void {
    this.dropFragments();
    super.unbind();
    this.setRefusal('');
  }
}
