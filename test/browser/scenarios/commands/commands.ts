// A command runs once, after its element's value has reached the source, and only where the browser would submit.
import { ContentView } from '@bindable-props/dom';
import { BindableObject, bindableProp, Command } from '@bindable-props/runtime';
import { $, check, mount, scenario, settle, user } from '../support/scenario';

class Page extends BindableObject {
  @bindableProp value: unknown = false;
  seen: unknown[] = [];
  go = new Command(() => this.seen.push(this.value));
}

scenario('a command around a check box runs once for a click, and sees the new value', async () => {
  const box = '<input id="b" type="checkbox" bind:checked="value"';
  for (const markup of [
    `${box} class="hit" bind:command="go">`,
    `<label bind:command="go">${box}><span class="hit">text</span></label>`,
    `<label bind:command="go">${box} class="hit"></label>`,
    `<label for="b" class="hit" bind:command="go">text</label>${box}>`,
    `<div bind:command="go"><label class="hit">text ${box}></label></div>`,
  ]) {
    const page = mount(markup, new Page());
    await user.click('.hit');
    await settle();
    check(page.seen, [true], markup);
  }
});

scenario('a command on a picker runs for a choice, and not for the click that opens it', async () => {
  for (const [markup, key, chosen] of [
    ['<select id="f" bind:value="value" bind:command="go"><option>1<option>2</select>', 'ArrowDown', '2'],
    ['<input id="f" type="range" bind:value="value" bind:command="go">', 'ArrowRight', 2],
  ] as const) {
    const page = mount(markup, Object.assign(new Page(), { value: 1 }));
    $('#f').dispatchEvent(new MouseEvent('click'));
    $('#f').focus();
    await user.press(key);
    check(page.seen, [chosen], markup);
  }
});

scenario("a dialog's Cancel button closes it without the command, and its OK button runs that first", async () => {
  for (const [method, cancel] of [
    ['', 'formmethod="dialog"'],
    ['', 'formmethod="dialog" formnovalidate'],
    ['method="dialog"', 'formnovalidate'],
  ]) {
    const page = mount(
      `<dialog><form ${method} bind:command="go"><button id="no" ${cancel}>no</button><button id="ok" value="ok">ok</button></form></dialog>`,
      new Page(),
    );
    $('dialog').showModal();
    await user.click('#no');
    check([page.seen.length, $('dialog').open], [0, false], `${method} ${cancel}`);
    $('dialog').showModal();
    await user.click('#ok');
    check([page.seen.length, $('dialog').open], [1, !method], `${method} ${cancel}`);
  }
});

scenario('a binding that closes a modal dialog gives the page back', async () => {
  const page = mount(
    '<button bind:command="go">x</button><dialog bind:open="value, Mode=TwoWay"></dialog>',
    new Page(),
  );
  $('dialog').showModal();
  await settle();
  page.value = false;
  await user.click('button');
  check([$('dialog').matches(':modal'), page.seen], [false, [false]]);
});

scenario('Enter in a field control submits just where Enter in an input does', async () => {
  class Line extends ContentView {
    static formProperty = 'text';
    static template = '<input bind:value="text">';
    @bindableProp text = '';
  }
  customElements.define('x-line', Line);
  const rests = [
    '',
    '<input>',
    '<input type="checkbox">',
    '<input type="number">',
    '<input><button></button>',
    '<button disabled></button>',
  ];
  for (const rest of rests) {
    const runs = [];
    for (const field of ['<input id="f">', '<x-line id="f"></x-line>']) {
      const page = mount(`<form bind:command="go">${field}${rest}</form>`, new Page());
      $('#f').focus();
      await user.press('Enter');
      await settle();
      runs.push(page.seen.length);
    }
    check(runs[1], runs[0], rest);
  }
});

scenario('prevent cancels the events that are passive on the body', () => {
  for (const type of ['wheel', 'touchstart', 'touchmove']) document.body.setAttribute(`bind:on.${type}.prevent`, 'go');
  mount('<p></p>', new Page());
  for (const type of ['wheel', 'touchstart', 'touchmove'])
    check($('p').dispatchEvent(new Event(type, { bubbles: true, cancelable: true })), false, type);
});
