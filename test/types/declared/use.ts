import { Binding, type AsyncCommand, type BindableProperty, type Command } from '@bindable-props/runtime';
import { is } from '../is.js';
import {
  All,
  BigBox,
  Both,
  Color,
  Controls,
  Editor,
  Fields,
  Grid,
  Large,
  List,
  Listed,
  Named,
  Renamed,
  Shape,
  Statics,
  Written,
  type Size,
} from './index.js';

is<BindableProperty<string>>()(Fields.TextProperty);
is<BindableProperty<Size>>()(Fields.SizeProperty);
is<BindableProperty<number | undefined>>()(Fields.OptionalProperty);
is<BindableProperty<Color[]>>()(Fields.InferredProperty);
is<BindableProperty<{ id: number } | null>>()(Fields.HiddenProperty);
is<BindableProperty<boolean>>()(Fields.UnderscoredProperty);
is<BindableProperty<number>>()(Fields.GrößeProperty);
is<BindableProperty<boolean>>()(Fields.IsBusyProperty);
is<BindableProperty<number>>()(Fields.WidthProperty);
is<number>()(new Fields().height);
is<BindableProperty<string>>()(All.NameProperty);

const named = new Named();
is<string>()(named.title);
is<number>()(named.getValue(Named.CountProperty));
is<Color>()(named.color);
is<Date>()(named.due);
is<Size>()(named.size);
is<number>()(named.total);
is<number>()(named.level);
is<{ id: number } | undefined>()(named.owner);
is<Color | null>()(named.tint);
named.title = 'New';
named.setBinding('title', new Binding<Editor>('openCommand.isRunning'));

const statics = new Statics();
is<Size>()(statics.cardSize);
is<{ id: number }>()(statics.state);
is<BindableProperty<{ id: number }>>()(Statics.StateProperty);

is<number>()(Grid.getRow(named));
Grid.setRow(named, 1);
is<number>()(Grid.getDepth(named));
is<BindableProperty<number>>()(Grid.DepthProperty);

const editor = new Editor();
is<Command>()(editor.saveCommand);
is<AsyncCommand<string>>()(editor.openCommand);
is<Command<number | undefined>>()(editor.zoomCommand);
is<Command<Color>>()(editor.paintCommand);
is<Command<{ id: number }>>()(editor.pickCommand);

is<BindableProperty<string>>()(List.HeadingProperty);
is<BindableProperty<any[]>>()(List.ItemsProperty);
is<Color | null>()(new List<Color>().current);
is<Command<Date>>()(new List().selectCommand);
is<BindableProperty<number>>()(Shape.SidesProperty);
is<BindableProperty<'large'>>()(Large.SizeProperty);
is<BindableProperty<boolean>>()(Large.IsBusyProperty);
is<BindableProperty<1 | 2>>()(BigBox.SideProperty);
is<BindableProperty<number>>()(Listed.ValueProperty);
is<BindableProperty<number>>()(Renamed.ValueProperty);
is<Date[]>()(new Renamed().dates);
is<Command>()(new Renamed().runCommand);
is<BindableProperty<number>>()(Both.ValueProperty);
is<BindableProperty<string>>()(Controls.Basic.Label.TextProperty);
is<BindableProperty<'on' | 'off'>>()(Written.ModeProperty);
is<BindableProperty<boolean>>()(Written.IsBusyProperty);
Written.setRow(named, Written.getRow(named));

// @ts-expect-error: a misspelt static
void Fields.TxtProperty;
// @ts-expect-error: a static is read-only
Fields.TextProperty = Large.TextProperty;
// @ts-expect-error: a key is reachable only through a placeholder
void Fields.IsBusyPropertyKey;
// @ts-expect-error: an ignored field has no descriptor
void All.CacheProperty;
// @ts-expect-error: nor has a readonly one
void All.IdProperty;
// @ts-expect-error: a wrong value, by descriptor
new Fields().setValue(Fields.SizeProperty, 'huge');
// @ts-expect-error: a wrong value for a generated accessor
named.title = 1;
// @ts-expect-error: a read-only accessor
named.total = 1;
// @ts-expect-error: a wrong value for an attached property
Grid.setRow(named, '1');
// @ts-expect-error: a target that is not bindable
Grid.getRow(new Color());
// @ts-expect-error: a read-only attached property has no setter
Grid.setDepth(named, 1);
// @ts-expect-error: a wrong parameter
editor.openCommand.execute(1);
// @ts-expect-error: a misspelt path through a generated member
new Binding<Editor>('openCommand.isRuning');
