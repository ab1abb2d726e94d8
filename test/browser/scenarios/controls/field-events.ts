// A control with a `formProperty` raises `input` and `change` as a native field does.
import { ContentView, defineElement } from '@bindable-props/dom';
import { BindableObject, BindingMode, bindableProp, relayCommand } from '@bindable-props/runtime';
import { $, check, find, mount, scenario, settle, user } from '../support/scenario';

function defineField(tag: string, template: string, initial: unknown) {
  class Control extends ContentView {
    static override formProperty = 'value';
    static override template = template;
    @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) value: any = initial;
    @bindableProp other = '';

    @relayCommand add() {
      this.value++;
      this.value++;
    }

    @relayCommand idle() {
      this.value++;
      this.value--;
    }
  }
  defineElement(tag, Control);
}
defineField('x-count', '<button type=button bind:command=addCommand>+</button><b bind:on.click=idleCommand>0</b>', 0);
defineField('x-text', '<input bind:value=value>', '');
defineField('x-check', '<input type=checkbox bind:checked=value>', false);
defineField('x-note', '<p contenteditable bind:text="value, Mode=TwoWay"></p>', 'a');
defineField('x-outer', '<x-count bind:value=value></x-count>', 0);
defineField('x-host', '<template x:Host bind:on.click=addCommand></template>+', 0);

class Model extends BindableObject {
  @bindableProp n = 0;
  @bindableProp isEdited = false;

  @relayCommand jump() {
    this.n += 10;
  }
}

function listen(markup: string) {
  const model = mount(`<form bind:edited=isEdited>${markup}</form>`, new Model());
  const heard: string[] = [];
  for (const type of ['input', 'change'])
    $('form').addEventListener(type, ({ target }: any) => heard.push(`${type} ${target.localName} ${target.value}`));
  return { model, heard: async () => (await settle(), await settle(), heard.splice(0)) };
}

scenario('a command of its template raises one of each, with the new value', async () => {
  const { model, heard } = listen('<x-count bind:value=n></x-count><x-host></x-host>');
  await user.click('button');
  check([await heard(), model.n, model.isEdited], [['input x-count 2', 'change x-count 2'], 2, true]);
  await user.click('x-host');
  check(await heard(), ['input x-host 2', 'change x-host 2']);
  await user.click('b');
  check(await heard(), []);
});

scenario('a script, a binding, a command of the page and a reset raise none', async () => {
  const { model, heard } = listen('<x-count bind:value=n></x-count><a bind:on.click=jumpCommand>jump</a>');
  $('x-count').value = 5;
  $('x-count').addCommand.execute();
  model.n = 1;
  await user.click('a');
  check(model.n, 11);
  $('form').reset();
  check([await heard(), model.isEdited], [[], false]);
});

scenario('typing raises input for each key, and change when the user leaves', async () => {
  const { heard } = listen('<x-text></x-text><x-note></x-note>');
  find('input').focus();
  await user.type('ab');
  check(await heard(), ['input x-text a', 'input x-text ab']);
  user.leave();
  check(await heard(), ['change x-text ab']);

  await user.enter(find('p'), 'z');
  check(await heard(), ['input x-note z']);
  user.leave();
  check(await heard(), ['change x-note z']);
});

scenario('a check box inside has written the value by the time of input', async () => {
  const { heard } = listen('<x-check></x-check>');
  await user.click('input');
  check(await heard(), ['input x-check true', 'change x-check true']);
});

scenario('a control inside another counts as a field of that', async () => {
  const { heard } = listen('<x-outer></x-outer>');
  await user.click('button');
  check(await heard(), ['input x-outer 2', 'change x-outer 2']);
});

scenario('the validity of a field reaches the form through nested controls', async () => {
  defineField('x-needed', '<input required bind:value=value>', '');
  defineField('x-pair', '<x-needed bind:value=value></x-needed><x-needed bind:value=other></x-needed>', '');
  mount('<form><x-pair name=first></x-pair></form>', {});
  const seen = [$('form').checkValidity()];
  for (const inner of $('x-pair').shadowRoot.children) {
    await user.enter(find('input', inner.shadowRoot), 'a');
    seen.push($('form').checkValidity());
  }
  $('x-pair').other = '';
  check([...seen, $('form').checkValidity(), new FormData($('form')).get('first')], [false, false, true, false, 'a']);
});
