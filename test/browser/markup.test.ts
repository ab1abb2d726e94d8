import { useDomPages } from './support/dom-page';

const { open, openBound } = useDomPages();

test("MAUI's options work on controls and native elements", async () => {
  const page = await open(`
    <x-card bind:sub-title="name" bind:progress="count"></x-card>
    <p bind:text="count, StringFormat='{0:F1}, at most'"></p>
    <p bind:text="name, Converter=repeat, ConverterParameter=2"></p>
    <p bind:text="item.name, FallbackValue=Nobody"></p>
    <p bind:text="item, TargetNullValue=None"></p>
    <p bind:text-content="name, Mode=OneTime"></p>
    <p bind:text="item.name">Original</p>`);
  await page.evaluate(() => {
    registerConverter('repeat', { convert: (value, times) => value.repeat(+times) });
    bind(document.body, vm);
  });
  const texts = () => page.locator('p').allTextContents();
  expect(await texts()).toEqual(['3.0, at most', 'AdaAda', 'Nobody', 'None', 'Ada', 'Original']);
  await page.evaluate(
    () => void Object.assign(vm, { name: 'Bo', count: 4, item: { name: 'Cy', toString: () => '!' } }),
  );
  expect(await texts()).toEqual(['4.0, at most', 'BoBo', 'Cy', '!', 'Ada', 'Cy']);
  expect(await page.evaluate(() => [$('x-card').subTitle, $('x-card').progress])).toEqual(['Bo', 4]);
  await page.evaluate(() => void (vm.item = null));
  expect((await texts()).at(-1)).toBe('Original');
});

test('members, attributes, classes and styles are targets', async () => {
  const page = await openBound(
    `<a bind:href="item" bind:hidden="flag" bind:tabindex="count" bind:aria-busy="flag" bind:attr.inert="flag"
        bind:class.on="flag" bind:style.--size="count" bind:data-name="name"></a>
     <progress bind:value="count" max="9"></progress><svg bind:attr.viewBox="count, StringFormat=0 0 {0} 9"></svg>`,
    { count: 0 },
  );
  const attributes = () =>
    page.evaluate(() => {
      const plain = [...$('a').attributes].filter(({ name }) => !name.startsWith('bind:'));
      return Object.fromEntries(plain.map(({ name, value }) => [name, value]));
    });
  expect(await attributes()).toEqual({ tabindex: '0', 'aria-busy': 'false', style: '--size: 0;', 'data-name': 'Ada' });
  expect(await page.evaluate(() => [$('progress').position, $('svg').viewBox.baseVal.height])).toEqual([0, 9]);

  await page.evaluate(() => void Object.assign(vm, { flag: true, item: new URL('https://example.com/a') }));
  expect(await attributes()).toMatchObject({ href: 'https://example.com/a', hidden: '', inert: '', class: 'on' });
  await page.evaluate(() => void Object.assign(vm, { item: null, count: null }));
  expect(await attributes()).not.toHaveProperty('href');
  expect(await page.evaluate(() => $('progress').position)).toBe(-1);
});

test('faulty markup is reported once, and the other bindings work', async () => {
  const page = await openBound(`
    <p id="first" bind:txet="name" bind:title="name"></p>
    <p bind:text="name, Mood=TwoWay"></p>
    <p bind:text="name, Converter=missing"></p>
    <p bind:text="alert(1)"></p>
    <p bind:text="nmae">Kept</p>
    <p bind:text="name, StringFormat={1}"></p>
    <p bind:client-width="count"></p>
    <x-card bind:subtitel="name" bind:is-busy="flag, Mode=OneWay"></x-card>`);
  const result = await page.evaluate(async () => {
    document.body.append($('#first'));
    await settle();
    const messages = errors.map((error) => error.message).join('\n');
    return { messages, element: elementOf(errors[0].target).id, title: $('#first').title, codes: takeCodes() };
  });
  expect(result).toMatchObject({ element: 'first', title: 'Ada' });
  expect(result.codes).toEqual([
    ...['unknown-target', 'invalid-markup', 'unknown-converter', 'invalid-path', 'missing-member'],
    ...['invalid-format', 'read-only', 'unknown-target', 'read-only'],
  ]);
  expect(result.messages).toContain('<p id="first" bind:txet="name">: The element has no property "txet".');
  expect(result.messages).toContain('Its bindable properties are: sub-title, progress');
  expect(await page.getByText('Kept').count()).toBe(1);
});

test('bound text stays text, and data is never taken for a binding', async () => {
  const name = '<img src="x" bind:alt="count"> {Binding count}';
  const page = await openBound('<p bind:text="name" bind:title="name" lang="bind:name"></p>', { name });
  const result = await page.evaluate(() => [$('p').textContent, $('p').title, $('p').lang, $('p').children.length]);
  expect(result).toEqual([name, name, 'bind:name', 0]);
});

