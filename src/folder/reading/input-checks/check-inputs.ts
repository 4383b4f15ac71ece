// The checks that need more than one figure or file. A folder that fails them still builds, as it did before them.
import { staleAuction } from '../../../economics/calibration/zones/stale.ts';
import { Lab } from '../../../economics/study/lab.ts';
import { zonedYears, type Year } from '../../../economics/study/years.ts';
import { STUDY_FILE, yearFile } from '../../../report/addresses.ts';
import type { Problem } from '../../../support/errors.ts';
import { Field } from '../../../support/yaml/field.ts';
import type { AstroProject } from '../calibration-source.ts';
import { missedPrice } from '../missed-price.ts';
import { PROPOSALS_FILE } from '../proposal-file.ts';
import { conflictsIn } from './conflicts.ts';
import type { Fault } from './limits.ts';
import { recordFaults, studyFaults } from './study-limits.ts';
import { auctionFaults, curveFaults, departuresFromAuction, flexibilityFaults } from './year-limits.ts';
import { copiedFigures, copiedRuns, lostZones } from './year-to-year.ts';

/** What is checked: a folder's inputs, and the text of each file that was read. */
export interface Inputs extends Pick<Lab, 'calibration' | 'study' | 'years'> {
  root: string;
  files: Record<string, string>;
}

/** What an edition may not have, and what is only unlikely. */
export interface InputProblems {
  releaseBlockers: Problem[];
  warnings: Problem[];
}

/** The field at a key, or the nearest around it. A name in the key may hold a point itself, as a.net_cone does. */
function fieldAt(field: Field, key: string): Field {
  const { tree } = field;
  const children =
    tree?.kind === 'list' ? field.list(0, Infinity).entries() : tree?.kind === 'map' ? field.entries() : [];
  const [name, child] = [...children].find(([own]) => `${key}.`.startsWith(`${own}.`)) ?? [];
  return child ? fieldAt(child, key.slice(`${name}.`.length)) : field;
}

/** The faults as problems, each at the line of its key in a file. */
export function placed(faults: Omit<Problem, 'place'>[], file: string, text: string): Problem[] {
  if (faults.length === 0) return [];
  const root = Field.open(text, file);
  return faults.map(({ key = '', ...fault }) => ({ ...fault, place: key ? fieldAt(root, key).place : file, key }));
}

function noSolver(): never {
  throw new TypeError('Inputs are checked without solving.');
}

/** Checks a folder's inputs against each other. Throws `InputError` only if its code has an unresolved conflict. */
export function checkInputs({ root, files, calibration, study, years }: Inputs, project?: AstroProject): InputProblems {
  const inFile = (file: string, faults: Omit<Problem, 'place'>[]): Problem[] => placed(faults, file, files[file]);
  const lab = new Lab(calibration, study, noSolver, years);
  const zoned = zonedYears(years);
  const unlikely = (year: Year, i: number): Fault[] => [
    ...departuresFromAuction(year.calibration),
    ...curveFaults(year.calibration),
    ...(i > 0 ? copiedFigures(year, years[i - 1]) : []),
    ...copiedRuns(year, years.slice(0, i)),
  ];
  return {
    releaseBlockers: [
      ...conflictsIn(root, files, project),
      ...inFile('content/calibration.yaml', flexibilityFaults(calibration)),
      ...inFile(STUDY_FILE, studyFaults(lab)),
      ...inFile(PROPOSALS_FILE, recordFaults(lab)),
      ...years.flatMap((year) => [
        ...missedPrice(year),
        ...inFile(yearFile(year), [
          ...staleAuction(year.calibration, yearFile(year)),
          ...auctionFaults(year.calibration),
          ...flexibilityFaults(year.calibration),
        ]),
      ]),
    ],
    warnings: [
      ...years.flatMap((year, i) => inFile(yearFile(year), unlikely(year, i))),
      ...zoned.slice(1).flatMap((year, i) => inFile(yearFile(year), lostZones(year, zoned[i]))),
    ],
  };
}
