import { defineTable, movement, say, stress, stressText } from 'capacity-report/exhibits';
import { reportingIncentive, reportingProfit } from '../../../economics/paper/reporting.ts';
import { formatSetting } from '../../../support/format.ts';
import { evenly } from '../../../support/numeric.ts';

export default defineTable<number>({
  id: 'reported-profit',
  title: 'Data centers’ profit, by the firm share that they report',
  plan: (lab) => ({
    stub: 'Reported κ',
    assumptions: `The true firm share is ${formatSetting(lab.study.benchmarkKappa)}. Prices are those of the matched package, and are taken as given.`,
    rows: [...new Set(evenly(0, lab.study.benchmarkKappa, 5))].map((kappa) => ({
      id: `kappa-${kappa}`,
      label: formatSetting(kappa),
      tag: kappa === lab.study.benchmarkKappa ? 'Truthful' : undefined,
      of: kappa,
    })),
    columns: lab.study.stressLevels.map((sigma) => ({
      id: `sigma-${sigma}`,
      label: stressText(sigma),
      unit: '$M/month',
      formula:
        'pipeline × (v₀ − c)² / 2v₀, where c = reported κ × (P + γ) + (true κ − reported κ) × expected monthly penalty',
      value: (reported) => reportingProfit(lab, reportingIncentive(lab, sigma), reported),
    })),
  }),
  caption: (results) =>
    say`At ${stress(results, 'moderate')}, going from a truthful report to a claim of total flexibility, expected profit
      ${movement(results, 'reported-profit/kappa-@benchmark/sigma-@moderate', 'reported-profit/kappa-0/sigma-@moderate')}.`,
});
