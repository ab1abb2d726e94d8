import { ContentView, defineElement, raise } from '@bindable-props/dom';
import { BindingMode, bindableProp, computedProp, relayCommand } from '@bindable-props/runtime';
import { entry, theme } from './theme.js';

export interface ComboBoxEvents {
  /** The user has picked one of the options. */
  picked: string;
}

/**
 * A text field that suggests the options which contain its text.
 * @csspart input - The native input.
 * @csspart option - Each suggestion.
 */
export class ComboBox extends ContentView<ComboBoxEvents> {
  static override formProperty = 'value';
  static override template = `
    <input part="input" role="combobox" autocomplete="off" aria-autocomplete="list" aria-controls="list"
      bind:aria-expanded="isExpanded" bind:aria-activedescendant="activeId" bind:placeholder="placeholder" bind:value="value"
      bind:on.input="openCommand" bind:on.click="openCommand" bind:on.blur="closeCommand"
      bind:on.keydown.arrow-down.exact.prevent="nextCommand" bind:on.keydown.arrow-up.exact.prevent="previousCommand"
      bind:on.keydown.arrow-down.alt="openCommand" bind:on.keydown.enter="acceptCommand, EventArgs=."
      bind:on.keydown.escape="dismissCommand, EventArgs=." />
    <ul x:Name="list" part="list" id="list" role="listbox" tabindex="-1" bind:aria-label="listLabel" bind:hidden="!isExpanded">
      <template bind:each="suggestions">
        <li part="option" role="option" bind:id="$index, StringFormat=option-{0}" bind:text="."
          bind:aria-selected="$index, Equals=$parent.activeIndex"
          bind:on.mousedown.prevent="$parent.pickCommand" bind:command-parameter="."></li>
      </template>
    </ul>`;
  static override styles = [
    theme,
    entry,
    `:host { display: block; position: relative }
    ul { position: absolute; z-index: 1; inset: calc(100% + 0.25rem) 0 auto; max-height: 12.5rem; margin: 0; padding: 0.25rem;
      overflow: auto; background: var(--surface); border: 1px solid var(--line); border-radius: var(--radius);
      box-shadow: 0 0.5rem 1.5rem #0003 }
    li { display: block; padding: 0.4rem 0.5rem; cursor: pointer; border-radius: 0.3rem }
    li:hover { background: var(--raised) }
    li[aria-selected='true'] { color: var(--on-accent); background: var(--accent) }`,
  ];

  @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) value: string = '';
  @bindableProp options: readonly string[] = [];
  @bindableProp placeholder: string = '';
  /** Names the list for a screen reader. */
  @bindableProp listLabel: string = 'Suggestions';
  @bindableProp protected isOpen: boolean = false;
  /** The option that Enter would pick; -1 for none. */
  @bindableProp protected activeIndex: number = -1;

  @computedProp protected get suggestions(): string[] {
    const text = this.value.trim().toLocaleLowerCase();
    return this.options.filter((option) => option.toLocaleLowerCase().includes(text));
  }

  @computedProp protected get isExpanded(): boolean {
    return this.isOpen && this.suggestions.length > 0;
  }

  @computedProp protected get activeId(): string | null {
    return this.isExpanded && this.activeIndex >= 0 ? `option-${this.activeIndex}` : null;
  }

  @relayCommand protected open(): void {
    this.activeIndex = -1;
    this.isOpen = true;
  }

  @relayCommand protected close(): void {
    this.activeIndex = -1;
    this.isOpen = false;
  }

  #activate(index: number): void {
    const { length } = this.suggestions;
    this.isOpen = true;
    this.activeIndex = length ? (index + length) % length : -1;
    this.list.querySelectorAll('li')[this.activeIndex]?.scrollIntoView({ block: 'nearest' });
  }

  @relayCommand protected next(): void {
    this.#activate(this.activeIndex + 1);
  }

  @relayCommand protected previous(): void {
    this.#activate(Math.max(this.activeIndex, 0) - 1);
  }

  @relayCommand protected pick(option: string): void {
    this.value = option;
    this.close();
    raise(this, 'picked', option);
  }

  /** Without an active option, Enter is the form's. */
  @relayCommand protected accept(event: Event): void {
    const option = this.isExpanded ? this.suggestions[this.activeIndex] : undefined;
    if (option === undefined) return this.close();
    event.preventDefault();
    this.pick(option);
  }

  /** While the list is closed, Escape is that of the dialog around the control. */
  @relayCommand protected dismiss(event: Event): void {
    if (this.isExpanded) event.preventDefault();
    this.close();
  }
}
defineElement('ds-combo-box', ComboBox);
