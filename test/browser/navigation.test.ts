// What needs real navigations: the Back button, and frames that load.
import { newPage, serve } from './support/browser';
import { bundle } from './support/pages';

const POLICY = "?policy=default-src 'self'";
const files = {
  'other.html': '<link rel="icon" href="icon.svg">',
  'icon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
};
let url: string;

beforeAll(async () => {
  files['main.js'] = await bundle('pages/navigation.ts');
  url = await serve((name) => files[name]);
});

async function open(markup: string, hash = '') {
  files['index.html'] =
    `<!doctype html>${files['other.html']}<script type="module" src="main.js"></script><body>${markup}`;
  const page = await newPage();
  await page.goto(url + POLICY + hash);
  return page;
}

test('after the Back button, every field agrees with the model', async () => {
  const page = await open(`<form><input name="a" bind:value="name"><textarea name="b" bind:value="notes"></textarea>
    <input name="c" type="number" bind:value="count"><input name="d" type="checkbox" bind:checked="agrees">
    <input name="e" type="radio" value="s" bind:selected-value="size"><input name="e" type="radio" value="l" bind:selected-value="size">
    <select name="f" bind:value="fruit"><option>apple<option>pear</select><x-line name="g" bind:text="line, Mode=TwoWay"></x-line>
    <input name="h" bind:value="fixed, Mode=OneWay"></form>`);
  for (const [name, text] of Object.entries({ a: 'Kim', b: 'note', c: '5', h: 'edited' }))
    await page.fill(`[name=${name}]`, text);
  await page.check('[name=d]');
  await page.check('[value=l]');
  await page.selectOption('select', 'pear');
  await page.fill('x-line input', 'inner');
  await page.goto(`${url}other.html`);
  await page.goBack();

  const read = () =>
    page.evaluate(() => [Object.fromEntries(new FormData(document.forms[0])), JSON.parse(JSON.stringify(visit))]);
  await page.waitForFunction(() => visit.name === 'Kim');
  const [form, model] = await read();
  expect(form).toEqual({ a: 'Kim', b: 'note', c: '5', d: 'on', e: 'l', f: 'pear', g: model.line, h: 'fixed' });
  expect(model).toMatchObject({
    notes: 'note',
    count: 5,
    agrees: true,
    size: 'l',
    fruit: 'pear',
    fixed: 'fixed',
  });
});

describe('a frame is confined before it loads', () => {
  // A sandbox without allow-same-origin gives the document the origin "null".
  const originIn = async (page) => {
    await page.waitForFunction(() => document.querySelector('iframe')?.src);
    const frame = await (await page.$('iframe')).contentFrame();
    await frame.waitForURL(/inner/);
    return frame.evaluate(() => window.origin);
  };
  beforeAll(() => (files['inner.html'] = '<p>inner</p>'));

  test.each([
    '<iframe bind:src="url" bind:sandbox="limits"></iframe>',
    '<iframe bind:sandbox="limits" bind:src="url"></iframe>',
    '<iframe bind:attr.src="url" bind:attr.sandbox="limits"></iframe>',
    '<template bind:if="url"><iframe bind:src="url" bind:sandbox="limits"></iframe></template>',
    '<iframe src="inner.html" bind:sandbox="limits"></iframe>',
  ])('%s', async (markup) => expect(await originIn(await open(markup))).toBe('null'));

  test('also when the address changes just before the sandbox does', async () => {
    const page = await open('<iframe bind:src="url" bind:attr.sandbox="agrees"></iframe>', '#late');
    await page.evaluate(() => Object.assign(visit, { url: 'inner.html', agrees: true }));
    expect(await originIn(page)).toBe('null');
  });

  test('and one without a sandbox is not', async () => {
    expect(await originIn(await open('<iframe bind:src="url"></iframe>'))).toBe(url.slice(0, -1));
  });
});
