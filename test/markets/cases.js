// Calibrations that the text must be true of. Each is `--set` flags on the paper's, or on a year's.
const YEARS = ['2024-25', '2025-26', '2026-27', '2027-28', '2028-29'];
const curve = (cap, floor = 0) =>
  `markets.A.demand_curve=[{at: 99%, price: ${cap} x net_cone}, {at: 101.5%, price: 0.75 x net_cone}, {at: 105%, price: ${floor} x net_cone}]`;

/** `years` limits content/years to those, and `year` takes one of them as the report's calibration. */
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
  'cheap curtailing': {
    set: ['flexibility_cost.high.compute_value=2100 $/MWh', 'flexibility_cost.high.curtailment_hours=14'],
  },
};
