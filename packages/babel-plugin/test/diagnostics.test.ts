import fs from 'node:fs';
import path from 'node:path';
import { BINDABLE_OBJECT_MEMBERS, DIAGNOSTIC_CODES } from '@bindable-props/babel-plugin/tools';
import { BindableObject } from '@bindable-props/runtime';
import { compile, diagnosticsOf, expectFile } from './compile';

const errorsFolder = path.join(__dirname, 'fixtures/errors');
const imports = `import { allBindableProps, BindableObject, bindableProp, dependsOn, propertyChangedFor, relayCommand } from '@bindable-props/runtime';
import { Other, mixin, extend } from './other.js';\n`;

test('every code has a fixture', () => {
  expect(fs.readdirSync(errorsFolder).sort()).toEqual([...DIAGNOSTIC_CODES].sort());
});

test.each(DIAGNOSTIC_CODES)('%s is reported on each marked line, and all together', (code) => {
  const source = fs.readFileSync(path.join(errorsFolder, code, 'input.ts'), 'utf8');
  const marked = source.split('\n').flatMap((text, index) => (text.endsWith('// error') ? [[code, index + 1]] : []));
  expect(diagnosticsOf(source).map((found) => [found.code, found.line])).toEqual(marked);

  expect.assertions(3);
  try {
    compile(source, '/input.ts');
  } catch (error: any) {
    expect(error.code).toBe(code);
    expectFile(path.join(errorsFolder, code, 'error.txt'), error.message);
  }
});

test('mistakes of different kinds and classes come in the order of the source', () => {
  const source = `${imports}class A { @bindableProp({ nope: 1 }) a = 1; }
    class B extends BindableObject { @bindableProp b: string = 1; @bindableProp #c; }`;
  expect(diagnosticsOf(source).map(({ code }) => code)).toEqual([
    'no-base-class',
    'unknown-option',
    'default-type',
    'wrong-member',
  ]);
});

test('a decorator on a parameter is reported', () => {
  const source = `${imports}class A extends BindableObject { constructor(@bindableProp public a: string) { super(); } }`;
  expect(() => compile(source, 'a.ts', { parserOpts: { plugins: ['decorators-legacy'] } })).toThrow('[wrong-member]');
});

test("the reserved names are BindableObject's members", () => {
  expect([...BINDABLE_OBJECT_MEMBERS].sort()).toEqual(Object.getOwnPropertyNames(BindableObject.prototype).sort());
});

describe('valid code is not refused', () => {
  const uses = `@bindableProp({ coerceValue: 'x' }) a = 1; @dependsOn('x') get b() { return 1; } @relayCommand({ canExecute: 'x' }) c() {}`;
  test.each([
    ['an imported base', `class A extends Other { ${uses} }`],
    ['a mixin', `class A extends mixin(BindableObject) { ${uses} }`],
    ['an imported base further up', `class M extends Other {} class A extends M { ${uses} }`],
    ['a base in the file', `class M extends BindableObject { x() {} } class A extends M { ${uses} }`],
    ['a subclass', `class A extends BindableObject { ${uses} } class S extends A { x() {} }`],
    ['a base that a subclass narrows', `class A extends Other { ${uses} } class S extends A { declare a: 1; }`],
    ['a class decorator', `@extend class A extends BindableObject { ${uses} }`],
    ['a merged interface', `interface A { x(): void } class A extends BindableObject { ${uses} }`],
    ['the prototype', `class A extends BindableObject { ${uses} } A.prototype.x = Other;`],
    ['the constructor', `class A extends BindableObject { ${uses} constructor() { super(); this.x = Other; } }`],
    ['a parameter property', `class A extends BindableObject { ${uses} constructor(private x: () => 1) { super(); } }`],
    ['an abstract method', `abstract class A extends BindableObject { ${uses} abstract x(): void; }`],
  ])('a name that may come from %s', (_, source) => expect(diagnosticsOf(imports + source)).toEqual([]));

  test.each([
    ['null for a non-nullable type', '@bindableProp a: string = null;'],
    ['a literal for a type of the user', '@bindableProp a: Other = 1; @bindableProp b: Other | string = [];'],
    ['this inside a function delegate', '@bindableProp({ coerceValue: function () { return this; } }) a = 1;'],
    ['a skipped delegate', '@bindableProp({ coerceValue: undefined, validateValue: null }) a = 1;'],
    ['a hook in the right order', '@bindableProp a = 1; onAChanged(value, oldValue) {}'],
    [
      'a static in the order of a delegate',
      `@bindableProp({ propertyChanged: 'x' }) a = 1; static x(b, oldValue, newValue) {}`,
    ],
    ['a static and an instance member of one name', '@bindableProp a = 1; static a = 2; AProperty = 3;'],
    ['a diamond', `@bindableProp a = 1; @dependsOn('a') get b() {} @dependsOn('a', 'b') get c() {}`],
    ['the context as a trigger', `@propertyChangedFor('bindingContext') m() {} @dependsOn('bindingParent') get b() {}`],
    ['overloads of a command', 'go(a: 1): void; go(a: 2): void; @relayCommand go(a: number) {}'],
  ])('%s', (_, members) =>
    expect(diagnosticsOf(`${imports}class A extends BindableObject { ${members} }`)).toEqual([]),
  );
});
