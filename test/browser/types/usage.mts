import { bind, ContentView } from '@bindable-props/dom';
import { useBindable, useCollection, useCommand } from '@bindable-props/react';
import { AsyncCommand, BindableObject, bindableProp, Command, ObservableCollection } from '@bindable-props/runtime';

class Model extends BindableObject {
  @bindableProp name: string = '';
}

export class Card extends ContentView {
  static template = '<b bind:text="size"></b>';
  @bindableProp size: number = 0;
}

declare const model: Model;
declare const maybe: Model | null;
declare const save: AsyncCommand<number>;

useBindable(model, 'name') satisfies string;
useBindable(new Card(), 'size') satisfies number;
useBindable(save, AsyncCommand.IsRunningProperty) satisfies boolean;
useCollection(new ObservableCollection([1])) satisfies readonly number[];
useCommand(save, 1).canExecute satisfies boolean;
useCommand(new Command(() => {})).execute();
useCommand(null).execute();
bind(new Card(), model) satisfies () => void;

// @ts-expect-error -- There is no such member.
useBindable(model, 'nmae');
// @ts-expect-error -- It is a string.
useBindable(model, 'name') satisfies number;
// @ts-expect-error -- There may be no object.
useBindable(maybe, 'name') satisfies string;
// @ts-expect-error -- The command needs its parameter.
useCommand(save);
// @ts-expect-error -- The parameter is a number.
useCommand(save, 'one');
// @ts-expect-error -- A selector is no root.
bind('#app', model);
