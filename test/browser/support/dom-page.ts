import fs from 'node:fs';
import path from 'node:path';
import type { Page } from 'playwright-core';
import { falseAlarmsIn } from './checker';
import { usePage } from './pages';

/** Pages with the DOM fixture. A binding error that a test has not taken fails it. */
export function useDomPages() {
  const openPage = usePage('dom.ts');
  const pages: Page[] = [];
  const worked: [markup: string, type: string][] = [];

  async function open(markup?: string, policy?: string) {
    const page = await openPage(markup, policy);
    pages.push(page);
    return page;
  }

  afterEach(async () => {
    for (const page of pages.splice(0)) {
      expect(await page.evaluate(() => errors.map((error) => error.message))).toEqual([]);
    }
  });

  afterAll(() => {
    const source = fs.readFileSync(path.join(__dirname, '../pages/dom.ts'), 'utf8');
    if (worked.length) expect(falseAlarmsIn(worked, { 'dom.ts': `${source}\nexport type { Model };` })).toEqual([]);
  });

  return {
    open,
    async openBound(markup: string, values = {}) {
      const page = await open(markup);
      await page.evaluate((values) => void (window.undo = bind(document.body, Object.assign(vm, values))), values);
      const isWorking = await page.evaluate(() => !errors.length);
      const others = Object.keys(values).map((name) => `'${name}'`);
      const type = `Omit<import('./dom.js').Model, ${others.join(' | ') || 'never'}> & Record<${others.join(' | ') || 'never'}, any>`;
      if (isWorking) worked.push([markup, type]);
      return page;
    },
  };
}
