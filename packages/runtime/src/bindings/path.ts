import { DEV } from '../dev.js';
import { BindableError } from '../core/errors.js';
import { intern } from '../core/values.js';
import { show } from '../core/explain.js';

export interface Step {
  readonly _key: string;
  /** Whether it was written in brackets. */
  readonly _isIndex: boolean;
  /** Whether a question mark follows the name, which says that the member may be absent. */
  readonly _isOptional?: boolean;
}

/** Splits `a.b[0]` into its steps. `.` has none. */
export function parsePath(path: string): Step[] {
  const refuse = (explanation?: string | false): never => {
    throw new BindableError('invalid-path', `Binding(${typeof path === 'string' ? path : typeof path})`, explanation);
  };
  if (typeof path !== 'string' || !path.trim()) {
    refuse(DEV && `The path is ${show(path)}. Write a path such as "user.name", or "." for the source itself.`);
  }

  // Every name follows a dot, once the first has been given one.
  const trimmed = path.trim();
  const text = /^[.[]/.test(trimmed) ? trimmed.replace(/^\.\s*(?=\[|$)/, '') : `.${trimmed}`;
  const pattern = /\s*(?:\.\s*([\p{ID_Continue}$]+)(\?)?|\[([^[\]]+)\])/uy;
  const steps: Step[] = [];
  while (pattern.lastIndex < text.length) {
    const start = pattern.lastIndex;
    const [, name, mark, index] = pattern.exec(text) ?? [];
    const key = name ?? index?.trim().replace(/^(['"])(.*)\1$/s, '$2');
    if (!key || (name && !start && trimmed[0] === '.')) {
      refuse(DEV && `${show(text.slice(start))} is not a step. Join names with dots, and put indices in brackets.`);
    }
    if (/^(__proto__|constructor|prototype)$/.test(key!)) {
      refuse(DEV && `"${key}" leads out of the data and into its class. Bind to another member.`);
    }
    steps.push({ _key: intern(key!), _isIndex: !name, _isOptional: !!mark });
  }
  return steps;
}

export interface PathStep {
  readonly key: string;
  /** Whether it was written in brackets. */
  readonly isIndex: boolean;
  /** Where the key stands in the path. */
  readonly start: number;
}

/** The steps of a path, for tools that point at one. It throws `invalid-path` as `Binding` does. */
export function stepsOf(path: string): PathStep[] {
  let end = 0;
  return parsePath(path).map(({ _key: key, _isIndex: isIndex }): PathStep => {
    const start = path.indexOf(key, end);
    end = start + key.length;
    return { key, isIndex, start };
  });
}
