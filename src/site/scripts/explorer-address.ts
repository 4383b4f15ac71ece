import { ADDED_LEVERS, neighborKey, PAPER_LEVERS } from '../../economics/model/levers.ts';
import { readCurve, UNCOLLARED } from '../../report/live/address.ts';
import type { ExplorerInputs } from './explorer-inputs.ts';
import { ignored, offers, setNumber } from './linked-model.ts';
import { reveal, type LiveForm } from './live-form.ts';
import { part } from './site-root.ts';

/** The sliders that an address leaves out while they are at these values. The form leaves out untouched fields itself. */
const LEFT_OUT = new Map([
  ...PAPER_LEVERS.map((lever) => [neighborKey(lever), lever.default] as const),
  ...ADDED_LEVERS.filter(({ unit }) => !unit).map((lever) => [lever.addressKey, lever.default] as const),
]);

function applyCurve(form: LiveForm, text: string): string | undefined {
  const menu = form.menu('curve');
  if (!offers(menu, text)) {
    if (!readCurve(text)) return 'A curve is MW_PRICE_MW_PRICE…, with quantities that rise and prices that do not.';
    menu.add(new Option('As in the address', text));
    (menu.parentElement as HTMLElement).hidden = false;
  }
  menu.value = text;
  reveal(menu);
  return undefined;
}

/** Applies one parameter of the address, or says why not. Parameters that are not ours, such as trackers', pass. */
function apply(form: LiveForm, inputs: ExplorerInputs, name: string, text: string): string | undefined {
  if (name === 'curve') return applyCurve(form, text);
  if (name === 'year') {
    const [menu, year] = [form.menu('year'), text.replace('/', '-')];
    if (!offers(menu, year)) return 'This report has no such year.';
    inputs.show((menu.value = year));
    return undefined;
  }
  if (name === 'clearing') {
    if (!/^(vrr|voll)$/i.test(text)) return 'Clearing must be vrr or voll.';
    part<HTMLInputElement>(form.element, `[value=${text.toLowerCase()}]`).checked = true;
    return undefined;
  }
  const step = /^extra_supply\.(\d\d?)\./.exec(name)?.[1];
  if (step) inputs.addSteps(Number(step));
  const field = form.field(name);
  if (!field) return /^(markets|extra_supply)\./.test(name) ? 'The model has no such input.' : undefined;
  const problem = setNumber(form, field, text);
  if (!problem) reveal(field);
  return problem;
}

/** Sets the form from an address's query, and returns a remark on each part that it ignored. */
export function readQuery(form: LiveForm, inputs: ExplorerInputs, query: string): string[] {
  // The year comes first, since it decides which inputs there are.
  const parameters = [...new URLSearchParams(query)].sort(
    ([one], [other]) => Number(other === 'year') - Number(one === 'year'),
  );
  const rescaled = /\.(requirement|net_cone)=/.test(query);
  return parameters.flatMap(([name, text]) => {
    const known = name === 'curve' && text === inputs.uncollared && !rescaled;
    const problem = apply(form, inputs, name, known ? UNCOLLARED : text);
    return problem ? [ignored(name, text, problem)] : [];
  });
}

/** The query that `readQuery` would turn back into the form's state. */
export function queryOf(form: LiveForm): string {
  const { sigma, theta, kappa, vrr, voll, ...rest } = form.state();
  const { year, curve } = form.picks();
  const changed = Object.entries(rest).filter(([name, value]) => LEFT_OUT.get(name) !== value);
  const entries = [
    ...Object.entries({ year, sigma, theta, kappa, clearing: voll > vrr ? 'voll' : 'vrr', curve }),
    ...changed,
  ];
  return `${new URLSearchParams(entries.flatMap(([name, value]) => (value === '' ? [] : [[name, `${value}`]])))}`;
}
