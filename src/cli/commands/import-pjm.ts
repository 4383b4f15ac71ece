import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { attempt, InputError, type Problem } from '../../support/errors.ts';
import { proposalYearWarning } from '../../economics/study/proposal-year.ts';
import { marketKey, type Calibration, type Input } from '../../economics/calibration/calibration.ts';
import { describeAmount } from '../../economics/calibration/fields.ts';
import { readPosting, type Workbook } from '../../economics/calibration/pjm/auction.ts';
import { describeCarried } from '../../economics/calibration/pjm/carried.ts';
import { updateCalibration } from '../../economics/calibration/pjm/update.ts';
import { readWorkbook } from '../../economics/calibration/pjm/workbook.ts';
import { readCalibration } from '../../economics/calibration/read.ts';
import { LARGEST_PRICE_ERROR } from '../../economics/auction/posted.ts';
import { auctionOnCurve } from '../../economics/model/auction.ts';
import { pathFrom } from '../../support/system/paths.ts';
import { writeWhole } from '../../support/system/write-whole.ts';
import { calibrationPath, loadCalibration, type FolderOptions } from '../../folder/reading/calibration-source.ts';
import { placed } from '../../folder/reading/input-checks/check-inputs.ts';
import { auctionFaults } from '../../folder/reading/input-checks/year-limits.ts';
import { loadStudy } from '../../folder/reading/sources.ts';
import { loadYears } from '../../folder/reading/years.ts';
import { importZones } from '../import-zones.ts';
import { tell, warn } from '../terminal.ts';

interface Options extends FolderOptions {
  out: string;
  results?: string;
}

function summary(before: Calibration, after: Calibration, updated: string[], start: string): string {
  const { yes = [], no = [] } = Object.groupBy(Object.values(after.inputs), ({ key }) =>
    updated.some((own) => key === own || key.startsWith(`${own}.`)) ? 'yes' : 'no',
  );
  const carriedOver = ({ key, entered, value, unit, secondHand }: Input): string => {
    const moved = value === before.inputs[key].value ? '' : `, which now comes to ${describeAmount(value, unit)}`;
    return `  ${key}: ${entered}${moved}${secondHand ? ' (second-hand)' : ''}`;
  };
  const inFirst = ({ key }: Input): boolean =>
    key.startsWith(marketKey(after.markets[0], '')) || !key.startsWith('markets.');
  const removed = Object.keys(before.inputs).filter((key) => !(key in after.inputs) && !key.includes('.demand_curve.'));
  if (before.auction && !after.auction) removed.push(`the areas and zones of ${before.auction.year}`);
  return [
    `Started from ${start}.\n`,
    'Updated, on an ICAP basis unless marked:',
    ...yes.map(({ key, entered, source }) => `  ${key}: ${entered}  (${source})`),
    ...(removed.length > 0 ? [`\nRemoved, since they described another import: ${removed.join(', ')}`] : []),
    '\nNot in the workbook, and left as it was:',
    ...no.filter(inFirst).map(carriedOver),
    ...after.markets.slice(1).map(({ key, name }) => `  markets.${key}: every input of ${name}`),
  ].join('\n');
}

const isInYears = (out: string): boolean => resolve(out, '..').endsWith(join('content', 'years'));

/** For a file in content/years, the latest one there that comes before it. */
function yearBefore(out: string): string | undefined {
  if (!isInYears(out) || !existsSync(dirname(out))) return undefined;
  const earlier = readdirSync(dirname(out)).filter((name) => /^\d{4}-\d\d\.yaml$/.test(name) && name < basename(out));
  return earlier
    .sort()
    .map((name) => join(dirname(out), name))
    .at(-1);
}

/** Says that the proposals stay on their year, if `out` is a later one in content/years. */
function proposalsLeftBehind(out: string): Problem[] {
  if (!isInYears(out)) return [];
  const root = resolve(out, '../../..');
  // A study or another year that cannot be read is for `check` to report: this import has succeeded.
  const warning = attempt([], { place: out }, () => {
    const study = loadStudy(root);
    const isLater = study.proposals?.year !== undefined && study.proposals.year < basename(out, '.yaml');
    return isLater ? proposalYearWarning({ study, years: loadYears(root).years }) : undefined;
  });
  return warning ? [warning] : [];
}

