// The milliseconds from saving an edit of a template in examples/invoice until Chromium shows it: with hot reload, and without.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { benchFolder } from './processes.mjs';
import { launch } from './rows.mjs';
import { median } from './sampling.mjs';

const example = path.join(benchFolder, '../examples/invoice');
const load = (file) => import(pathToFileURL(path.join(example, 'node_modules', file)));

/** It runs in the page, also in one that has just been reloaded, and reports the time at which a new mark is there. */
function watchForMarks() {
  let last;
  const timer = setInterval(() => {
    const mark = document.querySelector('item-list')?.shadowRoot?.querySelector('[data-edit]')?.dataset.edit;
    if (mark && mark !== last) window.onMark((last = mark), Date.now());
  }, 2);
  addEventListener('pagehide', () => clearInterval(timer));
}

async function measure(browser, root, hot, rounds) {
  const [{ createServer }, { default: bindableProps }] = await Promise.all([
    load('vite/dist/node/index.js'),
    load('@bindable-props/vite/dist/index.js'),
  ]);
  const file = path.join(root, 'src/controls/item-list.ts');
  const text = fs.readFileSync(path.join(example, 'src/controls/item-list.ts'), 'utf8');
  const save = (round) => fs.writeFileSync(file, text.replace('<ul ', `<ul data-edit="${round}" `));
  save(0);
  const options = { root, configFile: false, logLevel: 'error', cacheDir: path.join(root, '.cache') };
  const server = await createServer({
    ...options,
    server: { host: '127.0.0.1', port: 0 },
    plugins: [bindableProps({ hot })],
  });
  const page = await browser.newPage();
  const shownAt = new Map();
  const shown = async (round) => {
    for (let tries = 0; !shownAt.has(`${round}`); tries++) {
      if (tries > 600) throw new Error(`Edit ${round} was never shown.`);
      await pause(50);
    }
    return shownAt.get(`${round}`);
  };
  try {
    await server.listen();
    await page.exposeFunction('onMark', (mark, time) => shownAt.has(mark) || shownAt.set(mark, time));
    await page.addInitScript(watchForMarks);
    await page.goto(server.resolvedUrls.local[0]);
    await shown(0);
    const times = [];
    for (let round = 1; round <= rounds; round++) {
      await pause(500);
      const start = Date.now();
      save(round);
      times.push((await shown(round)) - start);
    }
    return median(times);
  } finally {
    await Promise.all([page.close(), server.close()]);
  }
}

export async function measureHotReload(rounds) {
  // The copy is inside the example, where it finds the example's packages.
  fs.mkdirSync(path.join(example, '.scratch'), { recursive: true });
  const root = fs.mkdtempSync(path.join(example, '.scratch/hot-'));
  const browser = await launch();
  try {
    for (const name of ['index.html', 'package.json', 'tsconfig.json', 'src'])
      fs.cpSync(path.join(example, name), path.join(root, name), { recursive: true });
    return { hot: await measure(browser, root, true, rounds), reload: await measure(browser, root, false, rounds) };
  } finally {
    await browser.close();
    fs.rmSync(root, { recursive: true, force: true });
  }
}
