// The published numbers that follow from the inputs alone, with no run.
import { statedInput } from '../../economics/paper/bills.ts';
import type { Side } from '../../economics/study/lab.ts';
import { proposalLab } from '../../economics/study/proposal-year.ts';
import { auctionOf, zonedLab } from '../../economics/auction/large-load.ts';
import { curveKeys } from '../../economics/calibration/calibration.ts';
import { BILLION } from '../../economics/calibration/zones/figures.ts';
import { daysIn } from '../../economics/calibration/zones/posted-auction.ts';
import { min, minus, over, plus, times } from './arithmetic.ts';
import type { Audit, LabInputs } from './audit.ts';
import type { Computed } from './column-sheet.ts';

/** A cell's row and column, by their ids, and its published value. */
export interface Place {
  audit: Audit;
  row: string;
  column: string;
  published: number;
}

/** Makes the formula of a cell that lists no runs, or too many to use. */
export type PlaceFormula = (place: Place) => Computed;

/** One of a market's inputs, by its name within the market. */
export const marketInput = ({ lab, input }: LabInputs, name: string, side: Side = 0): Computed =>
  input(lab.key(side, name));

const curvePrices = ({ lab, input }: LabInputs, side: Side): Computed[] =>
  curveKeys(lab.calibration.markets[side], 'price').map(input);

/** The first price of a market's curve. */
const priceCap = (inputs: LabInputs, side: Side = 0): Computed => curvePrices(inputs, side)[0];

/** The value of lost load that a market's reliability standard implies, in $/MWh. */
export function impliedVoll(inputs: LabInputs, side: Side = 0): Computed {
  const [cost, hours, outages] = ['net_cone', 'loss_of_load_hours', 'forced_outage_rate'].map((name) =>
    marketInput(inputs, name, side),
  );
  return over(times(12, cost), times(hours, minus(1, over(outages, 100))));
}

/** The penalty that a MW of overstated flexibility can expect, in $/MW-year. */
export function expectedPenalty(inputs: LabInputs): Computed {
  const rate = over(times(12, marketInput(inputs, 'net_cone')), inputs.input('penalty.recovery_hours'));
  return times(rate, inputs.input('penalty.expected_hours'));
}

/** A monthly price as it is quoted: by the day, and in UCAP where the factor is known. */
export function quoted(inputs: LabInputs, price: Computed): Computed {
  const [daily, factor] = [over(times(price, 12), 365), 'reference_resource_factor'];
  return statedInput(inputs.lab, factor) === null ? daily : over(daily, marketInput(inputs, factor));
}

/** What the auction cleared, in UCAP. */
export const clearedUcap = (inputs: LabInputs): Computed =>
  times(marketInput(inputs, 'auction_cleared'), marketInput(inputs, 'pool_factor'));

const existingShare = (inputs: LabInputs, side: Side = 0): Computed =>
  over(times(100, marketInput(inputs, 'existing_capacity', side)), marketInput(inputs, 'requirement', side));

const headroom = (inputs: LabInputs): Computed =>
  times(100, minus(over(priceCap(inputs), marketInput(inputs, 'net_cone')), 1));

/** The stress that a row is about. */
const stressOf = (row: string): number => Number(row.replace('sigma-', ''));

const ofMarket =
  (read: (inputs: LabInputs, side: Side) => Computed): PlaceFormula =>
  ({ audit, column }) =>
    read(audit.inputsOf(audit.lab), column === 'b' ? 1 : 0);
const stated = (name: string): PlaceFormula => ofMarket((inputs, side) => marketInput(inputs, name, side));
const ofYear =
  (read: (inputs: LabInputs) => Computed): PlaceFormula =>
  ({ audit, row }) =>
    read(audit.inputsOf(audit.lab.inYear(row)));
const auctionPrice = (year: LabInputs): Computed => quoted(year, marketInput(year, 'auction_price'));

const postedCost: PlaceFormula = ({ audit, row }) => {
  const year = audit.inputsOf(audit.lab.inYear(row));
  const { auction } = year.lab.calibration;
  if (!auction) return over(times(auctionPrice(year), clearedUcap(year), daysIn(row)), BILLION);
  const posted = audit.auctions.posted(auction);
  const daily = auction.areas.map((area) => {
    const parent = auction.areas.find(({ name }) => name === area.parent);
    const price = posted.area(area)('price');
    return times(parent ? minus(price, posted.area(parent)('price')) : price, posted.area(area)('cleared'));
  });
  return over(times(plus(...daily), daysIn(auction.year)), BILLION);
};

const postedPrice: PlaceFormula = ({ audit, row }) => {
  const auction = auctionOf(audit.lab.inYear(row));
  return audit.auctions.posted(auction).area(auction.areas[0])('price');
};

/** A year's formula, for the latest year that has zones. */
const ofZonedYear =
  (formula: PlaceFormula): PlaceFormula =>
  (place) =>
    formula({ ...place, row: zonedLab(place.audit.lab).year?.id ?? '' });

const largeLoad: PlaceFormula = ({ audit, row }) => {
  const auction = auctionOf(audit.lab.inYear(row));
  return plus(...auction.zones.map((zone) => audit.auctions.posted(auction).zone(zone)('largeLoad')));
};

const equipment: PlaceFormula = ({ audit, row }) =>
  times(audit.inputsOf(audit.lab).input('equipment_supply'), minus(1, stressOf(row)));

/** By table, then by a pattern for the id of a column, or for `ROW/COLUMN`. */
export const INPUT_FORMULAS: Record<string, Record<string, PlaceFormula>> = {
  calibration: {
    'requirement/.*': stated('requirement'),
    'net-cone/.*': stated('net_cone'),
    'existing/.*': stated('existing_capacity'),
    'pipeline/.*': stated('pipeline'),
    'slope/.*': stated('reliability_slope'),
    'loss-of-load-hours/.*': stated('loss_of_load_hours'),
    'forced-outage-rate/.*': stated('forced_outage_rate'),
    'existing-share/.*': ofMarket(existingShare),
    'cap/.*': ofMarket(priceCap),
    'floor/.*': ofMarket((inputs, side) => min(...curvePrices(inputs, side))),
    'voll/.*': ofMarket(impliedVoll),
  },
  auctions: {
    position: ofYear(existingShare),
    'net-cone': ofYear((year) => quoted(year, marketInput(year, 'net_cone'))),
    cap: ofYear((year) => quoted(year, priceCap(year))),
    'actual-price': ofYear(auctionPrice),
    cleared: ofYear(clearedUcap),
    cost: postedCost,
    growth: (place) => over(postedCost(place), postedCost({ ...place, row: place.audit.lab.years[0].id })),
  },
  'data-center-cost': { 'large-load': largeLoad, cost: postedCost, price: postedPrice },
  'cost-by-cap': { 'posted/cost.*': ofZonedYear(postedCost), 'posted/price.*': ofZonedYear(postedPrice) },
  'proposal-market': {
    'voll/value': ({ audit }) => impliedVoll(audit.inputsOf(proposalLab(audit.lab))),
    'headroom/value': ({ audit }) => headroom(audit.inputsOf(proposalLab(audit.lab))),
  },
  gains: { equipment },
  situation: {
    equipment,
    headroom: ofMarket(headroom),
  },
};
