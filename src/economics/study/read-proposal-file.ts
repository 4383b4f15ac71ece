// content/proposals.yaml. Its MW and prices are in UCAP, as filings give them.
import { BadValue, quoted, suggest, type Problem } from '../../support/errors.ts';
import { formatAmount, formatCount } from '../../support/format.ts';
import { Field } from '../../support/yaml/field.ts';
import { marketKey } from '../calibration/calibration.ts';
import { DAILY_PRICE, megawattsFrom } from '../calibration/zones/figures.ts';
import { plainName } from '../calibration/zones/posted-auction.ts';
import { DEFAULT_SCORECARD } from './defaults.ts';
import { proposalYear } from './proposal-year.ts';
import { fraction, unsigned } from './read-numbers.ts';
import type { Proposal, Study } from './study.ts';
import { hasLargeLoad, yearName, type Year } from './years.ts';

const KEYS = ['name', 'summary', 'group', 'must', 'may_pause', 'covers', 'cap', 'floor', 'backstop'] as const;
const DUTIES = ['build', 'build or pause'] as const;
const MOST_PROPOSALS = 20;
/** Proposals × cases. Each pair takes up to about 25 solves, so this many add some 40 seconds to a build. */
const MOST_PAIRS = 3200;
/** In $/MW-day. A price outside these is in the wrong unit. */
const [LOWEST_PRICE, HIGHEST_PRICE] = [5, 10_000];

/** What a record is read against: the proposals' year, if it has an auction, and the list for what only warns. */
interface Reading {
  year?: Year;
  warnings: Problem[];
}

const daily = (price: number): string => formatAmount(price, { unit: '$/MW-day' });

function parseDuty(text: string): Proposal['must'] {
  const duty = DUTIES.find((known) => known === text.toLowerCase().replace(/[\s_-]+/g, ' '));
  if (duty) return duty;
  throw new BadValue(`${quoted(text)} is not a duty.`, 'Write "must: build" or "must: build or pause".');
}

function parsePrice(text: string): number {
  const price = DAILY_PRICE.parse(unsigned(text));
  if (price === 0 || (price >= LOWEST_PRICE && price <= HIGHEST_PRICE)) return price;
  throw new BadValue(
    `${quoted(text)} is ${daily(price)}, far from any auction’s price.`,
    'Check its unit, as in: 250 $/MW-day',
  );
}

/** A cap or a floor. Null is none, and undefined is as posted. */
function readBound(field: Field): number | null | undefined {
  if (!field.present || (field.tree?.kind === 'text' && /^as posted$/i.test(field.tree.text))) return undefined;
  return field.parse((text) => (/^none$/i.test(text) ? null : parsePrice(text)), '250 $/MW-day');
}

function readCovers(field: Field, { year, warnings }: Reading): Proposal['covers'] {
  if (!field.present) return 1;
  if (field.tree?.kind === 'list' || (field.tree?.kind === 'text' && /^\p{L}/u.test(field.tree.text))) {
    field.refuse('This is neither a share nor a share for each zone.', 'Write it as in: 50%, or { DOM: 100% }');
    return 1;
  }
  if (field.tree?.kind !== 'map') return fraction(field, '50%');
  if (field.entries().length === 0) field.refuse('It names no zone.', 'Write it as in: { DOM: 100% }');
  const zones = year?.calibration.auction?.zones;
  const shares: Record<string, number> = {};
  for (const [name, share] of field.entries()) {
    const zone = zones?.find((known) => plainName(known.name) === plainName(name));
    if (year && zones && !zone) {
      const served = zones.filter(({ utility = '' }) => plainName(utility).startsWith(plainName(name)));
      const names = zones.map((known) => known.name);
      const fix = served.length === 1 ? `Did you mean ${served[0].name}?` : suggest(name.toUpperCase(), names);
      share.refuse(`There is no zone ${quoted(name)} in ${yearName(year)}.`, fix);
    } else if (year && zone && !zone.largeLoad && hasLargeLoad(year)) {
      const cause = `${zone.name} has no large load in ${yearName(year)}, so the rule covers nothing there.`;
      warnings.push({ place: share.place, key: share.key, cause, fix: 'Name another zone, or leave this one out.' });
    }
    if (Object.keys(shares).some((earlier) => plainName(earlier) === plainName(name)))
      share.refuse(`${quoted(name)} is named twice.`, 'Give each zone one share.');
    shares[name] = fraction(share, '100%');
  }
  return shares;
}

