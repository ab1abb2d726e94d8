import {
  AsyncCommand,
  BindableObject,
  bindableProp,
  computedProp,
  ObservableCollection,
  ObservableMap,
  ObservableSet,
  relayCommand,
  restore,
  trackChanges,
  type ChangeTracker,
  untracked,
  watch,
} from '@bindable-props/runtime';
import { is } from '../is.js';

class Line extends BindableObject {
  @bindableProp quantity = 1;
}
class Address extends BindableObject {
  city = '';
  readonly lines = new ObservableCollection<Line>();
}
class Invoice extends BindableObject {
  readonly lines = new ObservableCollection<Line>();
  readonly tags = new ObservableSet<string>();
  readonly address = new Address();
  @bindableProp others: Line[] = [];
  @bindableProp due: Date | null = null;
  @computedProp({ keepAlive: true }) get large(): Line[] {
    return this.lines.filter((line) => line.quantity > 9);
  }
  @relayCommand({ cancelPrevious: true }) async find(): Promise<void> {}
}

const invoice = new Invoice();
is<Invoice>()(restore(invoice, {}, { lines: Line, others: (data: unknown) => restore(new Line(), data) }));
restore(invoice, {}, { lines: Line, others: (data) => restore(new Line(), data), due: Date, address: { lines: Line } });
restore(invoice.lines, [], Line);
restore(invoice.tags, []);
// @ts-expect-error A list of bindable objects needs a maker.
restore(invoice, {});
// @ts-expect-error So does an array of them.
restore(invoice, {}, { lines: Line });
// @ts-expect-error And a collection by itself.
restore(invoice.lines, []);
// @ts-expect-error It makes another class.
restore(invoice, {}, { lines: Address, others: Line });
// @ts-expect-error There is no such member.
restore(invoice, {}, { lines: Line, others: Line, linse: Line });

class Ledger extends BindableObject {
  readonly addresses = new ObservableCollection<Address>();
  readonly days = new ObservableSet<Date>();
  readonly counts = new ObservableMap<number, string>();
  readonly owners = new ObservableMap<Date, Line>();
  readonly anything = new ObservableMap();
  readonly home = new Address();
}
const ledger = new Ledger();
const toAddress = (data: unknown) => restore(new Address(), data, { lines: Line });
const makers = { addresses: toAddress, days: Date, counts: { keys: Number }, owners: { keys: Date, values: Line } };
restore(ledger, {}, makers);
restore(ledger.counts, {}, { keys: Number });
// @ts-expect-error The class alone would leave the lines of each address plain.
restore(ledger, {}, { ...makers, addresses: Address });
// @ts-expect-error So would this.
restore(ledger, {}, { ...makers, home: {} });
// @ts-expect-error The dates would stay text.
restore(ledger.days, []);
// @ts-expect-error So would the keys.
restore(ledger.counts, {});
// @ts-expect-error A maker by itself is that of the values.
restore(ledger, {}, { ...makers, owners: Line });
// @ts-expect-error The values need one too.
restore(ledger, {}, { ...makers, owners: { keys: Date } });
// @ts-expect-error It makes other keys.
restore(ledger, {}, { ...makers, counts: { keys: Date } });

class Branch extends BindableObject {
  readonly branches = new ObservableCollection<Branch>();
  @bindableProp chosen: Branch | null = null;
}
export const toBranch = (data: unknown): Branch =>
  restore(new Branch(), data, { branches: toBranch, chosen: toBranch });

class Order extends BindableObject {
  @bindableProp first: Line | null = null;
  @bindableProp last?: Line;
  @bindableProp home: Address | null = null;
  @bindableProp always: Line = new Line();
  @bindableProp save: AsyncCommand<string> | null = null;
  @bindableProp extra: { note: string } | null = null;
  @computedProp get either(): Line | undefined {
    return this.first ?? this.last;
  }
}
const order = new Order();
restore(order, {}, { first: Line, last: Line, home: toAddress });
restore(order, {}, { first: {}, last: {}, home: { lines: Line } });
// @ts-expect-error While it is null, nothing shows its class.
restore(order, {}, { last: Line, home: toAddress });
// @ts-expect-error Nor while it is undefined.
restore(order, {}, { first: Line, home: toAddress });
// @ts-expect-error The class alone would leave those members of each order plain.
restore(new ObservableCollection<Order>(), [], Order);

export class Editor extends BindableObject {
  readonly lines = new ObservableCollection<Line>();
  @bindableProp others: Line[] = [];
  @computedProp get large(): Line[] {
    return this.others;
  }
  cancel(data: unknown): this {
    // @ts-expect-error The makers are demanded here too.
    restore(this, data, { lines: Line });
    restore(this.lines, data, Line);
    return restore(this, data, { lines: Line, others: Line });
  }
}
export class Picker extends BindableObject {
  @bindableProp chosen: Line | null = null;
  @relayCommand cancel(data: unknown): void {
    // @ts-expect-error And here.
    restore(this, data);
    restore(this, data, { chosen: Line });
  }
}
export const load = <Model extends Line>(model: Model): Model => restore(model, {});
// @ts-expect-error It is no object.
restore(1, {});

