export const median = (values) => values.toSorted((first, second) => first - second)[values.length >> 1];

/** Weak references hold their targets to the end of a task, so this waits for a few. */
export async function settledHeap() {
  for (let pass = 0; pass < 3; pass++) {
    await new Promise((resolve) => setTimeout(resolve));
    globalThis.gc();
  }
  return process.memoryUsage().heapUsed;
}
