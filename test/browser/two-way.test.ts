import type { Page } from 'playwright-core';
import { useDomPages } from './support/dom-page';

const { open, openBound } = useDomPages();

const read = (page: Page, name: string) => page.evaluate((name) => vm[name], name);
const write = (page: Page, values: object) => page.evaluate((values) => void Object.assign(vm, values), values);
const caret = (page: Page, selector: string) =>
  page.locator(selector).evaluate(({ value, selectionStart: at }) => `${value.slice(0, at)}|${value.slice(at)}`);

async function typeAt(page: Page, selector: string, position: number, text: string) {
  await page.focus(selector);
  await page.locator(selector).evaluate((field, at) => field.setSelectionRange(at, at), position);
  await page.keyboard.type(text);
}

describe.each([
  ['an input', '<input bind:text="PATH, Mode=TwoWay">', 'input'],
  ['a textarea', '<textarea bind:value="PATH"></textarea>', 'textarea'],
  ['a control', '<x-entry bind:text="PATH"></x-entry>', 'input'],
])('text in %s', (_name, markup, field) => {
  test('goes both ways, and the caret stays', async () => {
    const page = await openBound(markup.replace('PATH', 'name'));
    await typeAt(page, field, 1, 'lme');
    expect([await read(page, 'name'), await caret(page, field)]).toEqual(['Almeda', 'Alme|da']);
    await write(page, { name: 'Dr Almeda' });
    expect(await caret(page, field)).toBe('Dr Alme|da');
  });

  test('shows what the source makes of it, and the caret stays', async () => {
    const page = await openBound(markup.replace('PATH', 'loud'), { loud: 'ad' });
    await typeAt(page, field, 1, 'bc');
    expect(await caret(page, field)).toBe('ABC|D');
  });

  test('is left alone while an IME composes', async () => {
    const page = await openBound(markup.replace('PATH', 'loud'));
    const session = await page.context().newCDPSession(page);
    const compose = (text: string) =>
      session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    await page.focus(field);
    await compose('ni');
    expect([await page.inputValue(field), await read(page, 'loud')]).toEqual(['ni', '']);
    await write(page, { loud: 'meanwhile' });
    await compose('nihon');
    expect(await page.inputValue(field)).toBe('nihon');
    await session.send('Input.insertText', { text: '日本' });
    expect([await page.inputValue(field), await read(page, 'loud')]).toEqual(['日本', '日本']);

    await compose('go');
    await write(page, { loud: 'after' });
    await compose('');
    expect(await page.inputValue(field)).toBe('AFTER');
  });
});

test('a source that drops characters leaves the caret beside the same ones', async () => {
  const page = await openBound('<input bind:value="digits">', { digits: '14' });
  await typeAt(page, 'input', 1, '2x3');
  expect(await caret(page, 'input')).toBe('123|4');
});

test('a source that trims does not eat the space between words', async () => {
  const page = await openBound('<input bind:value="trimmed">');
  await typeAt(page, 'input', 0, 'two words ');
  expect(await page.inputValue('input')).toBe('two words ');
  await page.keyboard.press('Tab');
  expect([await page.inputValue('input'), await read(page, 'trimmed')]).toEqual(['two words', 'two words']);
});

test.each(['number', 'text'])('a number is not rewritten while it is typed in a %s input', async (type) => {
  const page = await openBound(`<input type="${type}" step="any" bind:value="count">`);
  await page.locator('input').selectText();
  await page.keyboard.type('-01.050');
  expect([await page.inputValue('input'), await read(page, 'count')]).toEqual(['-01.050', -1.05]);
  expect(await page.evaluate(() => takeCodes())).toEqual(type === 'text' ? ['conversion-failed'] : []);
});

test('a number input gives null when it is empty, and shows a clamped value when the user leaves', async () => {
  const page = await openBound(
    '<input id="a" type="number" bind:value="count"><input id="b" type="number" bind:value="atLeastTen">',
  );
  await page.fill('#a', '');
  expect(await read(page, 'count')).toBeNull();
  await page.locator('#b').selectText();
  await page.keyboard.type('25');
  expect(await read(page, 'atLeastTen')).toBe(25);
  await page.keyboard.press('Backspace');
  expect(await page.inputValue('#b')).toBe('2');
  await page.keyboard.press('Tab');
  expect(await page.inputValue('#b')).toBe('10');
});

