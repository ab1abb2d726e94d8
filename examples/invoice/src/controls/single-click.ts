/**
 * Keeps the second click of a double click from the buttons that match `selector`. After a button has removed its row,
 * that click would land on the button of the next row.
 */
export function ignoreRepeatedClicks(selector: string): void {
  const onClick = (event: MouseEvent): void => {
    if (event.detail > 1 && (event.target as Element).closest(selector)) event.stopPropagation();
  };
  document.addEventListener('click', onClick, { capture: true });
}