export class Pager<Item> extends BindableObject {
  private readonly lines = new ObservableCollection<Line>();
  @bindableProp current: Item | null = null;
  load(data: unknown): number {
    restore(this as BindableObject, data, { lines: Line });
    return this.lines.length;
  }
}

class Tagged extends BindableObject {
  constructor(readonly tag: string) {
    super();
  }
}
// @ts-expect-error The class would get no tag.
restore(new ObservableCollection<Tagged>(), [], Tagged);

class Card extends BindableObject {
  @bindableProp digits = '';
}
class Holder<Value> extends BindableObject {
  @bindableProp value!: Value;
}
declare function holder<Value>(): Holder<Value>;
type Row = { on: Date; size: number };
type Tree = { name: string; branches: Tree[] };
const toRow = (row: { on: string; size: number }): Row => ({ ...row, on: new Date(row.on) });
// These show what belongs in them, or lose nothing.
restore(holder<Row>(), {});
restore(holder<Date[] | null>(), {});
restore(holder<URL>(), {});
restore(holder<Tree[]>(), {});
restore(holder<Record<string, unknown>>(), {});
restore(holder<'a' | 'b' | (() => void) | null>(), {});
restore(holder<ObservableCollection<string> | null>(), {});
// @ts-expect-error The dates of new rows would stay text.
restore(holder<Row[]>(), {});
// @ts-expect-error In a collection too.
restore(new ObservableCollection<Row>(), []);
// @ts-expect-error And in a record.
restore(holder<Record<string, Date>>(), {});
// @ts-expect-error And where null may stand, at any depth.
restore(holder<{ period: { until: Date | null } }>(), {});
// @ts-expect-error Or where the object itself may be null.
restore(holder<Row | null>(), {});
// @ts-expect-error Any class is lost there.
restore(holder<URL | null>(), {});
// @ts-expect-error JSON writes it as an object.
restore(holder<Uint8Array>(), {});
// @ts-expect-error There may be no map to fill.
restore(holder<ObservableMap<string, number> | null>(), {});
// @ts-expect-error Its values need a maker too.
restore(holder<ObservableMap<string, Line> | null>(), {}, { value: { into: ObservableMap } });
// @ts-expect-error The data may be of the other class.
restore(holder<Card | Line>(), {});
// @ts-expect-error One class cannot make both.
restore(holder<(Card | Line)[]>(), {}, { value: Card });
restore(holder<Row[]>(), {}, { value: toRow });
restore(holder<Uint8Array>(), {}, { value: Uint8Array });
restore(holder<URL | null>(), {}, { value: URL });
restore(
  holder<ObservableMap<number, Line> | null>(),
  {},
  { value: { into: ObservableMap, keys: Number, values: Line } },
);
restore(
  holder<Card | Line>(),
  {},
  { value: (data: object) => restore('digits' in data ? new Card() : new Line(), data) },
);
restore(holder<Card | Line>(), {}, { value: {} });

export class Tracking extends BindableObject {
  readonly line = new Line();
  readonly changes = trackChanges(this.line, { skip: (owner, name) => owner instanceof Line && name.startsWith('is') });
  @bindableProp other: ChangeTracker | null = null;
}
const { changes } = restore(new Tracking(), {});
is<boolean>()(changes.isChanged && changes.undoCommand.canExecute());
changes.observe('canUndo', (value) => is<boolean>()(value));
trackChanges(invoice.tags, { limit: 5, signal: new AbortController().signal });
// @ts-expect-error It cannot be written.
changes.isChanged = false;
// @ts-expect-error A plain object announces nothing.
trackChanges({ name: '' });

const prices = new ObservableMap([['tea', 1]]);
export const natives: [Map<string, number>, Set<string>] = [prices, invoice.tags];
is<number | undefined>()(untracked(() => prices.get('tea')));
is<[string, number][]>()([...prices]);
is<Record<string, number>>()(prices.toJSON());
export const general: ObservableMap<string, unknown> | Map<unknown, unknown> = prices;
is<boolean>()(new AsyncCommand(async () => {}).cancelCommand.canExecute());

watch(
  () => prices.size,
  (_size, oldSize) => is<number>()(oldSize),
  { debounce: 5, signal: new AbortController().signal },
);
watch(
  () => prices.size,
  (_size, oldSize) => is<number | undefined>()(oldSize),
  { immediate: true },
);
