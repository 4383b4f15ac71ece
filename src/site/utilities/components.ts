// The components of a zone's page: a chapter's, which are told the zone, and its own.
import { jsx } from 'astro/jsx-runtime';
import { INLINE_COMPONENTS } from '../../prose/syntax.ts';
import { COMPONENTS } from '../text/components.ts';
import OwnUse from './OwnUse.astro';
import Typed from './Typed.astro';
import Zone from './Zone.astro';
import ZoneHas from './ZoneHas.astro';
import ZoneTable from './ZoneTable.astro';

/** What `<Content components={…}>` takes for one zone. */
export function zoneComponents(zone: string): Record<string, unknown> {
  const own = { OwnUse, Typed, Zone, ZoneHas, ZoneTable };
  const all: Record<string, unknown> = { ...COMPONENTS, ...own };
  const told = [...INLINE_COMPONENTS, 'Claim', ...Object.keys(own)].map((name) => [
    name,
    (props: object) => jsx(all[name], { ...props, zone }),
  ]);
  return { ...all, ...Object.fromEntries(told) };
}
