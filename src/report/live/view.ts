import type { Lab } from '../../economics/study/lab.ts';
import type { Markup } from '../../support/markup.ts';

/** A number that a reader can set. With a `step` it also gets a slider. */
export interface Control {
  name: string;
  label: string;
  min: number;
  max: number;
  step?: number;
  value: number;
  /** Set on an input that moves with another until the reader sets it. */
  follows?: { key: string; factor: number };
  /** Set on a field that starts empty and may stay so: what that means. */
  blank?: string;
  secondHand?: boolean;
}

/** A choice among named options. It starts at `value`, or else at the option whose value is empty. */
export interface Menu {
  name: string;
  label: string;
  /** What readers see, by value. */
  options: Record<string, string>;
  value?: string;
  /** The values that only choose which published result to look at, and so make no scenario of the reader's own. */
  published?: string[];
}

/** What a reader has chosen, by the menus' names. */
export type Picks = Record<string, string | undefined>;

/** What a reader has set, by the controls' names. A switch is 0 or 1. */
export type State = Record<string, number>;

/** A live model. The build renders it at its defaults, and the browser renders it again with the same code. */
export interface View {
  title: string;
  /** Whether the report has what it needs. By default it does. */
  applies?(lab: Lab): boolean;
  controls(lab: Lab): Control[];
  menus?(lab: Lab): Menu[];
  /** The labels of its switches, by name. They start off. */
  switches?(lab: Lab): Record<string, string>;
  /** `flags` select the report's inputs on the command line. */
  render(lab: Lab, state: State, flags: string[], picks: Picks): Markup;
}

/** A slider from 0 to 1. */
export function fractionControl(name: string, label: string, value: number): Control {
  return { name, label, min: 0, max: 1, step: 0.01, value };
}

/** The slider for σ. */
export function stressControl(value: number): Control {
  return fractionControl('sigma', 'Stress σ', value);
}
