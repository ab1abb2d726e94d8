// Random classes, as source text with our decorators and as the twin that a person would write by hand.
import { BindableObject, BindableProperty } from '@bindable-props/runtime';
import fc from 'fast-check';

const NAMES = [
  ...[
    'text',
    '_text',
    'Text',
    'size',
    'value',
    'owner',
    'quiet',
    'slots',
    'größe',
    '名前',
    '𝒳',
    '$',
    '_',
    'class',
    'get',
  ],
  ...[
    'static',
    'accessor',
    'name',
    'length',
    'toString',
    'a b',
    "it's",
    '"',
    'line\nbreak',
    '*/',
    '${x}',
    '\\',
    '0',
    '1e3',
  ],
  ...['isSet', 'constructor', '__proto__', '#x', ' ', 'property'],
];
const CLASS_NAMES = [
  'Subject',
  'value',
  'owner',
  'bindable',
  'target',
  'BindableProperty',
  'initialValue',
  'String',
  'Größe',
];
const FORMS = ['field', 'accessor', 'readOnly', 'class', 'method', 'getter', 'static', 'attached', 'all'] as const;

const value = fc.oneof(fc.constantFrom('', 'a', `'"\`\n*/ \${x} \u2028 </script>`), fc.integer({ min: -2, max: 2 }));

const property = fc.record({
  name: fc.constantFrom(...NAMES),
  form: fc.constantFrom(...FORMS),
  initial: value,
  isPerInstance: fc.boolean(),
  validate: fc.constantFrom('none', 'function', 'static'),
  coerce: fc.constantFrom('none', 'function', 'static'),
  changed: fc.constantFrom('none', 'function', 'static'),
  hasHook: fc.boolean(),
  hasForeignDecorator: fc.boolean(),
  comment: fc.constantFrom('', '/** Doc with "quotes". */', '// ends */ here\n'),
});

export const classes = fc.record({
  properties: fc.uniqueArray(property, { minLength: 1, maxLength: 4, selector: ({ name }) => name }),
  className: fc.constantFrom(...CLASS_NAMES),
  place: fc.constantFrom('declaration', 'anonymous', 'inFunction', 'inClass'),
  base: fc.constantFrom('BindableObject', 'Imported'),
  hasClassDecorator: fc.boolean(),
  isTypeScript: fc.boolean(),
  mistake: fc.oneof(
    { weight: 9, arbitrary: fc.constant('') },
    {
      weight: 1,
      arbitrary: fc.constantFrom(
        'nope: 1',
        '...helpers',
        'name: 1',
        'returnType: 1',
        "propertyChanging: 'nope'",
        'get x() {}',
        'defaultValue: []',
      ),
    },
  ),
  steps: fc.array(
    fc.record({ action: fc.constantFrom('write', 'write', 'write', 'clear', 'observe'), target: fc.nat(), value }),
    { maxLength: 14 },
  ),
});

export type Spec = typeof classes extends fc.Arbitrary<infer Value> ? Value : never;
type Property = Spec['properties'][number];

/** What the delegates of both twins do. */
export const helpers = {
  validate: (_bindable: any, given: unknown) => given !== 2,
  coerce: (_bindable: any, given: unknown) => (given === -2 ? -1 : given),
  changed: (bindable: any, oldValue: unknown, newValue: unknown) => bindable.log.push(['changed', oldValue, newValue]),
  same: (given: unknown) => given,
  foreign: () => {},
};

const text = JSON.stringify;
export const stem = (name: string) => name.replace(/^_*(.)/su, (_, initial) => initial.toUpperCase());
const isField = ({ form }: Property) => ['field', 'accessor', 'readOnly', 'all'].includes(form);
const delegatesOf = (p: Property) =>
  (['validate', 'coerce', 'changed'] as const).filter((delegate) => p.form !== 'all' && p[delegate] !== 'none');
const OPTIONS = { validate: 'validateValue', coerce: 'coerceValue', changed: 'propertyChanged' };

