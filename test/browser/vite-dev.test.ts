import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { newPage } from './support/browser';
import { button, root } from './support/examples';

const example = path.join(root, 'examples/vite');
let copy: string;
let server: ChildProcess;
let url: string;

// The copy is inside the example, where it finds the example's packages.
beforeAll(async () => {
  fs.mkdirSync(path.join(example, '.scratch'), { recursive: true });
  copy = fs.mkdtempSync(path.join(example, '.scratch/dev-'));
  for (const name of ['index.html', 'sign-up.html', 'package.json', 'tsconfig.json', 'vite.config.ts', 'src']) {
    fs.cpSync(path.join(example, name), path.join(copy, name), { recursive: true });
  }
  const vite = path.join(example, 'node_modules/vite/bin/vite.js');
  server = spawn(process.execPath, [vite, '--host', '127.0.0.1', '--port', '0'], {
    cwd: copy,
    env: { ...process.env, NODE_ENV: undefined },
  });
  url = await new Promise((resolve, reject) => {
    let output = '';
    for (const stream of [server.stdout!, server.stderr!]) {
      stream.on('data', (chunk) => {
        const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(stripVTControlCharacters((output += chunk)));
        if (address) resolve(address[0]);
      });
    }
    server.on('exit', () => reject(new Error(`Vite ended:\n${output}`)));
  });
});

afterAll(async () => {
  if (server?.kill()) await once(server, 'exit');
  fs.rmSync(copy, { recursive: true, force: true });
});

function edit(file: string, before: string, after: string) {
  const source = fs.readFileSync(path.join(copy, file), 'utf8');
  expect(source).toContain(before);
  fs.writeFileSync(path.join(copy, file), source.replace(before, after));
}

async function open() {
  const page = await newPage();
  const connected = page.waitForEvent('console', (message) => message.text() === '[vite] connected.');
  await page.goto(url);
  await connected;
  return page;
}

test('an edited control shows its new property, and what was typed stays', async () => {
  const page = await open();
  await page.getByLabel('Save as').fill('Summer');
  await page.getByRole('radio', { name: '2 stars' }).click();

  edit(
    'src/controls/downloader.ts',
    '<slot></slot>\n  `;',
    '<slot></slot><em bind:text="note"></em>`;\n  @bindableProp note: string = "Wi-Fi only";',
  );
  await page.getByText('Wi-Fi only').waitFor();
  expect(await page.getByRole('heading', { level: 2 }).textContent()).toBe('Summer.map');
  expect(await page.getByLabel('Or type a score').inputValue()).toBe('2');

  await page.locator('x-downloader').evaluate((card) => card.setAttribute('note', 'Any network'));
  expect(await page.locator('em').textContent()).toBe('Any network');
  await button(page, 'Start').click();
  await page.getByText(/Downloading|Saved/).waitFor();
});

test("a control's edited styles apply", async () => {
  const page = await open();
  const bar = await page.getByRole('progressbar').elementHandle();
  edit('src/controls/downloader.css', 'height: 10px', 'height: 30px');
  await page.waitForFunction((element) => getComputedStyle(element!).height === '30px', bar);
  expect(await bar!.evaluate((element) => element.isConnected)).toBe(true);
});
