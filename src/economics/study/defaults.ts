// What a study gets for the optional keys that it leaves out. They never change, so that an older study keeps its results.
import type { DoubtLevel, HomeSettings, RivalChange, ScorecardSettings, SupplyResponse } from './study.ts';

const level = (condition: string, ...changes: RivalChange[]): DoubtLevel => ({ condition, changes });

/** For `supply_response`. */
export const DEFAULT_SUPPLY_RESPONSE: SupplyResponse = { levels: [0, 0.05, 0.12], middle: 0.05 };

/** For `average_home`. */
export const DEFAULT_HOME: HomeSettings = {
  peakFactor: 1.75,
  regionUse: 829,
  ownPlants: ['IN', 'KY', 'MI', 'NC', 'TN', 'VA', 'WV'],
};

/** For `scorecard`. */
export const DEFAULT_SCORECARD: ScorecardSettings = {
  lowBlackoutValue: 35_000,
  negligibleGain: 10e6,
  doubts: [
    {
      name: 'the supply of equipment',
      levels: [
        { ...level('equipment is very scarce'), stress: 'severe' },
        level('equipment is scarce'),
        level('equipment is ample', { dial: 'equipment_supply', to: { change: 2 } }),
      ],
    },
    {
      name: 'the cost of a plant',
      levels: [
        level('plants cost less', { dial: 'a.net_cone', to: { change: -0.1 } }),
        level('plants cost what PJM posted'),
        level('plants cost more', { dial: 'a.net_cone', to: { change: 0.1 } }),
      ],
    },
    {
      name: 'the value of computing',
      levels: [
        level('computing has its usual value'),
        level('computing is worth far more', { dial: 'data_center_value', to: { value: 100_000 } }),
      ],
    },
    {
      name: 'the neighbor’s capacity',
      levels: [
        level('the neighbor is short'),
        level('the neighbor has capacity to spare', { dial: 'b.existing_capacity', to: { share: 1.05 } }),
      ],
    },
  ],
};
