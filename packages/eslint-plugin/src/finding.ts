export interface Finding {
  /** Offsets in the script's text. */
  readonly start: number;
  readonly end: number;
  readonly message: string;
  /** What the last word in that range is probably a slip for. */
  readonly offer: string | undefined;
}
