// The checker beside the runtime. The markup of the other tests is checked as they run: see support/scenarios.ts.
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { complaints } from './support/browser';
import { checkFiles } from './support/checker';
import { usePage } from './support/pages';

const open = usePage('verdicts.ts');
const POLICY = "script-src 'self'; img-src 'self'; default-src 'none'; style-src 'unsafe-inline'";

function checkLines(lines: string[]) {
  return checkFiles({
    'model.ts': fs.readFileSync(path.join(__dirname, 'pages/verdicts.ts'), 'utf8'),
    'index.html': `<body x:DataType="./model.js#Model">${lines.join('\n')}`,
  }).errors;
}

const words = (text: string) => fc.constantFrom(...text.split(' '));
const rarely = (right: fc.Arbitrary<string>, wrong: string) => fc.oneof({ weight: 8, arbitrary: right }, words(wrong));

const paths = fc.tuple(
  rarely(fc.constant(''), '!'),
  rarely(words('   part. parts[0]. byName[a].'), 'prat. $parent. text. parts.'),
  rarely(
    words('text count flag day words fixed twice runCommand text.length part parts'),
    'txet run $index words[0] a+b',
  ),
  rarely(
    words('    ,Mode=OneWay ,Mode=TwoWay ,Mode=OneTime'),
    ',Mode=Once ,Key=text ,UpdateOn=change ,StringFormat={0:X} ,Converter=same ,Converter=same,Mode=TwoWay ,StringFormat={0},Mode=OneWay',
  ),
);

const TARGETS: Record<string, string> = {
  p: 'text hidden title tab-index class class.on attr.a data-a on.click command focused disabled value inner-html onclick each tag-name on.click.enter',
  'input type="text"': 'value disabled max-length placeholder validity list',
  'input type="number"': 'value value-as-number',
  'input type="date"': 'value value-as-date',
  'input type="checkbox"': 'checked value selected-value',
  progress: 'value max',
  button: 'command disabled on.keydown.enter',
  template: 'each if',
  'x-sample': 'label amount is-on when score size hidden text amuont disabled',
};

const bindings = fc
  .constantFrom(...Object.keys(TARGETS))
  .chain((tag) =>
    fc
      .tuple(words(TARGETS[tag]), paths)
      .map(([name, parts]) => `<${tag} bind:${name}="${parts.join('')}"></${tag.split(' ')[0]}>`),
  );

test('the checker and the runtime agree on generated bindings', async () => {
  const lines = [...new Set(fc.sample(bindings, { seed: 18, numRuns: 4000 }))];
  const page = await open('', POLICY);
  const verdicts: string[][] = await page.evaluate((lines) => lines.map(verdictOn), lines);
  complaints.push(...complaints.splice(0).filter((text) => !text.startsWith('The specified value')));
  const errors = checkLines(lines);

  const disagreements = lines.flatMap((line, index) => {
    const [codes, error] = [verdicts[index], errors.find((each) => each.line === index + 1)];
    // An object shown as text is the check's own exception. A number input shows nothing for one, and reports nothing.
    const isExcused =
      error?.code === 'wrong-type' && /has no text of its own|does not fit 'value-as-number'/.test(error.message);
    if (error && !codes.length && !isExcused) return `false alarm: ${line} ${error.message}`;
    // Whether a value converts may depend on the value, and a converter may give anything.
    const certain = codes.filter(
      (code) =>
        !/^(conversion-failed|invalid-value|binding-failed)$/.test(code) &&
        !(line.includes('Converter') && /^invalid-(list|command)$/.test(code)),
    );
    return certain.length && !error ? `missed: ${line} ${certain}` : [];
  });
  expect(disagreements).toEqual([]);
  expect(Math.min(errors.length, verdicts.filter((codes) => !codes.length).length)).toBeGreaterThan(500);
});

test('every member that Chromium lets a binding write is a target to the checker', async () => {
  const library = fs.readFileSync(path.join(__dirname, '../../node_modules/typescript/lib/lib.dom.d.ts'), 'utf8');
  const tagsIn = (name: string) =>
    library
      .split(`interface ${name} {`)[1]
      .split('}')[0]
      .match(/(?<=")\w+(?=":)/g)!;
  const html = tagsIn('HTMLElementTagNameMap').filter(
    (tag) => !/^(html|head|body|caption|col|colgroup|t[dhr]|tbody|thead|tfoot)$/.test(tag),
  );
  const elements = [
    ...html.map((tag) => `<${tag} #></${tag}>`),
    ...['td', 'tr', 'tbody', 'col', 'caption'].map((tag) => `<table><${tag} #></table>`),
    ...tagsIn('SVGElementTagNameMap').map((tag) => `<svg><${tag} # /></svg>`),
    '<math #></math>',
  ];
  const page = await open('', POLICY);
  const members: string[][] = await page.evaluate(
    (elements) => elements.map((each) => membersOf(each.replace('#', ''))),
    elements,
  );
  complaints.length = 0;
  const lines = elements.map((each, index) =>
    each.replace('#', members[index].map((name) => `bind:${name}="text"`).join(' ')),
  );
  const refused = checkLines(lines).filter(
    ({ code, message }) => code === 'unknown-target' || /of <\w+> is read-only/.test(message),
  );
  expect([...new Set(refused.map(({ message }) => /'(.*?)'/.exec(message)![1]))].sort().join(' ')).toBe('');
  expect(members.flat().length).toBeGreaterThan(10_000);
});

test('in development, an element that is never defined gets one warning', async () => {
  const page = await open('', POLICY);
  await page.clock.install();
  await page.evaluate(() => {
    const markup =
      '<x-never bind:a="text"></x-never>'.repeat(2) + '<x-late bind:id="text"></x-late><x-unbound></x-unbound>';
    window.codes = verdictOn(markup);
  });
  await page.clock.runFor(1000);
  await page.evaluate(() => customElements.define('x-late', class extends HTMLElement {}));
  expect(complaints).toEqual([]);
  await page.clock.runFor(10_000);
  expect([complaints.splice(0), await page.evaluate('codes')]).toEqual([
    [expect.stringMatching(/^<x-never> .*\[undefined-element\]$/)],
    [],
  ]);
});
