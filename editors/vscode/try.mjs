// `npm run vscode:try`: runs the packed extension in a real VS Code, on a new project, and checks its answers.
// It needs `code-server` and Chromium on the PATH. With `-- --picture` it also renews the manual's picture.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

const root = path.resolve(import.meta.dirname, '../..');
const load = createRequire(path.join(root, 'test/hosts/package.json'));
const { findChromium } = load('../browser/support/programs.js');

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Light Modern',
  'workbench.activityBar.location': 'hidden',
  'editor.minimap.enabled': false,
  'files.autoSave': 'off',
  'chat.disableAIFeatures': true,
  'extensions.autoCheckUpdates': false,
  'typescript.disableAutomaticTypeAcquisition': true,
  'telemetry.telemetryLevel': 'off',
};

// code-server needs the Node that was installed with it, which may be newer than ours.
const places = process.env.PATH.split(path.delimiter);
const home = places.find((folder) => fs.existsSync(path.join(folder, 'code-server')));
assert.ok(home, 'code-server is not on the PATH. conda-forge has it.');

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'bindable-props-try-'));
const [project, data, extensions, answersFile] = ['my-app', 'data', 'extensions', 'answers.json'].map((name) =>
  path.join(scratch, name),
);
const folders = [
  '--user-data-dir',
  data,
  '--extensions-dir',
  extensions,
  '--config',
  path.join(scratch, 'config.yaml'),
];
const run = (command, values, cwd = scratch) => execFileSync(command, values, { cwd, stdio: 'inherit' });

async function install() {
  run(process.execPath, [path.join(root, 'packages/cli/bin/bindable-props.js'), 'create', project]);
  // The extension must need no entry there.
  const tsconfig = JSON.parse(fs.readFileSync(path.join(project, 'tsconfig.json'), 'utf8'));
  delete tsconfig.compilerOptions.plugins;
  fs.writeFileSync(path.join(project, 'tsconfig.json'), JSON.stringify({ ...tsconfig, include: ['src'] }));
  run('npm', ['install', '--no-audit', '--no-fund'], project);

  const probe = path.join(scratch, 'probe.vsix');
  const { createVSIX } = await import('@vscode/vsce');
  const lax = { dependencies: false, skipLicense: true, allowMissingRepository: true };
  await createVSIX({ cwd: path.join(import.meta.dirname, 'probe'), packagePath: probe, ...lax });
  const packed = [path.join(import.meta.dirname, 'bindable-props.vsix'), probe];
  run('code-server', [...folders, ...packed.flatMap((file) => ['--install-extension', file])]);
  fs.mkdirSync(path.join(data, 'User'), { recursive: true });
  fs.writeFileSync(path.join(data, 'User/settings.json'), JSON.stringify(SETTINGS));
}

function check({ error, page, template, renamed }) {
  assert.ifError(error);
  const wanted = [
    [page, 'total', 'order.ts', ['index.html', 'order.test.ts', 'order.ts']],
    [template, 'value', 'stepper.ts', ['index.html', 'stepper.ts']],
  ];
  for (const [{ finding, fixes, offers, hover, definitions, references }, name, file, users] of wanted) {
    assert.match(finding, new RegExp(`Did you mean '${name}'`));
    assert.ok(fixes.includes(`Change to '${name}'`), `The quick fixes are: ${fixes}`);
    assert.ok(offers.includes(name), `The completions are: ${offers}`);
    assert.match(hover, new RegExp(`${name}: number`));
    assert.deepEqual([definitions, references], [[file], users]);
  }
  assert.deepEqual(renamed, ['index.html ticket-count', 'stepper.ts ticketCount']);
}

let server, browser;
try {
  await install();
  const offline = [
    '--disable-telemetry',
    '--disable-update-check',
    '--disable-workspace-trust',
    '--disable-getting-started-override',
  ];
  const env = {
    ...process.env,
    ANSWERS: answersFile,
    EXTENSIONS_GALLERY: '{}',
    PATH: [home, ...places].join(path.delimiter),
  };
  server = spawn('code-server', [...folders, ...offline, '--auth', 'none', '--bind-addr', '127.0.0.1:0', project], {
    env,
    detached: true,
  });
  const address = await new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => /http:\/\/127\.0\.0\.1:\d+/.exec(text)?.forEach(resolve));
    server.on('exit', () => reject(new Error('code-server has ended.')));
  });
  browser = await load('playwright-core').chromium.launch({ executablePath: findChromium() });
  const page = await browser.newPage({ viewport: { width: 1000, height: 680 }, deviceScaleFactor: 1.5 });
  await page.goto(address);
  for (let tries = 0; tries < 240 && !fs.existsSync(answersFile); tries++) await pause(500);
  await pause(2000);
  if (process.argv.includes('--picture')) await page.screenshot({ path: path.join(root, 'docs/images/vscode.png') });
  check(JSON.parse(fs.readFileSync(answersFile, 'utf8')));

  // In plain text, a tag and an attribute would have one colour.
  const colourOf = (text) =>
    page
      .locator('.editor-instance')
      .last()
      .getByText(text, { exact: true })
      .first()
      .evaluate((word) => getComputedStyle(word).color);
  assert.notEqual(await colourOf('output'), await colourOf('bind:text'));
  console.log('The extension works in VS Code.');
} finally {
  await browser?.close();
  if (server) process.kill(-server.pid);
  fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
}
