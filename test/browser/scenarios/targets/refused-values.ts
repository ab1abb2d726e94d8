// Values that the browser drops, alters or stops checking without a word.
import { bind, ContentView } from '@bindable-props/dom';
import { kebabCase } from '@bindable-props/dom/markup';
import { BindableObject, bindableProp, ObservableCollection } from '@bindable-props/runtime';
import { $, check, errors, mount, scenario, settle, takeCodes, user } from '../support/scenario';
import { membersOf, TAGS } from '../support/standard';

class Box extends BindableObject {
  @bindableProp value: unknown = null;
}
const box = (value: unknown) => Object.assign(new Box(), { value });

scenario('null removes the attribute of every member that reflects one', () => {
  const wrong: string[] = [];
  const seen = new Set<string>();
  let tried = 0;
  for (const tag of TAGS.filter((each) => !/script|base/.test(each))) {
    for (const [member, isWritable] of membersOf(document.createElement(tag))) {
      if (!isWritable || /^on|HTML$|srcdoc/.test(member) || (member in HTMLElement.prototype && seen.has(member)))
        continue;
      seen.add(member);
      // These mean more than the member of their name.
      if (/^(body.text|button.command|option.value)$/.test(`${tag}.${member}`)) continue;
      const probe: any = document.createElement(tag);
      const kind = probe[member] instanceof DOMTokenList ? 'string' : typeof probe[member];
      const text = /^(src|poster|href)/.test(member) ? 'icon.svg' : member === 'sandbox' ? 'allow-forms' : 'true';
      const value =
        { string: text, number: 2, boolean: !probe[member] }[kind] ??
        (/^aria[A-Z]\w*(?<!Elements?)$/.test(member) ? 'true' : undefined);
      try {
        if (value !== undefined && !/^(style|as|sizes|type)$/.test(member)) probe[member] = value;
      } catch {
        continue;
      }
      if (!probe.attributes.length) continue;
      const [element, model] = [document.createElement(tag), box(value)];
      element.setAttribute(`bind:${kebabCase(member)}`, 'value');
      bind(element, model);
      if (takeCodes().includes('unsafe-target')) continue;
      const had = element.attributes.length;
      model.value = null;
      tried++;
      // For a boolean, null is false, which `spellcheck` and its like spell out.
      const isSpeltOut = kind === 'boolean' && element[member] === false;
      if (had !== 2 || (element.attributes.length !== 1 && !isSpeltOut) || takeCodes().length)
        wrong.push(`${tag}.${member}`);
    }
  }
  check(wrong, []);
  check(tried > 300, true);
});

scenario('hidden can be until-found, and hides SVG and MathML too', () => {
  const model = mount(
    '<p bind:hidden="value"></p><svg bind:hidden="value"></svg><math bind:hidden="value"></math>',
    box('until-found'),
  );
  const displays = () => ['svg', 'math'].map((tag) => getComputedStyle($(tag)).display === 'none');
  check([$('p').getAttribute('hidden'), displays()], ['until-found', [true, true]]);
  model.value = false;
  check([$('p').getAttribute('hidden'), displays()], [null, [false, false]]);
  model.value = true;
  check($('p').getAttribute('hidden'), '');
});

scenario('a value that CSS refuses is reported, and the old one goes', () => {
  for (const [attribute, good, bad] of [
    ['style.width', '5px', 5],
    ['style.color', 'red', 'reddish'],
    ['style.opacity', 0.5, true],
    ['style', 'color: red', 'red'],
  ]) {
    const model = mount(`<p bind:${attribute}="value"></p>`, box(good));
    check([$('p').style.length, takeCodes()], [1, []], `${attribute}`);
    model.value = bad;
    check([$('p').style.length, takeCodes()], [0, ['conversion-failed']], `${attribute}`);
  }
  mount('<p bind:style.colour="value" bind:style.--own="value" bind:style.-moz-thing="value"></p>', box('red'));
  check([$('p').style.cssText, takeCodes()], ['--own: red;', ['conversion-failed']]);
});

scenario('classes come from text or a list, and never from an object', async () => {
  const names = new ObservableCollection(['a', '', 'b']);
  const model = mount('<p bind:class="value"></p>', box(names));
  names.push('c');
  check($('p').className, 'a b c');
  model.value = { a: true };
  check([$('p').className, takeCodes()], ['', ['conversion-failed']]);
});

