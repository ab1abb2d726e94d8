// Joins a target to a binding through one bindable property, so that the runtime's rules hold for native elements too.
import {
  BindableProperty,
  Binding,
  BindingMode,
  type BindableObject,
  type BindingOptions,
  type ValueConverter,
} from '@bindable-props/runtime';
import { report } from '../errors.js';
import type { Channel, Target } from '../targets/target.js';
import { createStandIn, StandIn } from './stand-in.js';

/** The property's default. It stands for what the element showed before it was first bound. */
const ORIGINAL: unique symbol = Symbol('original');

const properties: Map<string, BindableProperty> = new Map();
const originals: WeakMap<Element, Map<string, () => void>> = new WeakMap();

function propertyFor({ name, type }: Target): BindableProperty {
  const key = `${type.name} ${name}`;
  if (!properties.has(key)) {
    const defaultValueCreator = (): unknown => ORIGINAL;
    properties.set(key, BindableProperty.CreateAttached<unknown>(name, type, StandIn, { defaultValueCreator }));
  }
  return properties.get(key)!;
}

/** Kept for the element's life, or an element that is put back would take its last bound value for its default. */
function originalOf(element: Element, target: Target): () => void {
  const saved: Map<string, () => void> = originals.get(element) ?? new Map();
  originals.set(element, saved);
  if (!saved.has(target.name)) saved.set(target.name, target.save());
  return saved.get(target.name)!;
}

/** A user's converter never sees that a target has no value to give. */
function shield(converter: ValueConverter | undefined): ValueConverter | undefined {
  if (!converter?.convertBack) return converter;
  return {
    convert: (value, parameter) => converter.convert(value, parameter),
    convertBack: (value, parameter) => (value === Binding.DoNothing ? value : converter.convertBack!(value, parameter)),
  };
}

/** Binds a target in the context of `owner`. Returns what undoes that, and holds the binding until then. */
export function bindTarget(
  element: Element,
  owner: BindableObject,
  target: Target,
  path: string,
  options: BindingOptions,
): () => void {
  const mode: BindingMode = options.mode || (target.isEditable ? BindingMode.TwoWay : BindingMode.OneWay);
  const binding = new Binding(path, { ...options, mode, converter: shield(options.converter) });
  const writesSource = mode === BindingMode.TwoWay || mode === BindingMode.OneWayToSource;
  const property = propertyFor(target);
  const restore = originalOf(element, target);
  const holder = createStandIn(element);
  const controller = new AbortController();

  /** What the holder was last given by the element, or has last given to it. */
  let shown: unknown;
  const show = (value: unknown): void => {
    if (value === ORIGINAL) return restore();
    if (value === Binding.DoNothing) return;
    target.check?.(value);
    target.write(value);
  };
  const channel: Channel = {
    pull: () => holder.setValue(property, (shown = target.read())),
    refresh(): void {
      try {
        if (mode !== BindingMode.OneWayToSource) show(holder.getValue(property));
      } catch (error) {
        channel.report(error);
      }
    },
    report: (error) => report(holder, target.name, error),
  };

  // No source has this value, so the first that arrives is written even if the element seems to show it already:
  // a progress bar reads as 0 while it is indeterminate.
  shown = mode === BindingMode.OneWayToSource ? target.read() : Binding.DoNothing;
  holder.setValue(property, shown);
  holder.observe(property, (value): void => {
    if (!Object.is(value, shown)) show((shown = value));
  });
  target.watch?.(channel, controller.signal, writesSource);
  holder.bindingParent = owner;
  holder.setBinding(property, binding);

  return (): void => {
    holder.removeBinding(property);
    holder.bindingParent = null;
    controller.abort();
  };
}
