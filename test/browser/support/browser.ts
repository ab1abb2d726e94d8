import http from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { chromium, type Browser, type Page } from 'playwright-core';
import { findChromium } from './chromium.js';

export const STRICT_POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; base-uri 'none'; form-action 'none'; " +
  "require-trusted-types-for 'script'; trusted-types bindable-props";

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

let browser: Browser;
const servers: http.Server[] = [];
/** What the pages of the running test have logged as errors or warnings, or thrown. There must be nothing. */
export const complaints: string[] = [];

beforeAll(async () => {
  browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic', '--js-flags=--expose-gc'],
  });
});

afterEach(() => expect(complaints.splice(0)).toEqual([]));

afterAll(async () => {
  await browser?.close();
  for (const server of servers) server.close().closeAllConnections();
});

/** Serves files on loopback under a strict Content-Security-Policy, or the one in the query's `policy`. */
export async function serve(read: (name: string) => string | Buffer | undefined) {
  const server = http.createServer((request, response) => {
    const url = new URL(request.url!, 'http://localhost');
    const name = url.pathname.slice(1) || 'index.html';
    const content = read(name);
    response.writeHead(content === undefined ? 404 : 200, {
      'content-type': `${TYPES[path.extname(name)] ?? 'text/plain'}; charset=utf-8`,
      'content-security-policy': url.searchParams.get('policy') ?? STRICT_POLICY,
    });
    response.end(content);
  });
  servers.push(server);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

/** A page with nothing left from earlier ones, which it closes. */
export async function newPage(): Promise<Page> {
  await Promise.all(browser.contexts().map((context) => context.close()));
  const page = await browser.newPage({
    locale: 'en-US',
    // West of UTC, where a date that is taken for UTC shows as the day before.
    timezoneId: 'America/Los_Angeles',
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
