// The tests of economics/analysis/findings.ts, as formulas.
import { NEGLIGIBLE_MW, NEGLIGIBLE_WELFARE, voluntaryCredit } from '../../economics/analysis/effects.ts';
import { FINDINGS, type FindingId, type VerdictOf } from '../../economics/analysis/findings.ts';
import type { Lab } from '../../economics/analysis/lab.ts';
import { policyCases } from '../../economics/analysis/policies.ts';
import { namedStress } from '../../economics/analysis/study.ts';
import { NO_POLICY, type Policy } from '../../economics/model/economy.ts';
import { abs, all, atLeast, below, max, min, minus, plus, times, type Test } from './arithmetic.ts';
import type { Audit } from './audit.ts';
import type { Computed } from './column-sheet.ts';
import { expectedPenalty, priceCap } from './input-formulas.ts';
import { setName } from './inputs-sheet.ts';
import type { ComputedText, Steps } from './steps-sheet.ts';

/** Verdicts, each with its test, and then the verdict if no test holds. The first that holds decides. */
type Decision<Verdict> = [cases: [Test, Verdict][], otherwise: Verdict];

/** Grid entry up to this, in MW, is none. */
const NO_ENTRY = 1e-3;

function decide([cases, otherwise]: Decision<string>): ComputedText {
  return cases.reduceRight(
    (rest, [test, verdict]) => ({
      formula: `IF(${test.formula},"${verdict}",${rest.formula})`,
      value: test.value ? verdict : rest.value,
    }),
    { formula: `"${otherwise}"`, value: otherwise },
  );
}

function decisions(audit: Audit, lab: Lab, steps: Steps): { [Id in FindingId]: Decision<VerdictOf<Id>> } {
  const stress = namedStress(lab.study);
  const { mandate, flexibility, matched } = policyCases(lab.study);
  const inputs = audit.inputsOf(lab);
  const gains = (name: string, policy: Policy): Computed[] =>
    (['moderate', 'severe'] as const).map((level) => {
      const runs = [policy, NO_POLICY].map((own) => audit.solve(lab, stress[level], own));
      return steps.number(
        `${name}, ${level} stress`,
        minus(...runs.map((run) => run.total('welfare'))),
        '$M/month',
        runs,
      );
    });
  const credit = gains('Gain from the credit', flexibility);
  const netCredit = gains('The same net of the low cost', voluntaryCredit(lab, 'low'));
  const [moderate, severe] = gains('Gain from the mandate', mandate);
  const home = audit.solve(lab, stress.moderate, NO_POLICY).markets[0].cell;

  const nextDoor = [NO_POLICY, mandate].map((policy) => audit.solve(lab, stress.severe, policy));
  const lostEntry = minus(...nextDoor.map((run) => run.markets[1].cell('x')));
  const lost = steps.number('Entry that the mandate stops next door', lostEntry, 'MW', nextDoor);

  const [both, alone] = [matched, flexibility].map((policy) => audit.solve(lab, stress.lowest, policy));
  const penalty = steps.number('Expected penalty', expectedPenalty(inputs), '$/MW-year');
  const saved = [times(12, both.conditions[0]('cost')), times(12, alone.markets[0].cell('price'))];
  const savedWithMandate = steps.number('Saving on a false promise, with a mandate', saved[0], '$/MW-year', [both]);
  const savedAlone = steps.number('The same under the credit alone', saved[1], '$/MW-year', [alone]);

  const isNothing = (gain: Computed): Test => below(abs(gain), NEGLIGIBLE_WELFARE);
  return {
    'flexibility-helps': [
      [
        [below(min(...credit), NEGLIGIBLE_WELFARE), 'does not always help'],
        [below(min(...netCredit), NEGLIGIBLE_WELFARE), 'helps only if cheaper'],
      ],
      'helps',
    ],
    'mandate-idle': [
      [
        [isNothing(moderate), 'changes nothing'],
        [all(below(moderate, 0), below(home('R'), home('existing'))), 'does harm in a surplus'],
        [below(moderate, 0), 'does harm'],
        [all(below(priceCap(inputs), home('C')), atLeast(NO_ENTRY, home('x'))), 'helps under a low cap'],
      ],
      'helps',
    ],
    'mandate-leads': [
      [
        [below(plus(max(0, credit[1]), NEGLIGIBLE_WELFARE), severe), 'beats the credit'],
        [isNothing(severe), 'changes nothing'],
        [below(0, severe), 'helps less than the credit'],
      ],
      'does harm',
    ],
    'neighbor-crowded-out': [[[atLeast(lost, NEGLIGIBLE_MW), 'builds less']], 'builds no less'],
    'penalty-too-weak': [
      [
        [atLeast(penalty, savedWithMandate), 'can be enough'],
        [below(penalty, savedAlone), 'too weak'],
      ],
      'too weak only with a mandate',
    ],
  };
}

/** The cells that hold each finding's verdict in a lab. */
export function verdictsIn(audit: Audit, lab: Lab): ComputedText[] {
  return audit.steps.of(`Findings: ${setName(lab)}`, (steps) => {
    const decided = decisions(audit, lab, steps);
    return FINDINGS.map(({ id, topic }, i) => steps.text(`Finding ${i + 1}. ${topic}`, decide(decided[id])));
  });
}
