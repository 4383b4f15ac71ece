// A table that clears the latest auction again. Copy it to content/exhibits/, and show it with <Exhibit id="home-under-a-cap" />.
import { chargeChanges, defineTable, mention, reclear, say, supplyResponse } from 'capacity-report/exhibits';
import { zonedHomes, zonedLab } from 'capacity-report/exhibits';

const CAPS = [200, 250, 300];

export default defineTable<number>({
  id: 'home-under-a-cap',
  title: 'What a lower cap would do for one zone’s homes',
  needs: 'homes',
  plan(base) {
    const lab = zonedLab(base);
    const [home] = zonedHomes(lab);
    const { middle } = supplyResponse(lab);
    return {
      stub: 'Cap',
      assumptions: `The latest auction, with no floor. The home is in zone ${home.zone}.`,
      rows: CAPS.map((cap) => ({ id: `cap-${cap}`, label: `$${cap}/MW-day`, of: cap })),
      columns: [
        {
          id: 'short',
          label: 'Short by',
          unit: 'MW',
          formula: 'The region’s requirement − its supply, at the middle response of supply',
          value: (cap) => reclear(lab, { cap, floor: null }, middle).short,
        },
        {
          id: 'home',
          label: 'A home saves at least',
          unit: '$/month',
          formula: 'The least fall in its charge, over each response of supply, with import limits and without',
          value: (cap) => -Math.max(...chargeChanges(lab, home.latest, home.use, { cap, floor: null })),
        },
      ],
    };
  },
  caption: (results) =>
    say`Under the lowest cap a home saves ${mention(results, 'home-under-a-cap/cap-200/home')} or more.`,
});
