// A Vite dev server on a project, and pages that are open on it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { findChromium } from '../browser/support/programs.js';
import { hosts, hostTool, installedProject } from '../support/installed';
import { writeFiles } from '../support/scratch';

export const VITES = { 6: 'vite-6', 7: 'vite-7', 8: 'vite' };

export const launch = () =>
  createRequire(path.join(hosts, 'package.json'))('playwright-core').chromium.launch({
    executablePath: findChromium(),
  });

export async function serveProject(vite: string, files: Record<string, string>, options = '') {
  const folder = installedProject({
    'vite.config.mjs': `import bindableProps from '@bindable-props/vite';
      export default { plugins: [bindableProps(${options})], cacheDir: '.cache', optimizeDeps: { include: ['@bindable-props/dom', '@bindable-props/runtime'] } };`,
    ...files,
  });
  const server = spawn(process.execPath, [hostTool(`${vite}/bin/vite.js`), '--host', '127.0.0.1', '--port', '0'], {
    cwd: folder,
    env: { ...process.env, NODE_ENV: undefined, NO_COLOR: '1' },
  });
  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr])
      stream.on('data', (chunk) => {
        const address = /http:\/\/127\.0\.0\.1:\d+\//.exec((output += chunk));
        if (address) resolve(address[0]);
      });
    server.on('exit', () => reject(new Error(`Vite ended:\n${output}`)));
  });

  /** The watcher drops a change that comes within 50 ms of the one before. */
  async function write(changed: Record<string, string>) {
    await new Promise((resolve) => setTimeout(resolve, 120));
    writeFiles(folder, changed);
  }
  return {
    write,
    edit(file: string, before: string, after: string) {
      const text = fs.readFileSync(path.join(folder, file), 'utf8');
      expect(text).toContain(before);
      return write({ [file]: text.replace(before, after) });
    },
    async open(browser: any, name = '') {
      const page = await browser.newPage();
      page.setDefaultTimeout(20_000);
      const connected = page.waitForEvent('console', (message: any) => message.text() === '[vite] connected.');
      await page.goto(url + name);
      await connected;
      await page.evaluate('window.isFirstLoad = true');
      return page;
    },
    stop: async () => server.kill() && once(server, 'exit'),
  };
}

export const hasReloaded = async (page: any) => !(await page.evaluate('window.isFirstLoad'));