scenario("an input that cannot show the model's value is invalid, or reports that if it is one-way", () => {
  const lost = {
    text: 'a\nb',
    search: 'a\nb',
    tel: 'a\rb',
    password: 'a\nb',
    url: ' https://example.com',
    email: ' a@example.com',
    date: '31.12.2030',
    month: '2030-13',
    week: '2030-W60',
    time: '25:00',
    'datetime-local': 'soon',
    color: 'no colour',
  };
  for (const [type, text] of Object.entries(lost)) {
    const model = mount(`<input type="${type}" bind:value="value">`, box(text));
    check([$('input').validity.valid, model.value, takeCodes()], [false, text, []], type);
    mount(`<input type="${type}" bind:value="value, Mode=OneWay">`, box(text));
    check(takeCodes(), ['conversion-failed'], type);
  }
  const model = mount('<input type="range" max="10" bind:value="value">', box(11));
  check($('input').validity.valid, false);
  model.value = 10;
  check($('input').validity.valid, true);
});

scenario('a progress bar does not keep an old end', () => {
  const model = mount('<progress bind:max="value"></progress>', box(5));
  model.value = 0;
  check([$('progress').max, takeCodes()], [1, []]);
  model.value = -1;
  check([$('progress').max, takeCodes()], [1, ['conversion-failed']]);
});

class Shouter extends BindableObject {
  @bindableProp({ coerceValue: (_, text: string) => text.toUpperCase() }) text = '';
}

scenario("a field keeps its lengths when the model rewrites the user's text", async () => {
  const fields = ['text', 'search', 'tel', 'password'].map((type) => `input type="${type}"`);
  for (const field of [...fields, 'textarea']) {
    const model = mount(`<form><${field} id="f" minlength="3" bind:value="text"></textarea></form>`, new Shouter());
    model.text = 'x';
    check($('#f').validity.valid, true, `${field}, untouched`);
    await user.enter('#f', 'ab');
    check([$('#f').value, $('#f').validity.valid], ['AB', false], field);
    await user.type('c');
    check($('#f').validity.valid, true, field);
  }
  const model = mount('<form><input maxlength="2" bind:value="text"></form>', new Shouter());
  $('input').focus();
  await user.type('aß');
  check([model.text, $('input').validity.valid], ['ASS', false]);
  $('form').reset();
  await settle();
  check($('input').validity.valid, true);
});

scenario('an editable element keeps its caret when the model rewrites its text', async () => {
  const model = mount('<div contenteditable="plaintext-only" bind:text="text, Mode=TwoWay"></div>', new Shouter());
  $('div').focus();
  await user.press('a', 'd', 'ArrowLeft', 'b', 'c');
  check([model.text, $('div').textContent], ['ABCD', 'ABCD']);
});

scenario('text from an input method reaches the model under UpdateOn=input', () => {
  const model = mount('<textarea bind:value="value, UpdateOn=input"></textarea>', box(''));
  $('textarea').dispatchEvent(new CompositionEvent('compositionstart'));
  $('textarea').value = 'かな';
  $('textarea').dispatchEvent(new InputEvent('input', { isComposing: true }));
  check(model.value, '');
  $('textarea').dispatchEvent(new CompositionEvent('compositionend'));
  check(model.value, 'かな');
});

scenario('a reset chooses the option that the browser chooses', async () => {
  for (const options of [
    '<option disabled>a<option>b<option>c',
    '<optgroup disabled><option>a</optgroup><option>b<option>c',
    '<option>a<option selected disabled>b<option>c',
  ]) {
    const model = mount(
      `<form><select bind:value="value">${options}</select><select id="plain">${options}</select></form>`,
      box('c'),
    );
    $('form').reset();
    await settle();
    check([model.value, $('select').value], [$('#plain').value, $('#plain').value], options);
  }
});

scenario('a field control has a name, can be disabled, and takes back what the browser restores', async () => {
  class Amount extends ContentView {
    static formProperty = 'count';
    static template = '<input bind:value="count">';
    @bindableProp count = 1;
  }
  customElements.define('x-amount', Amount);
  const model = mount(
    '<form><x-amount bind:name="name" bind:disabled="value"></x-amount></form>',
    Object.assign(box(false), { name: 'n' }),
  );
  $('x-amount').formStateRestoreCallback('7', 'restore');
  check([$('x-amount').count, [...new FormData($('form'))]], [7, [['n', '7']]]);
  model.value = true;
  check([$('x-amount').matches(':disabled'), [...new FormData($('form'))]], [true, []]);
});

scenario("another library's element takes a callback, and an attribute that only looks like a handler", () => {
  customElements.define(
    'x-dial',
    class extends HTMLElement {
      describe = () => 'plain';
    },
  );
  mount('<x-dial bind:describe="value" bind:attr.on-text="label" bind:attr.onclick="label"></x-dial>', {
    value: () => 'bound',
    label: 'On',
  });
  check([$('x-dial').describe(), $('x-dial').getAttribute('on-text'), takeCodes()], ['bound', 'On', ['unsafe-target']]);
});

scenario('a report has the path as it was written', () => {
  mount('<template bind:each="value"><p bind:text="$parent.nope"></p></template>', box([1]));
  check(
    errors.splice(0).map((error) => [error.code, error.path]),
    [['missing-member', '$parent.nope']],
  );
});
