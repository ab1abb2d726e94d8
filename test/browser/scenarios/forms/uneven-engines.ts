// Fields work where the engines differ.
import { ContentView } from '@bindable-props/dom';
import { BindableObject, bindableProp, Command } from '@bindable-props/runtime';
import { $, check, mount, scenario, settle, takeCodes, user } from '../support/scenario';

class Model extends BindableObject {
  @bindableProp at = new Date(2024, 4, 8, 9, 30);
  @bindableProp text: string | null = '2024-05';
}

/** Makes the engine lack these inputs, as Firefox does. */
function lackMonthsAndWeeks() {
  const { get } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'type')!;
  const { getAttribute } = Element.prototype;
  HTMLInputElement.prototype.getAttribute = function (name) {
    return getAttribute.call(this, name === 'type' && get!.call(this) === 'text' ? 'data-type' : name);
  };
}

function fill(input: HTMLInputElement, value: string) {
  input.focus();
  input.value = value;
  input.dispatchEvent(new Event('input', { bubbles: true }));
  input.blur();
}

scenario('a month or a week edits a date, whether or not the engine has such an input', () => {
  for (const attribute of ['type', 'data-type']) {
    if (attribute !== 'type') lackMonthsAndWeeks();
    for (const [type, shown, typed, wanted] of [
      ['month', '2024-05', '2025-02', new Date(2025, 1, 8, 9, 30)],
      ['week', '2024-W19', '2026-W53', new Date(2026, 11, 30, 9, 30)],
    ] as const) {
      const model = mount(`<input ${attribute}=${type} bind:value=at>`, new Model());
      check($('input').value, shown);
      fill($('input'), typed);
      check([model.at, $('input').validationMessage], [wanted, ''], `${attribute}=${type}`);
    }
  }
});

scenario('text that is no month or week is not stored, and the field says so', () => {
  lackMonthsAndWeeks();
  const wrong = {
    month: ['May', '2024-13', '2024-5', '24-05', '2024-05-01'],
    week: ['2024-19', '2024-W54', '2025-W53'],
  };
  for (const [type, texts] of Object.entries(wrong))
    for (const text of texts)
      for (const path of ['at', 'text'] as const) {
        const model = mount(`<input data-type=${type} bind:value=${path}>`, new Model());
        fill($('input'), text);
        const advice = $('input').validationMessage.split(',')[0];
        check([model[path], $('input').value, advice], [new Model()[path], text, `Enter a ${type}`], text);
      }
});

scenario('an editable element keeps its caret, in an open or a closed shadow root', async () => {
  for (const mode of ['open', 'closed'] as const) {
    class Shout extends ContentView {
      static override shadowRootOptions = { mode, delegatesFocus: true };
      static override template = '<div contenteditable=plaintext-only bind:text="text, Mode=TwoWay"></div>';
      @bindableProp({ coerceValue: (_, text) => text.toUpperCase() }) text = '';
    }
    customElements.define(`x-${mode}`, Shout);
    mount(`<x-${mode}></x-${mode}>`, {});
    $(`x-${mode}`).focus();
    await user.type('ad');
    await user.press('ArrowLeft');
    await user.type('bc');
    check($(`x-${mode}`).text, 'ABCD', mode);
  }
});

scenario('the Enter that ends a composition runs no command and commits no field, however it is sent', () => {
  let runs = 0;
  const model = mount('<input bind:value="text, UpdateOn=change" bind:on.keydown.enter=go>', {
    text: '',
    go: new Command(() => runs++),
  });
  const input = $('input');
  const enter = (init: object) => input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', ...init }));
  input.dispatchEvent(new CompositionEvent('compositionstart'));
  input.value = '日本';
  enter({ isComposing: true });
  input.dispatchEvent(new CompositionEvent('compositionend'));
  // As Safari does.
  enter({ keyCode: 229 });
  check([runs, model.text], [0, '']);
  enter({ keyCode: 13 });
  check([runs, model.text], [1, '日本']);
});

scenario('a standard attribute can be bound in an engine that has no member for it', async () => {
  const cases = [
    ['video', 'plays-inline', true, ''],
    ['video', 'disable-picture-in-picture', true, ''],
    ['audio', 'disable-remote-playback', true, ''],
    ['input', 'capture', 'user', 'user'],
    ['textarea', 'autocapitalize', 'words', 'words'],
    ['input', 'enter-key-hint', 'send', 'send'],
    ['input', 'writing-suggestions', 'false', 'false'],
    ['dialog', 'closed-by', 'any', 'any'],
    ['link', 'blocking', 'render', 'render'],
  ] as const;
  for (const [tag, name, value, text] of cases) {
    mount(`<${tag} bind:${name}=value></${tag}>`, { value });
    check($(`body > ${tag}`).getAttribute(name.replaceAll('-', '')), text, `${tag} ${name}`);
  }
  mount('<p bind:closed-by=value></p>', { value: 'any' });
  await settle();
  check(takeCodes(), ['unknown-target']);
});

scenario("bind:validity reaches another library's field through setCustomValidity", async () => {
  class Field extends HTMLElement {
    static formAssociated = true;
    readonly #internals = this.attachInternals();
    get validity() {
      return this.#internals.validity;
    }
    // Lit's decorators add such a setter.
    set validity(_ignored) {}
    setCustomValidity(message: string) {
      this.#internals.setValidity({ customError: !!message }, message);
    }
  }
  const model = mount('<form><x-field bind:validity=text></x-field></form>', new Model());
  customElements.define('x-field', Field);
  await settle();
  check($('form').checkValidity(), false);
  model.text = null;
  check($('form').checkValidity(), true);
});
