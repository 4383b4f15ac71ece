import type { Lab } from '../../economics/study/lab.ts';
import { curveIn, uncollaredCurve } from '../../economics/scorecard/terms.ts';
import { isSecondHand, yearLabel } from '../../economics/study/years.ts';
import { tidy, withUnit } from '../../support/format.ts';
import { affectsClearing, specOf, type InputSpec } from '../../economics/calibration/fields.ts';
import { ADDED_LEVERS, neighborKey, PAPER_LEVERS, type Lever } from '../../economics/model/levers.ts';
import { curveText, UNCOLLARED } from './address.ts';
import { fractionControl, stressControl, type Control, type Menu } from './view.ts';

/** The inputs of one calibration that the explorer can switch to. */
export interface InputSet {
  /** Empty for the report's own. */
  year: string;
  markets: { key: string; name: string }[];
  controls: Control[];
  /** Its curve without a collar, as an address spells it. */
  uncollared?: string;
}

/** A field for an amount that starts at zero. */
export function amountControl(name: string, label: string, { unit, allowed: [min, max] }: InputSpec): Control {
  return { name, label: withUnit(label, unit), min, max, value: 0 };
}

function leverControl(lever: Lever, name = lever.addressKey, label = lever.label): Control {
  if (!lever.unit) return fractionControl(name, label, lever.default ?? 0);
  const field = amountControl(name, label, lever);
  return lever.default === undefined ? { ...field, blank: 'none' } : { ...field, value: lever.default };
}

/** The explorer's controls of stress and policy. */
export function policyControls(lab: Lab): Control[] {
  return [
    stressControl(lab.study.moderateStress),
    ...PAPER_LEVERS.map((lever) => leverControl(lever, lever.addressKey, `${lever.label} in ${lab.name(0)}`)),
    ...ADDED_LEVERS.map((lever) => leverControl(lever)),
    ...PAPER_LEVERS.map((lever) => leverControl(lever, neighborKey(lever), `${lever.label} in ${lab.name(1)}`)),
  ];
}

/** Its menus: the year whose inputs it uses, and the first market's curve. */
export function exploreMenus(lab: Lab): Menu[] {
  const own = `The report’s own${isSecondHand(lab.calibration) ? ' (some second-hand)' : ''}`;
  const uncollared = uncollaredCurve(lab) && { [UNCOLLARED]: 'The proposal’s, with no collar' };
  return [
    {
      name: 'year',
      label: 'Inputs',
      options: { '': own, ...Object.fromEntries(lab.years.map((year) => [year.id, yearLabel(year)])) },
    },
    { name: 'curve', label: `Demand curve in ${lab.name(0)}`, options: { '': 'As in the inputs', ...uncollared } },
  ];
}

function inputSet(lab: Lab): InputSet {
  const { inputs, markets } = lab.calibration;
  const controls = Object.values(inputs)
    .filter(({ key }) => affectsClearing(key))
    .map(({ key, label, value, follows, secondHand }) => ({
      ...amountControl(key, label, specOf(key)),
      value: tidy(value),
      follows,
      secondHand,
    }));
  const curve = uncollaredCurve(lab);
  const uncollared = curve && curveText(curveIn(lab, curve));
  return { year: lab.year?.id ?? '', markets, controls, uncollared };
}

/** A control for each input that clearing depends on: in the report's calibration, then in each year's. */
export function inputSets(lab: Lab): InputSet[] {
  return [lab, ...lab.years.map(({ id }) => lab.inYear(id))].map(inputSet);
}
