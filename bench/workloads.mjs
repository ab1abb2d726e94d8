// A workload is the body of a function that is generated for each class, `Type`. It sets its objects up, and returns
//   run(from, to)     which does `operations` operations for each round number n, and
//   verify(from, to)  which tells whether that left what it must, so that no work can have been optimised away.

export const CLASS_COUNT = 20;
export const PROPS = Array.from({ length: 8 }, (_, index) => `p${index}`);

const OBJECTS = 16;
const each = (code) => PROPS.map(code).join('\n');
const sumOf = (object) => PROPS.map((prop) => `${object}.${prop}`).join(' + ');
const make = (name, count = OBJECTS) => `const ${name} = Array.from({ length: ${count} }, () => new Type());`;
const holds = (objects, value = 'to - 1') => `${objects}.every((object) => ${sumOf('object')} === 8 * (${value}))`;
const writeAll = (object) => each((prop) => `${object}.${prop} = n;`);

function loop({ body, verify, count = OBJECTS, operations = count * PROPS.length, before = '', after = '' }) {
  return `return {
    operations: ${operations},
    run(from, to) { ${before} for (let n = from; n < to; n++) for (let i = 0; i < ${count}; i++) { ${body} } ${after} },
    verify: (from, to) => ${verify},
  };`;
}

const writeObjects = (verify) => loop({ body: `const object = objects[i]; ${writeAll('object')}`, verify });
const countedAll = `calls === (to - from) * ${OBJECTS * PROPS.length}`;
const pairs = (link) =>
  `${make('sources')} ${make('targets')} targets.forEach((target, i) => { const source = sources[i]; ${link} });`;

const heard = (listen) =>
  `${make('objects')} let calls = 0, last = 0; const listener = (value) => { calls++; last = value; };
   for (const object of objects) { ${listen} }
   ${loop({
     before: 'calls = 0;',
     body: `const object = objects[i]; ${writeAll('object')}`,
     verify: `${countedAll} && last === to - 1`,
   })}`;

export const workloads = {
  read: () =>
    `${make('objects')} let total = 0; for (const object of objects) { const n = 3; ${writeAll('object')} }
     ${loop({
       before: 'let sum = 0;',
       body: `const object = objects[i]; sum = (sum + ${sumOf('object')}) | 0;`,
       after: 'total = sum;',
       verify: `total === (((to - from) * ${OBJECTS * PROPS.length * 3}) | 0)`,
     })}`,

  write: () => `${make('objects')} ${writeObjects(holds('objects'))}`,

  observe: (contender) => heard(each((prop) => contender.listen('object', prop, 'listener'))),

  propertyChanged: (contender) => heard(contender.listenToAll('object', PROPS, 'listener')),

  construct: () =>
    `${make('objects')} let first;
     ${loop({
       before: 'first = objects[0];',
       body: 'objects[i] = new Type();',
       operations: OBJECTS,
       verify: `objects[0] !== first && ${holds('objects', 0)}`,
     })}`,

  twoWay: (contender) =>
    `${pairs(each((prop) => contender.twoWay('target', 'source', prop)))}
     ${loop({
       body: `const end = (n + i) & 1 ? sources[i] : targets[i]; ${writeAll('end')}`,
       verify: `${holds('targets')} && ${holds('sources')}`,
     })}`,

  contextSwap: (contender) =>
    `${make('contexts', 2)} contexts.forEach((context, n) => { ${writeAll('context')} });
     ${make('targets')} ${make('holders')}
     targets.forEach((target, i) => {
       const targetHolder = holders[i];
       ${contender.setContext('target', 'contexts[0]')} ${each((prop) => contender.followContext('target', prop))}
     });
     ${loop({
       body: `const target = targets[i], targetHolder = holders[i]; ${contender.setContext('target', 'contexts[n & 1]')}`,
       verify: holds('targets', '(to - 1) & 1'),
     })}`,

  // A form is opened, each record is selected and has two fields edited, and the form is closed. Its path has three steps.
  masterDetail: (contender) =>
    `${make('details')} ${make('records')} records.forEach((record, i) => (record.p0 = details[i]));
     details.forEach((detail, n) => { ${writeAll('detail')} });
     const master = new Type(); master.p0 = records[0]; let shown = 0;
     return {
       operations: ${OBJECTS},
       run(from, to) {
         shown = 0;
         for (let n = from; n < to; n++) {
           const form = new Type();
           ${contender.bindFields('form', 'master', PROPS)}
           for (let i = 0; i < ${OBJECTS}; i++) { master.p0 = records[i]; shown += form.p7; form.p1 = n; form.p2 = -n; }
           ${contender.unbind('form', PROPS)}
         }
       },
       verify: (from, to) =>
         shown === (to - from) * ${(OBJECTS * (OBJECTS - 1)) / 2} &&
         details.every((detail, i) => detail.p1 === to - 1 && detail.p2 === 1 - to && detail.p3 === i),
     };`,

  memory: () =>
    `return { make(n) { const object = new Type(); ${writeAll('object')} return object; }, sum: (object) => ${sumOf('object')} };`,
};

/** A module that exports the workload for each class. */
export function toProgram(contender, workload) {
  const classes = Array.from({ length: CLASS_COUNT }, (_, index) => `Type${index}`);
  return `${contender.imports}
    ${classes.map((name) => contender.declare(name, PROPS)).join('\n')}
    export default [${classes.map((name) => `(() => { ${workloads[workload](contender).replaceAll('new Type(', `new ${name}(`)} })()`)}];`;
}
