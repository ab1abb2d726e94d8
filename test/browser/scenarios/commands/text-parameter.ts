import { ContentView } from '@bindable-props/dom';
import { Command } from '@bindable-props/runtime';
import { $, $$, check, mount, scenario, settle, user } from '../support/scenario';

function model() {
  const calls: unknown[] = [];
  const sort = new Command(
    (key: string) => calls.push(key),
    (key: string) => key !== 'locked',
  );
  return { calls, sort, name: 'Ann' };
}

scenario('command-parameter gives its text to a command, also to that of an event or of a control', async () => {
  customElements.define('x-chip', class extends ContentView {});
  const { calls } = mount(
    `<button bind:command=sort command-parameter=name>a</button><button bind:on.click=sort command-parameter="">b</button>
     <x-chip bind:command=sort command-parameter=1>c</x-chip>
     <button bind:command=sort command-parameter=ignored bind:command-parameter=name>d</button>`,
    model(),
  );
  for (const each of $$('button, x-chip')) each.click();
  check(calls, ['name', '', '1', 'Ann']);
});

scenario('the button follows a change of the attribute', async () => {
  const { calls } = mount('<button bind:command=sort command-parameter=locked>a</button>', model());
  check($('button').disabled, true);
  $('button').setAttribute('command-parameter', 'date');
  await settle();
  await user.click('button');
  check(calls, ['date']);
});
