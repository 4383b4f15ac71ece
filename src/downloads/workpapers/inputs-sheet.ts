import type { Lab } from '../../economics/study/lab.ts';
import { isSecondHand, yearName } from '../../economics/study/years.ts';
import { fullLabel, type Overrides } from '../../economics/calibration/calibration.ts';
import { specOf } from '../../economics/calibration/fields.ts';
import type { CurvePoint } from '../../economics/model/economy.ts';
import { ColumnSheet, unchanged, type SheetRow, type Computed } from './column-sheet.ts';

const HEADINGS = {
  set: { label: 'Inputs of', width: 22, wrap: true },
  label: { label: 'Input', width: 34, wrap: true },
  value: { label: 'Value, in ICAP', given: true, width: 12 },
  unit: { label: 'Unit', width: 12 },
  factor: { label: 'As a share or multiple', given: true, width: 10 },
  entered: { label: 'As entered', width: 22, wrap: true },
  unchanged: { label: 'As published', width: 11 },
  source: { label: 'Source', width: 55, wrap: true },
  note: { label: 'Note', width: 60, screenOnly: true },
  key: { label: 'Key', width: 36 },
};

/** What the workpapers call the calibration of a lab. */
export function setName({ year, calibration }: Lab): string {
  return (year ? yearName(year) : 'The report') + (isSecondHand(calibration) ? ' (second-hand)' : '');
}

/** Every input of each calibration that a run uses, and what some runs put in their place. */
export class InputsSheet {
  readonly sheet = new ColumnSheet(
    'Inputs',
    'Blue numbers are given. An input that was entered as a share or a multiple of another moves with it.',
    HEADINGS,
    { frozenColumns: 2 },
  );
  private readonly calibrations = new Map<string | undefined, Record<string, SheetRow<keyof typeof HEADINGS>>>();
  private readonly changes = new Map<string, Computed>();

  /** Lists a lab's calibration, unless it is listed already. */
  list(lab: Lab): Record<string, SheetRow<keyof typeof HEADINGS>> {
    let lines = this.calibrations.get(lab.year?.id);
    if (lines) return lines;
    this.calibrations.set(lab.year?.id, (lines = {}));
    const inputs = Object.values(lab.calibration.inputs);
    const top = this.sheet.nextRow;
    for (const { key, value, unit, entered, source, note, follows, secondHand } of inputs) {
      const leader =
        follows && this.sheet.address('value', top + inputs.findIndex((input) => input.key === follows.key));
      lines[key] = this.sheet.add({
        set: setName(lab),
        label: fullLabel(lab.calibration, key),
        value: { value, formula: leader && `{factor}*${leader}` },
        unit,
        factor: follows?.factor,
        entered,
        unchanged: unchanged({ value }),
        source: secondHand && !/second-hand/i.test(source ?? '') ? `Second-hand. ${source ?? ''}` : source,
        note,
        key,
      });
    }
    return lines;
  }

  /** An input as a run has it. `lab` is that of the run. */
  of(lab: Lab, overrides: Overrides, key: string): Computed {
    const line = this.list(lab)[key];
    if (key in overrides) return this.changed(lab, fullLabel(lab.calibration, key), overrides[key], key);
    // A step that a run adds is zero in whatever the run leaves out.
    if (!line) return { formula: '0', value: 0 };
    const { follows } = lab.calibration.inputs[key];
    if (!follows || !(follows.key in overrides)) return line('value');
    const leader = this.of(lab, overrides, follows.key);
    return { formula: `(${line('factor').formula}*${leader.formula})`, value: lab.input(key) };
  }

  /** The points of a curve that a run's policy brings with it. */
  curve(lab: Lab, points: CurvePoint[]): [Computed, Computed][] {
    const label = (i: number, part: string): string =>
      `${lab.name(0)}: the policy’s own curve, point ${i + 1}, ${part}`;
    return points.map(({ quantity, price }, i) => [
      this.changed(lab, label(i, 'quantity'), quantity, 'at'),
      this.changed(lab, label(i, 'price'), price, 'price'),
    ]);
  }

  private changed(lab: Lab, label: string, value: number, key: string): Computed {
    const id = `${lab.year?.id} ${label} ${value}`;
    const entries = {
      set: setName(lab),
      label,
      value,
      unit: specOf(key).unit,
      unchanged: unchanged({ value }),
      source: 'Set for some runs, by the table that uses them',
    };
    if (!this.changes.has(id)) this.changes.set(id, this.sheet.add(entries)('value'));
    return this.changes.get(id) as Computed;
  }
}