function declare(spec: Spec, p: Property, index: number) {
  const key = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(p.name) ? p.name : text(p.name);
  const options = delegatesOf(p).map(
    (name) => `${OPTIONS[name]}: ${p[name] === 'static' ? text(name) : `helpers.${name}`}`,
  );
  if (!isField(p)) options.push(`defaultValue: ${text(p.initial)}`);
  if (!isField(p) && p.form !== 'getter') options.push(`name: ${text(p.name)}`);
  if (!index && spec.mistake) options.push(spec.mistake);
  const settings = `({ ${options.join(', ')} })`;
  const field = `${key}${spec.isTypeScript && p.hasHook ? ': unknown' : ''} = ${p.isPerInstance ? `helpers.same(${text(p.initial)})` : text(p.initial)};`;
  const before = `${p.comment} ${p.hasForeignDecorator ? '@foreign' : ''}`;
  const staticName = text(`${stem(p.name)}Property`);
  return {
    field: `${before} @bindableProp${settings} ${field}`,
    accessor: `${before} @bindableProp${settings} accessor ${field}`,
    readOnly: `${before} @bindableReadOnlyProp${settings} ${field} write${index}(given) { [this[${text(p.name)}]] = [given]; }`,
    all: `${before} ${field}`,
    class: `@bindableProp${settings}`,
    method: `${before} @bindableProp${settings} method${index}(given, old) { this.log.push(['method', given, old]); }`,
    getter: `${before} @bindableProp${settings} get ${key}() { return this.getValue(${text(p.name)}); } set ${key}(given) { this.setValue(${text(p.name)}, given); }`,
    static: `${before} @bindableProp${settings} static ${staticName};`,
    attached: `${before} @bindableAttachedProp${settings} static ${staticName};`,
  }[p.form];
}

export function toSource(spec: Spec) {
  const declarations = spec.properties.map((p, index) => ({ p, code: declare(spec, p, index) }));
  const decorators = [
    ...(spec.hasClassDecorator ? ['@foreign'] : []),
    ...(spec.properties.some(({ form }) => form === 'all') ? ['@allBindableProps'] : []),
    ...declarations.filter(({ p }) => p.form === 'class').map(({ code }) => code),
  ].join(' ');
  const members = [
    '@ignoredProp log = [];',
    ...declarations.filter(({ p }) => p.form !== 'class').map(({ code }) => code),
    ...spec.properties
      .filter((p) => p.hasHook && p.name !== 'property')
      .map((p) => `${text(`on${stem(p.name)}Changed`)}(given, old) { this.log.push(['hook', given, old]); }`),
    ...Object.keys(OPTIONS).map((name) => `static ${name}(...all) { return helpers.${name}(...all); }`),
  ].join('\n');
  const named = (name: string) => `${decorators} class ${name} extends ${spec.base} {\n${members}\n}`;
  const body = {
    declaration: `${named(spec.className)}\nexport const made = ${spec.className};`,
    anonymous: `export const made = [${named('')}][0];`,
    inFunction: `function make() { const ${spec.className} = ${named('')}; return ${spec.className}; } export const made = make();`,
    inClass: `class Outer extends BindableObject { #text; @bindableProp quiet = ${named(spec.className)}; } export const made = new Outer().quiet;`,
  }[spec.place];
  return `import { allBindableProps, BindableObject, bindableAttachedProp, bindableProp, bindableReadOnlyProp, ignoredProp } from '@bindable-props/runtime';
import { foreign, helpers, Imported } from 'helpers';\n${body}`;
}

export function toTwin(spec: Spec) {
  class Twin extends BindableObject {
    log: unknown[] = [];
  }
  spec.properties.forEach((p, index) => {
    const has = (name: 'validate' | 'coerce' | 'changed') => delegatesOf(p).includes(name);
    const factory: any =
      p.form === 'attached'
        ? BindableProperty.CreateAttached
        : p.form === 'readOnly'
          ? BindableProperty.CreateReadOnly
          : BindableProperty.Create;
    const made = factory(p.name, Object, Twin, {
      defaultValue: p.initial,
      validateValue: has('validate') ? helpers.validate : null,
      coerceValue: has('coerce') ? helpers.coerce : null,
      propertyChanged(bindable: Twin, oldValue: unknown, newValue: unknown) {
        if (has('changed')) helpers.changed(bindable, oldValue, newValue);
        if (p.form === 'method') bindable.log.push(['method', newValue, oldValue]);
        if (p.hasHook && p.form !== 'attached') bindable.log.push(['hook', newValue, oldValue]);
      },
    });
    const descriptor = made.bindableProperty ?? made;
    Object.assign(Twin, {
      [`${stem(p.name)}Property`]: descriptor,
      [`get${stem(p.name)}`]: (target: Twin) => target.getValue(descriptor),
      [`set${stem(p.name)}`]: (target: Twin, given: unknown) => target.setValue(descriptor, given),
    });
    Object.defineProperty(Twin.prototype, `write${index}`, {
      value(this: Twin, given: unknown) {
        this.setValue(made, given);
      },
    });
    if (p.form === 'attached') return;
    Object.defineProperty(Twin.prototype, p.name, {
      get(this: Twin) {
        return this.getValue(descriptor);
      },
      set(this: Twin, given) {
        this.setValue(descriptor, given);
      },
    });
  });
  return Twin;
}
