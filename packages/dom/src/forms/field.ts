import { Binding, BindingMode, type Audience, type SourceWrite } from '@bindable-props/runtime';
import { writesSource } from '../markup/meaning.js';
import { ListeningTarget, NOTHING } from '../targets/target.js';
import { isEqual } from '../core/values.js';
import { currentEdit, Edit } from './edit.js';
import { noteValidity } from './valid.js';
import { audienceOf, explainRefusal, setProblem } from './validity.js';

/** A target that a user can change. After each change it shows the source's value, or else it is invalid. */
export abstract class Field<Host extends Element = Element> extends ListeningTarget<Host> {
  isRefused: boolean = false;
  /** Whether the source threw at the last write. */
  hasFailed: boolean = false;
  /** Most fields are never edited, and so have none. */
  edit: Edit | undefined;
  /** The state that the binding last knew of. */
  known: unknown = NOTHING;
  #given: unknown;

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

  /** The field's edit, while that is writing. */
  get activeEdit(): Edit | undefined {
    return this.edit === currentEdit() ? this.edit : undefined;
  }

  /** The source's value as it is now, which for a plain member may not be the one that was last shown. */
  get present(): unknown {
    const value = this.sourceValue;
    return value === Binding.UnsetValue ? this.latest : value;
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
    if (!this.activeEdit) this.edit?.dropFragments(true);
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
    if (this.writesSource && this.isEdited) (this.edit ??= new Edit(this)).run(() => this.push());
  }

  /** Call it before the element is reset. It returns what has the field show its source afterwards. */
  prepareReset(): () => void {
    const relay = this.edit?.relay;
    this.toDefault();
    return (): void => {
      relay?.refresh(false);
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
    const edit = this.activeEdit;
    edit?.note(this, write);
    if (write.isAccepted) {
      this.latest = this.#given;
      this.setRefusal('');
    } else if (this.mode === BindingMode.OneWayToSource && !edit) {
      // The first value is not the user's, and there may be no source yet.
      return 'all';
    } else if (this.keepsRefused()) this.setRefusal(explainRefusal(this.element, write));
    else this.revert();
    return this.edit?.isRetrying ? 'nobody' : audienceOf(write);
  }

  override unbind(): void {
    this.edit?.dropFragments();
    super.unbind();
    this.setRefusal('');
  }
}
