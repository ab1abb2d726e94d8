import fs from 'node:fs';
import { reasonOf, refuse } from '../findings/problems.js';

function encodingOf([first, second]: Buffer): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

/** A file's text, decoded as tsc decodes it, without its byte-order mark and with `\n` for each line end. */
export function readText(file: string): string {
  try {
    const bytes: Buffer = fs.readFileSync(file);
    return new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, '\n');
  } catch (error) {
    return refuse('unreadable-file', file, `It cannot be read: ${reasonOf(error)}. Check its permissions.`);
  }
}

/** Returns what finds the line and column of an offset. Both count from 1. */
export function positionsIn(text: string): (offset: number) => { line: number; column: number } {
  const starts: number[] = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  return (offset) => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low]! + 1 };
  };
}
