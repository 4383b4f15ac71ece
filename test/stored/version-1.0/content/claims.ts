// The test behind each <Claim id="…"> in the text. See docs/writing.md.
// Numbers arrive as they are printed. "None" arrives as NaN, and so fails every comparison.
import type { Claims } from 'capacity-report/claims';

const rising = (values: number[]): boolean => values.every((value, i) => i === 0 || value > values[i - 1]);
const zero = (values: number[]): boolean => values.every((value) => value === 0);
const positive = (values: number[]): boolean => values.every((value) => value > 0);
const same = (values: number[], within = 0): boolean => Math.max(...values) - Math.min(...values) <= within;
const pairwise = (left: number[], right: number[], test: (left: number, right: number) => boolean): boolean =>
  left.every((value, i) => test(value, right[i]));

export default {
  // Calibration
  'both-markets-short': ({ all }) => all('calibration/existing-share/*').every((share) => share < 100),
  'neighbor-is-a-stress-case': ({ at }) =>
    at('calibration/existing-share/b') < 100 && at('spillover/sigma-@lowest/none-x-b') > 0,
  'cap-above-net-cone': ({ at }) => at('calibration/cap/a') > at('calibration/net-cone/a'),
  'equipment-scarce-from-the-start': ({ at }) => at('mandate-prices/sigma-@lowest/mu') > 0,

  // The baseline
  'price-stuck-at-cap': ({ at, all }) => same([at('calibration/cap/a'), ...all('baseline-prices/*/price-a-vrr')]),
  'efficient-price-climbs': ({ all }) =>
    rising(all('baseline-prices/*/price-a-voll')) &&
    pairwise(all('baseline-prices/*/price-a-voll'), all('baseline-prices/*/price-a-vrr'), (voll, vrr) => voll > vrr),
  'gap-widens': ({ all }) => rising(all('baseline-prices/*/gap')),
  'data-centers-ignore-stress': ({ all }) =>
    same(all('baseline-prices/*/price-a-vrr')) && same(all('baseline-entry/*/d-a-vrr'), 5),
  'building-takes-the-strain': ({ all }) => rising(all('baseline-entry/*/x-a-vrr').reverse()),
  'efficient-price-rations-load': ({ at }) =>
    at('baseline-entry/sigma-@severe/d-a-voll') < at('baseline-entry/sigma-@severe/d-a-vrr'),
  'efficient-price-moves-equipment': ({ at }) =>
    at('baseline-entry/sigma-@severe/x-a-voll') > at('baseline-entry/sigma-@severe/x-a-vrr') &&
    at('baseline-entry/sigma-@severe/x-b-vrr') > 0 &&
    at('baseline-entry/sigma-@severe/x-b-voll') === 0,

  // The mandate
  'mandate-relabels': ({ at }) =>
    at('spillover/sigma-@moderate/mandate-x-a') > 0 &&
    at('spillover/sigma-@moderate/mandate-x-a') < at('spillover/sigma-@moderate/none-x-a') &&
    at('policy-effects/sigma-@moderate/mc') === 0,
  'grid-entry-ends': ({ at }) => at('thresholds/entry-ends-a/sigma') >= 0,
  'premium-exceeds-price': ({ at }) =>
    at('mandate-prices/sigma-@severe/gamma') > at('mandate-prices/sigma-@severe/price'),
  'mandate-gains-under-stress': ({ at }) =>
    at('mandate-cost/sigma-@high/mc-vrr') < 0 && at('mandate-cost/sigma-@severe/mc-vrr') < 0,
  'mandate-closes-most-of-gap': ({ at }) =>
    -at('mandate-cost/sigma-@severe/mc-vrr') > at('baseline-prices/sigma-@severe/gap') / 2,
  'mandate-idle-under-efficient-prices': ({ at, all }) =>
    all('mandate-cost/*/mc-voll').every((mc) => mc >= 0 && mc < -at('mandate-cost/sigma-@severe/mc-vrr') / 10),
  'reliability-outweighs-lost-compute': ({ at }) =>
    rising([
      0,
      -at('mandate-decomposition/a-sigma-@severe/data-center'),
      at('mandate-decomposition/a-sigma-@severe/reliability'),
    ]),
  'gain-is-not-from-building': ({ at }) =>
    Math.abs(
      at('mandate-decomposition/a-sigma-@severe/investment') + at('mandate-decomposition/b-sigma-@severe/investment'),
    ) <
      -at('policy-effects/sigma-@severe/mc') / 50 && at('mandate-decomposition/a-sigma-@severe/data-center') < 0,
  'transfer-dwarfs-gap': ({ at }) =>
    at('baseline-prices/sigma-@severe/price-a-vrr') === at('calibration/cap/a') &&
    rising([0, 10 * at('baseline-prices/sigma-@severe/gap'), at('incumbent-transfer/a-sigma-@severe/none-transfer')]),
  'mandate-keeps-transfer': ({ at }) =>
    at('incumbent-transfer/a-sigma-@severe/mandate-price-vrr') === at('calibration/cap/a') &&
    rising([
      0,
      at('incumbent-transfer/a-sigma-@severe/none-transfer') / 2,
      at('incumbent-transfer/a-sigma-@severe/mandate-transfer'),
    ]),
  'neighbor-loses-entry': ({ at }) =>
    at('spillover/sigma-@severe/none-x-b') > 0 &&
    at('spillover/sigma-@severe/mandate-x-b') === 0 &&
    at('mandate-decomposition/b-sigma-@severe/mc') > 0,
  'deeper-deficit-hurts-more': ({ at }) =>
    rising([0, at('mandate-decomposition/b-sigma-@high/mc'), at('neighbor-deficit/sigma-@high/mc-deep-b')]),
  'home-gain-exceeds-neighbor-loss': ({ at }) =>
    rising([0, at('neighbor-deficit/sigma-@high/mc-deep-b'), -at('neighbor-deficit/sigma-@high/mc-deep-a')]),
  'other-load-reopens-gap': ({ all }) =>
    pairwise(
      all('load-growth/*/growth-@growth').slice(1),
      all('mandate-cost/*/gap'),
      (grown, gap) => grown > 2 * gap,
    ) && rising(all('load-growth/sigma-@lowest/*')),

  // Flexibility
  'flexibility-adds-entry-and-cuts-load': ({ at }) =>
    rising(['firm', 'none', 'flexible'].map((column) => at(`flexibility-entry/sigma-@moderate/${column}`))),
  'flexibility-spares-neighbor': ({ all }) => zero(all('flexibility-entry/*/*-b')),
  'flexibility-grows-with-stress': ({ all }) => rising([0, ...all('policy-effects/*/fb')]),
  'only-flexibility-helps-at-first': ({ at }) =>
    at('policy-effects/sigma-@moderate/mc') >= 0 && at('policy-effects/sigma-@moderate/fb') > 0,
  'mandate-leads-under-severe-stress': ({ at }) =>
    -at('policy-effects/sigma-@severe/mc') > Math.max(0, at('policy-effects/sigma-@severe/fb')),
  'deeper-credit-matches-mandate': ({ at }) =>
    at('matching-flexibility/sigma-@high/curtailable') >= 0 &&
    at('matching-flexibility/sigma-@severe/curtailable') >= 0,
  'credit-loses-entry-channel': ({ at }) =>
    zero(['data-center', 'investment'].map((term) => at(`flexibility-decomposition/a-sigma-@severe/${term}`))) &&
    at('flexibility-decomposition/a-sigma-@severe/reliability') > 0,
  'policies-overlap-under-stress': ({ at }) =>
    at('interaction/sigma-@moderate/interaction') === 0 && at('interaction/sigma-@severe/interaction') < 0,
  'package-beats-either': ({ at }) =>
    at('policy-effects/sigma-@severe/combined') >
    Math.max(0, -at('policy-effects/sigma-@severe/mc'), at('policy-effects/sigma-@severe/fb')),
  'abundance-removes-stress': ({ all }) =>
    zero([...all('abundant-equipment/*/mu'), ...all('abundant-equipment/*/mc')]) &&
    same(all('abundant-equipment/*/fb')),
  'low-cost-leaves-gain': ({ all }) => positive(all('provision-cost/*/net-low')),
  'high-cost-needs-stress': ({ at }) =>
    at('provision-cost/sigma-@moderate/net-high') < 0 && at('provision-cost/sigma-@severe/net-high') > 0,

  // Truthful reporting
  'flexibility-invisible-in-price': ({ all }) =>
    pairwise(all('incumbent-transfer/a-*/matched-price-vrr'), all('incumbent-transfer/a-*/none-price-vrr'), Object.is),
  'penalty-falls-far-short': ({ at }) => at('reporting-stakes/sigma-@moderate/coverage') < 50,
  'stress-widens-shortfall': ({ at }) =>
    at('reporting-stakes/sigma-@severe/premium') > at('reporting-stakes/sigma-@moderate/premium') &&
    at('reporting-stakes/sigma-@severe/saving') >
      Math.max(at('reporting-stakes/sigma-@moderate/saving'), at('reporting-stakes/sigma-@severe/penalty')),
  'best-report-is-zero': ({ all }) =>
    ['lowest', 'moderate', 'high', 'severe'].every((stress) =>
      rising(all(`reported-profit/*/sigma-@${stress}`).reverse()),
    ),
  'deterrence-needs-big-change': ({ at }) =>
    at('deterrence/sigma-@moderate/rate') > 10 * at('deterrence/sigma-@moderate/rate-now'),
  'stop-loss-defeats-deterrence': ({ at }) =>
    at('deterrence/sigma-@severe/stop-loss') < at('reporting-stakes/sigma-@severe/saving'),

  // How far the findings hold
  'thresholds-in-order': ({ all }) => rising(all('thresholds/*/sigma')),
  'thresholds-cross-once': ({ all }) =>
    all('thresholds/*/sigma').every((sigma) => sigma >= 0) && same([1, ...all('thresholds/*/crossings')]),
  'two-findings-never-break': ({ at, all }) =>
    [...all('breaking-points/*/flexibility-helps-*'), ...all('breaking-points/*/penalty-too-weak-*')].every(
      Number.isNaN,
    ) &&
    positive([at('policy-effects/sigma-@moderate/fb'), at('policy-effects/sigma-@severe/fb')]) &&
    at('reporting-stakes/sigma-@lowest/coverage') < 100,
  'spillover-is-fragile': ({ at }) =>
    at('spillover/sigma-@severe/mandate-x-b') < at('spillover/sigma-@severe/none-x-b') &&
    at('breaking-points/b-existing-capacity/neighbor-crowded-out-up') < 5,
  'lead-is-fragile': ({ at }) =>
    -at('policy-effects/sigma-@severe/mc') > Math.max(0, at('policy-effects/sigma-@severe/fb')) &&
    at('breaking-points/a-existing-capacity/mandate-leads-up') < 5,
  'mandate-is-less-certain': ({ at }) =>
    at('uncertainty/sigma-@severe/mc-p95') - at('uncertainty/sigma-@severe/mc-p5') >
    at('uncertainty/sigma-@severe/fb-p95') - at('uncertainty/sigma-@severe/fb-p5'),
  'signs-survive-draws': ({ at }) =>
    ['mc', 'fb'].every(
      (measure) => at(`uncertainty/sigma-@severe/${measure}-p5`) * at(`uncertainty/sigma-@severe/${measure}-p95`) > 0,
    ),
  'free-flexibility-wins': ({ all }) =>
    zero([...all('best-policy/gross-*/theta'), ...all('best-policy/gross-*/kappa')]),
  'costly-flexibility-changes-answer': ({ at }) =>
    at('best-policy/high-sigma-@moderate/theta') === 0 &&
    at('best-policy/high-sigma-@moderate/kappa') === 1 &&
    at('best-policy/high-sigma-@severe/theta') > 0 &&
    at('best-policy/high-sigma-@severe/kappa') < 1,
  'data-centers-pay-for-best-policy': ({ at }) =>
    positive([
      at('best-policy/high-sigma-@severe/consumers'),
      at('best-policy/high-sigma-@severe/suppliers'),
      -at('best-policy/high-sigma-@severe/data-centers'),
    ]),
  'equilibria-beat-no-policy': ({ all }) => positive(all('equilibria/*/gain')),
  'neighbor-mandate-grabs-equipment': ({ at }) =>
    rising([0, at('policy-game/sigma-@moderate-none/mandate-b'), -at('policy-game/sigma-@moderate-none/mandate-a')]),
  'coordination-pays': ({ at }) => at('equilibria/sigma-@moderate/gain') < at('equilibria/sigma-@moderate/optimum'),

  // Discussion
  'ranking-depends-on-stress': ({ at }) =>
    -at('policy-effects/sigma-@moderate/mc') < at('policy-effects/sigma-@moderate/fb') &&
    -at('policy-effects/sigma-@severe/mc') > at('policy-effects/sigma-@severe/fb') &&
    at('baseline-prices/sigma-@moderate/price-a-vrr') === at('baseline-prices/sigma-@severe/price-a-vrr'),
  'mandate-exports-cost': ({ at }) =>
    at('mandate-decomposition/b-sigma-@severe/mc') > 0 && at('flexibility-entry/sigma-@severe/welfare-b') >= 0,
  'penalty-needs-help': ({ all }) => all('reporting-stakes/*/coverage').every((coverage) => coverage < 100),

  // Appendices
  'fb-robust-to-neighbor': ({ all }) =>
    pairwise(
      all('shapley/fb-change/*'),
      all('shapley/fb-symmetric/*'),
      (change, start) => Math.abs(change) < Math.abs(start) / 10,
    ),
  'mc-more-sensitive-to-neighbor': ({ at }) =>
    -at('shapley/mc-change/sigma-@severe') > Math.abs(at('shapley/fb-change/sigma-@severe')) &&
    at('shapley/mc-calibrated/sigma-@severe') < 0,
  'slope-matters-most': ({ at }) =>
    at('calibration/slope/b') < at('calibration/slope/a') &&
    at('shapley/mc-change/sigma-@severe') < 0 &&
    ['net-cone', 'pipeline', 'existing'].every(
      (input) => at('shapley/mc-slope/sigma-@severe') < Math.min(0, at(`shapley/mc-${input}/sigma-@severe`)),
    ),
  'value-raises-entry-and-fb': ({ all }) => rising(all('value-sweep/*/d-a')) && rising(all('value-sweep/*/fb')),
  'mandate-idle-across-values': ({ all }) => zero([...all('value-sweep/*/mc'), ...all('value-sweep/*/interaction')]),
  'deeper-credit-gains-more': ({ all }) => {
    const columns = all('flexibility-sweep/kappa-@benchmark/fb-*').length;
    return all('flexibility-sweep/*/fb-*').every((fb, i, cells) => i < columns || fb < cells[i - columns]);
  },
  'deepest-credit-beats-mandate': ({ at }) =>
    at('flexibility-sweep/kappa-@deepest/ratio-sigma-@severe') > 1 && at('policy-effects/sigma-@severe/mc') < 0,
} satisfies Claims;
