/** The parts of a calibration that hold its steps. */
interface WithSteps {
  extraSupply?: string[];
  inputs: Record<string, { value: number }>;
}

/** More equipment, to be had at a premium over Net CONE. Stress does not touch it. */
export interface SupplyStep {
  /** E_j, in MW. */
  capacity: number;
  /** In $/MW-month. */
  premium: number;
}

/** The key of a step's capacity or premium, such as `extra_supply.0.capacity`. */
export function stepKey(index: number, part: keyof SupplyStep): string {
  return `extra_supply.${index}.${part}`;
}

/** The index of the step that a key belongs to, or −1. */
export function stepIndex(key: string): number {
  return Number(/^extra_supply\.(0|[1-9]\d?)\.(capacity|premium)$/.exec(key)?.[1] ?? -1);
}

/** What a step is called. One that only a run adds goes by its number. */
export function stepName({ extraSupply }: Pick<WithSteps, 'extraSupply'>, index: number): string {
  return extraSupply?.[index] ?? `Step ${index + 1}`;
}

/** The label of a step's capacity or premium. */
export function stepLabel(name: string, part: string): string {
  return `Extra equipment (${name}), ${part}`;
}

/** A calibration's steps, then any that the overrides add after them. What they leave out of a new step is zero. */
export function supplySteps(
  { extraSupply = [], inputs }: WithSteps,
  overrides: Readonly<Record<string, number>> = {},
): SupplyStep[] {
  let length = extraSupply.length;
  for (const key in overrides) length = Math.max(length, stepIndex(key) + 1);
  const value = (key: string): number => overrides[key] ?? inputs[key]?.value ?? 0;
  return Array.from({ length }, (_, i) => ({
    capacity: value(stepKey(i, 'capacity')),
    premium: value(stepKey(i, 'premium')),
  }));
}
