import { part } from './site-root.ts';

/** The explorer's fields for inputs. They differ by year, so each year's wait in a template. */
export class ExplorerInputs {
  private readonly explorer: HTMLElement;
  private year = '';

  constructor(explorer: HTMLElement) {
    this.explorer = explorer;
  }

  /** The year's curve without a collar, as an address spells it. */
  get uncollared(): string | undefined {
    return this.template().dataset.uncollared;
  }

  /** Puts a year's fields in place, as its calibration has them. The empty year is the report's own. */
  show(year: string): void {
    this.year = year;
    part(this.explorer, '[data-inputs]').replaceChildren(this.template().content.cloneNode(true));
  }

  /** Adds empty steps of extra equipment up to an index; by default, one more. */
  addSteps(last?: number): void {
    const steps = part(this.explorer, '[data-steps]');
    const blank = part<HTMLTemplateElement>(this.explorer, '[data-blank-step]');
    const count = steps.children.length / 2;
    for (let i = count; i <= Math.min(last ?? count, Number(blank.dataset.most) - 1); i++)
      steps.insertAdjacentHTML(
        'beforeend',
        blank.innerHTML.replaceAll('.N.', `.${i}.`).replaceAll('Step N', `Step ${i + 1}`),
      );
  }

  private template(): HTMLTemplateElement {
    return part(this.explorer, `template[data-year="${this.year || 'own'}"]`);
  }
}
