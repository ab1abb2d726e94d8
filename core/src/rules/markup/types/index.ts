// The rules of bindings, as types. Generated code imports them, and the project's TypeScript works them out.
// A type whose name is a question gives `true` or `false`. Where a union is asked, one member that fits is enough.
/// <reference lib="es2020" preserve="true" />
/// <reference lib="dom" preserve="true" />
export type * from './commands.js';
export type * from './elements.js';
export type * from './logic.js';
export type * from './narrowing.js';
export type * from './paths.js';
export type * from './values.js';
