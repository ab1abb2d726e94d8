// The little that the runtime needs from its host. Browsers, Node and workers all have it.
declare const console: { warn(...data: unknown[]): void };
declare class AbortController {
  readonly signal: AbortSignal & { readonly reason: unknown };
  abort(): void;
}
declare function setTimeout(job: () => void, milliseconds: number): unknown;
declare function clearTimeout(timer: unknown): void;
