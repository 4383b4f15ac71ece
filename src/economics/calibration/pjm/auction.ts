import { InputError, type Problem } from '../../../support/errors.ts';
import { NEW_LAYOUT } from './figures.ts';
import { yearOf } from './labels.ts';
import { planningSheetOf, readParameters, type Parameters, type Sourced } from './parameters.ts';
import { isResults, readResults, type Results } from './results.ts';
import type { Sheet } from './workbook.ts';

/** A workbook, and what messages call it. */
export interface Workbook {
  file: string;
  sheets: Sheet[];
}

/** Where an auction ended. `existing` is a share of the requirement; the price, in $/MW-day, and the MW are in UCAP. */
export interface Auction {
  existing: Sourced;
  price: Sourced;
  cleared: Sourced;
}

/** All that an import takes from PJM's workbooks. */
export interface Posting extends Parameters {
  auction?: Auction;
}

const USAGE = 'import pjm PLANNING.xlsx --results RESULTS.xlsx --out FILE';

/** Refuses workbooks that are in each other's place, or that are neither kind. */
function expectKinds(planning: Workbook, results?: Workbook): void {
  const problems: Problem[] = [];
  const refuse = ({ file }: Workbook, cause: string, fix: string): void =>
    void problems.push({ place: file, cause, fix });
  const misplaced = results && planningSheetOf(results.sheets);
  if (!planningSheetOf(planning.sheets)) {
    if (!isResults(planning.sheets)) {
      refuse(
        planning,
        'This workbook does not hold PJM’s planning parameters.',
        'Use the planning period parameters for a Base Residual Auction, as PJM posts them.',
      );
    } else if (misplaced) {
      const cause = `This holds an auction’s results, and ${results.file} holds the planning parameters.`;
      throw new InputError({ place: planning.file, cause, fix: `Swap the two: ${USAGE}` });
    } else {
      refuse(
        planning,
        'This holds an auction’s results, not its planning parameters.',
        `Give that year’s planning parameters first: ${USAGE}`,
      );
    }
  }
  if (misplaced)
    refuse(
      results,
      'This holds planning parameters, not an auction’s results.',
      'Give that year’s Base Residual Auction results after --results, or leave the flag out.',
    );
  if (problems.length > 0) throw new InputError(problems);
}

function auctionOf({ year, placing }: Parameters, { price, cleared }: Results): Auction {
  const { adjusted, addback, responsive } = placing;
  const document = `PJM ${year ? `${year} ` : ''}auction results`;
  const total = cleared.value + (responsive?.value ?? 0) - (addback?.value ?? 0);
  const terms = `${responsive?.value ? ` + ${responsive.cell}` : ''}${addback?.value ? ` − ${addback.cell}` : ''}`;
  return {
    existing: {
      value: total / adjusted.value,
      source: `${document}, ${cleared.cell}, with the planning parameters: ${terms ? `(cleared${terms})` : 'cleared'} ÷ ${adjusted.cell}`,
    },
    price: { value: price.value, source: `${document}, ${price.cell}` },
    cleared: { value: cleared.value, source: `${document}, ${cleared.cell}` },
  };
}

/** Reads the planning parameters and, if given, the results of the same year's auction. */
export function readPosting(planning: Workbook, results?: Workbook): Posting {
  expectKinds(planning, results);
  const outcome = results && readResults(results.sheets, results.file);
  const planned = yearOf(planningSheetOf(planning.sheets) as Sheet);
  if (results && planned && outcome?.year && planned !== outcome.year) {
    const cause = `These results are for ${outcome.year}, and the planning parameters in ${planning.file} are for ${planned}.`;
    throw new InputError({ place: results.file, cause, fix: 'Give two workbooks of the same delivery year.' });
  }
  const parameters = readParameters(planning.sheets, planning.file);
  if (!results || !outcome) return parameters;
  if (!parameters.poolFactor) {
    const cause = 'The RTO has no value for “Pool-Wide Accredited UCAP Factor”, which converts cleared MW to ICAP.';
    throw new InputError({ place: planning.file, cause, fix: NEW_LAYOUT });
  }

  const warnings = [...parameters.warnings, ...outcome.warnings];
  if (!planned || !outcome.year) {
    const place = planned ? results.file : planning.file;
    warnings.push({
      place,
      cause: 'Its title names no delivery year.',
      fix: 'Check that the two workbooks are of the same year.',
    });
  }
  const { selfSupply } = parameters.placing;
  if (selfSupply?.value === 0) {
    const cause = `No load supplies itself (FRR) in cell ${selfSupply.cell}, as in a posting from before the auction.`;
    warnings.push({
      place: planning.file,
      cause,
      fix: 'Use the final planning parameters, or existing capacity will be too low.',
    });
  }
  const dated = { ...parameters, year: planned ?? outcome.year };
  return { ...dated, auction: auctionOf(dated, outcome), warnings };
}
