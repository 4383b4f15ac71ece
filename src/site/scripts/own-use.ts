import { formatAmount, formatNumber } from '../../support/format.ts';
import { part } from './site-root.ts';

/** Scales a zone's monthly amounts to the kWh that a reader types. Those are not published, so they lose their links. */
export class OwnUse extends HTMLElement {
  connectedCallback(): void {
    const input = part<HTMLInputElement>(this, 'input');
    const amounts = [...this.querySelectorAll<HTMLElement>('[data-amount]')].map((element) => ({
      element,
      published: [...element.childNodes],
    }));
    const update = (): void => {
      const isOwn = input.value !== '' && input.validity.valid;
      const scale = input.valueAsNumber / Number(this.dataset.average);
      for (const { element, published } of amounts) {
        const style = { unit: '$/month', signed: 'signed' in element.dataset } as const;
        const scaled = (): string =>
          formatAmount(scale * Number(element.dataset.amount), style).replace(/\sa month$/, '');
        element.replaceChildren(...(isOwn ? [scaled()] : published));
      }
      input.ariaInvalid = input.validity.valid ? null : 'true';
      this.toggleAttribute('data-own', isOwn);
      const problem = input.validity.valid
        ? ''
        : `Type a number of kWh from 0 to ${formatNumber(Number(input.max), { unit: 'kWh' })}.`;
      part(this, '[role=status]').textContent = isOwn
        ? `The two tables below are now for ${formatAmount(input.valueAsNumber, { unit: 'kWh' })} a month, and are not published figures.`
        : problem;
    };
    input.addEventListener('input', update);
    part(this, 'form').addEventListener('submit', (event) => event.preventDefault());
  }
}
