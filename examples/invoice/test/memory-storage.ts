/** A storage of one entry. */
export class MemoryStorage {
  text: string | null;
  isFull: boolean = false;

  constructor(text: string | null = null) {
    this.text = text;
  }

  getItem(): string | null {
    return this.text;
  }

  setItem(_key: string, text: string): void {
    if (this.isFull) throw new Error('The storage is full.');
    this.text = text;
  }
}
