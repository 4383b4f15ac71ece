// A record's keys in words.
import type { Lab } from 'capacity-report/exhibits';
import { auctionOf } from '../../economics/auction/large-load.ts';
import { zoneNamed } from '../../economics/auction/removal.ts';
import { shortUnder } from '../../economics/scorecard/in-auction.ts';
import { backstopUnder } from '../../economics/scorecard/terms.ts';
import type { Proposal } from '../../economics/study/study.ts';
import { capitalized, formatAmount, formatList, formatSetting } from '../../support/format.ts';

const percent = (share: number): string => `${formatSetting(100 * share)}%`;
const daily = (price: number): string => formatAmount(price, { unit: '$/MW-day', decimals: price % 1 ? 2 : 0 });

/** A zone as its year spells it, whatever the record typed. */
const zoneName = (lab: Lab, typed: string): string => zoneNamed(auctionOf(lab), typed).name;

function whoIsCovered(lab: Lab, { covers }: Proposal): string {
  if (typeof covers === 'number')
    return covers === 1 ? 'all new data centers' : `${percent(covers)} of new data centers`;
  const zones = Object.entries(covers).map(
    ([zone, share]) => zoneName(lab, zone) + (share === 1 ? '' : ` (${percent(share)})`),
  );
  return `new data centers in ${formatList(zones)}`;
}

function ruleInWords(lab: Lab, proposal: Proposal): string | undefined {
  const { must, mayPause } = proposal;
  if (must) return `${whoIsCovered(lab, proposal)} must ${must}`;
  if (mayPause === undefined) return undefined;
  return `${whoIsCovered(lab, proposal)} may pause ${mayPause === 1 ? 'all' : percent(mayPause)} of their load`;
}

function backstopInWords(lab: Lab, proposal: Proposal): string | undefined {
  if (!proposal.backstop) return undefined;
  const { target, priceLimit } = backstopUnder(lab, proposal);
  // A target that is left out is the shortage with no plant withdrawn, and a lower price may withdraw some.
  const mayBeShort = (): boolean => proposal.backstop?.target === undefined && (shortUnder(lab, proposal) ?? 0) >= 0.5;
  if (target === 0) return `a backstop has nothing to buy${mayBeShort() ? ' if every plant stays' : ''}`;
  return `a backstop buys ${formatAmount(target, { unit: 'MW' })} at up to ${daily(Number(priceLimit.toFixed(2)))}`;
}

/** A record's keys as a sentence, so that what is printed cannot differ from what is tested. */
export function termsInWords(lab: Lab, proposal: Proposal): string {
  const bounds = (['cap', 'floor'] as const).map((bound) => {
    const price = proposal[bound];
    return price === null ? `the price has no ${bound}` : price !== undefined && `the ${bound} is ${daily(price)}`;
  });
  const collar = proposal.cap === null && proposal.floor === null ? ['the price has no cap and no floor'] : bounds;
  const clauses = [ruleInWords(lab, proposal), ...collar, backstopInWords(lab, proposal)];
  return `${capitalized(formatList(clauses.filter((clause) => typeof clause === 'string')))}.`;
}

/** The same in a few words, to stand under its name in a chart. */
export function termsInBrief(lab: Lab, proposal: Proposal): string {
  const { must, mayPause, covers, cap, floor, backstop } = proposal;
  const who =
    typeof covers === 'number'
      ? covers === 1
        ? 'all'
        : percent(covers)
      : `those in ${formatList(Object.keys(covers).map((zone) => zoneName(lab, zone)))}`;
  const clauses = [
    must && `${who} must ${must === 'build' ? 'build a plant' : must}`,
    mayPause !== undefined && `an offer to pause${mayPause === 1 ? '' : ` ${percent(mayPause)}`}, if ${who} accept`,
    cap !== undefined && (cap === null ? 'the price cap is lifted' : `the cap is ${daily(cap)}`),
    cap === undefined && floor !== undefined && (floor === null ? 'no price floor' : `the floor is ${daily(floor)}`),
    backstop && (backstopUnder(lab, proposal).target > 0 ? 'extra plants are bought' : 'a backstop buys nothing'),
  ];
  return capitalized(formatList(clauses.filter((clause) => typeof clause === 'string')));
}
