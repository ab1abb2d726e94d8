// A dialog or a popover agrees with its source, and gives the focus back, however it is opened, moved or removed.
import { BindableObject, bindableProp, ObservableCollection, relayCommand } from '@bindable-props/runtime';
import { $, check, focused, mount, scenario, settle, user } from '../support/scenario';

class Page extends BindableObject {
  readonly rows = new ObservableCollection<{ isOpen: boolean }>();
  #answer: (() => void) | undefined;
  @bindableProp isOpen = false;
  @bindableProp shown = '';

  onIsOpenChanged(isOpen: boolean) {
    if (!isOpen) this.#answer?.();
  }
  @relayCommand show(name?: string) {
    this.shown = name ?? '';
    this.isOpen = true;
  }
  @relayCommand hide() {
    this.isOpen = false;
  }
  /** Its button is disabled until the overlay has closed. */
  @relayCommand async ask() {
    await new Promise<void>((resolve) => ((this.#answer = resolve), this.show()));
  }
}

const frames = async () => {
  for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
};
const INSIDE = '<button id=inside autofocus bind:command=hideCommand>Close</button>';
const OVERLAYS = {
  dialog: `<dialog id=overlay bind:modal=isOpen>${INSIDE}</dialog>`,
  popover: `<div id=overlay popover bind:open=isOpen>${INSIDE}</div>`,
};
const isShown = () => !!$('#overlay')?.matches(':modal, :popover-open');

async function tryEachWay(wrap: (overlay: string) => string) {
  for (const [kind, overlay] of Object.entries(OVERLAYS))
    for (const command of ['showCommand', 'askCommand'])
      for (const key of ['Escape', 'Enter']) {
        const label = `${kind}, ${command}, ${key}`;
        const page = mount(`<button id=opener bind:command=${command}>Open</button>${wrap(overlay)}`, new Page());
        $('#opener').focus();
        await user.press('Enter');
        await frames();
        check([isShown(), focused()?.id], [true, 'inside'], label);
        await user.press(key);
        await frames();
        check([page.isOpen, isShown(), focused()?.id], [false, false, 'opener'], label);
      }
}

scenario('an overlay gives the focus back, also to a button that was disabled meanwhile', () =>
  tryEachWay((overlay) => overlay),
);

scenario('so does one that a condition makes and removes', () =>
  tryEachWay((overlay) => `<template bind:if=isOpen><section>${overlay}</section></template>`),
);

scenario('a popover that does not have the focus leaves it where it is', async () => {
  const page = mount('<button>a</button><input><div popover bind:open=isOpen>b</div>', new Page());
  $('button').focus();
  page.isOpen = true;
  $('input').focus();
  page.isOpen = false;
  await frames();
  check(focused()?.localName, 'input');
});

scenario('a click outside dismisses a popover, and may show it again for another row', async () => {
  const button = (name: string) => `<button id=${name} bind:command=showCommand command-parameter=${name}>?</button>`;
  const page = mount(`${button('a')}${button('b')}<p>outside</p>${OVERLAYS.popover}`, new Page());
  for (const name of ['a', 'b', 'b']) {
    await user.click(`#${name}`);
    await frames();
    check([page.shown, page.isOpen, isShown()], [name, true, true]);
  }
  await user.click('p');
  await frames();
  check([page.isOpen, isShown()], [false, false]);
});

scenario('an overlay stays shown when its row or its parent is moved, with moveBefore or without', async () => {
  for (const hasMoveBefore of [true, false]) {
    if (!hasMoveBefore) delete (Element.prototype as any).moveBefore;
    for (const overlay of ['<dialog bind:modal=isOpen><input></dialog>', '<p popover=manual bind:open=isOpen>a</p>']) {
      const page = new Page();
      page.rows.push({ isOpen: true }, { isOpen: false }, { isOpen: false });
      mount(`<main><template bind:each=rows><div>${overlay}</div></template></main><aside></aside>`, page);
      await frames();
      const element = $('div').firstChild;
      const state = () => [element.matches(':modal, :popover-open'), page.rows.get(2).isOpen];
      page.rows.move(0, 2);
      await frames();
      check(state(), [true, true], overlay);
      $('aside').append($('main'));
      await settle();
      await frames();
      check(state(), [true, true], overlay);
    }
  }
});
