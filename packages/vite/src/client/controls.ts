// Follows the controls of a page, and gives them the edited `template` and `styles` of their classes.
import type { HotClient, HotStamp } from '@bindable-props/dom/markup';
import { held, LiveTree, takeSnapshot, Unsure } from './live-tree.js';
import { enqueue, keepingFocus, Mistake } from './updates.js';

/** Gives the value of one static member. `inherited` reads those of other classes, as in `[Card.styles, '…']`. */
type Recipe = (...inherited: (() => unknown)[]) => unknown;

/** A class's `template` or `styles`. */
interface Appearance {
  readonly inherited: (() => unknown)[];
  recipe: Recipe;
  value: unknown;
  /** The control classes that have taken it. */
  readonly users: Set<object>;
  /** Whether other code has read it, and may have kept it. */
  isKnownOutside: boolean;
}

interface Instance {
  readonly control: Element;
  readonly stamp: HotStamp;
  readonly tree: LiveTree | undefined;
  /** Whether its own code is setting it up now. */
  isSettingUp: boolean;
  /** Whether that code has looked into its template, and so may depend on the elements there. */
  hasLooked: boolean;
}

/** In the order in which the classes were declared, so that a base comes before those that read it. */
const appearances: Appearance[] = [];
const byModule: Map<string, Appearance[]> = new Map();
const renewers: Map<object, () => boolean> = new Map();
const instances: WeakMap<Element, Instance> = new WeakMap();
/** Controls that were out of the page at an edit. Most are only waiting to be collected. */
const behind: WeakSet<Element> = new WeakSet();
const references: Set<WeakRef<Element>> = new Set();
const departures: FinalizationRegistry<WeakRef<Element>> = new FinalizationRegistry((each) => references.delete(each));

/** The control class that is being read, or true for a recipe. */
let reader: object | true | undefined;
let isInUse: boolean = false;

function readAs<Result>(who: object | true, read: () => Result): Result {
  const outer = reader;
  reader = who;
  try {
    return read();
  } finally {
    reader = outer;
  }
}

function watchSetUp(control: Element): void {
  const instance = instances.get(control);
  if (!instance || instance.isSettingUp || Object.hasOwn(control, 'shadowRoot')) return;
  const { shadowRoot } = control;
  instance.isSettingUp = true;
  Object.defineProperty(control, 'shadowRoot', {
    configurable: true,
    get: () => (client.onLookUp(control), shadowRoot),
  });
  queueMicrotask((): void => {
    instance.isSettingUp = false;
    Reflect.deleteProperty(control, 'shadowRoot');
  });
}

const client: HotClient = {
  onBound(root: Node): void {
    isInUse = true;
    held.add(root);
  },
  readClass<Result>(type: object, read: () => Result, renew: () => boolean): Result {
    const result = readAs(type, read);
    isInUse = true;
    renewers.set(type, renew);
    return result;
  },
  onStamped(control: Element, stamp: HotStamp): void {
    if (!instances.has(control)) {
      const reference = new WeakRef(control);
      references.add(reference);
      departures.register(control, reference);
    }
    const source = stamp.source();
    const tree = source && new LiveTree(source, takeSnapshot(stamp.root));
    instances.set(
      control,
      Object.assign(instances.get(control) ?? { isSettingUp: false, hasLooked: false }, { control, stamp, tree }),
    );
    watchSetUp(control);
  },
  onConnected(control: Element): void {
    watchSetUp(control);
    if (behind.delete(control)) enqueue(() => renewInstance(instances.get(control)!));
  },
  onLookUp(control: Element): void {
    const instance = instances.get(control);
    if (instance?.isSettingUp) instance.hasLooked = true;
  },
};
Object.assign(globalThis, { [Symbol.for('bindable-props-hot')]: client });

/** Whether the page has called `bind`, or made a control. */
export function usesBindings(): boolean {
  return isInUse;
}

/** The initializer of a static member calls this. `at` is the member's number in its module. */
export function evaluate(module: string, at: number, recipe: Recipe, ...inherited: (() => unknown)[]): unknown {
  const value = readAs(true, () => recipe(...inherited));
  const appearance: Appearance = { inherited, recipe, value, users: new Set(), isKnownOutside: false };
  appearances.push(appearance);
  if (!byModule.has(module)) byModule.set(module, []);
  byModule.get(module)![at] = appearance;
  return value;
}

/** Makes the member one that can be replaced, and that tells who reads it. */
export function follow(module: string, at: number, type: object, name: string): void {
  const appearance = byModule.get(module)![at]!;
  const isControl = Symbol.for('bindable-props-control') in (type as { prototype: object }).prototype;
  appearance.isKnownOutside = !isControl;
  if (!isControl) return;
  Object.defineProperty(type, name, {
    get(): unknown {
      if (!reader) appearance.isKnownOutside = true;
      else if (reader !== true) appearance.users.add(reader);
      return appearance.value;
    },
    set(this: object, value: unknown): void {
      Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
    },
  });
}

/** Returns the control classes that must be read again. */
function evaluateAgain(): Set<object> {
  const outdated: Set<object> = new Set();
  for (const appearance of appearances) {
    const value = readAs(true, () => appearance.recipe(...appearance.inherited));
    const [before, after] = [appearance.value, value].map((each) => [each].flat(Infinity)) as [unknown[], unknown[]];
    if (before.length === after.length && before.every((each, at) => each === after[at])) continue;
    if (appearance.isKnownOutside) throw new Unsure('other code has read the edited template or styles');
    appearance.value = value;
    appearance.users.forEach((type) => outdated.add(type));
  }
  return outdated;
}

/** Returns the first mistake, if there is any. A class that has one stays as it was. */
function renewClasses(types: Set<object>): string | undefined {
  let mistake: string | undefined;
  for (const type of types) {
    const renew = renewers.get(type);
    let canFollow: boolean;
    try {
      canFollow = !!renew?.();
    } catch (error) {
      mistake ??= (error as Error).message;
      continue;
    }
    if (!canFollow) throw new Unsure('a control has to be made anew');
  }
  return mistake;
}

function renewInstance({ stamp, tree, hasLooked }: Instance): void {
  const source = stamp.source();
  if (!source || !tree) throw new Unsure("a control's template cannot be compared");
  if (source !== tree.source) {
    tree.update(source);
    if (hasLooked && tree.hasReshaped) throw new Unsure("a control's code has looked up elements of its template");
  }
  stamp.finish();
}

/** A module's recipes have been edited, or something that they import. Without them, the module has failed to load. */
export function replace(module: string, recipes: Recipe[] | undefined): void {
  if (!recipes) return;
  byModule.get(module)?.forEach((appearance, at) => (appearance.recipe = recipes[at]!));
  enqueue(async (): Promise<void> => {
    const outdated = evaluateAgain();
    const mistake = renewClasses(outdated);
    const controls = [...references].flatMap((reference) => reference.deref() ?? []);
    await keepingFocus((): void => {
      for (const control of controls.filter((each) => outdated.has(each.constructor))) {
        if (control.isConnected) renewInstance(instances.get(control)!);
        else behind.add(control);
      }
    });
    if (mistake) throw new Mistake(mistake);
  });
}
