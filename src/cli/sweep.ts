import { attempt, BadValue, InputError, quoted, suggest, type Problem } from '../support/errors.ts';
import { formatCount, tidy } from '../support/format.ts';
import { parseFraction, parseNumeral } from '../economics/calibration/numerals.ts';
import { CLEARING_RULES, NO_POLICY, type Clearing, type Policy, type Scenario } from '../economics/model/economy.ts';
import { LEVERS, neighborFlag, PAPER_LEVERS, type LeverName } from '../economics/model/levers.ts';
import type { LeverFlags } from './policy-flags.ts';

/** The flags that describe a sweep. */
export interface SweepFlags extends LeverFlags, Partial<Record<`${LeverName}Of`, string[]>> {
  sigma: string;
  clearing: string;
}

/** Every combination of some values, made one at a time. */
export interface Sweep {
  runs: number;
  scenarios(): Generator<Scenario>;
}

const MAX_RUNS = 1_000_000;
const TOO_MANY = 'Use fewer values, or a coarser step. The limit is 1,000,000 runs.';

/** Reads a number, a list `0,1`, a range `0:1:0.01`, or a list with ranges in it. */
export function parseValues(text: string): number[] {
  let count = 0;
  return text.split(',').flatMap((item) => {
    const parts = item.split(':');
    if (parts.length === 1) return [parseFraction(item)];
    if (parts.length !== 3)
      throw new BadValue(`${quoted(item)} is not a range.`, 'Write START:END:STEP, as in 0:1:0.01.');
    const [start, end, step] = [parseFraction(parts[0]), parseFraction(parts[1]), parseNumeral(parts[2]).value];
    if (!(step > 0 && Number.isFinite(step)) || end < start)
      throw new BadValue(`${quoted(item)} does not rise.`, 'Put the lower end first, and give a step above 0.');
    const length = Math.floor((end - start) / step + 1e-9) + 1;
    if ((count += length) > MAX_RUNS) throw new BadValue(`${quoted(item)} has too many values.`, TOO_MANY);
    return Array.from({ length }, (_, i) => Math.min(end, tidy(start + i * step)));
  });
}

function parseRules(text: string): Clearing[] {
  return text.split(',').map((item) => {
    const rule = CLEARING_RULES.find((known) => known === item.trim().toLowerCase());
    if (!rule) throw new BadValue(`${quoted(item)} is not a clearing rule.`, 'Use vrr or voll.');
    return rule;
  });
}

/** Reads the policies of the other markets. */
function readOthers(flags: SweepFlags, neighbors: string[] | undefined, problems: Problem[]): Scenario['others'] {
  const policies = new Map<string, Policy>();
  for (const lever of PAPER_LEVERS) {
    const place = neighborFlag(lever);
    for (const setting of flags[`${lever.name}Of`] ?? []) {
      attempt(problems, { place }, () => {
        const [key, value] = setting.split('=');
        if (value === undefined)
          throw new BadValue(`${quoted(setting)} is not MARKET=VALUE.`, `Write it as in: ${place} B=${lever.example}`);
        if (neighbors && !neighbors.includes(key)) {
          throw new BadValue(
            `${quoted(key)} is not a market after the first.`,
            `${suggest(key, neighbors)} For the first market, use ${lever.flag}.`,
          );
        }
        policies.set(key, { ...(policies.get(key) ?? NO_POLICY), [lever.name]: parseFraction(value) });
      });
    }
  }
  return policies.size > 0 ? Object.fromEntries(policies) : undefined;
}

/** A key of a scenario, and the values that it takes in turn. */
type Axis = [key: keyof Scenario, values: unknown[]];

/** `start` with every combination of the axes' values. The last axis moves fastest. */
function* combinations(start: Partial<Scenario>, [[key, values], ...rest]: Axis[]): Generator<Scenario> {
  for (const value of values) {
    const scenario = { ...start, [key]: value };
    if (rest.length > 0) yield* combinations(scenario, rest);
    else yield scenario as Scenario;
  }
}

/** Reads the flags of `solve`. `neighbors` are the keys of the markets after the first; every run has `fixed`. */
export function readSweep(
  flags: SweepFlags,
  neighbors: string[] | undefined,
  problems: Problem[],
  fixed: Partial<Policy> = {},
): Sweep {
  const axis = (
    key: keyof Scenario,
    place: string,
    text: string | undefined,
    parse: (text: string) => unknown[],
  ): Axis[] => (text === undefined ? [] : [[key, attempt(problems, { place }, () => parse(text)) ?? []]]);
  const axes = [
    ...axis('sigma', '--sigma', flags.sigma, parseValues),
    ...LEVERS.flatMap(({ name, flag, unit }) => (unit ? [] : axis(name, flag, flags[name], parseValues))),
    ...axis('clearing', '--clearing', flags.clearing, parseRules),
  ];
  const others = readOthers(flags, neighbors, problems);

  const runs = axes.reduce((count, [, values]) => count * values.length, 1);
  if (runs > MAX_RUNS)
    problems.push({
      place: '--sigma, --theta, --kappa',
      cause: `The sweep has ${formatCount(runs, 'run')}.`,
      fix: TOO_MANY,
    });
  if (problems.length > 0) throw new InputError(problems);
  return { runs, scenarios: () => combinations({ ...fixed, others }, axes) };
}
