// Chromium through Playwright, for the tests that drive a whole page.
import type { Browser, Page } from 'playwright-core';
import { launchChromium, TIME_ZONE } from './engines';

export { serve, STRICT_POLICY } from './server';

let browser: Browser | undefined;
/** What the pages of the running test have logged as errors or warnings, or thrown. There must be nothing. */
export const complaints: string[] = [];

afterEach(() => expect(complaints.splice(0)).toEqual([]));

afterAll(() => browser?.close());

/** A page with nothing left from earlier ones, which it closes. */
export async function newPage(): Promise<Page> {
  browser ??= await launchChromium();
  await Promise.all(browser.contexts().map((context) => context.close()));
  const page = await browser.newPage({
    locale: 'en-US',
    timezoneId: TIME_ZONE,
    viewport: { width: 1000, height: 700 },
    deviceScaleFactor: process.env.UPDATE_SCREENSHOT ? 1.5 : 1,
  });
  page.setDefaultTimeout(30_000);
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
  });
  page.on('pageerror', (error) => complaints.push(`Uncaught: ${error.message}`));
  return page;
}
