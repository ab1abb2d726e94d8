import {
  decodeAttributeValue,
  decodeScriptText,
  findRow,
  locate,
  readEventName,
  readMeaning,
  readValue,
  stepsOf,
} from '@bindable-props/dom/markup';
import { BindingMode } from '@bindable-props/runtime';
import fc from 'fast-check';

const refuse = (code, at): never => {
  throw Object.assign(new Error(code), { at });
};
const subject = (tag: string, attributes = {}, traits: string[] = []) => ({
  tag,
  attribute: (name) => attributes[name] ?? null,
  traits,
});

test('each part of a value knows where it stands, however it is spaced', () => {
  const space = fc.constantFrom('', ' ', '\n  ');
  fc.assert(
    fc.property(space, space, space, fc.boolean(), (a, b, c, isNegated) => {
      const value = `${a}${isNegated ? `!${b}` : ''}user.name${c},${a}Mode${b}=${c}OneWay,${b}FallbackValue=${a}'a, b'${c}`;
      const { path, entries } = readValue(value, refuse);
      const words = [path, entries.Mode.label, entries.Mode, entries.FallbackValue];
      expect(words.map(({ start, end }) => value.slice(start, end))).toEqual(['user.name', 'Mode', 'OneWay', 'a, b']);
    }),
    { seed: 17 },
  );
});

test.each([
  ['a, Mdoe=TwoWay', 'Mdoe'],
  ['a, Mode=Both', 'Both'],
  ['a, b', 'b'],
  ["a, FallbackValue='x", "'x"],
  ['a, Key=1 2', '1 2'],
])('the mistake in %j is at %j', (value, word) => {
  expect(() => readValue(value, refuse)).toThrow(
    expect.objectContaining({
      at: expect.objectContaining({ start: value.lastIndexOf(word), end: value.length - (word === 'Mdoe' ? 7 : 0) }),
    }),
  );
});

test("an event's name has its type, keys and modifiers", () => {
  expect(readEventName('on.keydown.arrow-up.control.prevent', refuse)).toMatchObject({
    type: { text: 'keydown', start: 3, end: 10 },
    keys: ['arrowup'],
    modifiers: ['ctrl', 'prevent'],
  });
  expect(() => readEventName('on.click.enter', refuse)).toThrow(
    expect.objectContaining({ at: { text: 'enter', start: 9, end: 14 } }),
  );
});

test("a path's steps know where they stand, also when names repeat", () => {
  expect(stepsOf(" a . a['a'][0]")).toEqual([
    { key: 'a', isIndex: false, start: 1 },
    { key: 'a', isIndex: false, start: 5 },
    { key: 'a', isIndex: true, start: 8 },
    { key: '0', isIndex: true, start: 12 },
  ]);
});

test.each([
  ['input', {}, [], 'value', 'field', BindingMode.TwoWay],
  ['input', { type: 'HIDDEN' }, [], 'value', 'native', BindingMode.OneWay],
  ['input', { type: 'radio' }, [], 'value', 'choice', BindingMode.OneWay],
  ['select', {}, [], 'value', 'select', BindingMode.TwoWay],
  ['p', {}, [], 'text', 'text', BindingMode.OneWay],
  ['x-a', {}, ['@own'], 'text', 'member', BindingMode.OneWay],
  ['x-a', {}, ['@bindable'], 'text', 'property', BindingMode.Default],
  ['g', {}, ['@foreign'], 'hidden', 'undisplayed', BindingMode.OneWay],
])('<%s %j> %j with bind:%s is a %s', (tag, attributes, traits, name, kind, mode) => {
  const meaning = readMeaning(subject(tag, attributes, traits), name, readValue('a', refuse), refuse);
  expect([meaning.row.kind, meaning.mode]).toEqual([kind, mode]);
});

test('a type cannot pass for a trait', () => {
  expect(findRow(subject('input', { type: '@bindable' }), 'value', 0).kind).toBe('field');
});

test('offsets lead back through escapes and entities', () => {
  const source = String.raw`\x61=\"\u{1F600}&lt;\
word\"`;
  const { text, offsets } = decodeAttributeValue(decodeScriptText(locate(source)), () => '<');
  expect(text).toBe('😀<word');
  expect([offsets[2], offsets[3], offsets.at(-1)]).toEqual(
    ['&', 'word', '\\"'].map((part) => source.lastIndexOf(part)),
  );
});
