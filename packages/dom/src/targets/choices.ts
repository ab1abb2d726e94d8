// Check boxes, radio buttons and selects.
import { Binding } from '@bindable-props/runtime';
import { pullOthersInGroup, watchForm } from './forms.js';
import { toText, type Channel, type Target } from './target.js';

function watchChoice(element: Element, channel: Channel, signal: AbortSignal): void {
  element.addEventListener('change', channel.pull, { signal });
  watchForm(element, channel, signal);
}

export function checkedTarget(input: HTMLInputElement): Target {
  const write = (value: unknown): void => {
    if (input.checked === !!value) return;
    input.checked = !!value;
    if (value) pullOthersInGroup(input);
  };
  return {
    name: 'checked',
    type: Boolean,
    isEditable: true,
    read: () => input.checked,
    write,
    save: () => write.bind(null, input.checked),
    watch: (channel, signal) => watchChoice(input, channel, signal),
  };
}

/** The value of whichever button in a radio group is checked. Each button carries the binding. */
export function selectedValueTarget(radio: HTMLInputElement): Target {
  const checked = checkedTarget(radio);
  return {
    ...checked,
    name: 'selectedValue',
    type: Object,
    read: () => (radio.checked ? radio.value : Binding.DoNothing),
    write: (value) => checked.write(value != null && String(value) === radio.value),
  };
}

/** A select's value. With `multiple`, an array of values. */
export function selectTarget(select: HTMLSelectElement): Target {
  const read = (): string | string[] =>
    select.multiple ? Array.from(select.selectedOptions, (option) => option.value) : select.value;
  const write = (value: unknown): void => {
    if (select.multiple) {
      const isList = typeof value === 'object' && Symbol.iterator in Object(value);
      const values = Array.from(isList ? (value as Iterable<unknown>) : value == null ? [] : [value], toText);
      for (const option of select.options) option.selected = values.includes(option.value);
    } else if (select.value !== toText(value) || select.selectedIndex < 0) {
      select.value = toText(value);
    }
  };
  return {
    name: 'value',
    type: Object,
    isEditable: true,
    read,
    write,
    save: () => (): void => {
      for (const option of select.options) option.selected = option.defaultSelected;
    },
    watch(channel, signal): void {
      watchChoice(select, channel, signal);
      // Options often arrive after the value, and the browser then picks the first.
      const observer = new MutationObserver(channel.refresh);
      observer.observe(select, { subtree: true, childList: true, characterData: true, attributeFilter: ['value'] });
      signal.addEventListener('abort', () => observer.disconnect());
    },
  };
}
