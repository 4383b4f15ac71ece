import { rangeProblem, type LiveForm } from './live-form.ts';
import { LiveModel } from './live-model.ts';
import { lastingLink } from './page-metadata.ts';
import { part } from './site-root.ts';

// Browsers limit how often a page may rewrite its address.
const ADDRESS_MS = 350;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Whether a menu has an option. */
export function offers(menu: HTMLSelectElement, value: string): boolean {
  return [...menu.options].some((option) => option.value === value);
}

/** Sets a field from the text of an address, or says why not. */
export function setNumber(form: LiveForm, field: HTMLInputElement, text: string): string | undefined {
  const problem = rangeProblem(field, NUMBER.test(text) ? Number(text) : NaN);
  if (!problem) form.set(field.name, Number(text));
  return problem;
}

/** The remark on a part of an address that could not be used. */
export function ignored(name: string, text: string, problem: string): string {
  return `The address has ${name.slice(0, 60)}=${text.slice(0, 30)}, which was ignored. ${problem}`;
}

/** A live model that keeps its state in the page's address, so that a reader can share it. */
export abstract class LinkedModel extends LiveModel {
  private addressTimer?: number;

  connectedCallback(): void {
    super.connectedCallback();
    this.addEventListener('change', () => this.writeAddress());
    // This runs before the page's own listener, which copies the text.
    part(this, '[data-copies-link]').addEventListener('click', () => {
      if (this.dataset.status !== 'refused') part(this, '[data-link]').textContent = lastingLink(this.query());
    });
  }

  /** The query that stands for the form's state. */
  protected abstract query(): string;

  protected touched(): void {
    super.touched();
    part(this, '[data-link]').textContent = '';
    if (this.addressTimer !== undefined) return;
    this.writeAddress();
    this.addressTimer = window.setTimeout(() => {
      this.addressTimer = undefined;
      this.writeAddress();
    }, ADDRESS_MS);
  }

  protected writeAddress(): void {
    if (this.form.problems().length > 0) return;
    history.replaceState(null, '', this.form.isPristine() ? location.pathname : `?${this.query()}`);
  }
}
