/** Guards explanations and debugging aids. The production build drops `if (DEV)` blocks and `DEV && …` operands. */
export const DEV: boolean = true;
