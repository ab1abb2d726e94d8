import { Behavior, bind, ContentView } from '@bindable-props/dom';
import { Bindable, BindableObject, bindableProp, bindableReadOnlyProp, computedProp } from '@bindable-props/runtime';
import { $, $$, check, errors, mount, parse, scenario, scenarioWith, settle, takeCodes } from '../support/scenario';

class Model extends BindableObject {
  @bindableProp name = 'info';
  @bindableProp isOn = true;
}

class Box extends ContentView {
  static template = '<style>p { color: rgb(1, 2, 3) }</style><p bind:text="label"></p><slot></slot>';
  static styles = ':host { display: block }';
  @bindableProp label = 'x';
}
customElements.define('x-box', Box);

scenario('a parent and a child can change places', async () => {
  for (const tag of ['div', 'x-box']) {
    mount(
      `<${tag} id="a" bind:title="name" bind:binding-context="."><${tag} id="b" bind:binding-context="user"></${tag}></${tag}>`,
      { name: 'page', user: { name: 'user' } },
    );
    const [a, b] = [$('#a'), $('#b')];
    a.remove();
    document.body.append(b);
    b.append(a);
    await settle();
    check(a.title, 'user');
  }
});

scenario('a control keeps its styles in another document, and on its way back', () => {
  mount('<x-box></x-box><iframe></iframe>', {});
  const box = $('x-box');
  const styles = [$('iframe').contentDocument, document].map((page) => {
    page.body.append(box);
    return [getComputedStyle(box.shadowRoot.firstChild).color, getComputedStyle(box).display];
  });
  check(styles, Array(2).fill(['rgb(1, 2, 3)', 'block']));
});

scenario('a control with a clonable root can be cloned', () => {
  for (const mode of ['open', 'closed']) {
    customElements.define(
      `x-${mode}`,
      class extends Box {
        static shadowRootOptions = { mode, clonable: true };
      } as never,
    );
    mount(`<x-${mode} label="a"></x-${mode}>`, {});
    const copy = document.body.appendChild($(`x-${mode}`).cloneNode(true));
    copy.label = 'b';
    check([copy.matches(':defined'), copy.shadowRoot?.textContent ?? 'b'], [true, 'b']);
  }
});

scenarioWith(
  ['customized built-ins'],
  'a customized built-in is bound as far as it can be, and wholly once it is defined',
  async () => {
    class Fancy extends Bindable(HTMLButtonElement) {
      @bindableProp label = '';
    }
    mount(
      '<button is="x-fancy" bind:label="name" bind:title="name"></button><template bind:if="isOn"><button is="x-fancy" bind:label="name"></button></template>',
      new Model(),
    );
    check($('button').title, 'info');
    customElements.define('x-fancy', Fancy, { extends: 'button' });
    await settle();
    check(
      $$('button').map((button) => button.label),
      ['info', 'info'],
    );
  },
);

scenario("SVG's attributes keep their capitals", () => {
  mount(
    `<svg bind:attr.tabindex="n"><feGaussianBlur bind:attr.stdDeviation="n"/><feTurbulence bind:attr.baseFrequency="n" bind:attr.numOctaves="n"/>
     <animateTransform bind:attr.repeatCount="n"/><a bind:attr.xlink:href="url" bind:attr.crossorigin="url"/></svg>`,
    { n: 3, url: '#a' },
  );
  const names = $$('svg, svg *').flatMap((element) =>
    element.getAttributeNames().filter((name: string) => !name.startsWith('bind:')),
  );
  check(
    [names, $('svg a').href.baseVal],
    [['tabindex', 'stdDeviation', 'baseFrequency', 'numOctaves', 'repeatCount', 'xlink:href', 'crossorigin'], '#a'],
  );
});

scenario('all classes or styles, and single ones, can be bound together', () => {
  const model = mount(
    '<p bind:class.open="isOn" bind:class="name"></p><p bind:attr.class="name" bind:class.open="isOn"></p><i bind:style.--a="isOn" bind:style="name, StringFormat=--b: {0}"></i>',
    new Model(),
  );
  model.name = 'warn';
  check([$$('p').map((p) => p.className), $('i').style.cssText], [['warn open', 'warn open'], '--b: warn; --a: true;']);
});

scenario("hidden wins over a control's own display", () => {
  const model = mount('<x-box bind:hidden="isOn"></x-box>', new Model());
  check(getComputedStyle($('x-box')).display, 'none');
  model.isOn = false;
  check(getComputedStyle($('x-box')).display, 'block');
});

