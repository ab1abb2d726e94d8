/** The number after the highest of that year, such as 2030-007. */
export function nextNumber(taken: string[], year: number): string {
  const pattern = new RegExp(`^${year}-(\\d+)$`);
  const highest = Math.max(0, ...taken.map((number) => Number(pattern.exec(number.trim())?.[1] ?? 0)));
  return `${year}-${String(highest + 1).padStart(3, '0')}`;
}
