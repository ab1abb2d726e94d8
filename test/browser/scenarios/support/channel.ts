// How a scenario and its test talk. The test calls a function, which answers with the scenario's next message, as JSON.
const messages: object[] = [];
let deliver: (() => void) | undefined;
let resume: ((answer?: boolean) => void) | undefined;

function send(message: object) {
  messages.push(message);
  deliver?.();
}

async function nextMessage() {
  if (!messages.length) await new Promise<void>((resolve) => (deliver = resolve));
  return JSON.stringify(messages.shift());
}

/** Asks the test for input or for an answer, and waits for that. */
export function request(...input: unknown[]) {
  return new Promise<boolean | undefined>((resolve) => {
    resume = resolve;
    send({ input });
  });
}

export function start(run: (name: string) => Promise<object>) {
  // WebKit does not count a driver's script as running, and would run microtasks in the middle of it.
  Object.assign(window, {
    runScenario(name: string) {
      setTimeout(() => run(name).then(send, (error) => send({ error: `${error}\n${error?.stack}` })));
      return nextMessage();
    },
    resumeScenario: (answer?: boolean) => (resume!(answer), nextMessage()),
  });
}

/** What the page has logged as errors or warnings, or thrown. There must be nothing. */
export const complaints: string[] = [];
console.error = console.warn = (...values) => void complaints.push(values.join(' '));
addEventListener('error', ({ message }) => complaints.push(`Uncaught: ${message}`));
addEventListener('unhandledrejection', ({ reason }) => complaints.push(`Uncaught: ${reason}`));

/** A copy that JSON can hold, and in which values differ if `toEqual` would tell them apart. */
export function toComparable(given: unknown): unknown {
  const convert = (value: any): unknown => {
    if (Array.isArray(value)) return Array.from(value, convert);
    if (value instanceof Date) return { Date: `${+value}` };
    if (value instanceof Set || value instanceof Map) return { [value.constructor.name]: [...value].map(convert) };
    if (value instanceof Error) return { Error: value.message };
    if (value && typeof value === 'object')
      return Object.fromEntries(
        Object.entries(value).flatMap(([key, each]) => (each === undefined ? [] : [[key, convert(each)]])),
      );
    const isLost =
      value === undefined ||
      typeof value === 'bigint' ||
      (typeof value === 'number' && (!isFinite(value) || Object.is(value, -0)));
    return isLost ? { [typeof value]: Object.is(value, -0) ? '-0' : `${value}` } : value;
  };
  // It throws for a node or a function, which would all compare as equal.
  return convert(structuredClone(given));
}
