/** Names a cited cell's column just above it, since in a long table the heading is out of view. */
function labelCitedCell(): void {
  const cell = document.querySelector<HTMLTableCellElement>('.data td:target');
  const table = cell?.closest('table');
  if (!cell || !table) return;
  const headings = [...(table.tHead?.rows ?? [])].flatMap(({ cells }) => {
    const spread = [...cells].flatMap((heading) => Array<Element>(heading.colSpan).fill(heading));
    return spread[cell.cellIndex].textContent?.trim() || [];
  });
  cell.dataset.heading = headings.join(': ');
}

/** Does so now, and whenever the address changes. */
export function enableCitedCell(): void {
  labelCitedCell();
  addEventListener('load', labelCitedCell);
  addEventListener('hashchange', labelCitedCell);
}
