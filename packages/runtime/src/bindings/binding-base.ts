import { DEV } from '../dev.js';
import { isBindingMode, type BindingMode } from '../core/binding-mode.js';
import { BindableError } from '../core/errors.js';
import { explainUnknownOption, show } from '../core/explain.js';
import type { PropertyBinding } from '../properties/bindable-object.js';
import type { Member } from '../properties/members.js';
import type { State } from '../properties/state.js';
import { parseFormat, type Formatter } from './format.js';
import { DO_NOTHING, UNSET } from './markers.js';

/** A value at the end of a path. A path is text, so there is no type to infer; annotate the parameter to get one. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type BoundValue = any;

/** Changes values on their way. Either method may return `Binding.DoNothing` or `Binding.UnsetValue`. */
export interface ValueConverter<Source = BoundValue, Target = BoundValue, Parameter = BoundValue> {
  convert(value: Source, parameter: Parameter): Target | typeof DO_NOTHING | typeof UNSET;
  /** Needed when the binding writes its source. */
  convertBack?(value: Target, parameter: Parameter): Source | typeof DO_NOTHING | typeof UNSET;
}

export interface BindingBaseOptions<Converter> {
  /** The direction. If omitted, the target property's `defaultBindingMode`. */
  mode?: BindingMode;
  converter?: Converter;
  /** The second argument of the converter's methods. */
  converterParameter?: unknown;
  /** A function, or text with `{0}`, `{0:F2}`, `{0:N0}`, `{0:P1}`, `{0:C}`, `{0:D3}` or, for a date, `{0:d}`. `{{` and `}}` are braces. */
  stringFormat?: string | ((...values: BoundValue[]) => string);
  /** Shown when the path does not reach its end. If omitted, the target returns to its default. */
  fallbackValue?: unknown;
  /** Shown in place of null and undefined. */
  targetNullValue?: unknown;
}

const OPTION_NAMES: string[] = [
  'source',
  'mode',
  'converter',
  'converterParameter',
  'stringFormat',
  'fallbackValue',
  'targetNullValue',
  'writtenPath',
];

/** What `Binding` and `MultiBinding` share. A binding never changes, so one can be set on many targets. */
export abstract class BindingBase<Converter = unknown> implements PropertyBinding {
  declare readonly mode: BindingMode;
  declare readonly converter: Converter | undefined;
  declare readonly converterParameter: unknown;
  declare readonly stringFormat: BindingBaseOptions<Converter>['stringFormat'];
  declare readonly fallbackValue: unknown;
  declare readonly targetNullValue: unknown;

  /** @internal */
  declare readonly _format: Formatter | undefined;

  /** @internal */
  constructor(name: string, options: BindingBaseOptions<Converter>, valueCount: number) {
    const check = (isValid: unknown, explanation?: string | false): void => {
      if (!isValid) throw new BindableError('invalid-argument', name, explanation);
    };
    check(Object(options) === options, DEV && `The options are ${show(options)}. Pass an object, such as { mode }.`);
    const { mode, converter, stringFormat } = options;
    check(isBindingMode(mode ?? 0), DEV && `mode is ${show(mode)}. Pass a member of BindingMode.`);
    check(
      converter == null || typeof (converter as Partial<ValueConverter>).convert === 'function',
      DEV && `converter is ${show(converter)}. Pass an object with a convert method.`,
    );
    check(
      stringFormat == null || typeof stringFormat === 'string' || typeof stringFormat === 'function',
      DEV && `stringFormat is ${show(stringFormat)}. Pass text or a function.`,
    );
    if (DEV) {
      const complaint = explainUnknownOption(options, OPTION_NAMES);
      check(!complaint, complaint);
    }

    this.mode = mode ?? 0;
    this.converter = converter;
    this.converterParameter = options.converterParameter;
    this.stringFormat = stringFormat;
    this.fallbackValue = options.fallbackValue;
    this.targetNullValue = options.targetNullValue;
    this._format =
      typeof stringFormat === 'string'
        ? parseFormat(stringFormat, valueCount)
        : stringFormat && ((values): string => stringFormat(...values));
  }

  /** @internal */
  abstract _attach(state: State, member: Member): void;

  /** @internal All that follows the reading of the source. */
  _forward(value: unknown, isForMachines?: boolean): unknown {
    const converter = this.converter as ValueConverter | undefined;
    if (converter && value !== UNSET) value = converter.convert(value, this.converterParameter);
    if (value === UNSET) return this.fallbackValue === undefined ? UNSET : this.fallbackValue;
    if (value == null) return this.targetNullValue === undefined ? value : this.targetNullValue;
    return this._format && value !== DO_NOTHING ? this._format([value], isForMachines) : value;
  }

  /** @internal */
  _backward(value: unknown): unknown {
    const converter = this.converter as ValueConverter | undefined;
    if (!converter || value === DO_NOTHING) return value;
    if (converter.convertBack) return converter.convertBack(value, this.converterParameter);
    throw new BindableError(
      'conversion-failed',
      'convertBack',
      DEV && 'The binding writes its source, but its converter has no convertBack. Add one, or use BindingMode.OneWay.',
    );
  }
}
