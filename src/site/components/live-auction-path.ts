import type { Sources } from '../../folder/reading/sources.ts';
import { isComponent } from '../../prose/branches.ts';
import { attributesOf, descendants } from '../../prose/syntax.ts';

/** The address of the chapter that has the live auction, if one does. */
export function liveAuctionPath({ chapters }: Sources): string | undefined {
  return chapters.find(({ tree }) =>
    descendants(tree).some((node) => isComponent(node, 'Live') && attributesOf(node).view === 'auction'),
  )?.path;
}
