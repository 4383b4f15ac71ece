import { formatSetting, tidy } from '../../support/format.ts';
import type { Picks, State } from '../../report/live/view.ts';

/** What is wrong with a value for a field, or nothing. */
export function rangeProblem(field: HTMLInputElement, value: number): string | undefined {
  const [min, max] = [Number(field.min), Number(field.max)];
  if (value >= min && value <= max) return undefined;
  const owner = field.name.startsWith('markets.')
    ? `${field.closest('fieldset')?.querySelector('legend')?.textContent}: `
    : '';
  return `${owner}${field.labels?.[0].textContent?.trim()} must be a number from ${formatSetting(min)} to ${formatSetting(max)}.`;
}

/** Whether a field that may be left empty is. */
function isBlank({ required, value, validity }: HTMLInputElement): boolean {
  return !required && value === '' && !validity.badInput;
}

const isAtDefault = ({ selectedOptions }: HTMLSelectElement): boolean => selectedOptions[0].defaultSelected;

/** The controls of a live model. A number's field holds its value; its slider only moves it. */
export class LiveForm {
  readonly element: HTMLFormElement;

  constructor(element: HTMLFormElement) {
    this.element = element;
  }

  get fields(): HTMLInputElement[] {
    return [...this.element.querySelectorAll<HTMLInputElement>('input[type=number]')];
  }

  menu(name: string): HTMLSelectElement {
    return this.element.elements.namedItem(name) as HTMLSelectElement;
  }

  field(name: string): HTMLInputElement | undefined {
    const found = this.element.elements.namedItem(name);
    return found instanceof HTMLInputElement && found.type === 'number' ? found : undefined;
  }

  /** Sets a field as if the reader had. */
  set(name: string, value: number | string): void {
    const field = this.field(name) as HTMLInputElement;
    field.value = `${value}`;
    this.edited(field);
  }

  /** Brings the rest of the form in line with an input that has just changed. */
  edited(input: HTMLInputElement): void {
    if (input.dataset.for) return this.set(input.dataset.for, input.valueAsNumber);
    if (input.type !== 'number') return;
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
      const problem = isBlank(field) ? undefined : rangeProblem(field, field.valueAsNumber);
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

  /** What is chosen in each menu. */
  picks(): Picks {
    return Object.fromEntries(this.menus().map(({ name, value }) => [name, value]));
  }

  /** Whether everything is at the report's values. */
  isPristine(): boolean {
    return !this.isOwnScenario() && this.menus().every(isAtDefault);
  }

  /** Whether the reader has changed an assumption, and not only what to look at. */
  isOwnScenario(): boolean {
    return (
      this.fields.some((field) => this.isChanged(field)) ||
      this.menus().some((menu) => !isAtDefault(menu) && !('published' in menu.selectedOptions[0].dataset)) ||
      this.toggles().some((toggle) => toggle.checked !== toggle.defaultChecked)
    );
  }

  private isChanged(field: HTMLInputElement): boolean {
    return field.required ? field.valueAsNumber !== this.restingValue(field) : !isBlank(field);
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

  private menus(): HTMLSelectElement[] {
    return [...this.element.querySelectorAll('select')];
  }

  private toggles(): HTMLInputElement[] {
    return [...this.element.querySelectorAll<HTMLInputElement>('[type=checkbox], [type=radio]')];
  }
}
