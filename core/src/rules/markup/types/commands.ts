// The rules of commands and their parameters.
/* eslint-disable @typescript-eslint/no-explicit-any */
import type { IsOpen, NoneFits, Not, Overlap, Present } from './logic.js';
import type { Unbox } from './paths.js';

interface CommandLike {
  execute(parameter: never): unknown;
  canExecute(parameter: never): unknown;
  canExecuteChanged: unknown;
}

export type IsNoCommand<T> = NoneFits<T, T extends CommandLike ? true : false>;

type Parameters<T> = T extends { execute(...values: infer Values): unknown }
  ? Values extends []
    ? [any]
    : [Values[0]]
  : never;

export type Parameter<T> = IsOpen<T> extends true ? any : Unbox<Parameters<T>>;

/** A parameter is passed as it is. */
export type CannotPass<From, To> = IsOpen<To> extends true ? false : NoneFits<From, Passes<Present<From>, Present<To>>>;
type Passes<From, To> = From extends unknown ? (To extends unknown ? Overlap<From, To> : never) : never;

export type IsRequired<T> = undefined extends T ? false : null extends T ? false : Not<IsOpen<T>>;
