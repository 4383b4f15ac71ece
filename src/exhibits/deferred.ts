/** A table or a figure whose solving waits for the first call of `compute`. That is what lets `dev` solve only the open page. */
export interface Deferred<Exhibit> {
  id: string;
  title: string;
  /** Set on an exhibit of the report folder's own. */
  isOwn?: boolean;
  compute(): Exhibit;
}

/** An exhibit that is computed already, for where one that may not be is taken. */
export function ready<Exhibit extends Omit<Deferred<unknown>, 'compute'>>(exhibit: Exhibit): Deferred<Exhibit> {
  return { id: exhibit.id, title: exhibit.title, isOwn: exhibit.isOwn, compute: () => exhibit };
}
