import {
  formatAmount,
  formatNumber,
  formatRough,
  formatRounded,
  formatSetting,
  type Unit,
} from '../../support/format.ts';
import { part } from './site-root.ts';

const FORMATS = { rough: formatRough, round: formatRounded, all: formatAmount };
const DIGITS = /\d+(?:[,.]\d+)*/;

const asTyped = (amount: number): string =>
  formatNumber(amount, { unit: '', decimals: formatSetting(amount).split('.').at(1)?.length ?? 0 });

/** What an element says for a reader's own use. An amount keeps its sign and its words, and takes other digits. */
function ownText({ dataset }: HTMLElement, published: string, typed: number, scale: number): string {
  if (dataset.words) return dataset.words.replaceAll('#', asTyped(typed));
  const format = FORMATS[dataset.digits as keyof typeof FORMATS];
  const [digits] = DIGITS.exec(format(scale * Number(dataset.amount), { unit: dataset.unit as Unit })) ?? [''];
  return published.replace(DIGITS, digits);
}

/** Scales a customer's amounts on a zone's page to what a reader types. Those are not published, so they lose their links. */
export class OwnUse extends HTMLElement {
  connectedCallback(): void {
    const { customer = '', unit } = this.dataset;
    const input = part<HTMLInputElement>(this, 'input');
    const followers = [...document.querySelectorAll<HTMLElement>(`[data-follows="${customer}"]`)].map((element) => ({
      element,
      nodes: [...element.childNodes],
      text: element.textContent ?? '',
    }));
    const update = (): void => {
      const { value, valueAsNumber: typed, validity } = input;
      const isOwn = value !== '' && validity.valid;
      for (const { element, nodes, text } of followers) {
        const scale = typed / Number(this.dataset.published);
        element.replaceChildren(...(isOwn ? [ownText(element, text, typed, scale)] : nodes));
        element.toggleAttribute('data-own', isOwn);
      }
      input.ariaInvalid = validity.valid ? null : 'true';
      this.toggleAttribute('data-own', isOwn);
      const problem = validity.valid ? '' : `Type a number of ${unit} from 0 to ${asTyped(Number(input.max))}.`;
      part(this, '[role=status]').textContent = isOwn
        ? `The highlighted figures are scaled to ${asTyped(typed)} ${unit}, and are not published figures.`
        : problem;
      // Back and Reload bring this entry's state with them, and a fresh visit shows the published figures.
      history.replaceState({ ...history.state, [customer]: isOwn ? value : '' }, '');
    };
    input.value = history.state?.[customer] ?? '';
    update();
    input.addEventListener('input', update);
    addEventListener('hashchange', update);
  }
}
