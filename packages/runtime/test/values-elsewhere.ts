// Types that the compiler does not see from values.test.ts.
export const PAGE_SIZE = 10;

export enum Shade {
  Light,
  Dark,
}

export type Width = number;
