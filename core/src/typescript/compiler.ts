// What the checker needs of TypeScript, whichever version a project has.
import type { Span } from '../findings/finding.js';

export interface Declaration extends Span {
  readonly file: string;
}

export interface Questions {
  readonly file: string;
  readonly offsets: readonly number[];
}

/** A file is named as TypeScript knows it, and an offset is that of a name in it. */
export interface Program {
  fileNames(): readonly string[];
  /** Many are asked at once, since TypeScript 7 is another process. */
  areTrue(questions: readonly Questions[]): boolean[][];
  typeNameAt(file: string, offset: number): string;
  membersAt(file: string, offset: number): string[];
  declarationsAt(file: string, offset: number): Declaration[];
}

export interface Compiler {
  /**
   * `roots` join the files of the config. `textsFor` gives what is to be read in place of the disk. The program is valid
   * until the next one is opened.
   */
  open(
    config: string | undefined,
    roots: readonly string[],
    textsFor: (roots: readonly string[]) => Map<string, string>,
  ): Program;
  close(): void;
}

/** For a project without a tsconfig, as a tsconfig would spell them. */
export const DEFAULT_OPTIONS: Record<string, unknown> = {
  strict: true,
  module: 'preserve',
  target: 'esnext',
  types: [],
};

/** A view model may be written in JavaScript, whatever the tsconfig says. */
export const FORCED_OPTIONS: { allowJs: true; noEmit: true } = { allowJs: true, noEmit: true };
