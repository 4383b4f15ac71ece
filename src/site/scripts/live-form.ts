import { formatSetting, tidy } from '../../support/format.ts';
import type { Picks, State } from '../../report/live/view.ts';

/** A remark that stands by a field. An error is one that stops the model from being solved. */
export interface FieldRemark {
  field?: HTMLInputElement;
  kind: 'error' | 'warning';
  text: string;
}

let remarksMade = 0;

/** Opens the fold-outs that a control is in. */
export function reveal(control: HTMLElement): void {
  for (let box = control.closest('details'); box; box = box.parentElement?.closest('details') ?? null) box.open = true;
}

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

/** Puts a remark under a field, in place of any that it has, or takes that away. */
function setRemark(field: HTMLInputElement, remark?: FieldRemark): void {
  const control = field.closest('.control') as HTMLElement;
  const old = control.querySelector('.field-remark');
  if (old?.textContent === remark?.text) return;
  old?.remove();
  field.removeAttribute('aria-describedby');
  field.ariaInvalid = remark?.kind === 'error' ? 'true' : null;
  if (!remark) return;
  const id = `field-remark-${remarksMade++}`;
  const note = Object.assign(document.createElement('p'), { id, className: 'field-remark', textContent: remark.text });
  note.dataset.kind = remark.kind;
  control.append(note);
  field.setAttribute('aria-describedby', id);
}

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

  /** What is wrong with each field that is out of range. */
  problems(): FieldRemark[] {
    return this.fields.flatMap((field) => {
      const text = isBlank(field) ? undefined : rangeProblem(field, field.valueAsNumber);
      return text ? { field, kind: 'error' as const, text } : [];
    });
  }

  /** Shows these remarks by their fields, and no others. */
  showRemarks(remarks: FieldRemark[]): void {
    const byField = new Map(remarks.map((remark) => [remark.field, remark]));
    for (const field of this.fields) setRemark(field, byField.get(field));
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

  private sliderOf(field: HTMLInputElement): HTMLInputElement | null | undefined {
    return field.closest('.control')?.querySelector<HTMLInputElement>('[type=range]');
  }

  private menus(): HTMLSelectElement[] {
    return [...this.element.querySelectorAll('select')];
  }

  private toggles(): HTMLInputElement[] {
    return [...this.element.querySelectorAll<HTMLInputElement>('[type=checkbox], [type=radio]')];
  }
}
