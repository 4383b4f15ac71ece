/** Markets that take the wordings on rival cases and on lost load which no other case does. Written as in cases.js. */
export const RARE = {
  'a deep shortage under a low cap, in which no proposal loses': {
    year: '2028-29',
    years: [],
    set: ['markets.A.existing_capacity=85%', 'equipment_supply=1000 GW'],
  },
  'that shortage as the only year': {
    years: [],
    added: { year: '2028-29', set: ['markets.A.existing_capacity=85%', 'equipment_supply=1000 GW'] },
  },
  'curtailing so cheap that it is taken at the high cost, and no years': {
    years: [],
    set: ['flexibility_cost.high.compute_value=2100 $/MWh', 'flexibility_cost.high.curtailment_hours=14'],
  },
  'a mandate that takes equipment from a dear, short neighbor': {
    set: [
      'markets.A.existing_capacity=110%',
      'markets.A.pipeline=800 MW',
      'markets.B.net_cone=14 $/kW-month',
      'markets.B.existing_capacity=70%',
    ],
  },
};
