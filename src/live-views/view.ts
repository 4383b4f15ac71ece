import type { Lab } from '../analysis/lab.ts';
import type { Markup } from '../basics/markup.ts';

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
}

/** What a reader has set, by the controls' names. A switch is 0 or 1. */
export type State = Record<string, number>;

/** A live model. The build renders it at its defaults, and the browser renders it again with the same code. */
export interface View {
  title: string;
  controls(lab: Lab): Control[];
  /** The labels of its switches, by name. They start off. */
  switches?(lab: Lab): Record<string, string>;
  /** `flags` select the report's inputs on the command line. */
  render(lab: Lab, state: State, flags: string[]): Markup;
}

/** A slider from 0 to 1. */
export function fractionControl(name: string, label: string, value: number): Control {
  return { name, label, min: 0, max: 1, step: 0.01, value };
}

/** The slider for σ. */
export function stressControl(value: number): Control {
  return fractionControl('sigma', 'Stress σ', value);
}
