// `<template x:ControlTemplate>`
import { ContentView, defineElement } from '@bindable-props/dom';
import { BindableObject, BindingMode, bindableProp } from '@bindable-props/runtime';
import { $, $$, check, find, mount, parse, scenario, settle, takeCodes, texts, user } from '../support/scenario';

class Card extends ContentView {
  static override template = `
    <template x:Host role=group bind:aria-label=heading></template>
    <style>h1, h3 { margin-left: 3px }</style><h3 x:Name=caption bind:text=heading></h3><slot></slot>`;
  static override styles = 'h1, h3 { color: rgb(1, 2, 3) }';
  @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) heading = '';
  @bindableProp items = ['a', 'b'];
}
defineElement('x-card', Card);

class Page extends BindableObject {
  @bindableProp heading = 'page';
  @bindableProp isPlain = false;
  @bindableProp rows = ['one', 'two'];
}

const shown = (card = $('x-card')) =>
  [...card.shadowRoot.querySelectorAll('h1, h3')].map((each) => `${each.localName} ${each.textContent}`);
const BIG = '<template x:ControlTemplate><slot></slot><h1 x:Name=caption bind:text=heading></h1></template>';

scenario('one instance shows it, with the styles, the host and the slots, until it is removed', async () => {
  mount(`<x-card heading=Hi>${BIG}<p bind:text=heading></p></x-card><x-card heading=Other></x-card>`, new Page());
  const [card, other] = $$('x-card');
  check([shown(), shown(other), texts('p'), $('p').checkVisibility()], [['h1 Hi'], ['h3 Other'], ['page'], true]);
  check([getComputedStyle(card.caption).color, card.caption.localName], ['rgb(1, 2, 3)', 'h1']);
  card.heading = 'New';
  check([shown(), card.role, card.ariaLabel], [['h1 New'], 'group', 'New']);

  const old = card.caption;
  $('template').remove();
  await settle();
  card.heading = 'Last';
  check([shown(), old.textContent, card.ariaLabel], [['h3 Last'], 'New', 'Last']);
});

scenario('it may come later, be replaced, or stand in a condition', async () => {
  const model = mount(`<x-card heading=Hi><template bind:if=isPlain>${BIG}</template></x-card>`, new Page());
  check(shown(), ['h3 Hi']);
  model.isPlain = true;
  await settle();
  check(shown(), ['h1 Hi']);
  $('x-card').replaceChildren(parse('<template x:ControlTemplate><h1>fixed</h1></template>'));
  await settle();
  check(shown(), ['h1 fixed']);
});

scenario('each row of a list shows it', () => {
  mount(`<template bind:each=rows><x-card bind:heading="., Mode=OneWay">${BIG}</x-card></template>`, new Page());
  check(
    $$('x-card').map((card) => shown(card)),
    [['h1 one'], ['h1 two']],
  );
});

scenario('its fields, lists and styles work, and its styles go with it', async () => {
  const model = mount(
    `<x-card bind:heading=heading><template x:ControlTemplate><input bind:value=heading>
      <template bind:each=items><h1 bind:text=.></h1></template></template></x-card>`,
    new Page(),
  );
  await user.enter(find('input'), 'ok');
  check([model.heading, shown()], ['ok', ['h1 a', 'h1 b']]);

  // The page's policy would complain of a parsed <style>.
  const template = parse('<template x:ControlTemplate><h3></h3></template>').firstChild as HTMLTemplateElement;
  template.content.append(
    Object.assign(template.content.ownerDocument.createElement('style'), { textContent: 'h3 { width: 7px }' }),
  );
  $('x-card').replaceChildren(template);
  await settle();
  check(getComputedStyle(find('h3')).width, '7px');
  template.remove();
  await settle();
  check(getComputedStyle(find('h3')).width === '7px', false);
});

scenario('a control without a template of its own takes one', async () => {
  class Bare extends ContentView {
    @bindableProp word = 'hello';
  }
  defineElement('x-bare', Bare);
  mount('<x-bare><template x:ControlTemplate><h1 bind:text=word></h1></template><p>child</p></x-bare>', {});
  check([shown($('x-bare')), $('p').checkVisibility()], [['h1 hello'], false]);
  $('template').remove();
  await settle();
  check([shown($('x-bare')), $('p').checkVisibility()], [[], true]);
});

scenario('a mistake in it is reported, and an x:Host leaves the own template', () => {
  mount('<x-card><template x:ControlTemplate><h1 bind:text=headnig></h1></template></x-card>', {});
  check(takeCodes(), ['missing-member']);
  mount('<x-card heading=Hi><template x:ControlTemplate><template x:Host></template></template></x-card>', {});
  check([takeCodes(), shown()], [['invalid-template'], ['h3 Hi']]);
});