scenario('reflected properties reach their attributes', async () => {
  class Tab extends ContentView {
    static reflectedProperties = ['isActive', 'size', 'tags', 'isBusy', 'isLarge'];
    @bindableProp isActive = false;
    @bindableProp({ coerceValue: (_, value) => value && Math.min(value, 9) }) size: number | null = 1;
    @bindableProp tags: string[] = [];
    @bindableReadOnlyProp isBusy = true;
    @computedProp get isLarge() {
      return this.size! > 5;
    }
  }
  customElements.define('x-tab', Tab);
  const tab = document.createElement('x-tab') as Tab;
  const attributes = () => Object.fromEntries([...tab.attributes].map(({ name, value }) => [name, value]));
  await settle();
  check(attributes(), { size: '1', tags: '[]', 'is-busy': '' });
  const tags = ['a'];
  Object.assign(tab, { isActive: true, tags });
  tab.setAttribute('size', '50');
  check(
    [attributes(), tab.tags === tags],
    [{ 'is-active': '', size: '9', tags: '["a"]', 'is-busy': '', 'is-large': '' }, true],
  );
  Object.assign(tab, { isActive: false, size: null });
  check([Object.keys(attributes()), tab.size], [['tags', 'is-busy'], null]);
});

scenario('reflectedProperties must name properties, and no event handler', () => {
  const codes = [['lable'], ['onclick']].map((names, index) => {
    class Odd extends Box {
      static reflectedProperties = names;
    }
    customElements.define(`x-odd${index}`, Odd);
    try {
      new Odd();
    } catch (error) {
      return error.code;
    }
  });
  check(codes, ['unknown-property', 'unsafe-target']);
});

scenario("no part of a script's link can be bound", () => {
  const parts = ['search', 'hash', 'pathname', 'host', 'hostname', 'port', 'username', 'password'];
  const links = (href: string) =>
    parts
      .flatMap((part) => [`<a href="${href}" bind:${part}="name"></a>`, `<area href="${href}" bind:${part}="name">`])
      .join('');
  mount(links(' JavaScript://x/%0Avoid(0)'), new Model());
  check([takeCodes(), document.body.innerHTML.includes('info')], [Array(16).fill('unsafe-url'), false]);
  mount(links('https://example.test/'), new Model());
  check($('a').href, 'https://example.test/?info');
});

scenario('a data: URL may be a picture or a download, and nothing else', () => {
  const page = document.implementation.createHTMLDocument();
  const codesOf = (markup: string, url: string) => {
    page.body.replaceChildren(parse(markup));
    bind(page.body, { url, sheet: 'stylesheet', none: null });
    return takeCodes().join();
  };
  const refused = [
    '<link rel="stylesheet" bind:href="url">',
    '<link rel="alternate STYLESHEET" bind:attr.href="url">',
    '<link bind:href="url" bind:rel="sheet">',
    '<link bind:href="url" bind:rel-list="sheet">',
    '<link bind:rel="sheet" bind:href="url">',
    '<link rel="modulepreload" bind:href="url">',
    '<a target="frame" bind:href="url"></a>',
    '<a download bind:href="url" bind:attr.download="none"></a>',
    '<form bind:action="url"></form>',
    '<button bind:form-action="url"></button>',
    '<embed bind:src="url">',
    '<object bind:data="url"></object>',
    '<svg><use bind:attr.href="url"/></svg>',
  ];
  for (const markup of refused) check(codesOf(markup, 'data:image/svg+xml,<svg/>'), 'unsafe-url', markup);
  const allowed = ['<link rel="icon" bind:href="url">', '<a download bind:href="url"></a>', '<img bind:src="url">'];
  for (const markup of allowed) check(codesOf(markup, 'data:image/svg+xml,<svg/>'), '', markup);
  check(
    codesOf(
      '<meta bind:http-equiv="url"><meta http-equiv="refresh" bind:content="url"><meta name="a" bind:content="url">',
      'x',
    ),
    'unsafe-target,unsafe-target',
  );
});

const log: string[] = [];
class Spy extends Behavior {
  @bindableProp label = '';
  onAttachedTo(element: HTMLElement) {
    log.push(`+${element.id} ${this.label} ${this.associatedElement === element}`);
    if (this.label === 'bad') throw new Error('No.');
  }
  onDetachingFrom(element: HTMLElement) {
    log.push(`-${element.id} ${this.associatedElement === element}`);
  }
}
customElements.define('x-spy', Spy);

scenario('a behavior shows nothing, and follows its parent', () => {
  mount('<div id="a"><x-spy bind:label="name">text</x-spy></div><div id="b"></div>', new Model());
  const spy = $('x-spy');
  check(getComputedStyle(spy).display, 'none');
  $('#b').append($('#a'));
  $('#b').append(spy);
  spy.remove();
  check([log, spy.associatedElement], [['+a info true', '-a true', '+b info true', '-b true'], null]);
});

scenario('a behavior finds the element that its for names, whenever that comes', async () => {
  const model = mount(
    '<x-spy for="a"></x-spy><template bind:if="!isOn"><p id="a"></p></template><p id="b"></p>',
    new Model(),
  );
  for (const step of [() => (model.isOn = false), () => (model.isOn = true), () => ($('x-spy').for = 'b')]) {
    step();
    await settle();
  }
  check(log, ['+a  true', '-a true', '+b  true']);
});

scenario('a behavior in a row attaches once its row is on the page, and its failure is reported', () => {
  mount('<template bind:each="."><p id="row"><x-spy bind:label="."></x-spy></p></template>', ['bad']);
  check([log, (errors[0].cause as Error).message, takeCodes()], [['+row bad true'], 'No.', ['binding-failed']]);
});
