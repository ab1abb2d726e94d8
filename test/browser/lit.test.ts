import { STRICT_POLICY } from './support/browser';
import { usePage } from './support/pages';

const open = usePage('lit.ts');

test("a Bindable(LitElement) control works beside Lit's own decorators", async () => {
  const page = await open('<x-stepper bind:count="amount" bind:unit="unit"></x-stepper>', `${STRICT_POLICY} lit-html`);
  const button = page.getByRole('button');
  expect(await button.textContent()).toBe('4 pears, 0 clicks');
  expect(await page.textContent('i')).toBe('Ada');

  await button.click();
  await button.click();
  expect(await button.textContent()).toBe('5 pears, 2 clicks');
  expect(await page.evaluate(() => vm.amount)).toBe(5);

  await page.evaluate(() => void (vm.amount = 1));
  expect(await button.textContent()).toBe('1 pears, 2 clicks');
  await page.evaluate(() => document.querySelector('x-stepper')!.setAttribute('unit', 'plum'));
  expect(await button.textContent()).toBe('1 plum, 2 clicks');
});

test('a control renders from a computed property, once for each change of it', async () => {
  const page = await open('<x-summary></x-summary>', `${STRICT_POLICY} lit-html`);
  const frames = await page.evaluate(async () => {
    const summary = document.querySelector('x-summary')!;
    const seen = [];
    await summary.updateComplete;
    summary.renders = 0;
    for (const change of [{ amount: 3 }, { unit: 'plums' }, { amount: 5 }, { amount: 6 }, { unit: 'figs' }]) {
      Object.assign(vm, change);
      await summary.updateComplete;
      seen.push(`${summary.shadowRoot.textContent} ${summary.renders}`);
    }
    return seen;
  });
  expect(frames).toEqual(['few 0', 'few 0', 'many plums 1', 'many plums 1', 'many figs 2']);
});
