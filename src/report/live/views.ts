import type { Lab } from '../../economics/study/lab.ts';
import { auctionView } from './auction.ts';
import { bestProposalView } from './best-proposal.ts';
import { exploreView } from './explore.ts';
import { inputSets, type InputSet } from './explore-controls.ts';
import { mandateView } from './mandate.ts';
import { phaseView } from './phase.ts';
import { proposalsView } from './one-proposal.ts';
import { reportingView } from './reporting.ts';
import type { Control, Menu, View } from './view.ts';

/** Every live model, by name. */
export const VIEWS: Record<string, View> = {
  mandate: mandateView,
  phase: phaseView,
  reporting: reportingView,
  proposals: proposalsView,
  auction: auctionView,
  'best-proposal': bestProposalView,
  explore: exploreView,
};

/** A live model as the page first shows it, before any script has run. */
export interface StaticView {
  title: string;
  controls: Control[];
  menus: Menu[];
  switches: Record<string, string>;
  /** The explorer's alone. */
  inputSets?: InputSet[];
  html: string;
}

/** Renders each live model that applies, at the report's own values. */
export function staticViews(lab: Lab, flags: string[]): Record<string, StaticView> {
  const entries = Object.entries(VIEWS)
    .filter(([, view]) => view.applies?.(lab) ?? true)
    .map(([name, view]) => {
      const controls = view.controls(lab);
      const state = Object.fromEntries(
        controls.filter(({ step, blank }) => step && !blank).map((control) => [control.name, control.value]),
      );
      return [
        name,
        {
          title: view.title,
          controls,
          menus: view.menus?.(lab) ?? [],
          inputSets: view === exploreView ? inputSets(lab) : undefined,
          switches: view.switches?.(lab) ?? {},
          html: view.render(lab, state, flags, {}).source,
        },
      ];
    });
  return Object.fromEntries(entries);
}
