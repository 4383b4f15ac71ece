/** Markets that take the wordings on rival cases and on lost load which no other case does. Written as in cases.js. */
export const RARE = {
  'a deep shortage under a low cap, in which no proposal loses': {
    year: '2028-29',
    years: [],
    set: ['markets.A.existing_capacity=85%', 'equipment_supply=1000 GW'],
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
