// Each contender, as the source text that a user of it would write. The workloads are generated from text too, so that
// every class has code of its own, as in an application, and only a library's shared code sees all of them.
//
//   declare(name, props, hasRules)  a class; with rules, each write is validated, coerced and followed by a callback
//   listen(object, prop, listener)  calls listener(value) after each change
//   follow(target, prop, source, path), twoWay(target, source, prop), followContext(target, prop), setContext(…)

/** A write with the rules, by hand. Each class has its own three functions. */
const withRules = (name, read, write) =>
  `if (!isValid${name}(this, value)) throw new RangeError(); value = clamp${name}(this, value);
   const old = ${read}; if (value === old) return; ${write}; changed${name}(this, old, value);`;

/** A class with one cell of a signal library behind each accessor. */
function overCells({ create, read, write }) {
  return (name, props) =>
    `class ${name} { ${props
      .map((prop) => {
        const cell = `this.#${prop}`;
        return `#${prop} = ${create}(0); get ${prop}() { return ${read(cell)}; }
          set ${prop}(value) { ${write(cell)} }`;
      })
      .join('\n')} }`;
}

/** The copying that a binding does, written with a library's effect. The context is one more reactive property. */
function withEffect(effect) {
  const follow = (target, prop, source, path) => effect(`${source}.${path}`, `${target}.${prop} = value`);
  return {
    follow,
    twoWay: (target, source, prop) => follow(target, prop, source, prop) + follow(source, prop, target, prop),
    followContext: (target, prop) => follow(target, prop, `${target}Holder`, `p0.${prop}`),
    setContext: (target, context) => `${target}Holder.p0 = ${context};`,
  };
}

const effectOf = (name) => (read, body) => `${name}(() => { const value = ${read}; ${body}; });`;
const dotValue = { read: (cell) => `${cell}.value`, write: (cell) => `${cell}.value = value` };

export const HAND_WRITTEN = 'Hand-written';
export const OURS = 'bindable-props';

export const contenders = {
  [HAND_WRITTEN]: {
    imports: '',
    declare: (name, props, hasRules) =>
      `class ${name} { listener; ${props
        .map((prop) => {
          const plain = `const old = this.#${prop}; if (value === old) return; this.#${prop} = value; this.listener?.(value, old);`;
          return `#${prop} = 0; get ${prop}() { return this.#${prop}; }
            set ${prop}(value) { ${hasRules ? withRules(name, `this.#${prop}`, `this.#${prop} = value`) : plain} }`;
        })
        .join('\n')} }`,
    listen: (object, _prop, listener) => `${object}.listener = ${listener};`,
  },

  [OURS]: {
    imports: "import { BindableObject, Binding, BindingMode, bindableProp } from '@bindable-props/runtime';",
    plugins: ['@bindable-props/babel-plugin'],
    declare: (name, props, hasRules) => {
      const options = hasRules
        ? `({ validateValue: isValid${name}, coerceValue: clamp${name}, propertyChanged: changed${name} })`
        : '';
      return `class ${name} extends BindableObject { ${props.map((prop) => `@bindableProp${options} ${prop} = 0;`).join('\n')} }`;
    },
    listen: (object, prop, listener) => `${object}.observe('${prop}', ${listener});`,
    follow: (target, prop, source, path) =>
      `${target}.setBinding('${prop}', new Binding('${path}', { source: ${source} }));`,
    twoWay: (target, source, prop) =>
      `${target}.setBinding('${prop}', new Binding('${prop}', { source: ${source}, mode: BindingMode.TwoWay }));`,
    followContext: (target, prop) => `${target}.setBinding('${prop}', new Binding('${prop}'));`,
    setContext: (target, context) => `${target}.bindingContext = ${context};`,
  },

  MobX: {
    imports: "import { autorun, configure, observable, observe } from 'mobx'; configure({ enforceActions: 'never' });",
    plugins: [['@babel/plugin-proposal-decorators', { version: '2023-11' }]],
    declare: (name, props) =>
      `class ${name} { ${props.map((prop) => `@observable accessor ${prop} = 0;`).join('\n')} }`,
    listen: (object, prop, listener) => `observe(${object}, '${prop}', (change) => ${listener}(change.newValue));`,
    ...withEffect(effectOf('autorun')),
  },

  'Preact signals': {
    imports: "import { effect, signal } from '@preact/signals-core';",
    declare: overCells({ create: 'signal', ...dotValue }),
    listen: (object, prop, listener) => effectOf('effect')(`${object}.${prop}`, `${listener}(value)`),
    ...withEffect(effectOf('effect')),
  },

  'alien-signals': {
    imports: "import { effect, signal } from 'alien-signals';",
    declare: overCells({ create: 'signal', read: (cell) => `${cell}()`, write: (cell) => `${cell}(value)` }),
    listen: (object, prop, listener) => effectOf('effect')(`${object}.${prop}`, `${listener}(value)`),
    ...withEffect(effectOf('effect')),
  },

  Vue: {
    imports: "import { effect, shallowRef } from '@vue/reactivity';",
    declare: overCells({ create: 'shallowRef', ...dotValue }),
    listen: (object, prop, listener) => effectOf('effect')(`${object}.${prop}`, `${listener}(value)`),
    ...withEffect(effectOf('effect')),
  },

  FAST: {
    // Its bindings run from a queue, at the next frame. The workloads run that queue themselves after each batch.
    flush: 'Updates.process();',
    imports: `globalThis.requestAnimationFrame = () => {};
      const { Observable, observable } = await import('@microsoft/fast-element/observable.js');
      const { Updates } = await import('@microsoft/fast-element/updates.js');
      function watch(read, use) {
        const observer = Observable.binding(read, { handleChange: () => use(observer.observe()) });
        use(observer.observe());
      }`,
    // What TypeScript makes of `@observable p0 = 0`, with the settings that FAST asks for.
    declare: (name, props) =>
      `class ${name} { constructor() { ${props.map((prop) => `this.${prop} = 0;`).join(' ')} } }
       ${props.map((prop) => `observable(${name}.prototype, '${prop}');`).join('\n')}`,
    listen: (object, prop, listener) =>
      `Observable.getNotifier(${object}).subscribe({ handleChange: (source) => ${listener}(source.${prop}) }, '${prop}');`,
    ...withEffect((read, body) => `watch(() => ${read}, (value) => { ${body}; });`),
  },
};
