// What `solve` would warn of. Each warning names its control, so that the page can repeat it there.
import { fullLabel, inputValue } from '../../economics/calibration/calibration.ts';
import { specOf } from '../../economics/calibration/fields.ts';
import { unlikelyValues } from '../../economics/calibration/warnings.ts';
import { LEVERS, leverNamed, type Lever } from '../../economics/model/levers.ts';
import type { Outcome } from '../../economics/model/outcome.ts';
import { NEGLIGIBLE_MW } from '../../economics/paper/effects.ts';
import { markup, type Content } from '../../support/markup.ts';
import type { Case } from './scenario.ts';
import type { State } from './view.ts';

type Warning = { control: string; label: string; text: string };

function inputWarnings({ lab: { calibration }, run: { overrides } }: Case): Warning[] {
  // An override may add a step of supply, which the calibration does not have.
  const inputs = Object.keys({ ...calibration.inputs, ...overrides }).map((key) => [
    key,
    { ...calibration.inputs[key], key, unit: specOf(key).unit, value: inputValue(calibration, key, overrides) },
  ]);
  return unlikelyValues({ ...calibration, inputs: Object.fromEntries(inputs) }).map(({ key, cause, fix }) => ({
    control: key,
    label: fullLabel(calibration, key),
    text: `${cause} ${fix}`,
  }));
}

function leverWarnings({ run }: Case, state: State, { markets }: Outcome): Warning[] {
  const outbid = run.backstopPrice === undefined && markets[0].x + NEGLIGIBLE_MW < (run.backstop ?? 0);
  const texts: [Lever, string | false | undefined][] = [
    [
      leverNamed('backstop'),
      outbid && 'The target is more than all the equipment, so the backstop takes what there is.',
    ],
    [
      leverNamed('curtailmentCost'),
      Boolean(run.curtailmentCost) &&
        run.kappa === 1 &&
        'This changes nothing while κ is 1, since no load may be curtailed.',
    ],
    ...LEVERS.filter(({ name, addressKey }) => addressKey in state && !(name in run)).map(
      (lever): [Lever, string | undefined] => [lever, lever.needs && `${lever.needs.cause} It is ignored.`],
    ),
  ];
  return texts.flatMap(([{ addressKey, label }, text]) => (text ? { control: addressKey, label, text } : []));
}

/** The warnings on a case that the explorer has solved, as a list. */
export function warningList(chosen: Case, state: State, outcome: Outcome): Content {
  const items = [...inputWarnings(chosen), ...leverWarnings(chosen, state, outcome)].map(
    ({ control, label, text }) => markup`<li><b>${label}.</b> <span data-warns="${control}">${text}</span></li>`,
  );
  return items.length > 0 && markup`<ul class="warnings" aria-label="Warnings">${items}</ul>`;
}
