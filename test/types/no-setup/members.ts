import {
  AsyncCommand,
  BindableObject,
  bindableProp,
  BindableProperty,
  Binding,
  Command,
  type BindablePropertyKey,
  type CommandLike,
} from '@bindable-props/runtime';
import { is } from '../is.js';

class Input extends BindableObject {
  declare static readonly TextProperty: BindableProperty<string>;
  @bindableProp text = '';
  @bindableProp size = 1;

  reset() {
    this.setValue('text', '');
    this.observe('size', (size) => size.toFixed());
  }
}

const input = new Input();
is<string>()(input.text);
is<string>()(input.getValue('text'));
is<string>()(input.getValue(Input.TextProperty));
input.observe('size', (value, oldValue) => is<number>()(value) && is<number>()(oldValue));
input.setBinding('text', new Binding('name'));

// @ts-expect-error: a wrong value
input.text = 1;
// @ts-expect-error: a wrong value, by name
input.setValue('text', 1);
// @ts-expect-error: a wrong value, by descriptor
input.setValue(Input.TextProperty, 1);
// @ts-expect-error: a misspelt name
input.getValue('txt');
// @ts-expect-error: a misspelt name of a binding's target
input.setBinding('txt', new Binding('name'));
// @ts-expect-error: a misspelt static
input.getValue(Input.TxtProperty);
// @ts-expect-error: a listener for another type
input.observe('text', (_value: number) => {});

is<BindableProperty<string>>()(
  BindableProperty.Create('a', String, Input, '', null, (owner, value) => is<Input>()(owner) && is<string>()(value)),
);
is<BindableProperty<number>>()(
  BindableProperty.Create('a', Number, Input, { coerceValue: (owner, value) => value + owner.size }),
);
is<BindableProperty<boolean>>()(BindableProperty.Create('a', Boolean, Input, false));
is<BindableProperty<Date>>()(BindableProperty.Create('a', Date, Input));
is<BindableProperty<string[]>>()(BindableProperty.Create('a', Array, Input, { defaultValueCreator: () => [''] }));
is<BindableProperty<{ x: number }>>()(BindableProperty.Create('a', Object, Input, { x: 1 }));
is<BindableProperty<string | null>>()(BindableProperty.Create<string | null>('a', String, Input, null));
is<BindablePropertyKey<number>>()(BindableProperty.CreateReadOnly('a', Number, Input, 0));
is<BindableProperty<number>>()(BindableProperty.CreateAttached('a', Number, class Grid {}, 0));
is<BindableProperty<Date | null>>()(BindableProperty.Create<Date | null>('a', Date, Input, null));
is<BindableProperty<Date>>()(
  BindableProperty.Create('a', Date, Input, { validateValue: (_owner, value) => is<Date>()(value) }),
);
export const typed: BindableProperty<Map<string, number>> = BindableProperty.Create('a', Map, Input);
export const narrowed: BindableProperty<'a' | 'b'> = BindableProperty.Create('a', String, Input, 'a');

// @ts-expect-error: a default that is not of the returnType
BindableProperty.Create('a', Number, Input, 'x');
// @ts-expect-error: the same among the options
BindableProperty.Create('a', Number, Input, { defaultValue: 'x' });
// @ts-expect-error: a delegate for another value
BindableProperty.Create('a', Number, Input, 0, null, (_owner, value: string) => !value);
// @ts-expect-error: the same with no default to contradict it
BindableProperty.Create('a', Number, Input, { coerceValue: (_owner: Input, value: string) => value });
// @ts-expect-error: a delegate for another class
BindableProperty.Create('a', Date, Input, { coerceValue: (_owner: Input, value: string) => value });
// @ts-expect-error: a default that is not of the class
BindableProperty.Create('a', Date, Input, 'today');
// @ts-expect-error: a misspelt option
BindableProperty.Create('a', Number, Input, { defaultValeu: 1 });

export const commands: CommandLike[] = [
  new Command(() => {}),
  new AsyncCommand(async (_id: string, signal) => signal.aborted),
];
new Command(() => {}).execute();
// @ts-expect-error: a wrong parameter
new Command((_id: string) => {}).execute(1);
// @ts-expect-error: a missing parameter
new Command((_id: string) => {}).execute();
