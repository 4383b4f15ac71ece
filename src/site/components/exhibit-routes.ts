import type { GetStaticPathsResult } from 'astro';
import { currentSite } from '../current.ts';
import type { PlacedExhibit } from '../../publication/placed-exhibit.ts';

/** A route for each exhibit. */
export async function exhibitRoutes(): Promise<GetStaticPathsResult> {
  return (await currentSite()).exhibits.map(({ kind, id }) => ({ params: { kind: `${kind}s`, id } }));
}

/** The exhibit of a route. It is looked up on each request, since `dev` would otherwise keep an outdated one. */
export async function exhibitAt({ id }: Record<string, string | undefined>): Promise<PlacedExhibit> {
  return (await currentSite()).exhibits.find((exhibit) => exhibit.id === id)?.compute() as PlacedExhibit;
}
