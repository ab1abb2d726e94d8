export class Color {
  red = 0;
}
export type Size = 'small' | 'large';
