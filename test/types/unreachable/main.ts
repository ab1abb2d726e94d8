import type { AsyncCommand, BindableProperty, Command } from '@bindable-props/runtime';
import { is } from '../is.js';
import Anonymous from './anonymous.js';
import Card, { aliased, makeClass, Odd } from './controls.js';
import Script from './script.js';

const card = new Card();
const Local = makeClass();
is<BindableProperty<'small' | 'large'>>()(Card.SizeProperty);
is<BindableProperty<string | undefined>>()(Card.NoteProperty);
is<string>()(card.title);
is<number>()(Card.getDepth(card));
is<Command<Date>>()(card.addCommand);
is<BindableProperty<Date>>()(aliased.CreatedProperty);
is<BindableProperty<number>>()(Local.CountProperty);
is<BindableProperty<number>>()(Odd['Data-idProperty']);
is<BindableProperty<string>>()(Anonymous.TextProperty);
is<AsyncCommand<number | undefined>>()(new Anonymous().loadCommand);
is<BindableProperty<string>>()(Script.TextProperty);

card.addCommand.execute(new Date());
Card.setRow(card, Card.getRow(card) - 1);
console.log(
  card.title,
  card.getValue(Card.SizeProperty),
  card.getValue(Card.ItemsProperty).length,
  Card.getRow(card),
  Card.getDepth(card),
  new aliased().getValue(aliased.CreatedProperty).getTime(),
  new Local().getValue(Local.CountProperty),
  new Odd().getValue(Odd['Data-idProperty']),
  new Anonymous().getValue(Anonymous.TextProperty),
  new Script().getValue(Script.TextProperty),
);
