import type { Claims } from 'capacity-report/claims';
import { falling, largestSwitch, neverFalling, pairwise, positive, rising, same, zero } from './situations.ts';

export default {
  'voll-matches-new-england': (e) => Math.abs(e.at('calibration/voll/a') / 216_048 - 1) <= 0.1,
  'voll-above-new-england': (e) => e.at('calibration/voll/a') > 1.1 * 216_048,
  'voll-below-new-england': (e) => e.at('calibration/voll/a') < 0.9 * 216_048,

  'fb-ignores-neighbor': (e) =>
    ['slope', 'existing', 'net-cone', 'pipeline', 'change'].every((part) => zero(e.all(`shapley/fb-${part}/*`))),
  'fb-robust-to-neighbor': (e) =>
    pairwise(
      e.all('shapley/fb-change/*'),
      e.all('shapley/fb-symmetric/*'),
      (change, start) => Math.abs(change) <= Math.abs(start) / 10,
    ),
  'fb-depends-on-neighbor': (e) =>
    !pairwise(
      e.all('shapley/fb-change/*'),
      e.all('shapley/fb-symmetric/*'),
      (change, start) => Math.abs(change) <= Math.abs(start) / 10,
    ),

  'slope-matters-most': (e) => largestSwitch(e) === 'slope',
  'capacity-matters-most': (e) => largestSwitch(e) === 'existing',
  'cost-matters-most': (e) => largestSwitch(e) === 'net-cone',
  'pipeline-matters-most': (e) => largestSwitch(e) === 'pipeline',
  'no-switch-matters': (e) => largestSwitch(e) === undefined,

  'value-raises-entry-and-fb': (e) =>
    neverFalling(e.all('value-sweep/*/d-a')) && !same(e.all('value-sweep/*/d-a')) && rising(e.all('value-sweep/*/fb')),
  'value-raises-entry-only': (e) => neverFalling(e.all('value-sweep/*/d-a')) && !rising(e.all('value-sweep/*/fb')),

  'mandate-idle-across-values': (e) => zero([...e.all('value-sweep/*/mc'), ...e.all('value-sweep/*/interaction')]),
  'mandate-gains-across-values': (e) => e.all('value-sweep/*/mc').every((mc) => mc < 0),
  'mandate-loses-across-values': (e) => positive(e.all('value-sweep/*/mc')),
  'mandate-turns-on-value': (e) => !same(e.all('value-sweep/*/mc').map(Math.sign)),

  'deeper-credit-gains-more': (e) =>
    ['moderate', 'high', 'severe'].every((level) => falling(e.all(`flexibility-sweep/*/fb-sigma-@${level}`))),
  'deeper-credit-can-gain-less': (e) =>
    !['moderate', 'high', 'severe'].every((level) => falling(e.all(`flexibility-sweep/*/fb-sigma-@${level}`))),

  'free-flexibility-wins': (e) => zero([...e.all('best-policy/gross-*/theta'), ...e.all('best-policy/gross-*/kappa')]),
  'free-flexibility-with-small-mandate': (e) =>
    zero(e.all('best-policy/gross-*/kappa')) && e.at('best-policy/gross-sigma-@severe/theta') > 0,
  'free-flexibility-sometimes-with-mandate': (e) =>
    zero(e.all('best-policy/gross-*/kappa')) && e.all('best-policy/gross-*/theta').some((theta) => theta > 0),
  'free-flexibility-has-a-limit': (e) => e.all('best-policy/gross-*/kappa').some((kappa) => kappa > 0),

  'costly-flexibility-changes-answer': (e) =>
    e.at('best-policy/high-sigma-@moderate/gain') === 0 &&
    e.at('best-policy/high-sigma-@severe/theta') > 0 &&
    e.at('best-policy/high-sigma-@severe/gain') > 0,
  'any-cost-leaves-nothing': (e) => zero([...e.all('best-policy/low-*/gain'), ...e.all('best-policy/high-*/gain')]),
  'costly-flexibility-leaves-nothing': (e) =>
    zero([e.at('best-policy/high-sigma-@moderate/gain'), e.at('best-policy/high-sigma-@severe/gain')]),
  'costly-flexibility-leaves-mandate': (e) =>
    e.at('best-policy/high-sigma-@moderate/theta') > 0 && e.at('best-policy/high-sigma-@moderate/gain') > 0,
  'costly-flexibility-still-pays': (e) =>
    e.at('best-policy/high-sigma-@moderate/theta') === 0 &&
    e.all('best-policy/high-*/kappa').some((kappa) => kappa < 1),

  'mandate-is-no-temptation': (e) => e.at('policy-game/sigma-@high-mandate/none-a') <= 0,
  'adopter-gains-less': (e) =>
    rising([0, e.at('policy-game/sigma-@high-mandate/none-a'), e.at('gains/sigma-@high/mandate')]),
  'adopter-gains-more': (e) =>
    e.at('policy-game/sigma-@high-mandate/none-a') > 0 &&
    e.at('policy-game/sigma-@high-mandate/none-a') >= e.at('gains/sigma-@high/mandate'),

  'neighbor-mandate-grabs-equipment': (e) =>
    e.at('policy-game/sigma-@moderate-none/mandate-b') > 0 && e.at('policy-game/sigma-@moderate-none/mandate-a') < 0,
  'neighbor-mandate-does-not-pay': (e) => e.at('policy-game/sigma-@moderate-none/mandate-b') <= 0,
  'neighbor-mandate-is-harmless': (e) =>
    e.at('policy-game/sigma-@moderate-none/mandate-b') > 0 && e.at('policy-game/sigma-@moderate-none/mandate-a') >= 0,

  'coordination-pays': (e) => e.at('equilibria/sigma-@high/gain') < e.at('equilibria/sigma-@high/optimum'),
  'coordination-pays-if-severe': (e) =>
    e.at('equilibria/sigma-@high/gain') === e.at('equilibria/sigma-@high/optimum') &&
    e.at('equilibria/sigma-@severe/gain') < e.at('equilibria/sigma-@severe/optimum'),
  'coordination-is-needless': (e) => e.at('equilibria/sigma-@high/gain') === e.at('equilibria/sigma-@high/optimum'),
  'no-equilibrium': (e) => e.at('equilibria/sigma-@high/count') === 0,
} satisfies Claims;
