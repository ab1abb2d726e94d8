// The model whose JSON is frozen in this folder. Change neither: users have stored such text.
import {
  BindableObject,
  bindableProp,
  ObservableCollection,
  ObservableMap,
  ObservableSet,
  relayCommand,
  restore,
} from '@bindable-props/runtime';

export class Part extends BindableObject {
  @bindableProp name = '';
  @bindableProp weight: number | null = null;
}

export class Order extends BindableObject {
  id = 0;
  made = new Date(0);
  readonly home = new Part();
  readonly parts = new ObservableCollection<Part>();
  readonly tags = new ObservableSet<string>();
  readonly prices = new ObservableMap<string, number>();
  readonly byYear = new ObservableMap<number, Part>();
  readonly byDay = new ObservableMap<Date, string>();
  @bindableProp title = '';
  @bindableProp note: string | undefined = undefined;
  @bindableProp size: 'small' | 'large' = 'small';
  @bindableProp most = Infinity;
  @bindableProp days: Date[] = [];
  @bindableProp due: Date | null = null;
  @bindableProp spare: Part | null = null;
  @bindableProp link: URL | null = null;
  @bindableProp bytes = new Uint8Array();
  @bindableProp period = { from: new Date(0), zip: '' };
  @relayCommand print() {}
}

const part = (name: string, weight: number | null) => Object.assign(new Part(), { name, weight });

export function sample(): Order {
  const order = Object.assign(new Order(), {
    id: 7,
    made: new Date('2026-03-29T01:30:00.250Z'),
    title: 'Grüße "\u2028" 😀',
    size: 'large',
    days: [new Date(-8.64e15), new Date('0026-01-02T00:00Z'), new Date(8.64e15)],
    due: new Date('+020277-01-06T00:00Z'),
    spare: part('spare', null),
    link: new URL('https://example.com/a?b=c'),
    bytes: Uint8Array.of(1, 255),
    period: { from: new Date(5), zip: '01234' },
  });
  order.home.name = 'home';
  order.parts.push(part('nut', 0.1), part('bolt', -2e21));
  order.tags.add('007').add('true');
  order.prices.set('tea', 3).set('__proto__', 4);
  order.byYear.set(2026, part('year', 1));
  order.byDay.set(new Date(86_400_000), 'second');
  return order;
}

export const load = (data: unknown): Order =>
  restore(new Order(), data, {
    parts: Part,
    byYear: { keys: Number, values: Part },
    byDay: { keys: Date },
    spare: Part,
    link: URL,
    bytes: Uint8Array,
  });
