import type { Page } from 'playwright-core';
import { useFixture } from './fixture';

/** Pages with the DOM fixture. A binding error that a test has not taken fails it. */
export function useDomPages() {
  const openFixture = useFixture('dom.ts');
  const pages: Page[] = [];

  async function open(markup?: string, policy?: string) {
    const page = await openFixture(markup, policy);
    pages.push(page);
    return page;
  }

  afterEach(async () => {
    for (const page of pages.splice(0)) {
      expect(await page.evaluate(() => errors.map((error) => error.message))).toEqual([]);
    }
  });

  return {
    open,
    async openBound(markup: string, values = {}) {
      const page = await open(markup);
      await page.evaluate((values) => void (window.undo = bind(document.body, Object.assign(vm, values))), values);
      return page;
    },
  };
}
