import type { Claims } from 'capacity-report/claims';
import { pairwise, same } from './situations.ts';

export default {
  'connect-and-manage-leads': (e) =>
    ['moderate', 'severe'].every(
      (level) =>
        e.at(`proposal-supply/connect-and-manage-low/rank-fixed-sigma-@${level}`) === 1 &&
        e.at(`proposals/sigma-@${level}-connect-and-manage-low/curtailable`) > 0,
    ) &&
    e.at('proposals/sigma-@moderate-connect-and-manage-high/gain') <
      e.at('proposals/sigma-@moderate-connect-and-manage-low/gain'),
  'connect-and-manage-does-not-lead': (e) =>
    ['moderate', 'severe'].some(
      (level) => e.at(`proposal-supply/connect-and-manage-low/rank-fixed-sigma-@${level}`) > 1,
    ),

  'only-collar-moves-price': (e) =>
    same([
      e.at('proposals/sigma-@moderate-none/price'),
      ...['mandate', 'flexibility-*', 'connect-and-manage-*', 'backstop'].flatMap((id) =>
        e.all(`proposals/sigma-@moderate-${id}/price`),
      ),
    ]) && e.at('proposals/sigma-@moderate-no-collar/price') > e.at('proposals/sigma-@moderate-none/price'),
  'several-move-price': (e) =>
    !same([
      e.at('proposals/sigma-@moderate-none/price'),
      ...['mandate', 'flexibility-*', 'connect-and-manage-*', 'backstop'].flatMap((id) =>
        e.all(`proposals/sigma-@moderate-${id}/price`),
      ),
    ]),
  'none-raises-price': (e) =>
    e.at('proposals/sigma-@moderate-no-collar/price') <= e.at('proposals/sigma-@moderate-none/price'),

  'both-top-ups-paid': (e) =>
    e.at('proposals/sigma-@severe-backstop/top-up-customers') > 0 &&
    e.at('proposals/sigma-@severe-mandate/top-up-data-centers') > 0,
  'backstop-needs-no-top-up': (e) => e.at('proposals/sigma-@severe-backstop/top-up-customers') === 0,
  'only-customers-top-up': (e) =>
    e.at('proposals/sigma-@severe-backstop/top-up-customers') > 0 &&
    e.at('proposals/sigma-@severe-mandate/top-up-data-centers') === 0,

  'backstop-hurts-neighbor': (e) => e.at('proposals/sigma-@moderate-backstop/neighbor') < 0,
  'backstop-spares-neighbor': (e) => e.at('proposals/sigma-@moderate-backstop/neighbor') >= 0,

  'ranking-survives': (e) =>
    ['moderate', 'severe'].every((level) =>
      pairwise(
        e.all(`proposal-supply/*/rank-fixed-sigma-@${level}`),
        e.all(`proposal-supply/*/rank-steps-sigma-@${level}`),
        Object.is,
      ),
    ),
  'leader-survives': (e) =>
    ['moderate', 'severe'].every((level) =>
      pairwise(
        e.all(`proposal-supply/*/rank-fixed-sigma-@${level}`),
        e.all(`proposal-supply/*/rank-steps-sigma-@${level}`),
        (fixed, steps) => (fixed === 1) === (steps === 1),
      ),
    ),
  'leader-changes': (e) =>
    ['moderate', 'severe'].some(
      (level) =>
        !pairwise(
          e.all(`proposal-supply/*/rank-fixed-sigma-@${level}`),
          e.all(`proposal-supply/*/rank-steps-sigma-@${level}`),
          (fixed, steps) => (fixed === 1) === (steps === 1),
        ),
    ),
} satisfies Claims;
