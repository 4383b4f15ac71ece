import { isMap, parseDocument, type Pair, type Scalar, type YAMLMap } from 'yaml';
import { tidy } from '../../../support/format.ts';
import { withPlainSpaces } from '../../../support/yaml/tree.ts';
import { marketKey, type Calibration, type Input } from '../calibration.ts';
import { writeNumeral } from '../numerals.ts';
import type { PostedAuction } from '../zones/posted-auction.ts';
import { writeAuction } from '../zones/write-auction.ts';
import type { Posting } from './auction.ts';
import { carriedOver, describeCarried, withoutCarried, type Carried } from './carried.ts';
import type { Sourced } from './parameters.ts';
import { expandAliases, replace } from './yaml-edits.ts';

/** A calibration brought up to date. */
export interface Update {
  text: string;
  /** The keys that now come from the workbooks. */
  updated: string[];
  carried?: Carried;
}

/** They describe one delivery year, so they are replaced or removed, and never carried over. */
const OF_ONE_YEAR = ['pool_factor', 'reference_resource_factor', 'auction_price', 'auction_cleared'];

const block = (written: string, { source }: Sourced): object => ({ value: written, source });
// Four decimals convert back to PJM's own figure in UCAP, to the cent.
const price = (own: Sourced): object => block(`${own.value.toFixed(4).replace(/00$/, '')} $/MW-day`, own);
const share = (own: Sourced): object => block(`${Number((100 * own.value).toFixed(4))}%`, own);
const asPosted = (own: Sourced, unit = ''): object => block(`${writeNumeral(tidy(own.value))} ${unit}`.trim(), own);

/** The first market's new inputs. `states` says whether the market has an input already. */
function newInputs(posting: Posting, states: (name: string) => boolean): Record<string, unknown> {
  const { requirement, netCone, curve, poolFactor, referenceFactor, auction } = posting;
  // A factor decides whether UCAP figures are accepted at all, so it is added only when the auction's figures need it.
  const factors = Object.entries({ pool_factor: poolFactor, reference_resource_factor: referenceFactor }).flatMap(
    ([name, factor]) => (factor && (auction || states(name)) ? [[name, asPosted(factor)]] : []),
  );
  return {
    requirement: block(`${Math.round(requirement.value)} MW`, requirement),
    net_cone: price(netCone),
    demand_curve: curve.map((point) => ({ at: share(point.share), price: price(point.price) })),
    ...Object.fromEntries(factors),
    ...(auction && {
      existing_capacity: share(auction.existing),
      auction_price: asPosted(auction.price, '$/MW-day UCAP'),
      auction_cleared: asPosted(auction.cleared, 'MW UCAP'),
    }),
  };
}

/** Existing capacity as it was entered, marked with what carrying it over did, if anything. */
function markedCapacity({ entered, source, note, secondHand }: Input, carried?: Carried): object {
  const own = withoutCarried(note).replace(/[^.!?]$/, carried ? '$&.' : '$&');
  return {
    value: entered,
    source,
    note: [own, carried && describeCarried(carried)].filter(Boolean).join(' ') || undefined,
    second_hand: secondHand && 'true',
    carried_from: carried && `${Math.round(carried.from)} MW`,
  };
}

/** The `auction` block, with a comment that says what it is. */
function auctionEntry(auction: PostedAuction): Pair {
  const [entry] = (parseDocument(writeAuction(auction), { schema: 'failsafe' }).contents as YAMLMap).items;
  const commentBefore =
    ' The first market’s auction by area and zone, in UCAP. The model does not use it; "reclear" does.';
  Object.assign(entry.key as Scalar, { spaceBefore: true, commentBefore });
  return entry;
}

/** The text of a calibration with its first market brought up to date, and with `zones` or none. Comments are kept. */
export function updateCalibration(
  text: string,
  calibration: Calibration,
  posting: Posting,
  zones?: PostedAuction,
): Update {
  const [market] = calibration.markets;
  const input = (name: string): Input | undefined => calibration.inputs[marketKey(market, name)];
  const updates = newInputs(posting, (name) => input(name) !== undefined);

  const document = parseDocument(withPlainSpaces(text), { schema: 'failsafe' });
  expandAliases(document);
  const map = document.getIn(['markets', market.key]);
  if (!isMap(map) || !isMap(document.contents))
    throw new TypeError('The calibration was read, so it has a first market.');
  for (const [key, value] of Object.entries(updates)) replace(document, map, key, value);
  for (const name of OF_ONE_YEAR) if (!(name in updates)) map.delete(name);

  const existing = input('existing_capacity') as Input;
  const carried = posting.auction ? undefined : carriedOver(calibration, Math.round(posting.requirement.value));
  const staleMark = !posting.auction && existing.carriedFrom !== undefined && !existing.follows;
  if (carried || staleMark) replace(document, map, 'existing_capacity', markedCapacity(existing, carried));

  // The old name would describe the old year.
  const year = posting.year ? `${posting.year} ` : '';
  const name = posting.auction
    ? `PJM's ${year}auction`
    : `PJM ${year}planning parameters, with other inputs carried over`;
  replace(document, document.contents, 'name', name);
  document.delete('auction');
  if (zones) document.add(auctionEntry(zones));
  return {
    text: document.toString({ lineWidth: 0 }),
    updated: Object.keys(updates).map((key) => marketKey(market, key)),
    carried,
  };
}