function checkDestination(out: string, workbooks: string[], year?: string): void {
  if (existsSync(out) && workbooks.some((workbook) => realpathSync(out) === realpathSync(workbook))) {
    throw new InputError({ place: '--out', cause: 'This is the workbook itself.', fix: 'Name a .yaml file.' });
  }
  const name = `${year?.replace('/', '-')}.yaml`;
  if (year && isInYears(out) && basename(out) !== name) {
    const cause = `The workbook is for ${year}, and a year is known by the name of its file.`;
    throw new InputError({ place: '--out', cause, fix: `Write it to ${join(dirname(out), name)}.` });
  }
}

/** Keeps the comment that points editors at the schema true of a file in another folder of content/. */
function repointSchema(text: string, options: Options): string {
  const folder = resolve(options.out, '..');
  if (relative(join(options.root, 'content'), folder).startsWith('..')) return text;
  const schema = pathFrom(folder, join(options.root, 'content/calibration.schema.json'));
  const pointer = /(?<=^# yaml-language-server: \$schema=)\.\S*calibration\.schema\.json/m;
  return text.replace(pointer, () => (schema.startsWith('.') ? schema : `./${schema}`));
}

/** Whether the curve gives back the auction's price. If it does not, the workbooks do not belong together. */
function priceCheck(calibration: Calibration, place: string): { line: string; warnings: Problem[] } {
  const prices = auctionOnCurve(calibration);
  if (!prices) return { line: '', warnings: [] };
  const [actual, onCurve] = [prices.actual, prices.onCurve].map((price) => `$${price.toFixed(2)}`);
  const cause = `The auction cleared at ${actual}/MW-day UCAP, and the curve gives ${onCurve} at what cleared.`;
  const fix = 'They should agree. Use the planning parameters that PJM posted last, after the auction.';
  return Math.abs(prices.actual - prices.onCurve) > LARGEST_PRICE_ERROR
    ? { line: '', warnings: [{ place, cause, fix }] }
    : { line: `\n\n${cause}`, warnings: [] };
}

/** `import pjm`: writes nothing unless the result is a valid calibration. */
export async function run(options: Options, planning: string): Promise<void> {
  const { out, results } = options;
  const start = { ...options, calibration: options.calibration ?? yearBefore(out) };
  const current = loadCalibration(start);
  const open = async (file: string): Promise<Workbook> => ({ file, sheets: await readWorkbook(file, file) });
  const [planningBook, resultsBook] = [await open(planning), results === undefined ? undefined : await open(results)];
  const posting = readPosting(planningBook, resultsBook);
  checkDestination(out, results ? [planning, results] : [planning], posting.year);
  const zones = resultsBook && importZones(planningBook, resultsBook, posting, out);
  const update = updateCalibration(current.text, current.calibration, posting, zones?.auction);
  const text = repointSchema(update.text, options);
  const { calibration, warnings } = readCalibration(text, `${out} (from ${planning})`);

  const kept = writeWhole(out, text, { backUp: true });
  if (kept) tell(`Kept the earlier ${out} as ${kept}.`);
  const check = priceCheck(calibration, results ?? planning);
  const carried = update.carried
    ? `\n\nWarning, on existing capacity: ${describeCarried(update.carried)}\n` +
      '  Import again with --results, or write existing_capacity in MW.'
    : '';
  warn([
    ...posting.warnings,
    ...check.warnings,
    ...(zones?.warnings ?? []),
    ...warnings,
    ...placed(auctionFaults(calibration), out, text),
    ...proposalsLeftBehind(out),
  ]);
  const inputs = summary(current.calibration, calibration, update.updated, calibrationPath(start).name);
  console.log(`${inputs}${check.line}${zones?.report ?? ''}${carried}\n\nWrote ${out}.`);
}
