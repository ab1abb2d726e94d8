import { complaints, STRICT_POLICY } from './support/browser';
import { useDomPages } from './support/dom-page';

const { open, openBound } = useDomPages();

describe('attributes', () => {
  test('are converted by returnType', async () => {
    const page = await open(
      `<x-card sub-title="007" progress=" 2.5e1 " is-open big="9007199254740993" tags='["a"]' extra="plain"></x-card>`,
    );
    expect(await page.evaluate(() => $('x-card').toJSON())).toMatchObject({
      subTitle: '007',
      progress: 25,
      isOpen: true,
      big: 9007199254740993n,
      tags: ['a'],
      extra: 'plain',
    });
    expect(await page.evaluate(() => Card.observedAttributes)).not.toContain('is-busy');
  });

  test('follow HTML for booleans, and give the default back when removed', async () => {
    const page = await open('<x-card is-open="false" sub-title="Saving"></x-card>');
    const seen = await page.evaluate(() => {
      const card = $('x-card');
      const before = card.isOpen;
      card.removeAttribute('is-open');
      card.removeAttribute('sub-title');
      return [before, card.isOpen, card.subTitle];
    });
    expect(seen).toEqual([true, false, 'Waiting']);
  });

  test('that are bad are reported, and leave the value alone', async () => {
    const page = await open('<x-card id="one" progress="25"></x-card>');
    const result = await page.evaluate(() => {
      const card = $('x-card');
      for (const text of ['lots', '', '0x10', '1,5', '-1']) card.setAttribute('progress', text);
      for (const name of ['big', 'tags', 'extra', 'format']) card.setAttribute(name, '{1.5');
      const [first] = errors;
      return { progress: card.progress, message: first.message, isCard: first.target === card, codes: takeCodes() };
    });
    expect(result).toEqual({
      progress: 25,
      message: expect.stringContaining('<x-card id="one" progress="lots">: The attribute was ignored. It is not a num'),
      isCard: true,
      codes: [...Array(4).fill('invalid-attribute'), 'invalid-value', ...Array(4).fill('invalid-attribute')],
    });
  });

  test('that are bad go to the console when there is no handler', async () => {
    const page = await open('<x-card></x-card>');
    await page.evaluate(() => {
      stopCollecting();
      $('x-card').setAttribute('progress', 'lots');
    });
    expect(complaints.splice(0)).toEqual([expect.stringContaining('[invalid-attribute]')]);
  });
});

describe('properties set before the upgrade', () => {
  test('are kept, win over attributes, and reach hooks and the template', async () => {
    const page = await open('<x-late sub-title="Markup" progress="5"><a bind:text="name"></a></x-late>');
    const result = await page.evaluate(() => {
      const late = Object.assign($('x-late'), { subTitle: 'Early', bindingContext: vm, note: 'plain' });
      customElements.define('x-late', class extends Card {});
      const first = [late.subTitle, late.progress, late.note, inside('x-late', 'b').textContent, late.textContent];
      late.setAttribute('sub-title', 'Later');
      return [...first, late.seen];
    });
    expect(result).toEqual(['Early', 5, 'plain', 'Early', 'Ada', ['Early', 'Later']]);
  });

  test('are kept outside the document, and a later write wins', async () => {
    const page = await open();
    const result = await page.evaluate(async () => {
      const pair = [0, 1].map(() => Object.assign(document.createElement('x-late'), { subTitle: 'Early' }));
      class Late extends Card {}
      customElements.define('x-late', Late);
      for (const late of pair) customElements.upgrade(late);
      const atOnce = pair[0].subTitle;
      pair[1].setValue('subTitle', 'Later');
      await settle();
      return [atOnce, pair[1].subTitle, Object.getPrototypeOf(pair[0]) === Late.prototype];
    });
    expect(result).toEqual(['Early', 'Later', true]);
  });

  test('are reported if they are refused', async () => {
    const page = await open('<x-late></x-late>');
    const result = await page.evaluate(() => {
      const late = Object.assign($('x-late'), { progress: -1, isBusy: true, subTitle: 'Kept' });
      customElements.define('x-late', class extends Card {});
      return [late.progress, late.subTitle, takeCodes()];
    });
    expect(result).toEqual([0, 'Kept', ['invalid-value', 'read-only']]);
  });
});

describe('the template', () => {
  test('shows defaults and changes, with its styles', async () => {
    const page = await open('<x-card></x-card>');
    const result = await page.evaluate(() => {
      const label = inside('x-card', 'b');
      const first = label.textContent;
      $('x-card').subTitle = 'Saving';
      return [first, label.textContent, getComputedStyle(label).color, getComputedStyle($('x-card')).display];
    });
    expect(result).toEqual(['Waiting', 'Saving', 'rgb(1, 2, 3)', 'block']);
  });

  test('reads the control, while the context passes through it', async () => {
    const page = await openBound('<x-frame></x-frame>');
    const result = await page.evaluate(() => {
      const card = inside('x-frame', 'x-card');
      const texts = ['i', 'u'].map((selector) => inside('x-frame', selector).textContent);
      return [card.subTitle, card.bindingContext === vm, card.bindingParent === $('x-frame'), ...texts];
    });
    expect(result).toEqual(['Framed', true, true, 'Ada', 'Inner']);
  });

  test('with controls in it survives an upgrade, and parsing into the page', async () => {
    const page = await openBound('<x-late heading="Upgraded"></x-late>');
    const result = await page.evaluate(() => {
      customElements.define('x-late', class extends Frame {});
      document.body.append(new Frame());
      return ['x-late', 'x-frame'].map((host) => inside(host, 'x-card').subTitle + inside(host, 'i').textContent);
    });
    expect(result).toEqual(['UpgradedAda', 'FramedAda']);
  });

  test('may be an element, in a closed shadow root', async () => {
    const page = await open('<template><input autofocus bind:value="subTitle"></template><x-shut></x-shut>');
    await page.evaluate(() => {
      class Shut extends Card {
        static template = $('template');
        static shadowRootOptions = { mode: 'closed', delegatesFocus: true };
      }
      customElements.define('x-shut', Shut);
      $('x-shut').focus();
    });
    await page.keyboard.press('End');
    await page.keyboard.type('!');
    expect(await page.evaluate(() => [$('x-shut').shadowRoot, $('x-shut').subTitle])).toEqual([null, 'Waiting!']);
  });

  test('of the wrong type is an error that names the class', async () => {
    const page = await open();
    const create = page.evaluate(() => {
      class Odd extends ContentView {
        static template = 5;
      }
      customElements.define('x-odd', Odd);
      new Odd();
    });
    await expect(create).rejects.toThrow(/Odd\.template: It is 5\..*\[invalid-template\]/);
  });

  test('that Trusted Types refuse says which policy to allow', async () => {
    const page = await open('', STRICT_POLICY.replace('bindable-props', 'another'));
    await expect(page.evaluate(() => new Card())).rejects.toThrow('Add bindable-props to the trusted-types directive');
    expect(complaints.splice(0).join()).toContain('Trusted');
  });
});
