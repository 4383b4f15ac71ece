const MOVES: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Makes each table's numbers one stop for Tab, with the arrow keys moving among them. */
export function enableCellKeys(): void {
  for (const table of document.querySelectorAll<HTMLElement>('.exhibit table')) {
    const rows = [...table.querySelectorAll('tr')]
      .map((row) => [...row.querySelectorAll('a')])
      .filter(({ length }) => length > 0);
    rows.flat().forEach((link, i) => (link.tabIndex = i === 0 ? 0 : -1));
    table.addEventListener('keydown', (event) => {
      const from = event.target as HTMLAnchorElement;
      const row = rows.findIndex((links) => links.includes(from));
      const move = MOVES[event.key];
      const to = move && row >= 0 && !event.altKey && rows[row + move[0]]?.[rows[row].indexOf(from) + move[1]];
      if (!to) return;
      event.preventDefault();
      [from.tabIndex, to.tabIndex] = [-1, 0];
      to.focus();
    });
  }
}
