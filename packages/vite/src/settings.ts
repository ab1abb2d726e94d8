// The options that are `true`, or an object of settings.

/** Lets a burst of changes end, and keeps the work out of the way of hot updates. */
export const SETTLE_MS: number = 75;

/** As TypeScript would write the type. */
type Kind = 'string' | 'string[]' | 'boolean' | `'${string}'`;

function isOfKind(value: unknown, kind: Kind | undefined): boolean {
  // A choice of words takes one of them, or a list.
  if (value != null && kind?.startsWith("'"))
    return [value].flat().every((each) => typeof each === 'string' && kind.split(' | ').includes(`'${each}'`));
  if (kind !== 'string[]') return !!kind && (value == null || typeof value === kind);
  return value === undefined || (Array.isArray(value) && value.every((each) => typeof each === 'string'));
}

function refuse(option: string, fix: string): never {
  const message = `bindable-props: ${option} is not valid. ${fix} [invalid-plugin-option]`;
  throw Object.assign(new Error(message), { code: 'invalid-plugin-option' });
}

export function requireBoolean(option: string, given: unknown): void {
  if (typeof given !== 'boolean') refuse(option, 'Pass true or false.');
}

/** Undefined if the option is off. */
export function readSettings<Settings extends object>(
  option: string,
  given: boolean | Settings = false,
  kinds: Record<keyof Settings, Kind>,
): Settings | undefined {
  if (typeof given === 'boolean') return given ? ({} as Settings) : undefined;
  const isObject = typeof given === 'object' && !!given && !Array.isArray(given);
  const wrong = isObject
    ? Object.entries(given).find(([name, value]) => !isOfKind(value, kinds[name as keyof Settings]))
    : undefined;
  if (isObject && !wrong) return given;
  const shape = Object.entries(kinds).map(([name, kind]) => `${name}?: ${kind}`);
  return refuse(wrong ? `${option}.${wrong[0]}` : option, `Pass true, or { ${shape.join(', ')} }.`);
}
