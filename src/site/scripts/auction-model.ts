import { ignored, LinkedModel, offers, setNumber } from './linked-model.ts';

/** The auction cleared again. Its address has a parameter for each control, as in `?year=2027-28&zone=dom&removed=50`. */
export class AuctionModel extends LinkedModel {
  connectedCallback(): void {
    super.connectedCallback();
    // Parameters that are not ours, such as trackers', pass.
    const own = [...new URLSearchParams(location.search)].filter(([name]) =>
      this.form.element.elements.namedItem(name),
    );
    if (own.length === 0) return;
    // An address that sets a control and is silent on this one has always meant that every plant stays.
    if (!own.some(([name]) => name === 'withdraw')) this.form.menu('withdraw').value = '0';
    this.remarks = own.flatMap(([name, text]) => {
      const problem = this.apply(name, text);
      return problem ? [ignored(name, text, problem)] : [];
    });
    this.update();
    if (!location.hash) this.scrollIntoView();
  }

  protected query(): string {
    const numbers = Object.entries(this.form.state()).filter(([, value]) => !Number.isNaN(value));
    const entries = [...Object.entries(this.form.picks()), ...numbers];
    return `${new URLSearchParams(entries.map(([name, value]) => [name, `${value}`]))}`;
  }

  /** Applies one parameter of the address, or says why not. */
  private apply(name: string, text: string): string | undefined {
    const control = this.form.element.elements.namedItem(name) as HTMLInputElement | HTMLSelectElement;
    if (control instanceof HTMLSelectElement) {
      const value = text.toLowerCase().replace('/', '-');
      if (!offers(control, value)) return `This report has no such ${name === 'withdraw' ? 'assumption' : name}.`;
      control.value = value;
      return undefined;
    }
    if (control.type === 'number') return setNumber(this.form, control, text);
    if (text !== '0' && text !== '1') return 'It must be 0 or 1.';
    control.checked = text === '1';
    return undefined;
  }
}
