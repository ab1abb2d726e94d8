import { Target } from './target.js';

/** Holds the value at an attribute's second path, which is that of `Equals` or of `EventArgs`. */
export class Operand extends Target {
  /** The target whose value is compared with this one. */
  follower: Target | undefined;

  write(): void {}

  override show(value: unknown): void {
    this.latest = value;
    this.follower?.refresh();
  }
}
