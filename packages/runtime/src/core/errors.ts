/** What went wrong. The codes are stable, and `docs/errors.md` explains each. */
export type BindableErrorCode =
  | 'invalid-argument'
  | 'invalid-property'
  | 'unknown-property'
  | 'invalid-value'
  | 'read-only'
  | 'write-cycle'
  | 'too-deep'
  | 'parent-cycle'
  | 'hidden-accessor'
  | 'not-bindable'
  | 'not-compiled'
  | 'missing-method'
  | 'missing-member'
  | 'dependency-cycle'
  | 'invalid-path'
  | 'invalid-format'
  | 'conversion-failed'
  | 'binding-failed';

/** Every error that the runtime raises. Branch on `code`: the message may change, and is short in production. */
export class BindableError extends Error {
  override name: string = 'BindableError';
  /** One of the runtime's codes, or of a package that builds on it. */
  declare readonly code: BindableErrorCode | (string & {});
  /** What the error is about, such as `Slider.value`. */
  declare readonly member: string;
  /** The cause and the fix, without the member and the code. A production build leaves most explanations out. */
  declare readonly explanation: string | undefined;
  /** In development, the name that was probably meant. */
  declare suggestion?: string | undefined;

  constructor(code: BindableError['code'], member: string, explanation?: string | false) {
    super(`${member}: ${explanation ? `${explanation} ` : ''}[${code}]`);
    this.code = code;
    this.member = member;
    if (explanation) this.explanation = explanation;
  }
}

/** The first error of a notification. It is boxed because `undefined` can be thrown too. */
export type Failure = [error: unknown] | undefined;

export function attempt(job: () => void, failure?: Failure): Failure {
  try {
    job();
  } catch (error) {
    failure ??= [error];
  }
  return failure;
}

export function rethrow(failure: Failure): void {
  if (failure) throw failure[0];
}

export function typeName(value: unknown): string {
  return (value as object | undefined)?.constructor?.name || typeof value;
}

export function memberError(
  code: BindableError['code'],
  owner: unknown,
  name: string,
  explanation?: string | false,
): BindableError {
  return new BindableError(code, `${typeName(owner)}.${name}`, explanation);
}
