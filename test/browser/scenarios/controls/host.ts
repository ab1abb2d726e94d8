// `<template x:Host>`, custom states and shared internals.
import { ContentView, defineElement, raise } from '@bindable-props/dom';
import { BindableObject, BindingMode, bindableProp, relayCommand } from '@bindable-props/runtime';
import { $, $$, check, codeOf, isNamed, mount, parse, scenario, settle, takeCodes, user } from '../support/scenario';

class Switch extends ContentView<{ toggled: { checked: boolean } }> {
  static override formProperty = 'checked';
  static override template = `
    <template x:Host role="switch" tabindex="0" class="switch" size="2" bind:aria-checked="checked"
      bind:state.on="checked" bind:class.wide="isWide" bind:on.click="toggleCommand"></template>
    <span>o</span>`;

  @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) checked = false;
  @bindableProp isWide = false;
  @bindableProp size = 1;

  @relayCommand toggle() {
    this.checked = !this.checked;
    raise(this, 'toggled', { checked: this.checked });
  }
}
defineElement('x-switch', Switch);

class Settings extends BindableObject {
  @bindableProp wifi = false;
  @bindableProp rows = [1, 2];
  @bindableProp clicks = 0;

  @relayCommand count() {
    this.clicks++;
  }
}

scenario('a switch is made of its host', async () => {
  const model = mount('<form><x-switch aria-label=Wifi bind:checked=wifi></x-switch></form>', new Settings());
  const control = $('x-switch');
  const heard: unknown[] = [];
  $('form').addEventListener('toggled', (event: CustomEvent) => heard.push(event.detail));
  check(
    [control.role, control.tabIndex, control.ariaChecked, control.matches(':state(on)')],
    ['switch', 0, 'false', false],
  );
  await user.click('x-switch');
  check(
    [model.wifi, heard, control.ariaChecked, control.matches(':state(on)')],
    [true, [{ checked: true }], 'true', true],
  );
  model.wifi = false;
  check([control.ariaChecked, control.matches(':state(on)')], ['false', false]);
  check(await isNamed(control, 'Wifi'), true);
  check(control.shadowRoot.querySelector('template'), null);
});

scenario("the page's attributes and values win over the defaults, and classes add up", () => {
  mount('<x-switch role=checkbox class=mine size=5 bind:tab-index=index is-wide></x-switch>', { index: -1 });
  const control = $('x-switch');
  check(
    [control.role, control.tabIndex, control.size, [...control.classList].sort()],
    ['checkbox', -1, 5, ['mine', 'switch', 'wide']],
  );

  const [assigned, plain] = [new Switch(), new Switch()];
  assigned.size = 7;
  document.body.append(assigned, plain);
  check([assigned.size, plain.size], [7, 2]);
});

scenario('no attribute is set before createElement returns', () => {
  const control = document.createElement('x-switch');
  check([control instanceof Switch, control.getAttributeNames()], [true, []]);
  document.body.append(control);
  check(control.role, 'switch');
});

scenario('the page and the host may both bind one event', async () => {
  const model = mount('<x-switch bind:on.click=countCommand bind:checked=wifi></x-switch>', new Settings());
  await user.click('x-switch');
  check([model.clicks, model.wifi], [1, true]);
});

scenario('each control in a list has its own, and they outlast a move and the end of the bindings around', async () => {
  mount('<template bind:each=rows><x-switch bind:size=.></x-switch></template><div></div>', new Settings());
  const [first, second] = $$('x-switch');
  second.checked = true;
  check([first.ariaChecked, second.ariaChecked, first.size, second.size], ['false', 'true', 1, 2]);
  first.remove();
  await settle();
  $('div').append(first);
  first.click();
  check([first.checked, first.matches(':state(on)')], [true, true]);
});

scenario('a subclass has the host of the template that it inherits, and none with a template of its own', () => {
  class Inherits extends Switch {}
  class Replaces extends Switch {
    static override template = '<b></b>';
  }
  defineElement('x-inherits', Inherits);
  defineElement('x-replaces', Replaces);
  document.body.append(parse('<x-inherits></x-inherits><x-replaces></x-replaces>'));
  check([$('x-inherits').role, $('x-replaces').role], ['switch', null]);
});

scenario('misuse is reported', () => {
  let count = 0;
  const make = (template: string) => {
    class Control extends ContentView {
      static override template = template;
      @bindableProp on = true;
    }
    defineElement(`x-misused-${++count}`, Control);
    return codeOf(() => document.body.append(new Control())) ?? takeCodes().join();
  };
  check(make('<div><template x:Host role=a></template></div>'), 'invalid-template');
  check(make('<template x:Host></template><template x:Host></template>'), 'invalid-template');
  check(make('<b x:Host></b>'), 'invalid-template');
  check(make('<template x:Host bind:on=on></template>').length > 0, true);
  check(make('<template x:Host bind:state.on=missing></template>'), 'missing-member');
  check(make('<b bind:state.on=on></b>'), 'unknown-target');
});

scenario('attachInternals gives one object, also to a form control', () => {
  class Busy extends ContentView {
    static override formProperty = 'text';
    @bindableProp text = 'a';
    readonly internals = this.attachInternals();
  }
  defineElement('x-busy', Busy);
  mount('<form><x-busy name=n></x-busy></form>', {});
  const control = $('x-busy');
  control.internals.states.add('busy');
  check(control.attachInternals() === control.internals, true);
  check([control.matches(':state(busy)'), new FormData($('form')).get('n')], [true, 'a']);
});

scenario('a form control with a tabindex takes the focus itself', async () => {
  mount('<input><x-switch></x-switch>', {});
  $('input').focus();
  await user.press('Tab');
  check(document.activeElement!.localName, 'x-switch');
});
