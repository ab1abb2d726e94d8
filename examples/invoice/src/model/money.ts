/** Rounds half a cent away from zero, as merchants do. */
export function roundToCents(amount: number): number {
  // In binary, 1.005 * 100 falls just short of 100.5.
  const cents = Math.round(Number((Math.abs(amount) * 100).toPrecision(15)));
  return cents === 0 ? 0 : (Math.sign(amount) * cents) / 100;
}

export function sumOf(amounts: number[]): number {
  return roundToCents(amounts.reduce((sum, amount) => sum + amount, 0));
}
