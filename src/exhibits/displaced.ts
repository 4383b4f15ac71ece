// A built-in exhibit whose id an author has used gives way. The package's own words may still need a table's numbers,
// so it is kept under an id that no author can have, and has no page.

const MARK = 'built-in.';

/** The id under which a built-in exhibit is kept once it has given way. It works on a cell's address too. */
export function displacedId(id: string): string {
  return MARK + id;
}

/** Whether an id or an address is that of a table that has given way. */
export function isDisplaced(address: string): boolean {
  return address.startsWith(MARK);
}

/** An id or an address as it would be if its table had not given way. */
export function builtInId(address: string): string {
  return isDisplaced(address) ? address.slice(MARK.length) : address;
}
