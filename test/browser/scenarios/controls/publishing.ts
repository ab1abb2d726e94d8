// What a control meets once others use it: their assignments, their listeners, and their copy of the packages.
import { ContentView, defineElement, raise } from '@bindable-props/dom';
import { BindableObject, bindableProp } from '@bindable-props/runtime';
import * as other from 'second-copy';
import { complaints } from '../support/channel';
import { $, check, checkInDevelopment, codeOf, find, mount, scenario, settle, takeCodes } from '../support/scenario';

class Stepper extends ContentView<{ stepped: number; closed: undefined }> {
  @bindableProp step = 1;
  @bindableProp max: number = 10;
  @bindableProp isOn = false;
  @bindableProp since: Date | null = null;
  @bindableProp limit: number | undefined = 3;
  @bindableProp label = 'a';
  @bindableProp either: string | number = 0;
}
defineElement('x-stepper', Stepper);

scenario('text is converted as its attribute would be', () => {
  const control: any = Object.assign(new Stepper(), {
    step: '2',
    isOn: '',
    since: '2030-12-31',
    label: '5',
    either: '7',
  });
  check(
    [control.step, control.isOn, control.since, control.label, control.either],
    [2, true, new Date(2030, 11, 31), '5', '7'],
  );
  control.step = '1,5';
  check([takeCodes(), control.step], [['invalid-attribute'], 2]);
});

scenario('undefined gives the default, unless the type has it', () => {
  const control: any = Object.assign(new Stepper(), { max: 5, label: 'b', isOn: true });
  Object.assign(control, { max: undefined, label: undefined, isOn: undefined, limit: undefined });
  check([control.max, control.label, control.isOn, control.limit], [10, 'a', false, undefined]);
});

scenario('values from before the upgrade are converted too, and those of a view model are not', () => {
  const early = Object.assign(document.body.appendChild(document.createElement('x-late')), {
    step: '4',
    max: undefined,
  });
  defineElement('x-late', class extends Stepper {});
  class Model extends BindableObject {
    @bindableProp step = 1;
  }
  check([early.step, early.max, Object.assign(new Model(), { step: '2' }).step], [4, 10, '2']);
});

scenario('an event bubbles and is not composed, unless the control says otherwise', () => {
  const control = document.body.appendChild(new Stepper());
  const heard: unknown[] = [];
  document.addEventListener('stepped', (event: any) => {
    heard.push([event.detail, event.composed]);
    event.preventDefault();
  });
  const results = [
    raise(control, 'stepped', 1),
    raise(control, 'stepped', 2, { cancelable: true, composed: true }),
    raise(control, 'stepped', 3, { bubbles: false }),
  ];
  check(
    [results, heard],
    [
      [true, false, true],
      [
        [1, false],
        [2, true],
      ],
    ],
  );
  check(
    codeOf(() => (raise as any)('stepped', 1)),
    'invalid-argument',
  );
});

scenario('defineElement warns of a tag that another class has, which keeps it', () => {
  defineElement('x-stepper', Stepper);
  check(complaints, []);
  defineElement('x-stepper', class extends ContentView {});
  check(
    complaints.splice(0).map((text) => /<x-stepper>.*\[tag-taken\]/.test(text)),
    [true],
  );
  check(customElements.get('x-stepper') === Stepper, true);
});

scenario('a control may have members and statics of any name', () => {
  const names = 'part root shadow internals form host states raise events template names build reflection labels'.split(
    ' ',
  );
  class Crowded extends ContentView {
    static override template = '<template x:Host bind:state.on=word></template><b bind:text=word></b>';
    @bindableProp word = 'hello';
  }
  for (const name of names) Object.defineProperty(Crowded.prototype, name, { value: name });
  for (const name of names) if (name !== 'template') Object.assign(Crowded, { [name]: name });
  defineElement('x-crowded', Crowded);
  mount('<x-crowded></x-crowded>', {});
  check([find('b').textContent, $('x-crowded').matches(':state(on)')], ['hello', true]);
  check(
    names.map((name) => $('x-crowded')[name]),
    names,
  );
});

scenario("a control from a second copy is bound as another library's element is", async () => {
  class Foreign extends other.ContentView {
    static override template = '<b bind:text=value></b>';
    static ValueProperty = other.BindableProperty.Create('value', String, Foreign, { defaultValue: '' });
    get value() {
      return this.getValue(Foreign.ValueProperty);
    }
    set value(value) {
      this.setValue(Foreign.ValueProperty, value);
    }
  }
  other.defineElement('x-foreign', Foreign);
  class Model extends BindableObject {
    @bindableProp name = 'Ann';
    @bindableProp value = 'the page';
  }
  const model = mount(
    '<x-foreign bind:value="name, Mode=TwoWay"><i bind:text=value></i></x-foreign><x-foreign bind:value=name></x-foreign>',
    new Model(),
  );
  model.name = 'Bo';
  await settle();
  check([find('b').textContent, $('i').textContent], ['Bo', 'the page']);
  $('x-foreign').value = 'Cy';
  $('x-foreign').dispatchEvent(new Event('change'));
  check(model.name, 'Cy');
  checkInDevelopment(
    complaints.splice(0).map((text) => text.endsWith('[second-copy]')),
    [true],
  );
});
