import { useDomPages } from './support/dom-page';

const { open, openBound } = useDomPages();

test('the context passes through plain elements and shadow roots', async () => {
  const page = await openBound(`
    <div id="host"><template shadowrootmode="open"><p><x-card></x-card><b bind:text="name"></b></p></template></div>`);
  const result = await page.evaluate(async () => {
    const added = inside('#host', 'p').appendChild(document.createElement('i'));
    added.setAttribute('bind:text', 'count');
    await settle();
    return [inside('#host', 'x-card').bindingContext === vm, inside('#host', 'p').textContent];
  });
  expect(result).toEqual([true, 'Ada3']);
});

test('bind:binding-context and an inner bind narrow it', async () => {
  const page = await openBound(
    `<div bind:title="name" bind:binding-context="item"><p bind:text="name"></p></div>
     <section><p bind:text="name"></p></section>`,
    { item: { name: 'Item' } },
  );
  await page.evaluate(() => void (window.undoInner = bind($('section'), { name: 'Inner' })));
  expect(await page.locator('p').allTextContents()).toEqual(['Item', 'Inner']);
  expect(await page.getAttribute('div', 'title')).toBe('Item');
  await page.evaluate(() => {
    undoInner();
    vm.item = { name: 'Next' };
  });
  expect(await page.locator('p').allTextContents()).toEqual(['Next', 'Ada']);
});

test.each([
  ['p', 'text', 'textContent'],
  ['x-card', 'sub-title', 'subTitle'],
])('a <%s> follows when it is added, moved, removed and put back', async (tag, attribute, member) => {
  const page = await open('<div id="a"></div><div id="b"></div>');
  const seen = await page.evaluate(
    async ([tag, attribute, member]) => {
      const other = Object.assign(new Model(), { name: 'Bo' });
      bind($('#a'), vm);
      bind($('#b'), other);
      const wrapper = document.createElement('div');
      const element = wrapper.appendChild(document.createElement(tag));
      element.setAttribute(`bind:${attribute}`, 'name');
      const seen = [];
      for (const step of [
        () => $('#a').append(wrapper),
        () => $('#b').append(wrapper),
        () => (vm.name = 'Cy'),
        () => wrapper.remove(),
        () => (other.name = 'Di'),
        () => $('#a').append(wrapper),
        () => element.setAttribute(`bind:${attribute}`, 'count'),
        () => element.removeAttribute(`bind:${attribute}`),
        () => (vm.count = 9),
      ]) {
        step();
        await settle();
        seen.push(element[member]);
      }
      return seen;
    },
    [tag, attribute, member],
  );
  expect(seen).toEqual(['Ada', 'Bo', 'Bo', 'Bo', 'Bo', 'Cy', '3', '3', '3']);
});

test('a control has its context as soon as it is connected, and none once it is removed', async () => {
  const page = await openBound('', { item: { name: 'Item' } });
  const result = await page.evaluate(() => {
    const wrapper = document.createElement('div');
    wrapper.setAttribute('bind:binding-context', 'item');
    const card = wrapper.appendChild(new Card());
    document.body.append(wrapper);
    const connected = card.bindingContext;
    card.remove();
    return [connected, card.bindingContext];
  });
  expect(result).toEqual([{ name: 'Item' }, null]);
});

test('a control with a context of its own needs no bind', async () => {
  const page = await open('<x-card bind:sub-title="name"><p bind:text="count"></p></x-card>');
  await page.evaluate(() => void ($('x-card').bindingContext = vm));
  expect([await page.textContent('b'), await page.textContent('p')]).toEqual(['Ada', '3']);
});

test('elements that are defined later are bound then', async () => {
  const page = await openBound('<x-late bind:sub-title="name"></x-late><x-alien bind:online="count"></x-alien>');
  const result = await page.evaluate(async () => {
    class Alien extends HTMLElement {
      online = 0;
      card = this.attachShadow({ mode: 'closed' }).appendChild(new Card());
    }
    customElements.define('x-late', class extends Card {});
    customElements.define('x-alien', Alien);
    await settle();
    return [$('x-late').subTitle, $('x-alien').online, $('x-alien').card.bindingContext === vm];
  });
  expect(result).toEqual(['Ada', 3, true]);
});

