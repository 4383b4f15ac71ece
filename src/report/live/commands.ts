import type { AuctionRun, Run } from '../../economics/study/lab.ts';
import { writeAmount } from '../../economics/calibration/amount.ts';
import { marketKey, type Calibration } from '../../economics/calibration/calibration.ts';
import { stepIndex } from '../../economics/calibration/extra-supply.ts';
import { specOf } from '../../economics/calibration/fields.ts';
import { inline, writeCurve, writeSteps } from '../../economics/calibration/write-lists.ts';
import { DAILY_PRICE } from '../../economics/calibration/zones/figures.ts';
import { ADDED_LEVERS, leversOf, neighborFlag, PAPER_LEVERS, type Lever } from '../../economics/model/levers.ts';
import { tidy } from '../../support/format.ts';
import { settingParts } from '../../support/yaml/setting-parts.ts';

/** A word that a POSIX shell passes on unchanged. */
export function shellWord(word: string): string {
  return /^[\w./:=,+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** A command line, safe to paste. It never fetches: the package of this name on the public registry is not ours. */
export function command(words: string[]): string {
  return ['npx', '--no-install', 'capacity-report', ...words].map(shellWord).join(' ');
}

function leverFlags(run: Run, levers: Lever[]): string[] {
  return leversOf(run, levers).flatMap(([{ flag, unit }, value]) => [
    flag,
    unit ? writeAmount(value, unit) : `${value}`,
  ]);
}

const isWithin = (key: string, target: string): boolean => key === target || key.startsWith(`${target}.`);

/** What a run changes in its calibration, as the keys and texts of `--set`. */
function settingsOf({ overrides, demandCurve }: Run, calibration: Calibration): [key: string, text: string][] {
  const lists: [string, string][] = [];
  // `--set` cannot add an item to a list, so a longer list is given whole.
  if (Object.keys(overrides).some((key) => stepIndex(key) >= (calibration.extraSupply?.length ?? 0)))
    lists.push(['extra_supply', inline(writeSteps(calibration, overrides))]);
  if (demandCurve) lists.push([marketKey(calibration.markets[0], 'demand_curve'), inline(writeCurve(demandCurve))]);
  const single = Object.entries(overrides)
    .filter(([key]) => !lists.some(([list]) => isWithin(key, list)))
    .map(([key, value]): [string, string] => [key, writeAmount(value, specOf(key).unit)]);
  return [...single, ...lists];
}

/** The flags that select a delivery year's calibration, in place of those that select the report's. */
function yearFlags(year: string, flags: string[]): string[] {
  const root = flags.includes('--root') ? flags[flags.indexOf('--root') + 1] : undefined;
  const file = `content/years/${year}.yaml`;
  return root ? ['--root', root, '--calibration', `${root}/${file}`] : ['--calibration', file];
}

/**
 * The `solve` command that repeats a run. `calibration` is the run's own, so its year's if it has one. `flags` select
 * the calibration that the report was built from.
 */
export function solveCommand(run: Run, calibration: Calibration, flags: string[]): string {
  const { sigma, clearing, others = {}, year } = run;
  const settings = settingsOf(run, calibration);
  // A key can be set only once, so a run's own value takes the place of the build's.
  const replaced = (setting = ''): boolean => settings.some(([key]) => isWithin(settingParts(setting).target, key));
  return command([
    'solve',
    ...['--sigma', `${sigma}`, ...leverFlags(run, PAPER_LEVERS), '--clearing', clearing],
    ...leverFlags(run, ADDED_LEVERS),
    ...Object.entries(others).flatMap(([key, policy]) =>
      PAPER_LEVERS.flatMap((lever) => [neighborFlag(lever), `${key}=${policy[lever.name]}`]),
    ),
    ...(year ? yearFlags(year, flags) : flags.filter((flag, i) => !replaced(flag === '--set' ? flags[i + 1] : flag))),
    ...settings.flatMap(([key, text]) => ['--set', `${key}=${text}`]),
  ]);
}

/** The `reclear` command that repeats an auction's run. `flags` select the calibration that the report was built from. */
export function reclearCommand({ year, changes }: AuctionRun, flags: string[]): string {
  const { removedShare, removedLoad, removedByZone = {}, elasticity } = changes;
  const removals = [
    ...(removedShare ? [writeAmount(tidy(100 * removedShare), '%')] : []),
    ...(removedLoad ? [writeAmount(removedLoad, 'MW')] : []),
    ...Object.entries(removedByZone).map(([zone, load]) => `${zone}=${writeAmount(load, 'MW')}`),
  ];
  return command([
    'reclear',
    ...(year ? yearFlags(year, flags) : flags),
    ...removals.flatMap((removal) => ['--remove', removal]),
    ...(['cap', 'floor'] as const).flatMap((side) => {
      const price = changes[side];
      return price === undefined ? [] : [`--${side}`, price === null ? 'none' : DAILY_PRICE.write(price)];
    }),
    ...(changes.importLimits === false ? ['--no-import-limits'] : []),
    ...(elasticity ? ['--elasticity', `${elasticity}`] : []),
  ]);
}
