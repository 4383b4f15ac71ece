import { attempt, BadValue, InputError, quoted, suggest, type Problem } from '../support/errors.ts';
import { formatCount, tidy } from '../support/format.ts';
import { parseFraction, parseNumeral } from '../economics/calibration/numerals.ts';
import { CLEARING_RULES, NO_POLICY, type Clearing, type Policy, type Scenario } from '../economics/model/economy.ts';

/** The flags that describe a sweep. */
export interface SweepFlags extends Record<'sigma' | 'theta' | 'kappa' | 'clearing', string> {
  thetaFirm?: string;
  thetaOf?: string[];
  kappaOf?: string[];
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

/** Reads the flags of `solve`. `neighbors` are the keys of the markets after the first; every run has `fixed`. */
export function readSweep(
  flags: SweepFlags,
  neighbors: string[] | undefined,
  problems: Problem[],
  fixed: Partial<Policy> = {},
): Sweep {
  const read = <T>(flag: string, parse: () => T[]): T[] => attempt(problems, { place: `--${flag}` }, parse) ?? [];
  const [sigmas, thetas, kappas] = (['sigma', 'theta', 'kappa'] as const).map((flag) =>
    read(flag, () => parseValues(flags[flag])),
  );
  const { thetaFirm: firm } = flags;
  const variants =
    firm === undefined
      ? [fixed]
      : read('theta-firm', () => parseValues(firm)).map((thetaFirm) => ({ ...fixed, thetaFirm }));
  const rules = read('clearing', () => parseRules(flags.clearing));

  const policies = new Map<string, Policy>();
  for (const name of ['theta', 'kappa'] as const) {
    for (const setting of flags[`${name}Of`] ?? []) {
      attempt(problems, { place: `--${name}-of` }, () => {
        const [key, value] = setting.split('=');
        if (value === undefined)
          throw new BadValue(`${quoted(setting)} is not MARKET=VALUE.`, `Write it as in: --${name}-of B=0.8`);
        if (neighbors && !neighbors.includes(key)) {
          throw new BadValue(
            `${quoted(key)} is not a market after the first.`,
            `${suggest(key, neighbors)} For the first market, use --${name}.`,
          );
        }
        policies.set(key, { ...(policies.get(key) ?? NO_POLICY), [name]: parseFraction(value) });
      });
    }
  }
  const others = policies.size > 0 ? Object.fromEntries(policies) : undefined;

  const runs = sigmas.length * thetas.length * kappas.length * variants.length * rules.length;
  if (runs > MAX_RUNS)
    problems.push({
      place: '--sigma, --theta, --kappa',
      cause: `The sweep has ${formatCount(runs, 'run')}.`,
      fix: TOO_MANY,
    });
  if (problems.length > 0) throw new InputError(problems);
  return {
    runs,
    *scenarios() {
      for (const sigma of sigmas) {
        for (const theta of thetas) {
          for (const kappa of kappas) {
            for (const variant of variants)
              for (const clearing of rules) yield { sigma, theta, kappa, clearing, others, ...variant };
          }
        }
      }
    },
  };
}
