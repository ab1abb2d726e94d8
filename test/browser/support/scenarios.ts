import fs from 'node:fs';
import path from 'node:path';
import type { Page } from 'playwright-core';
import { complaints, STRICT_POLICY } from './browser';
import { falseAlarmsIn } from './checker';
import { useFixture, type Build } from './fixture';

const actions = {
  click: (page: Page, selector: string) => page.click(selector, { force: true }),
  dblclick: (page: Page, selector: string) => page.dblclick(selector),
  type: (page: Page, text: string) => page.keyboard.type(text),
  async press(page: Page, ...keys: string[]) {
    for (const key of keys) await page.keyboard.press(key);
  },
};

/** Makes a test of each `scenario` in a fixture. They run in the page, where they can declare classes. */
export function testScenarios(entry: string, build?: Build, tolerated?: RegExp, alias?: Record<string, string>) {
  const open = useFixture(entry, build, alias);
  const source = fs.readFileSync(path.join(__dirname, '../fixtures', entry), 'utf8');
  const names = [...source.matchAll(/^scenario\(\s*(['"])(.*?)\1,/gm)].map(([, , name]) => name);
  let isExposed = false;
  const worked = new Map<string, [string, string]>();

  test.each(names)('%s', async (name) => {
    const page = await open('', `${STRICT_POLICY} tests`);
    if (!isExposed) await page.exposeFunction('act', (action, ...values) => actions[action](page, ...values));
    isExposed = true;
    const { actual, expected, working } = await page.evaluate((name) => runScenario(name), name);
    if (tolerated) complaints.push(...complaints.splice(0).filter((text) => !tolerated.test(text)));
    expect(expected.length).toBeGreaterThan(1);
    expect(actual).toEqual(expected);
    for (const piece of build === 'production' ? [] : working) worked.set(piece.join(), piece);
  });

  afterAll(() => {
    if (worked.size) expect(falseAlarmsIn([...worked.values()])).toEqual([]);
  });
}
