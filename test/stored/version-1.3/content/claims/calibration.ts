import type { Claims } from 'capacity-report/claims';
import {
  capBelowCost,
  papersAssumptions,
  papersMarket,
  papersNeighbor,
  papersPipeline,
  scarce,
  zero,
} from './situations.ts';

export default {
  'existing-is-carried-up': (e) => e.at('calibration/carried-over/a') > 0,
  'existing-is-carried-down': (e) => e.at('calibration/carried-over/a') < 0,
  'existing-is-papers': (e) => papersMarket(e),
  'market-is-not-papers': (e) => !papersMarket(e),
  'existing-is-entered': (e) => e.at('calibration/carried-over/a') === 0,

  'neighbor-is-a-stress-case': (e) => papersNeighbor(e) && e.at('calibration/existing-share/b') < 100,
  'neighbor-competes': (e) => e.at('spillover/sigma-@lowest/none-x-b') > 0,
  'neighbor-is-outbid': (e) =>
    zero(e.all('spillover/*/none-x-b')) &&
    e.at('baseline-prices/sigma-@lowest/price-b-vrr') > e.at('calibration/net-cone/b') &&
    scarce(e, 'lowest'),
  'neighbor-wants-nothing': (e) =>
    zero(e.all('spillover/*/none-x-b')) &&
    e.at('baseline-prices/sigma-@lowest/price-b-vrr') <= e.at('calibration/net-cone/b'),

  'cap-above-net-cone': (e) => e.at('calibration/cap/a') > e.at('calibration/net-cone/a'),
  'cap-below-net-cone': (e) => capBelowCost(e),

  'pipeline-is-papers': (e) => papersPipeline(e),
  'pipeline-is-entered': (e) => !papersPipeline(e),

  'assumptions-are-papers': (e) => papersAssumptions(e),
  'assumptions-are-entered': (e) => !papersAssumptions(e),

  'equipment-scarce-from-the-start': (e) => scarce(e, 'lowest'),
  'equipment-becomes-scarce': (e) => !scarce(e, 'lowest') && scarce(e, 'severe'),
  'equipment-stays-idle': (e) => zero(e.all('situation/*/none-rent')),

  'inputs-are-papers': (e) => papersMarket(e) && papersNeighbor(e) && papersAssumptions(e),
  'inputs-are-not-papers': (e) => !(papersMarket(e) && papersNeighbor(e) && papersAssumptions(e)),
} satisfies Claims;
