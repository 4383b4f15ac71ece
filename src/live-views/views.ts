import type { Lab } from '../analysis/lab.ts';
import { exploreView } from './explore.ts';
import { mandateView } from './mandate.ts';
import { phaseView } from './phase.ts';
import { reportingView } from './reporting.ts';
import type { Control, View } from './view.ts';

/** Every live model, by name. */
export const VIEWS: Record<string, View> = {
  mandate: mandateView,
  phase: phaseView,
  reporting: reportingView,
  explore: exploreView,
};

/** A live model as the page first shows it, before any script has run. */
export interface StaticView {
  title: string;
  controls: Control[];
  switches: Record<string, string>;
  html: string;
}

/** Renders each live model at the report's own values. */
export function staticViews(lab: Lab, flags: string[]): Record<string, StaticView> {
  const entries = Object.entries(VIEWS).map(([name, view]) => {
    const controls = view.controls(lab);
    const state = Object.fromEntries(
      controls.filter(({ step }) => step).map((control) => [control.name, control.value]),
    );
    return [
      name,
      {
        title: view.title,
        controls,
        switches: view.switches?.(lab) ?? {},
        html: view.render(lab, state, flags).source,
      },
    ];
  });
  return Object.fromEntries(entries);
}
