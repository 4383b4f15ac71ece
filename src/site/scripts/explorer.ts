import { ADDED_LEVERS, type Lever } from '../../economics/model/levers.ts';
import { queryOf, readQuery } from './explorer-address.ts';
import { ExplorerInputs } from './explorer-inputs.ts';
import { LinkedModel } from './linked-model.ts';
import { part } from './site-root.ts';
import { ask } from './solver-client.ts';

/** The whole model, with its state in the address. */
export class ModelExplorer extends LinkedModel {
  connectedCallback(): void {
    super.connectedCallback();
    const inputs = new ExplorerInputs(this);
    const year = this.form.menu('year');
    // On the menu itself, so that the fields change before the form hears of it and solves.
    year.addEventListener('input', () => inputs.show(year.value));
    this.form.element.addEventListener('reset', () => inputs.show(''));
    this.addEventListener('click', ({ target }) => {
      const { theta, kappa, file, addStep } = (target as HTMLElement).dataset;
      if (file) void this.download(file);
      if (theta && kappa) this.choosePreset(theta, kappa);
      if (addStep === undefined) return;
      inputs.addSteps();
      part(this, '[data-steps] > :nth-last-child(2) input').focus();
    });
    this.remarks = readQuery(this.form, inputs, location.search);
    this.update();
    if (this.remarks.length > 0) part(this, '[data-problem]').scrollIntoView({ block: 'nearest' });
  }

  protected query(): string {
    return queryOf(this.form);
  }

  protected update(): void {
    super.update();
    const { theta, kappa, ...rest } = this.form.state();
    const isOff = (lever: Lever): boolean =>
      Boolean(lever.needs) || (rest[lever.addressKey] ?? lever.default) === lever.default;
    const plain = !this.form.picks().curve && ADDED_LEVERS.every(isOff);
    for (const preset of this.querySelectorAll<HTMLElement>('[data-theta]')) {
      preset.ariaPressed = `${plain && Number(preset.dataset.theta) === theta && Number(preset.dataset.kappa) === kappa}`;
    }
  }

  /** Sets one of the paper's four cases, which have none of the additions. */
  private choosePreset(theta: string, kappa: string): void {
    this.form.set('theta', theta);
    this.form.set('kappa', kappa);
    for (const { addressKey: name } of ADDED_LEVERS) this.form.set(name, this.form.field(name)?.defaultValue ?? '');
    this.form.menu('curve').value = '';
    this.touched();
    this.writeAddress();
  }

  private async download(file: string): Promise<void> {
    if (this.dataset.status === 'refused') return this.showRefusal();
    const { text, problem } = await ask({ view: 'explore', state: this.form.state(), picks: this.form.picks(), file });
    if (text === undefined) return problem ? this.setStatus('current', [problem]) : this.update();
    const href = URL.createObjectURL(new Blob([text], { type: 'text/plain' }));
    Object.assign(document.createElement('a'), { href, download: file }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }
}
