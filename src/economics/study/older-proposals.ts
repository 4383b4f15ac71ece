// A folder with no content/proposals.yaml has the seven proposals of release 1.3, set by its study's `proposals` block.
import { tidy } from '../../support/format.ts';
import type { Proposal, ProposalSettings, Study } from './study.ts';

const [PAUSE, PAY] = ['Pause', 'Pay for plants'];

/** Those seven. One that the settings do not describe is left out. */
export function sevenProposals({ backstop, uncollaredCurve }: ProposalSettings, benchmarkKappa: number): Proposal[] {
  const managed = { name: 'Connect and manage', group: PAUSE, must: 'build or pause', covers: 1 } as const;
  const mandate = { name: 'Mandate', group: 'Mandate', must: 'build', covers: 1 } as const;
  const paying = { group: PAY, covers: 1 };
  return [
    { ...managed, id: 'connect-and-manage' },
    { ...managed, id: 'connect-and-manage-half', name: `${managed.name}, on half`, group: 'Half pause', covers: 0.5 },
    { ...mandate, id: 'mandate' },
    { ...mandate, id: 'mandate-half', name: `${mandate.name}, on half`, covers: 0.5 },
    { id: 'flexibility', name: 'Voluntary flexibility', group: PAUSE, mayPause: tidy(1 - benchmarkKappa), covers: 1 },
    ...(backstop
      ? [{ ...paying, id: 'backstop', name: 'Backstop', backstop: { ...backstop, inModelUnits: true } }]
      : []),
    { ...paying, id: 'no-collar', name: 'No collar', cap: null, floor: null, modelCurve: uncollaredCurve },
  ];
}

/** The proposals that a study implies. There are none without its `proposals` block. */
export function olderProposals({ proposals, benchmarkKappa }: Study): Proposal[] {
  return proposals ? sevenProposals(proposals, benchmarkKappa) : [];
}
