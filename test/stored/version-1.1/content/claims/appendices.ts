import type { Claims } from 'capacity-report/claims';
import { falling, largestSwitch, neverFalling, pairwise, positive, rising, same, zero } from './situations.ts';

export default {
  'voll-matches-new-england': (e) => Math.abs(e.at('calibration/voll/a') / 216_048 - 1) <= 0.1,
  'voll-above-new-england': (e) => e.at('calibration/voll/a') > 1.1 * 216_048,
  'voll-below-new-england': (e) => e.at('calibration/voll/a') < 0.9 * 216_048,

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
} satisfies Claims;
