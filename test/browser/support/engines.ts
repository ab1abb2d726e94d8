// The three engines behind one interface, which has what a scenario needs: a page, a script, a mouse and a keyboard.
import { chromium } from 'playwright-core';
import { findProgram } from './programs.js';
import { startWebKit } from './webkit';

export interface Engine {
  open(url: string): Promise<unknown>;
  /** The expression gives a promise of text. */
  evaluate(expression: string): Promise<string>;
  click(x: number, y: number, count: number): Promise<unknown>;
  type(text: string): Promise<unknown>;
  /** The keys go down in this order, and up in the opposite one. */
  press(keys: string[]): Promise<unknown>;
  /** Whether the element that the expression gives has this name in the browser's accessibility tree. */
  isNamed(expression: string, name: string): Promise<boolean>;
  close(): Promise<unknown>;
  /** What the browser itself has logged as errors or warnings, if it tells. */
  readonly remarks?: string[];
}

/** West of UTC, where a date that is taken for UTC shows as the day before. */
export const TIME_ZONE = 'America/Los_Angeles';
const env = { ...process.env, TZ: TIME_ZONE, LANG: 'en_US.UTF-8', LANGUAGE: 'en_US' };

export function launchChromium() {
  return chromium.launch({
    executablePath: findProgram('Chromium'),
    args: ['--disable-gpu', '--disable-quic', '--js-flags=--expose-gc'],
  });
}

/** Playwright's pages and Puppeteer's have these members in common. */
function drive(page: any, close: () => Promise<unknown>, countName: string): Omit<Engine, 'isNamed'> {
  const { keyboard, mouse } = page;
  return {
    open: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    click: (x, y, count) => mouse.click(x, y, { [countName]: count }),
    type: (text) => keyboard.type(text),
    async press(keys) {
      for (const key of keys) await keyboard.down(key);
      for (const key of keys.toReversed()) await keyboard.up(key);
    },
    close,
  };
}

async function startChromium(): Promise<Engine> {
  const browser = await launchChromium();
  const page = await browser.newPage({
    locale: 'en-US',
    timezoneId: TIME_ZONE,
    viewport: { width: 1000, height: 700 },
  });
  const remarks: string[] = [];
  page.on('console', (message) => ['error', 'warning'].includes(message.type()) && remarks.push(message.text()));
  const session = await page.context().newCDPSession(page);
  async function isNamed(expression: string, name: string) {
    const { objectId } = (await session.send('Runtime.evaluate', { expression })).result;
    const { nodes } = await session.send('Accessibility.getPartialAXTree', { objectId, fetchRelatives: false });
    return nodes[0].name?.value.trim() === name;
  }
  return { ...drive(page, () => browser.close(), 'clickCount'), isNamed, remarks };
}

/** Firefox is to ask nothing of the network, and to act as if its window had the focus. */
const FIREFOX_PREFERENCES = {
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.normandy.enabled': false,
  'browser.region.network.url': '',
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'toolkit.telemetry.unified': false,
  'focusmanager.testmode': true,
  'intl.accept_languages': 'en-US',
};

async function startFirefox(): Promise<Engine> {
  const { launch } = require('puppeteer-core');
  const browser = await launch({
    browser: 'firefox',
    executablePath: findProgram('Firefox'),
    extraPrefsFirefox: FIREFOX_PREFERENCES,
    defaultViewport: null,
    env,
  });
  let page = await browser.newPage();
  let hasTabbed = false;
  const current = () => drive(page, () => browser.close(), 'count');
  return {
    async open(url) {
      // A Tab may have taken the focus into the browser's toolbar, from where only a new page gets it back.
      if (hasTabbed) page = await page.close().then(() => browser.newPage());
      hasTabbed = false;
      return current().open(url);
    },
    evaluate: (expression) => current().evaluate(expression),
    click: (x, y, count) => current().click(x, y, count),
    type: (text) => current().type(text),
    press(keys) {
      hasTabbed ||= keys.includes('Tab');
      return current().press(keys.map((key) => (key === 'Space' ? ' ' : key)));
    },
    // Firefox does not tell a name, but finds the elements that have one.
    async isNamed(expression, name) {
      const element = await page.evaluateHandle(expression);
      for await (const found of element.queryAXTree(name))
        if (await page.evaluate((first: Element, second: Element) => first === second, found, element)) return true;
      return false;
    },
    close: () => browser.close(),
  };
}

export const ENGINES: Record<string, () => Promise<Engine>> = {
  chromium: startChromium,
  firefox: startFirefox,
  webkit: () => startWebKit(env),
};
