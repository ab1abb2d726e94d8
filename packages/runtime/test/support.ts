import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import {
  BindableError,
  BindableObject,
  bindableProp,
  bindablePropertiesOf,
  Binding,
  BindingMode,
  onBindingError,
  type BindingError,
} from '@bindable-props/runtime';

/** The code of the `BindableError` that `job` throws; undefined if it throws nothing. */
export function codeOf(job: () => unknown): string | undefined {
  try {
    job();
  } catch (error) {
    if (error instanceof BindableError) return error.code;
    throw error;
  }
  return undefined;
}

/** The suites also run on the production build, which has no explanations, no `inspect` and no check for unknown options. */
export const isDevelopment = !(globalThis as any).IS_PRODUCTION;

/** What `toThrow` is to find: this explanation, or in production just an error of ours. */
export const explained = (explanation: any) => (isDevelopment ? explanation : BindableError);

/** Cases that only the development build refuses. */
export const inDevelopment = <Case>(...cases: Case[]) => (isDevelopment ? cases : []);

export function fail(message = 'boom'): never {
  throw new Error(message);
}

/** Collects binding errors during each test. One that the test does not take fails it. */
export function trackReports(): { take(): BindingError[]; codes(): string[] } {
  const reports: BindingError[] = [];
  let stop: () => void;
  beforeEach(() => {
    stop = onBindingError((error) => reports.push(error));
  });
  afterEach(() => {
    stop();
    expect(reports.splice(0).map((error) => error.message)).toEqual([]);
  });
  return { take: () => reports.splice(0), codes: () => reports.splice(0).map((error) => error.code) };
}

/** The names that `source` announces from now on. */
export function announcements(source: BindableObject): string[] {
  const names: string[] = [];
  source.propertyChanged.subscribe((_, name) => names.push(name));
  return names;
}

/** Collects garbage, and lets finalizers run, until `isDone` or for a fixed number of rounds. */
export async function collectGarbage(isDone: () => boolean = () => false): Promise<void> {
  setFlagsFromString('--expose-gc');
  const gc = runInNewContext('gc') as () => void;
  for (let round = 0; round < 10; round++) {
    await new Promise((resolve) => setTimeout(resolve));
    gc();
    await new Promise((resolve) => setTimeout(resolve));
    if (isDone()) return;
  }
}

/** A source that is no BindableObject, and whose listeners can be counted. */
export class Announcer {
  [member: string]: any;
  readonly listeners = new Set<(sender: unknown, name?: string | null) => void>();
  readonly propertyChanged = {
    subscribe: (listener: (sender: unknown, name?: string | null) => void) => {
      this.listeners.add(listener);
      return () => void this.listeners.delete(listener);
    },
  };

  constructor(members: object = {}) {
    Object.assign(this, members);
  }

  announce(name?: string | null): void {
    for (const listener of [...this.listeners]) listener(this, name);
  }

  change(name: string, value: unknown): void {
    this[name] = value;
    this.announce(name);
  }
}

export class Model extends BindableObject {
  @bindableProp text: string | null = null;
  @bindableProp other: string | null = null;
  @bindableProp count = 0;
  @bindableProp flag = false;
  @bindableProp model: any = null;
}

export class View extends BindableObject {
  @bindableProp text: string | null = 'default';
  @bindableProp count = 0;
  @bindableProp flag = false;
  @bindableProp value: any = null;
}

/**
 * The behaviour suites run three times: on fresh objects; on `written` ones, whose setters store by themselves; and on
 * `used` ones, which have been observed and bound, and are back at their defaults.
 */
export const past: 'written' | 'used' | undefined = (globalThis as any).PAST;

export function withPast<Owner extends BindableObject>(owner: Owner): Owner {
  for (const property of past ? bindablePropertiesOf(owner.constructor) : []) {
    const name = property.propertyName;
    const values = ['a', 'b', (owner as any)[name]];
    const writeAll = () => values.forEach((value) => ((owner as any)[name] = value));
    writeAll();
    if (past === 'written') continue;
    const stops = [owner.observe(property, () => {}), owner.propertyChanged.subscribe(() => {})];
    owner.setBinding(property, new Binding('value', { source: { value: null }, mode: BindingMode.OneWay }));
    writeAll();
    owner.removeBinding(property);
    stops.forEach((stop) => stop());
    writeAll();
    owner.clearValue(property);
  }
  return owner;
}

export const model = (values: Partial<Model> = {}): Model => Object.assign(withPast(new Model()), values);
export const view = (values: Partial<View> = {}): View => Object.assign(withPast(new View()), values);

/** All that a model holds, with the class of each object, as data that `toStrictEqual` can compare. */
export function valuesOf(value: any): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Date || value instanceof URL) return [value.constructor.name, value.toJSON()];
  const parts = Symbol.iterator in value ? [...value] : Object.entries(value.toJSON?.() ?? value);
  return [value.constructor.name, ...parts.map((part) => (Array.isArray(part) ? part.map(valuesOf) : valuesOf(part)))];
}
