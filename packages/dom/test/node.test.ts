import { bind, ContentView, elementOf, registerConverter } from '@bindable-props/dom';
import { bindableProp } from '@bindable-props/runtime';
import { execFileSync } from 'node:child_process';

test.each([
  ['module', "import * as dom from '@bindable-props/dom';"],
  ['commonjs', "const dom = require('@bindable-props/dom');"],
])('loads in Node as %s', (type, load) => {
  const script = `${load} console.log(Object.keys(dom).sort().join());`;
  const output = execFileSync(process.execPath, [`--input-type=${type}`, '-e', script], { cwd: __dirname });
  expect(String(output).trim()).toBe('Behavior,ContentView,bind,defineElement,elementOf,raise,registerConverter');
});

test('a control can be declared and its logic used without a DOM', () => {
  class Card extends ContentView {
    static template = '<b bind:text="subTitle"></b>';
    @bindableProp subTitle = 'Waiting';
    @bindableProp imageURL = '';
    @bindableProp({ coerceValue: (_card, value) => Math.min(value, 100) }) progress = 0;
  }
  const card = new Card();
  card.progress = 120;
  expect(card.progress).toBe(100);
  expect(Card.observedAttributes).toEqual(['sub-title', 'image-url', 'progress']);
  expect(elementOf(card)).toBeUndefined();
});

test('bad arguments are explained', () => {
  expect(() => bind('#app', {})).toThrow('The root is "#app". Pass an element');
  expect(() => registerConverter('', { convert: String })).toThrow('[invalid-argument]');
  expect(() => registerConverter('upper', String)).toThrow('Pass an object with a convert method');
});