test('a slider takes its value again when its limit grows', async () => {
  const page = await openBound('<input type="range" bind:value="count" bind:max="atLeastTen">', { count: 150 });
  expect(await page.inputValue('input')).toBe('10');
  await write(page, { atLeastTen: 200 });
  await page.press('input', 'ArrowRight');
  expect(await read(page, 'count')).toBe(151);
});

test('a check box goes both ways', async () => {
  const page = await openBound('<input type="checkbox" bind:checked="flag">');
  await page.check('input');
  expect(await read(page, 'flag')).toBe(true);
  await write(page, { flag: false });
  expect(await page.isChecked('input')).toBe(false);
});

test('a radio button tells its source when another takes the check', async () => {
  const page = await openBound(
    `<input id="a" type="radio" name="g" bind:checked="flag"><input id="b" type="radio" name="g" bind:checked="other">
     <input id="c" type="radio" name="g">`,
    { flag: true },
  );
  const both = () => page.evaluate(() => [vm.flag, vm.other]);
  await page.check('#b');
  expect(await both()).toEqual([false, true]);
  await write(page, { flag: true });
  expect(await both()).toEqual([true, false]);
  await page.check('#c');
  expect(await both()).toEqual([false, false]);
});

test.each(['TwoWay', 'OneWayToSource'])('a radio group binds its selected value %s', async (mode) => {
  const radio = (value) => `<input type="radio" name="g" value="${value}" bind:selected-value="count, Mode=${mode}">`;
  const page = await openBound([1, 2, 3].map(radio).join(''));
  expect(await page.isChecked('[value="3"]')).toBe(mode === 'TwoWay');
  for (const value of [1, 2, 1]) {
    await page.check(`[value="${value}"]`);
    expect(await read(page, 'count')).toBe(value);
  }
  await write(page, { count: 2 });
  expect(await page.isChecked('[value="2"]')).toBe(mode === 'TwoWay');
});

test('a select goes both ways, and waits for its option', async () => {
  const page = await openBound(
    '<select bind:value="count"><option>1</option><option bind:text="atLeastTen"></select>',
    {
      count: 10,
    },
  );
  expect(await page.inputValue('select')).toBe('10');
  await page.selectOption('select', '1');
  expect(await read(page, 'count')).toBe(1);
  await write(page, { count: 7 });
  await page.evaluate(() => $('select').append(new Option('7')));
  expect([await page.inputValue('select'), await read(page, 'count')]).toEqual(['7', 7]);
});

test('a multiple select binds an array', async () => {
  const page = await openBound('<select multiple bind:value="item"><option>a<option>b<option>c</select>', {
    item: ['b'],
  });
  expect(await page.inputValue('select')).toBe('b');
  await page.selectOption('select', ['a', 'c']);
  expect(await read(page, 'item')).toEqual(['a', 'c']);
});

test('OneWay never writes the source, and OneWayToSource starts from the markup', async () => {
  const page = await openBound(
    '<input id="a" bind:value="name, Mode=OneWay"><input value="start" bind:value="loud, Mode=OneWayToSource">',
  );
  await page.fill('#a', 'typed');
  expect([await read(page, 'name'), await read(page, 'loud')]).toEqual(['Ada', 'START']);
  await page.evaluate(() => vm.onPropertyChanged('name'));
  expect(await page.inputValue('#a')).toBe('Ada');
});

test('a converter works in both directions', async () => {
  const page = await open('<input type="checkbox" bind:checked="flag, Converter=not">');
  await page.evaluate(() => {
    registerConverter('not', { convert: (value) => !value, convertBack: (value) => !value });
    bind(document.body, vm);
  });
  await page.uncheck('input');
  expect(await read(page, 'flag')).toBe(true);
});

test("a form's reset, and other members that users change, reach the source", async () => {
  const page = await openBound(`
    <form><input value="initial" bind:value="name"><button type="reset"></button></form>
    <details bind:open="flag, Mode=TwoWay"><summary>More</summary></details>`);
  await page.click('button');
  await page.click('summary');
  await page.waitForFunction(() => vm.flag && vm.name !== 'Ada');
  expect(await read(page, 'name')).toBe('initial');
});