test('targets that would parse or run a value are refused', async () => {
  const targets = [
    ...['innerHTML', 'inner-html', 'outerHTML', 'outer-text', 'onclick', 'on-click'].map((name) => `p bind:${name}`),
    ...['p bind:attr.onclick', 'p bind:attr.bind:text', 'x-card bind:inner-html', 'x-card bind:onclick'],
    ...['iframe bind:srcdoc', 'iframe bind:attr.srcdoc', 'script bind:text', 'script bind:src', 'a bind:protocol'],
  ];
  const markup = targets.map((target) => `<${target}="name"></${target.split(' ')[0]}>`).join('');
  const page = await openBound(`${markup}<svg><set bind:attr.to="name"/></svg>`, { name: '<hr>' });
  expect(await page.evaluate(() => takeCodes())).toEqual(Array(targets.length + 1).fill('unsafe-target'));
  expect(await page.evaluate(() => document.body.innerHTML)).not.toMatch(/hr(>|&gt;)/);
});

test('javascript: URLs are refused however they are spelt', async () => {
  const page = await openBound(
    `<a bind:href="item"></a><a bind:attr.href="item"></a><form bind:action="item"></form>
     <button bind:form-action="item"></button><svg><a bind:attr.href="item"/></svg>`,
    { item: '/safe' },
  );
  const result = await page.evaluate(() => {
    const urls = ['javascript:void 0', ' \x01JaVa\tScRi\npt:void 0', new URL('javascript:0'), ['javascript:0']];
    for (const url of urls) vm.item = url;
    return { codes: takeCodes(), kept: document.body.innerHTML.match(/"\/safe"/g).length };
  });
  expect(result).toEqual({ codes: Array(20).fill('unsafe-url'), kept: 5 });
});

test('a frame takes no data: URL', async () => {
  const page = await openBound('<iframe bind:src="name"></iframe>', { name: 'data:text/html,<hr>' });
  expect(await page.evaluate(() => [takeCodes(), $('iframe').src])).toEqual([['unsafe-url'], '']);
});

describe('commands', () => {
  async function openWithCommand(markup: string) {
    const page = await openBound(markup);
    await page.evaluate(() => {
      window.runs = [];
      vm.command = new Command(
        (parameter) => runs.push(parameter),
        (parameter) => parameter !== 0 && !vm.other,
      );
    });
    return page;
  }

  test('run with their parameter, and drive disabled', async () => {
    const page = await openWithCommand('<button bind:command="command" bind:command-parameter="count">Go</button>');
    await page.getByRole('button').click();
    const states = await page.evaluate(() =>
      [
        () => (vm.count = 0),
        () => (vm.count = 1),
        () => ((vm.other = true), vm.command.changeCanExecute()),
        () => (vm.command = null),
      ].map((step) => (step(), $('button').disabled)),
    );
    expect(states).toEqual([true, false, true, false]);
    expect(await page.evaluate(() => runs)).toEqual([3]);
  });

  test('share disabled with a binding, and use aria-disabled where there is none', async () => {
    const page = await openWithCommand(`
      <button bind:command="command" bind:disabled="flag"></button>
      <x-card bind:command="command" bind:command-parameter="count"></x-card>`);
    const result = await page.evaluate(() => {
      vm.flag = true;
      vm.command.changeCanExecute();
      $('x-card').click();
      vm.count = 0;
      $('x-card').click();
      return [$('button').disabled, $('x-card').ariaDisabled, runs];
    });
    expect(result).toEqual([true, 'true', [3]]);
  });

  test("take the place of a form's submission, once it is valid", async () => {
    const page = await openWithCommand(`
      <form bind:command="command" bind:command-parameter="name"><input id="a"></form>
      <form><input id="b" required><button bind:command="command" bind:command-parameter="count"></button></form>`);
    await page.press('#a', 'Enter');
    await page.click('button');
    await page.fill('#b', 'x');
    await page.press('#b', 'Enter');
    expect(await page.evaluate(() => runs)).toEqual(['Ada', 3]);
  });

  test('that fail, or are none, are reported', async () => {
    const page = await openBound('<button bind:command="command"></button>');
    const result = await page.evaluate(async () => {
      vm.command = () => {};
      vm.command = new AsyncCommand(() => Promise.reject(new Error('Offline')));
      $('button').click();
      const whileRunning = $('button').disabled;
      await settle();
      return [whileRunning, $('button').disabled, errors[1].cause.cause.message, takeCodes()];
    });
    expect(result).toEqual([true, false, 'Offline', ['invalid-command', 'command-failed']]);
  });
});

test('bind:command follows what canExecute reads for its parameter', async () => {
  const page = await openBound('<button bind:command="command" bind:command-parameter="item"></button>');
  const states = await page.evaluate(() => {
    const [first, second] = [new Model(), new Model()];
    Object.assign(vm, {
      item: first,
      command: new Command(
        () => {},
        (item) => item.flag,
      ),
    });
    const steps = [
      () => {},
      () => (first.flag = true),
      () => (vm.item = second),
      () => (first.flag = false),
      () => (second.flag = true),
    ];
    return steps.map((step) => (step(), $('button').disabled));
  });
  expect(states).toEqual([true, false, true, true, false]);
});
