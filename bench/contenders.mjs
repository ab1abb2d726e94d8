// Each contender, as the source text that a user of it would write. The workloads are generated from text too, so that
// every class has code of its own, as in an application, and only a library's shared code sees all of them.
//
//   declare(name, props)            a class with those observable number properties
//   listen(object, prop, listener)  calls listener(value) after each change; listenToAll does so for every property
//   bind(view, model, props), unbind(view, props)    a row of a screen
//   computed(name, expression), list, stoppable(object, prop, listener)    a computed getter, a list field, a listener
//   twoWay(target, source, prop), followContext(target, prop), setContext(target, context)
//   bindFields(form, master, props)    two-way, to `master.p0.p0`; `unbind` undoes it

/** A signal library: one cell behind each accessor, and an effect for each listener or binding. */
function signals({ imports, create, read, write, effect, stop = 'stop()' }) {
  const watch = (expression, body) => `${effect}(() => { const value = ${expression}; ${body}; })`;
  const follow = (target, prop, path) => `${watch(path, `${target}.${prop} = value`)};`;
  const listen = (object, prop, listener) => `${watch(`${object}.${prop}`, `${listener}(value)`)};`;
  const accessor = (prop) => `#${prop} = ${create}; get ${prop}() { return this.#${prop}${read}; }
    set ${prop}(value) { this.#${prop}${write}; }`;
  return {
    imports,
    declare: (name, props, members = '') => `class ${name} { ${members} ${props.map(accessor).join('\n')} }`,
    listen,
    listenToAll: (object, props, listener) => props.map((prop) => listen(object, prop, listener)).join('\n'),
    computed: (name, expression) =>
      `#${name} = computed(() => ${expression}); get ${name}() { return this.#${name}${read}; }`,
    list: (name, items) => `#${name} = ${create.replace('0', items)}; get ${name}() { return this.#${name}${read}; }`,
    stoppable: (object, prop, listener) => watch(`${object}.${prop}`, `${listener}(value)`),
    stop,
    viewMembers: 'stops;',
    bind: (view, model, props) =>
      `${view}.stops = [${props.map((prop) => `${effect}(() => { ${view}.${prop} = ${model}.${prop}; })`)}];`,
    unbind: (view) => `for (const stop of ${view}.stops) ${stop};`,
    twoWay: (target, source, prop) =>
      follow(target, prop, `${source}.${prop}`) + follow(source, prop, `${target}.${prop}`),
    // An edit goes to the record that the field last showed, so selecting another must not count as one.
    bindFields: (form, master, props) =>
      `${form}.stops = []; ${props
        .map(
          (prop) => `{ let record; ${form}.stops.push(
            ${effect}(() => { record = ${master}.p0.p0; ${form}.${prop} = record.${prop}; }),
            ${effect}(() => { record.${prop} = ${form}.${prop}; })); }`,
        )
        .join('')}`,
    // The context is one more observable property.
    followContext: (target, prop) => follow(target, prop, `${target}Holder.p0.${prop}`),
    setContext: (target, context) => `${target}Holder.p0 = ${context};`,
  };
}

export const OURS = 'bindable-props';

export const contenders = {
  [OURS]: {
    imports: `import { BindableObject, Binding, BindingMode, ObservableCollection, bindableProp, computedProp } from '@bindable-props/runtime';
      const bindings = Array.from({ length: 8 }, (_, index) => new Binding('p' + index));
      const fieldBindings = Array.from({ length: 8 }, (_, index) => new Binding('p0.p0.p' + index, { mode: BindingMode.TwoWay }));`,
    isCompiled: true,
    computed: (name, expression) => `@computedProp get ${name}() { return ${expression}; }`,
    list: (name, items) => `${name} = new ObservableCollection(${items});`,
    stoppable: (object, prop, listener) => `${object}.observe('${prop}', ${listener})`,
    stop: 'stop()',
    declare: (name, props, members = '') =>
      `class ${name} extends BindableObject { ${members} ${props.map((prop) => `@bindableProp ${prop} = 0;`).join('\n')} }`,
    listen: (object, prop, listener) => `${object}.observe('${prop}', ${listener});`,
    listenToAll: (object, _props, listener) =>
      `${object}.propertyChanged.subscribe((sender, name) => ${listener}(sender[name]));`,
    bind: (view, model, props) =>
      `${view}.bindingContext = ${model}; ${props.map((prop, index) => `${view}.setBinding('${prop}', bindings[${index}]);`).join('')}`,
    unbind: (view, props) => props.map((prop) => `${view}.removeBinding('${prop}');`).join(''),
    twoWay: (target, source, prop) =>
      `${target}.setBinding('${prop}', new Binding('${prop}', { source: ${source}, mode: BindingMode.TwoWay }));`,
    bindFields: (form, master, props) =>
      `${form}.bindingContext = ${master}; ${props.map((prop, index) => `${form}.setBinding('${prop}', fieldBindings[${index}]);`).join('')}`,
    followContext: (target, prop) => `${target}.setBinding('${prop}', new Binding('${prop}'));`,
    setContext: (target, context) => `${target}.bindingContext = ${context};`,
  },

  'alien-signals': signals({
    imports: "import { computed, effect, signal } from 'alien-signals';",
    create: 'signal(0)',
    read: '()',
    write: '(value)',
    effect: 'effect',
  }),

  'Preact signals': signals({
    imports: "import { computed, effect, signal } from '@preact/signals-core';",
    create: 'signal(0)',
    read: '.value',
    write: '.value = value',
    effect: 'effect',
  }),

  Vue: signals({
    imports: "import { computed, effect, shallowRef, stop as stopEffect } from '@vue/reactivity';",
    create: 'shallowRef(0)',
    read: '.value',
    write: '.value = value',
    effect: 'effect',
    stop: 'stopEffect(stop)',
  }),

  MobX: signals({
    imports: "import { autorun, computed, configure, observable } from 'mobx'; configure({ enforceActions: 'never' });",
    create: 'observable.box(0, { deep: false })',
    read: '.get()',
    write: '.set(value)',
    effect: 'autorun',
  }),
};
