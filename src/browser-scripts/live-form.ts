import { formatSetting, tidy } from '../basics/format.ts';
import type { State } from '../live-views/view.ts';

/** What is wrong with a value for a field, or nothing. */
export function rangeProblem(field: HTMLInputElement, value: number): string | undefined {
  const [min, max] = [Number(field.min), Number(field.max)];
  if (value >= min && value <= max) return undefined;
  const owner = field.name.startsWith('markets.')
    ? `${field.closest('fieldset')?.querySelector('legend')?.textContent}: `
    : '';
  return `${owner}${field.labels?.[0].textContent?.trim()} must be a number from ${formatSetting(min)} to ${formatSetting(max)}.`;
}

/** The controls of a live model. A number's field holds its value; its slider only moves it. */
export class LiveForm {
  readonly element: HTMLFormElement;
  readonly fields: HTMLInputElement[];

  constructor(element: HTMLFormElement) {
    this.element = element;
    this.fields = [...element.querySelectorAll<HTMLInputElement>('input[type=number]')];
  }

  field(name: string): HTMLInputElement | undefined {
    return this.fields.find((field) => field.name === name);
  }

  /** Sets a field as if the reader had. */
  set(name: string, value: number): void {
    const field = this.field(name) as HTMLInputElement;
    field.value = `${value}`;
    this.edited(field);
  }

  /** Brings the rest of the form in line with an input that has just changed. */
  edited(input: HTMLInputElement): void {
    if (input.dataset.for) return this.set(input.dataset.for, input.valueAsNumber);
    if (!this.fields.includes(input)) return;
    input.dataset.edited = '';
    if (rangeProblem(input, input.valueAsNumber)) return;
    const slider = this.sliderOf(input);
    if (slider) slider.value = input.value;
    for (const field of this.fields) {
      if (field.dataset.follows === input.name && !('edited' in field.dataset))
        field.value = `${this.restingValue(field)}`;
    }
  }

  /** Forgets the reader's edits. The form restores the values itself. */
  forget(): void {
    for (const field of this.fields) delete field.dataset.edited;
  }

  /** Marks the fields that are out of range, and says what is wrong. */
  problems(): string[] {
    return this.fields.flatMap((field) => {
      const problem = rangeProblem(field, field.valueAsNumber);
      field.ariaInvalid = problem ? 'true' : null;
      return problem ?? [];
    });
  }

  /** Every slider and switch, and those other inputs that the reader has changed. */
  state(): State {
    const numbers = this.fields.filter((field) => this.sliderOf(field) || this.isChanged(field));
    const state = Object.fromEntries(numbers.map((field) => [field.name, field.valueAsNumber]));
    for (const { type, name, value, checked } of this.toggles())
      state[type === 'radio' ? value : name] = Number(checked);
    return state;
  }

  /** Whether everything is at the report's values. */
  isPristine(): boolean {
    return (
      !this.fields.some((field) => this.isChanged(field)) &&
      this.toggles().every((toggle) => toggle.checked === toggle.defaultChecked)
    );
  }

  private isChanged(field: HTMLInputElement): boolean {
    return field.valueAsNumber !== this.restingValue(field);
  }

  private restingValue({ dataset, defaultValue }: HTMLInputElement): number {
    const leader = this.field(dataset.follows ?? '');
    return leader && this.isChanged(leader)
      ? tidy(Number(dataset.factor) * leader.valueAsNumber)
      : Number(defaultValue);
  }

  private sliderOf({ parentElement }: HTMLInputElement): HTMLInputElement | null {
    return parentElement?.nextElementSibling as HTMLInputElement | null;
  }

  private toggles(): HTMLInputElement[] {
    return [...this.element.querySelectorAll<HTMLInputElement>('[type=checkbox], [type=radio]')];
  }
}
