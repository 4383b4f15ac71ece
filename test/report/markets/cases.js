// Calibrations that the text must be true of. Each is `--set` flags on the paper's, or on a year's.
import { randomMarkets } from './random-markets.js';

const YEARS = ['2024-25', '2025-26', '2026-27', '2027-28', '2028-29'];
const curve = (cap, floor = 0) =>
  `markets.A.demand_curve=[{at: 99%, price: ${cap} x net_cone}, {at: 101.5%, price: 0.75 x net_cone}, {at: 105%, price: ${floor} x net_cone}]`;

/** A later year that is a copy of one, with its auction edited. */
const laterAuction = (year, ...set) => ({ added: { year, set: set.map((setting) => `auction.${setting}`) } });

/** `year` starts from that year's calibration, `years` limits content/years, and `added` puts a later year there, `proposals` names their year, and `records` replaces them. */
export const NAMED = {
  'the paper’s calibration': {},
  ...Object.fromEntries(YEARS.map((year, i) => [year, { year, years: YEARS.slice(0, i + 1) }])),
  'a market in surplus under another name': {
    set: [
      'markets.A.name=Midland',
      'markets.B.name=Eastshore',
      'markets.A.existing_capacity=107%',
      'markets.B.existing_capacity=108%',
      curve(1.5, 0.2),
    ],
  },
  'no years': { years: [] },
  'only short years': { years: YEARS.slice(3) },
  'a strong penalty': { set: ['penalty.expected_hours=60'] },
  'a share carried to a larger requirement': {
    set: ['markets.A.existing_capacity={value: 93.3%, carried_from: 160000 MW}'],
  },
  'a share carried to a smaller requirement': {
    set: ['markets.A.existing_capacity={value: 93.3%, carried_from: 175000 MW}'],
  },
  'abundant equipment': { set: ['equipment_supply=1000 GW'] },
  'abundant equipment and a high cap': { set: ['equipment_supply=1000 GW', curve(2)] },
  'data centers of little value': { set: ['data_center_value=12000 $/MW-month'] },
  'a neighbor that outbids': { set: [curve(1.05), 'markets.B.existing_capacity=86%', 'equipment_supply=4 GW'] },
  'a low cap and abundant equipment': { year: '2028-29', set: ['equipment_supply=1000 GW'] },
  'a low cap and ample equipment': { year: '2028-29', set: ['equipment_supply=50 GW'] },
  'little equipment': { set: ['equipment_supply=3 GW'] },
  'a long pipeline': { set: ['markets.A.pipeline=14 GW', 'markets.A.existing_capacity=90%', 'equipment_supply=9 GW'] },
  'a pipeline longer than the auction’s large load': { set: ['markets.A.pipeline=15 GW'] },
  'a short market whose price is below its cap': {
    set: ['markets.A.demand_curve=[{at: 80%, price: 2 x net_cone}, {at: 105%, price: 1 x net_cone}]'],
  },
  'a vast surplus': { set: ['markets.A.existing_capacity=130%'] },
  'almost free curtailing': { set: ['flexibility_cost.low.compute_value=100 $/MWh'] },
  'dear curtailing, and no years': { years: [], set: ['flexibility_cost.low.compute_value=29000 $/MWh'] },
  'abundant equipment, and no years': {
    years: [],
    set: ['equipment_supply=1000 GW', 'markets.A.existing_capacity=96%'],
  },
  'a new year in surplus, with no results': { added: { set: ['markets.A.existing_capacity=112%', curve(0.95)] } },
  'a new year with data centers of little value': { added: { set: ['data_center_value=12000 $/MW-month'] } },
  'a new year that is off its curve': { added: { year: '2028-29', set: ['markets.A.existing_capacity=103%'] } },
  'a new auction in surplus': laterAuction('2026-27', 'areas.RTO.cleared=150000 MW', 'areas.RTO.price=177.24 $/MW-day'),
  'a new auction that is short without its large load': laterAuction('2027-28', 'areas.RTO.cleared=120000 MW'),
  'a new auction inside its collar': laterAuction('2026-27', 'areas.RTO.cleared=135000 MW'),
  'a new auction whose curves follow a new rule': laterAuction(
    '2027-28',
    'areas.DOM.gross_cone=600 $/MW-day',
    'monitor.0.added=$9 billion',
  ),
  'a monitor with one run, which tests nothing': {
    years: ['2024-25'],
    ...laterAuction('2027-28', 'monitor={load_removed: 11588 MW, added: $6 billion}'),
  },
  'cheap curtailing': {
    set: ['flexibility_cost.high.compute_value=2100 $/MWh', 'flexibility_cost.high.curtailment_hours=14'],
  },
};

const DRAWN = randomMarkets(200);

/** Those of the seeded markets that take the wordings which no named case does. */
export const SEEDED = {
  ...Object.fromEntries([3, 80, 141, 182].map((index) => [`seeded market ${index}`, { set: DRAWN[index] }])),
  'seeded market 22, with no years': { set: DRAWN[22], years: [] },
};
