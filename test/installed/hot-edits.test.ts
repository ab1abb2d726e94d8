// After any edit of a page or a template, the live page is what a reload would show of the same model.
import fc from 'fast-check';
import { hasReloaded, launch, serveProject } from './dev-server';

interface Part {
  tag: string;
  attributes: string[];
  children: (Part | string)[];
}

const FLOW = ['div', 'section', 'span', 'b', 'form', 'x-box'];
const ATTRIBUTES = [
  ...[
    'class="a"',
    'class="b c"',
    'title="t"',
    'hidden',
    'style="color: red"',
    'bind:title="name"',
    'bind:hidden="isOn"',
  ],
  ...['bind:class.on="isOn"', 'bind:style.order="count"', 'bind:text="name"', 'bind:binding-context="inner"'],
];
const LEAVES = [
  ...['text', ' more ', '<!-- note -->', '<hr>', '<input bind:value="name">', '<input name="children" value="x">'],
  ...[
    '<input type="checkbox" bind:checked="isOn">',
    '<textarea bind:value="name"></textarea>',
    '<x-box bind:label="name"></x-box>',
  ],
  '<select bind:value="count"><option>1</option><option>2</option></select>',
  '<select bind:value="count"><option>2</option><option>3</option></select>',
  '<x-list bind:items="rows"><template slot="item"><i bind:text="name"></i></template></x-list>',
  '<x-box label="own"><template x:ControlTemplate><u bind:text="label"></u></template></x-box>',
];
const TEMPLATES = ['bind:each="rows"', 'bind:if="isOn"', 'bind:if="!isOn"'];

const print = (part: Part | string): string =>
  typeof part === 'string'
    ? part
    : `<${[part.tag, ...part.attributes].join(' ')}>${part.children.map(print).join('')}</${part.tag}>`;
const partsIn = (part: Part | string): Part[] =>
  typeof part === 'string' ? [] : [part, ...part.children.flatMap(partsIn)];

function editAtRandom(root: Part, random: (count: number) => number) {
  const pick = <Item>(items: Item[]) => items[random(items.length)];
  const part = pick(partsIn(root));
  const { children, attributes } = part;
  const at = random(children.length + 1);
  const wrap = (tag: string, own: string[]) =>
    children.splice(at, 0, { tag, attributes: own, children: children.splice(at, random(3)) });
  const addLeaf = () => children.splice(at, 0, pick(LEAVES));
  const edits = [
    addLeaf,
    addLeaf,
    () => children.splice(at, 1),
    () => children.splice(random(children.length), 0, ...children.splice(at, 1)),
    () => wrap(pick(FLOW), [pick(ATTRIBUTES)]),
    () => wrap('template', [pick(TEMPLATES)]),
    () => children.splice(at, 1, ...(partsIn(children[at] ?? '')[0]?.children ?? [])),
  ];
  const ofElement = [
    () => attributes.push(pick(ATTRIBUTES)),
    () => attributes.splice(random(2), 1),
    () => (part.tag = pick(FLOW)),
  ];
  pick(part === root || part.tag === 'template' ? edits : [...edits, ...ofElement, ...ofElement])();
}

const page = (markup: string, round: number) =>
  `<!doctype html><script type="module" src="/main.ts"></script><body><h1>page ${round}</h1><x-edited></x-edited>${markup}</body>`;
const control = (markup: string, round: number) => `import { ContentView, defineElement } from '@bindable-props/dom';
  import { bindableProp } from '@bindable-props/runtime';
  class Edited extends ContentView {
    static template = \`<h2>control ${round}</h2>${markup}\`;
    @bindableProp name = 'Ann'; @bindableProp isOn = false; @bindableProp count = 1; @bindableProp rows = []; @bindableProp inner = null;
  }
  defineElement('x-edited', Edited);`;

const MAIN = `import { bind, ContentView, defineElement } from '@bindable-props/dom';
  import { BindableObject, bindableProp } from '@bindable-props/runtime';
  import './edited.js';
  class Box extends ContentView { static template = '<q bind:text="label"></q><slot></slot>'; @bindableProp label = ''; }
  class List extends ContentView {
    static template = '<template bind:each="items"><slot name="item" bind:item="."></slot></template>';
    @bindableProp items = [];
  }
  defineElement('x-box', Box); defineElement('x-list', List);
  class Model extends BindableObject {
    @bindableProp name = 'Ann'; @bindableProp isOn = false; @bindableProp count = 1; @bindableProp rows = []; @bindableProp inner = null;
  }
  const [model, inner] = [new Model(), new Model()];
  model.inner = inner.inner = inner;
  bind(document.body, model);
  window.setModel = (round) => {
    Object.assign(inner, { name: 'Inner ' + round, isOn: round % 3 === 0, count: 2, rows: [inner] });
    for (const each of [model, document.getElementsByTagName('x-edited')[0]])
      Object.assign(each, { name: 'Name ' + round, isOn: round % 2 === 0, count: 2, rows: [inner, model], inner });
  };`;

/** It runs in the page. An empty class or style is what a binding leaves behind in any page, and slots are numbered. */
const DESCRIBE = `new Promise((resolve) => setTimeout(resolve, 30)).then(() => {
  const get = (node, name) => Reflect.get(Object.getPrototypeOf(node), name, node);
  const describe = (node) => {
    if (node.nodeType !== 1) return node.nodeName + node.nodeValue;
    const attributes = [...node.attributes]
      .filter(({ name, value }) => value || !/^(class|style)$/.test(name))
      .map(({ name, value }) => name + '=' + value.replace(/^item:\\d+/, 'item'));
    const inside = [...(node.shadowRoot?.childNodes ?? []), ...get(node, 'childNodes')].map(describe);
    return [node.localName, attributes.sort().join(' '), node.value, node.checked, ...inside];
  };
  return describe(document.body);
})`;

test('random edits need no reload, and give what a reload gives', async () => {
  const seed = Number(process.env.SEED ?? 29);
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 20_000 });
  const random = (count: number) => numbers.pop()! % Math.max(count, 1);
  const roots: Part[] = [0, 1].map(() => ({ tag: '', attributes: [], children: [] }));
  const filesOf = (round: number) => ({
    'index.html': page(roots[0].children.map(print).join(''), round),
    'edited.ts': control(roots[1].children.map(print).join(''), round),
  });
  const [browser, server] = await Promise.all([launch(), serveProject('vite', { 'main.ts': MAIN, ...filesOf(0) })]);
  try {
    const [live, fresh] = [await server.open(browser), await browser.newPage()];
    for (let round = 1; round <= Number(process.env.ROUNDS ?? 25); round++) {
      await live.evaluate(`setModel(${round})`);
      for (const root of roots) for (let count = 1 + random(4); count--;) editAtRandom(root, random);
      await fresh.goto('about:blank');
      await server.write(filesOf(round));
      for (const part of ['page', 'control']) await live.getByText(`${part} ${round}`, { exact: true }).waitFor();
      await fresh.goto(live.url());
      await fresh.evaluate(`setModel(${round})`);
      const [shown, wanted] = await Promise.all([live, fresh].map((each) => each.evaluate(DESCRIBE)));
      expect({ round, hasReloaded: await hasReloaded(live), shown }).toEqual({
        round,
        hasReloaded: false,
        shown: wanted,
      });
    }
  } finally {
    await Promise.all([browser.close(), server.stop()]);
  }
});
