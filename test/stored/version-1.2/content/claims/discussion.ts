import type { Claims, Evidence } from 'capacity-report/claims';
import {
  builds,
  capStopsBuilding,
  detersOnlyAtCreditsPrice,
  falsePromisePays,
  inSurplus,
  scarce,
  yearsDisagree,
} from './situations.ts';

const alwaysLoses = ({ at }: Evidence): boolean =>
  at('rival-ranges/mandate-moderate/highest') < 0 && at('rival-ranges/mandate-severe/highest') < 0;

export default {
  'mandate-loses-in-every-case': (e) => alwaysLoses(e),
  'mandate-has-a-worst-case': (e) => !alwaysLoses(e),

  'years-disagree': (e) => yearsDisagree(e),
  'years-do-not-split': (e) => !yearsDisagree(e),

  'cap-then-equipment': (e) =>
    capStopsBuilding(e, 'moderate') &&
    scarce(e, 'severe') &&
    e.at('situation/sigma-@severe/lifted-cap-built') === e.at('situation/sigma-@severe/none-built'),
  'cap-is-the-obstacle': (e) => capStopsBuilding(e, 'moderate'),
  'developers-keep-up': (e) => builds(e, 'moderate', 'mandate'),
  'no-plant-is-needed': (e) =>
    inSurplus(e) &&
    e.at('gains/sigma-@moderate/mandate') < 0 &&
    e.at('situation/sigma-@moderate/none-worth') < e.at('calibration/net-cone/a'),
  'developers-fall-behind': (e) => !builds(e, 'moderate', 'mandate'),

  'penalty-needs-help': (e) => falsePromisePays(e, 'moderate', 'credit-saving'),
  'penalty-hangs-on-price': (e) => detersOnlyAtCreditsPrice(e),
  'penalty-can-suffice': (e) => !falsePromisePays(e, 'moderate', 'credit-saving'),
} satisfies Claims;
