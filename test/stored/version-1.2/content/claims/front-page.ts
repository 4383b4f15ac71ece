import type { Claims, Evidence } from 'capacity-report/claims';
import { atCap, heldDown, missing, papersNeighbor, same, zero } from './situations.ts';

/** The pipeline is the paper's, and the rival case with the largest is near PJM's large load, at the same requirement. */
export function caseHasWholeLoad({ at, all }: Evidence): boolean {
  const [pipelines, requirements] = ['pipeline', 'requirement'].map((id) => all(`rival-inputs/*/${id}`));
  const most = Math.max(...pipelines);
  return (
    at('calibration/pipeline/a') === 5000 &&
    Math.abs(most / at('data-center-cost/@zoned/large-load') - 1) <= 0.15 &&
    requirements[pipelines.indexOf(most)] === at('calibration/requirement/a')
  );
}

const needsVoll = ({ at }: Evidence, level: string): boolean =>
  at(`break-even/mandate/voll-${level}`) > 0 && at(`break-even/mandate/reliability-${level}`) > 0;

/** What the mandate does to other customers' bill in each year, under severe stress. */
const billChanges = ({ all }: Evidence): number[] => all('people-by-year/*-sigma-@severe-mandate/payments-change');

/** Whether the mandate loses at both levels of stress in some year. */
function harmsInAYear({ all }: Evidence): boolean {
  const [moderate, severe] = ['moderate', 'severe'].map((level) => all(`effects-by-year/*-sigma-@${level}/mandate`));
  return moderate.some((gain, i) => gain < 0 && severe[i] < 0);
}

export default {
  'cap-always-binds': (e) =>
    heldDown(e, 'lowest') && ['price', 'worth'].every((id) => same(e.all(`situation/*/none-${id}`))),
  'cap-binds-here': (e) => heldDown(e, 'severe'),
  'cap-pays-enough': (e) =>
    atCap(e, 'severe') && e.at('situation/sigma-@severe/none-worth') <= e.at('calibration/cap/a'),
  'cap-does-not-bind': (e) => e.at('situation/sigma-@severe/none-price') < e.at('calibration/cap/a'),

  'a-case-has-the-whole-load': caseHasWholeLoad,
  'cases-have-other-loads': (e) => !caseHasWholeLoad(e),

  'mandate-always-needs-voll': (e) => needsVoll(e, 'moderate') && needsVoll(e, 'severe'),
  'mandate-needs-voll': (e) => needsVoll(e, 'severe'),
  'mandate-needs-low-voll': (e) =>
    e.at('break-even/mandate/voll-severe') > 0 && e.at('break-even/mandate/reliability-severe') < 0,
  'mandate-ignores-voll': (e) => missing([e.at('break-even/mandate/voll-severe')]),

  'deeper-credit-matches-mandate': (e) => e.at('matching-flexibility/sigma-@severe/curtailable') >= 0,
  'no-gain-to-match': (e) => e.at('gains/sigma-@severe/mandate') <= 0,

  'bills-never-rise': (e) => Math.max(...billChanges(e)) <= 0,
  'bills-never-fall': (e) => Math.min(...billChanges(e)) >= 0,

  'neighbor-short-on-purpose': (e) => papersNeighbor(e) && e.at('calibration/existing-share/b') < 100,
  'neighbor-is-entered': (e) => !papersNeighbor(e),

  'mandate-harms-in-some-years': harmsInAYear,
  'mandate-harms-in-no-year': (e) => !harmsInAYear(e),

  'some-year-differs': (e) => e.at('findings-by-year/report/fewest-same') < 5,
  'no-year-differs': (e) => e.all('findings-by-year/*/same').every((count) => count === 5),

  'latest-is-this-report': (e) => e.at('findings-by-year/@latest/is-report') === 1,
  'latest-is-another': (e) => e.at('findings-by-year/@latest/is-report') === 0,

  'latest-cap-below-cost': (e) =>
    e.at('auctions/@latest/cap') <= e.at('auctions/@latest/net-cone') && zero(e.all('effects-by-year/@latest-*/built')),
  'latest-position': (e) => !(e.at('auctions/@latest/cap') <= e.at('auctions/@latest/net-cone')),
} satisfies Claims;
