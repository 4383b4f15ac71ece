/** The letters of a spreadsheet's column, counted from zero. */
export function columnName(index: number): string {
  return (index >= 26 ? columnName(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

/** A cell's address, such as B12, from its indexes. */
export function addressOf(row: number, column: number): string {
  return `${columnName(column)}${row + 1}`;
}
