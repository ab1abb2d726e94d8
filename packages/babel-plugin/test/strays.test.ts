import { diagnosticsOf } from './compile';

const RUNTIME = "'@bindable-props/runtime'";
const model = (decorator: string) => `class Model extends Base { @${decorator} count = 1; }`;
const whole = `import * as runtime from ${RUNTIME};`;

test.each([
  ['a destructured namespace', `${whole} const { bindableProp: prop } = runtime; ${model('prop')}`],
  ['an alias of a namespace', `${whole} const all = runtime as any; ${model('all.bindableProp({})')}`],
  ['the rest of a namespace', `${whole} const { Binding, ...rest } = runtime; ${model('rest.bindableProp')}`],
  ['a later assignment', `${whole} let prop; ({ bindableProp: prop } = runtime); ${model('prop')}`],
  ['an import alias', `${whole} import prop = runtime.bindableProp; ${model('prop')}`],
  ['a default import', `import runtime from ${RUNTIME}; ${model('runtime.bindableProp')}`],
  ['an awaited import', `const { bindableProp } = await import(${RUNTIME}); ${model('bindableProp')}`],
  ['then', `import(${RUNTIME}).then(({ bindableProp }) => { ${model('bindableProp')} });`],
  ['a member of require', `const prop = require(${RUNTIME}).bindableProp; ${model('prop')}`],
  ['Promise.all', `const [{ bindableProp }] = await Promise.all([import(${RUNTIME})]); ${model('bindableProp')}`],
  ['a spread', `${whole} const all = { ...runtime }; ${model('all.bindableProp()')}`],
  ['an argument', `${whole} function make(all) { ${model('all.bindableProp')} } make(runtime);`],
  [
    'createRequire',
    `const load = createRequire(url); const { bindableProp } = load(${RUNTIME}); ${model('bindableProp')}`,
  ],
  ['a nested require', `function make() { const { bindableProp } = require(${RUNTIME}); ${model('bindableProp')} }`],
])('a decorator that comes through %s is refused', (_, code) => {
  expect(diagnosticsOf(code).map((each) => each.code)).toEqual(['decorator-as-value']);
});

test.each([
  ["another library's", `const { bindableProp } = await import('other'); ${model('bindableProp')}`],
  ['a shadowed name', `${whole} function make(runtime) { ${model('runtime.bindableProp')} }`],
  ['a function of that name', `${whole} use(runtime); const bindableProp = () => {}; ${model('bindableProp')}`],
  ['variables in a circle', `${whole} var bindableProp = b, b = bindableProp; ${model('bindableProp')}`],
  ['another export', `${whole} const { Binding } = runtime; ${model('runtime.bindableProp')}`],
])('%s is let through', (_, code) => {
  expect(diagnosticsOf(code)).toEqual([]);
});
