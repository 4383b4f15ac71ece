// What the front page says first: what the latest auction cost, what data centers added, and which proposals hold up.
import type { Results } from 'capacity-report/exhibits';
import { supplies } from '../economics/analysis/needs.ts';
import { namedStress } from '../economics/analysis/study.ts';
import type { Answer } from './answer.ts';
import { auctionCostAnswer, largeLoadAnswer } from './auction-answers.ts';
import { proposalsAnswer } from './proposals-answer.ts';
import { PAPER_GRIDS, paperCalibration } from './replication/paper.ts';

const FIGURE = 'load-leaving';

/** The first part of the front page, and the words that lead from it to the model's findings. */
export interface Opening {
  answers: Answer[];
  /** The id of the figure that stands beside the auction's answers, if the report has one. */
  figure?: string;
  findingsTitle: string;
  /** Whose the findings are, and that they are no auction's. */
  findingsCredit: string;
}

/** Whether the findings are solved on the paper's inputs, at its levels of stress and its depth of credit. */
function isPapers({ calibration, study }: Results): boolean {
  const { moderate, severe } = namedStress(study);
  const papers = paperCalibration().inputs;
  return (
    Object.keys({ ...papers, ...calibration.inputs }).every(
      (key) => Math.abs(papers[key]?.value - calibration.inputs[key]?.value) <= 1e-9 * Math.abs(papers[key]?.value),
    ) &&
    moderate === PAPER_GRIDS.moderateStress &&
    severe === PAPER_GRIDS.stressLevels.at(-1) &&
    study.benchmarkKappa === PAPER_GRIDS.benchmarkKappa
  );
}

function findingsCredit(results: Results): string {
  const whose = isPapers(results)
    ? 'The findings are the paper’s, on its own inputs.'
    : `The inputs are those of “${results.calibration.name}”. They are not all the paper’s, so the findings can differ from its own.`;
  const ours = supplies(results, 'rival-cases') ? 'The wording and the ranges are ours' : 'The wording is ours';
  return `These numbers come from the model in a paper, and not from an auction. ${whose} ${ours}, and so is whatever we mark as our extension.`;
}

/** The opening, less what is in `omit`. There is none unless some year records its auction's results. */
export function opening(results: Results, omit: string[]): Opening | undefined {
  const year = results.years.findLast(({ id }) => results.at(`auctions/${id}/cost`) >= 0);
  if (!year) return undefined;
  const answers = [
    auctionCostAnswer(results, year),
    ...(supplies(results, 'zones') ? [largeLoadAnswer(results, year)] : []),
    ...(supplies(results, ['proposals', 'rival-cases']) ? [proposalsAnswer(results)] : []),
  ].filter(({ id }) => !omit.includes(id));
  if (answers.length === 0) return undefined;
  return {
    answers,
    figure: supplies(results, 'large-load') && !omit.includes(FIGURE) ? FIGURE : undefined,
    findingsTitle: 'What the model of Liu and Mays finds',
    findingsCredit: findingsCredit(results),
  };
}
