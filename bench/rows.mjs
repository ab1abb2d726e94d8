// Rows on a page in Chromium: milliseconds of script without layout, and the heap for each row.
import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { OURS } from './contenders.mjs';
import { benchFolder, compile } from './processes.mjs';
import { compiledVuePage, itemTemplatePage, rowPages, SINGLE_CHANGES } from './row-pages.mjs';
import { median } from './sampling.mjs';

const { findChromium } = createRequire(import.meta.url)('../test/browser/support/programs.js');

export function bundle(source, minify = true) {
  const host = "const host = document.body.appendChild(document.createElement('table')); host.hidden = true;";
  const flags = ['OPTIONS_API', 'PROD_DEVTOOLS', 'PROD_HYDRATION_MISMATCH_DETAILS'].map((name) => [
    `__VUE_${name}__`,
    'false',
  ]);
  return buildSync({
    stdin: { contents: compile(host + source), resolveDir: benchFolder },
    bundle: true,
    write: false,
    minify,
    conditions: ['production', 'module'],
    define: { 'process.env.NODE_ENV': '"production"', ...Object.fromEntries(flags) },
  }).outputFiles[0].text;
}

/** It runs in the page, and returns the samples of each measure. */
export async function measureInPage(rounds) {
  const { table, gc } = window;
  const samples = {};
  const rows = document.getElementsByTagName('tr');
  const nextTask = () => new Promise((resolve) => setTimeout(resolve, 5));
  const microtasks = async () => {
    for (let count = 0; count < 4; count++) await 0;
  };
  let lastId = 0;
  const items = (count) => Array.from({ length: count }, () => ({ id: ++lastId, label: `row ${lastId}` }));
  const shows = (all) =>
    rows.length === all.length && all.every(({ id }, at) => rows[at].textContent.startsWith(`${id}row ${id}`));

  async function time(name, job, isRight) {
    await nextTask();
    const start = performance.now();
    await job();
    await microtasks();
    (samples[name] ??= []).push(performance.now() - start);
    if (!isRight()) throw new Error(`${name} left the wrong rows.`);
  }
  async function heap() {
    for (let count = 0; count < 4; count++) await nextTask().then(() => gc());
    return performance.memory.usedJSHeapSize;
  }
  /** 300 single changes, each shown before the next. */
  async function changeSingly(name) {
    const { length } = rows;
    const change = async () => {
      for (let step = 0; step < 100; step++) {
        const at = Math.floor((length * step) / 100);
        for (const job of [
          () => table.insert(at, items(1)[0]),
          () => table.move(at, length - at),
          () => table.remove(length - at),
        ]) {
          job();
          await microtasks();
        }
      }
    };
    for (let round = 0; table.insert && round < rounds; round++) await time(name, change, () => rows.length === length);
  }

  for (let round = 0; round < rounds; round++) {
    const [first, second] = [items(1000), items(1000)];
    await time(
      'create',
      () => table.show(first),
      () => shows(first),
    );
    await time(
      'replace',
      () => table.show(second),
      () => shows(second),
    );
    await time(
      'update',
      () => table.update(),
      () => rows[990].textContent.endsWith('!'),
    );
    const moved = rows[1];
    await time(
      'swap',
      () => table.swap(),
      () => rows[998] === moved,
    );
    if (round === rounds - 1) await changeSingly('amongFew');
    await time(
      'clear',
      () => table.show([]),
      () => !rows.length,
    );
  }
  const before = await heap();
  const many = items(10_000);
  await time(
    'createMany',
    () => table.show(many),
    () => shows(many),
  );
  samples.bytes = [((await heap()) - before) / many.length];
  await changeSingly('amongMany');
  return samples;
}

export const launch = () =>
  chromium.launch({ executablePath: findChromium(), args: ['--js-flags=--expose-gc', '--enable-precise-memory-info'] });

/** By measure and contender, the median of pages that take turns. `measure` runs in each, and returns its samples. */
export async function mediansOfPages(scripts, measure, { pages, rounds }) {
  const runs = {};
  const browser = await launch();
  try {
    for (let turn = 0; turn < pages; turn++) {
      for (const [name, content] of scripts) {
        const page = await browser.newPage();
        await page.addScriptTag({ content });
        for (const [key, samples] of Object.entries(await page.evaluate(measure, rounds))) {
          ((runs[key] ??= {})[name] ??= []).push(median(samples.length > 3 ? samples.slice(3) : samples));
        }
        await page.close();
      }
    }
  } finally {
    await browser.close();
  }
  const medians = (byName) => Object.fromEntries(Object.entries(byName).map(([name, all]) => [name, median(all)]));
  return Object.fromEntries(Object.entries(runs).map(([key, byName]) => [key, medians(byName)]));
}

const ITEMS = 'item template';

export async function measureRows(settings) {
  const own = { [OURS]: rowPages[OURS] + SINGLE_CHANGES, [ITEMS]: itemTemplatePage + SINGLE_CHANGES };
  const scripts = Object.entries({ ...rowPages, ...own }).map(([name, source]) => [name, bundle(source)]);
  const results = await mediansOfPages(scripts, measureInPage, settings);
  const throughItems = Object.fromEntries(Object.entries(results).map(([measure, byName]) => [measure, byName[ITEMS]]));
  for (const byName of Object.values(results)) delete byName[ITEMS];
  const sized = Object.entries({ ...rowPages, Vue: compiledVuePage() });
  const gzip = Object.fromEntries(sized.map(([name, source]) => [name, gzipSync(bundle(source), { level: 9 }).length]));
  return { ...results, throughItems, gzip };
}
