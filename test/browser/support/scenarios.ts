import fs from 'node:fs';
import path from 'node:path';
import { falseAlarmsIn } from './checker';
import { ENGINES, type Engine } from './engines';
import { lackedBy } from './features';
import { servePage, type Build } from './pages';
import { STRICT_POLICY } from './server';

/** Each of Jest's projects is one engine with one build. */
const { ENGINE, BUILD } = globalThis as unknown as { ENGINE: string; BUILD: Build };

/** These try thousands of values, and none of them reads a message. The development build is spared them. */
const EXHAUSTIVE = ['form-table.ts', 'form-random.ts'];

/** What Chromium says of values that scenarios give it on purpose. */
const BROWSER_REMARKS =
  /^(The specified value|Unrecognized feature|Loading media|This document requires 'TrustedScriptURL')/;

let engine: Engine;
beforeAll(async () => void (engine = await ENGINES[ENGINE]()));
afterAll(() => engine?.close());

/** Runs a scenario, and makes the input that it asks for. */
export async function play(url: string, name: string) {
  await engine.open(`${url}?${new URLSearchParams({ policy: `${STRICT_POLICY} tests` })}`);
  let message = JSON.parse(await engine.evaluate(`runScenario(${JSON.stringify(name)})`));
  while (message.input) {
    const [action, ...values] = message.input;
    let answer: boolean | undefined;
    if (action === 'click') await engine.click(values[0], values[1], values[2]);
    else if (action === 'type') await engine.type(values[0]);
    else if (action === 'isNamed') answer = await engine.isNamed('askedElement', values[0]);
    else for (const keys of values) await engine.press(keys);
    message = JSON.parse(await engine.evaluate(`resumeScenario(${answer})`));
  }
  const remarks = engine.remarks?.splice(0) ?? [];
  if (message.error) throw new Error(message.error);
  expect([...message.complaints, ...remarks].filter((text) => !BROWSER_REMARKS.test(text))).toEqual([]);
  return message;
}

/** Makes a test of each `scenario` in a file. They run in the page, where they can declare classes. */
export function testScenarioFile(entry: string, alias?: Record<string, string>) {
  const source = fs.readFileSync(path.join(__dirname, '../scenarios', entry), 'utf8');
  const worked = new Map<string, [string, string]>();
  let url: string;
  beforeAll(async () => void (url = await servePage(`scenarios/${entry}`, () => '', BUILD, alias)));

  for (const [, needed = '', , name] of source.matchAll(/^scenario(?:With\(\s*\[(.*?)\],|\()\s*(['"])(.*?)\2,/gm)) {
    (lackedBy(ENGINE).some((feature) => needed.includes(`'${feature}'`)) ? test.skip : test)(name, async () => {
      const { actual, expected, working } = await play(url, name);
      expect(expected.length).toBeGreaterThan(1);
      expect(actual).toEqual(expected);
      for (const piece of working) worked.set(piece.join(), piece);
    });
  }

  // The markup is the same in every run, so one gives it to the checker.
  afterAll(() => {
    if (worked.size && ENGINE === 'chromium' && BUILD === 'production')
      expect(falseAlarmsIn([...worked.values()])).toEqual([]);
  });
}

/** The scenarios for one folder of the DOM package. */
export function testScenarios(folder: string) {
  const files = fs.readdirSync(path.join(__dirname, '../scenarios', folder));
  for (const file of files.filter((name) => BUILD === 'production' || !EXHAUSTIVE.includes(name)))
    describe(path.basename(file, '.ts'), () => testScenarioFile(`${folder}/${file}`));
}
