// What the large load adds in each state: the fall in each zone's other customers' cost, shared among its states.
import { sum } from '../../support/numeric.ts';
import type { Lab } from '../study/lab.ts';
import { countsIn, sharesOf, zonedHomes, zoneRuns } from './homes.ts';
import { WITHOUT_LARGE_LOAD } from './large-load.ts';

/**
 * What the large load adds for a state's other customers in each of the zones' runs, in dollars a year. Empty if one of
 * the state's zones lacks shares, or none gives it any.
 */
export function addedInState(lab: Lab, state: string): number[] {
  const homes = zonedHomes(lab).filter((home) => countsIn(home, state));
  if (homes.length === 0 || !homes.every(sharesOf)) return [];
  return zoneRuns(lab, WITHOUT_LARGE_LOAD).map(({ before, after }) =>
    sum(homes, (home) => {
      const [was, is] = [before, after].map(({ zones }) => zones[home.latest.name].othersCost);
      return (sharesOf(home)?.[state] ?? 0) * (was - is);
    }),
  );
}