test('undoing ends every binding, and keeps what is shown', async () => {
  const page = await openBound(`
    <input bind:value="name"><p bind:text="name"></p><button bind:command="command"></button>
    <x-card bind:sub-title="name"></x-card>`);
  const result = await page.evaluate(async () => {
    vm.command = new Command(
      () => (vm.flag = true),
      () => vm.other,
    );
    const removed = $('p');
    removed.remove();
    undo();
    undo();
    Object.assign(vm, { name: 'Bo', other: true });
    $('button').click();
    const added = document.body.appendChild(document.createElement('p'));
    added.setAttribute('bind:text', 'name');
    await settle();
    const card = $('x-card');
    const texts = [$('input').value, removed.textContent, card.subTitle, added.textContent];
    card.subTitle = 'Still alive';
    return [...texts, card.bindingContext, $('button').disabled, vm.flag, inside('x-card', 'b').textContent];
  });
  expect(result).toEqual(['Ada', 'Ada', 'Ada', '', null, false, false, 'Still alive']);
  await page.fill('input', 'typed');
  expect(await page.evaluate(() => vm.name)).toBe('Bo');
});

test('a second bind replaces the first, whose undo then does nothing', async () => {
  const page = await openBound('<p bind:text="name"></p>');
  await page.evaluate(() => {
    const other = new Model();
    bind(document.body, other);
    undo();
    other.name = 'Bo';
  });
  expect(await page.textContent('p')).toBe('Bo');
});

test("bind sets a control's own context aside until it is undone", async () => {
  const page = await open('<x-card bind:sub-title="name"></x-card>');
  const seen = await page.evaluate(() => {
    const card = Object.assign($('x-card'), { bindingContext: { name: 'Own' } });
    const undo = bind(card, vm);
    const bound = card.subTitle;
    undo();
    return [bound, card.subTitle];
  });
  expect(seen).toEqual(['Ada', 'Own']);
});

test('elements that a hook adds during the first binding are bound too', async () => {
  const page = await open('<x-late bind:progress="count"></x-late>');
  await page.evaluate(() => {
    class Late extends Card {
      onProgressChanged() {
        this.appendChild(document.createElement('p')).setAttribute('bind:text', 'name');
      }
    }
    customElements.define('x-late', Late);
    bind(document.body, vm);
  });
  expect(await page.textContent('p')).toBe('Ada');
});

test('a bind that a hook calls during the first binding holds', async () => {
  const page = await open('<x-late bind:extra="item"><div><p bind:text="name"></p></div></x-late>');
  await page.evaluate(() => {
    class Late extends Card {
      onExtraChanged(item) {
        bind(this.firstChild, item);
      }
    }
    customElements.define('x-late', Late);
    bind(document.body, Object.assign(vm, { item: { name: 'Item' } }));
  });
  expect(await page.textContent('p')).toBe('Item');
});

test('bind refuses what is no root', async () => {
  const page = await open();
  await expect(page.evaluate(() => bind($('#none'), vm))).rejects.toThrow('The root is null.');
  await expect(page.evaluate(() => bind(new DocumentFragment(), vm))).rejects.toThrow('The root is a fragment');
  await expect(page.evaluate(() => bind(document))).rejects.toThrow('The view model is undefined.');
});

test.each(['the page', 'its own root, never undone'])(
  'removed elements that were bound by %s are collected',
  async (by) => {
    const page = await open(`<template><form>
    <x-frame bind:heading="name"></x-frame><x-entry bind:text="name"></x-entry><x-never bind:text="name"></x-never>
    <button bind:command="command"></button><input bind:value="name"><input type="radio" name="g" bind:checked="flag">
    <select bind:value="name"></select><p bind:text="name"></p></form></template>`);
    const shown = await page.evaluate(async (by) => {
      vm.command = new Command(() => {});
      const form = document.body.appendChild(document.importNode($('template').content.firstChild, true));
      window.undo = bind(by === 'the page' ? document.body : form, vm);
      await settle();
      window.references = [form, ...form.children].map((element) => new WeakRef(element));
      form.remove();
      return form.lastChild.textContent;
    }, by);
    expect(shown).toBe('Ada');
    const countAlive = () => page.evaluate(() => references.filter((reference) => reference.deref()).length);
    for (let round = 0; round < 20 && (await countAlive()); round++) {
      // Layout holds on to removed nodes until the next frame.
      await page.evaluate(() => new Promise(requestAnimationFrame).then(() => gc({ execution: 'async' })));
    }
    expect(await countAlive()).toBe(0);
  },
);

test('bindings outlive a collection, though nobody holds them', async () => {
  const page = await open('<p bind:text="name"></p><button bind:command="command"></button>');
  await page.evaluate(() => {
    vm.command = new Command(
      () => {},
      () => !vm.flag,
    );
    bind(document.body, vm);
  });
  await page.requestGC();
  await page.evaluate(() => Object.assign(vm, { name: 'Bo', flag: true }).command.changeCanExecute());
  expect([await page.textContent('p'), await page.isDisabled('button')]).toEqual(['Bo', true]);
});
