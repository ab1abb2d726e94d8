// WebKitGTK, through its WebDriver server. It has no headless mode, so it gets a display of its own.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import net from 'node:net';
import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Engine } from './engines';
import { findProgram } from './programs.js';

/** WebDriver has a private code point for each key that types nothing. */
// prettier-ignore
const KEYS: Record<string, string> = {
  Backspace: '\uE003', Tab: '\uE004', Enter: '\uE006', Shift: '\uE008', Control: '\uE009', Alt: '\uE00A', Escape: '\uE00C',
  Space: '\uE00D', End: '\uE010', Home: '\uE011', ArrowLeft: '\uE012', ArrowUp: '\uE013', ArrowRight: '\uE014',
  ArrowDown: '\uE015', Delete: '\uE017', Meta: '\uE03D',
};

async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as net.AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

async function startDisplay(): Promise<[ChildProcess, string]> {
  const options = ['-displayfd', '3', '-nolisten', 'tcp', '-screen', '0', '1280x1024x24'];
  const server = spawn(findProgram('Xvfb'), options, { stdio: ['ignore', 'ignore', 'ignore', 'pipe'] });
  const [number] = await once(server.stdio[3] as Readable, 'data');
  return [server, `:${`${number}`.trim()}`];
}

export async function startWebKit(env: NodeJS.ProcessEnv): Promise<Engine> {
  const program = findProgram('WebKitWebDriver');
  const [[display, DISPLAY], port] = await Promise.all([startDisplay(), freePort()]);
  const driver = spawn(program, ['--host=127.0.0.1', `--port=${port}`], {
    env: { ...env, DISPLAY, GDK_BACKEND: 'x11', NO_AT_BRIDGE: '1', WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
    stdio: 'ignore',
  });
  const stop = () => [driver, display].forEach((child) => child.kill());
  const request = async (method: string, path: string, body?: object) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = (await response.json()) as { value: any };
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  };

  let session: string;
  try {
    for (let tries = 0; tries < 300 && !(await request('GET', '/status').catch(() => undefined)); tries++)
      await sleep(100);
    const capabilities = { alwaysMatch: { timeouts: { script: 120_000 } } };
    session = `/session/${(await request('POST', '/session', { capabilities })).sessionId}`;
  } catch (error) {
    stop();
    throw error;
  }
  const perform = (source: object) => request('POST', `${session}/actions`, { actions: [source] });
  const chord = (values: string[]) => [
    ...values.map((value) => ({ type: 'keyDown', value })),
    ...values.toReversed().map((value) => ({ type: 'keyUp', value })),
  ];
  const keyboard = (actions: object[]) => perform({ type: 'key', id: 'keyboard', actions });
  return {
    open: (url) => request('POST', `${session}/url`, { url }),
    evaluate: (expression) => request('POST', `${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    click(x, y, count) {
      const presses = Array.from({ length: count }, () =>
        ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 })),
      );
      return perform({
        type: 'pointer',
        id: 'mouse',
        parameters: { pointerType: 'mouse' },
        actions: [{ type: 'pointerMove', x, y, duration: 0 }, ...presses.flat()],
      });
    },
    type: (text) => keyboard([...text].flatMap((character) => chord([character]))),
    press: (keys) => keyboard(chord(keys.map((key) => KEYS[key] ?? key))),
    async isNamed(expression, name) {
      const element = await request('POST', `${session}/execute/sync`, { script: `return ${expression}`, args: [] });
      const label = await request('GET', `${session}/element/${Object.values(element)[0]}/computedlabel`);
      return label.trim() === name;
    },
    close: () => request('DELETE', session).finally(stop),
  };
}