function readBackstop(field: Field): Proposal['backstop'] {
  if (!field.present) return undefined;
  const { price_limit, target } = field.block(['price_limit', 'target']);
  return {
    priceLimit: price_limit.parse(parsePrice, '555 $/MW-day') ?? NaN,
    target: target.present ? target.parse(megawattsFrom(0).parse, '6831 MW') : undefined,
  };
}

/** Refuses keys that contradict each other or the year. */
function checkTerms(proposal: Proposal, field: Field, year?: Year): void {
  const has = (key: (typeof KEYS)[number]): boolean => field.child(key).present;
  const isRule = has('must') || has('may_pause');
  const isPriced = has('cap') || has('floor') || has('backstop');
  if (has('must') && has('may_pause'))
    field
      .child('may_pause')
      .refuse('A rule is a duty or an offer, and this one is both.', 'Keep "must" or "may_pause".');
  if (has('covers') && !isRule)
    field.child('covers').refuse('There is no rule for this share to be under.', 'Add "must" or "may_pause".');
  else if (!isRule && !isPriced && field.tree?.kind === 'map')
    field.refuse('This proposal changes nothing.', 'Give it "must", "may_pause", "cap", "floor" or "backstop".');
  if (proposal.cap === 0) field.child('cap').refuse('A cap of zero buys nothing.', 'For no cap, write: cap: none');

  const isPosted = proposal.cap === undefined;
  const cap = isPosted ? year?.calibration.auction?.cap : proposal.cap;
  if (proposal.floor && cap && proposal.floor > cap) {
    const cause = `The floor of ${daily(proposal.floor)} is above the ${isPosted ? 'posted ' : ''}cap of ${daily(cap)}.`;
    field.child('floor').refuse(cause, 'Lower the floor, or raise the cap.');
  }
  if (!year || !hasLargeLoad(year) || !isPriced) return;
  const { inputs, markets } = year.calibration;
  for (const factor of ['pool_factor', 'reference_resource_factor']) {
    if (Object.hasOwn(inputs, marketKey(markets[0], factor))) continue;
    const cause = `Its figures are in UCAP, and ${yearName(year)} has no ${factor} to convert them for the model.`;
    field.refuse(cause, `Add it to the first market of content/years/${year.id}.yaml.`);
  }
}

function readProposal([id, field]: [string, Field], reading: Reading): Proposal {
  if (!/^[a-z][a-z0-9-]{0,39}$/.test(id)) {
    const fix = 'Give it an id of up to 40 small letters, digits and hyphens, as in cap-250.';
    field.refuse(`${quoted(id)} cannot be part of an address.`, fix);
  }
  const block = field.block(KEYS);
  const name = block.name.text(60);
  const proposal = {
    id,
    name,
    summary: block.summary.optionalText(400),
    group: block.group.optionalText(60) ?? name,
    must: block.must.present ? block.must.parse(parseDuty, 'build or pause') : undefined,
    mayPause: block.may_pause.present ? fraction(block.may_pause, '20%') : undefined,
    covers: readCovers(block.covers, reading),
    cap: readBound(block.cap),
    floor: readBound(block.floor),
    backstop: readBackstop(block.backstop),
  };
  checkTerms(proposal, field, reading.year);
  return proposal;
}

function checkCount(list: Field, count: number, study: Study): void {
  const cases = (study.scorecard ?? DEFAULT_SCORECARD).doubts.reduce((all, { levels }) => all * levels.length, 1);
  const most = Math.min(MOST_PROPOSALS, Math.floor(MOST_PAIRS / cases));
  if (count <= most) return;
  const orDoubts = most < MOST_PROPOSALS ? ', or drop one of the study’s doubts' : '';
  list.refuse(
    `There are ${count} proposals, and each is solved many times in each of ${formatCount(cases, 'case')}.`,
    `Keep at most ${most}${orDoubts}.`,
  );
}

/** Reads the proposals. Throws `InputError` with all of the file's problems, and adds what only warns to `warnings`. */
export function readProposalFile(
  text: string,
  file: string,
  folder: { study: Study; years: readonly Year[] },
  warnings: Problem[] = [],
): Proposal[] {
  const root = Field.open(text, file);
  root.expectFormat(1);
  const { proposals: list } = root.block(['format', 'proposals']);
  const entries = list.entries();
  checkCount(list, entries.length, folder.study);
  const year = proposalYear(folder);
  const proposals = entries.map((entry) => readProposal(entry, { year, warnings }));
  proposals.forEach(({ name }, i) => {
    if (name && proposals.findIndex((other) => other.name.toLowerCase() === name.toLowerCase()) < i)
      entries[i][1]
        .child('name')
        .refuse(`An earlier proposal is also called ${quoted(name)}.`, 'Give each its own name.');
  });
  root.finish();
  return proposals;
}
