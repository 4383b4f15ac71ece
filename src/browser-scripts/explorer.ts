import { rangeProblem } from './live-form.ts';
import { LiveModel } from './live-model.ts';
import { part } from './site-root.ts';
import { ask } from './solver-client.ts';

// Browsers limit how often a page may rewrite its address.
const ADDRESS_MS = 350;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const NEIGHBOR_DEFAULTS: Record<string, number> = { theta_b: 0, kappa_b: 1 };

/** The whole model, with its state in the address. */
export class ModelExplorer extends LiveModel {
  private addressTimer?: number;

  connectedCallback(): void {
    super.connectedCallback();
    this.addEventListener('change', () => this.writeAddress());
    this.addEventListener('click', ({ target }) => {
      const { theta, kappa, file } = (target as HTMLElement).dataset;
      if (file) void this.download(file);
      if (!theta) return;
      this.form.set('theta', Number(theta));
      this.form.set('kappa', Number(kappa));
      this.touched();
      this.writeAddress();
    });
    this.readAddress();
  }

  protected touched(): void {
    super.touched();
    if (this.addressTimer !== undefined) return;
    this.writeAddress();
    this.addressTimer = window.setTimeout(() => {
      this.addressTimer = undefined;
      this.writeAddress();
    }, ADDRESS_MS);
  }

  protected update(): void {
    super.update();
    const { theta, kappa } = this.form.state();
    for (const preset of this.querySelectorAll<HTMLElement>('[data-theta]')) {
      preset.ariaPressed = `${Number(preset.dataset.theta) === theta && Number(preset.dataset.kappa) === kappa}`;
    }
  }

  /** Applies one parameter of the address, or says why not. Parameters that are not ours, such as trackers', pass. */
  private apply(name: string, text: string): string | undefined {
    if (name === 'clearing') {
      if (!/^(vrr|voll)$/i.test(text)) return 'Clearing must be vrr or voll.';
      part<HTMLInputElement>(this, `[value=${text.toLowerCase()}]`).checked = true;
      return undefined;
    }
    const field = this.form.field(name);
    if (!field) return name.startsWith('markets.') ? 'The model has no such input.' : undefined;
    const problem = rangeProblem(field, NUMBER.test(text) ? Number(text) : NaN);
    if (problem) return problem;
    this.form.set(name, Number(text));
    for (let box = field.closest('details'); box; box = box.parentElement?.closest('details') ?? null) box.open = true;
    return undefined;
  }

  private readAddress(): void {
    for (const [name, text] of new URLSearchParams(location.search)) {
      const problem = this.apply(name, text);
      if (problem)
        this.remarks.push(`The address has ${name.slice(0, 60)}=${text.slice(0, 30)}, which was ignored. ${problem}`);
    }
    this.update();
    if (this.remarks.length > 0) part(this, '[data-problem]').scrollIntoView({ block: 'nearest' });
  }

  private writeAddress(): void {
    if (this.form.problems().length > 0) return;
    const { sigma, theta, kappa, vrr, voll, ...rest } = this.form.state();
    const changed = Object.entries(rest).filter(([name, value]) => NEIGHBOR_DEFAULTS[name] !== value);
    const entries = [...Object.entries({ sigma, theta, kappa, clearing: voll > vrr ? 'voll' : 'vrr' }), ...changed];
    const query = new URLSearchParams(entries.map(([name, value]) => [name, `${value}`]));
    history.replaceState(null, '', this.form.isPristine() ? location.pathname : `?${query}`);
  }

  private async download(file: string): Promise<void> {
    if (this.dataset.status === 'refused') return part(this, '[data-problem]').scrollIntoView({ block: 'center' });
    const { text, problem } = await ask({ view: 'explore', state: this.form.state(), file });
    if (text === undefined) return problem ? this.setStatus('current', [problem]) : this.update();
    const href = URL.createObjectURL(new Blob([text], { type: 'text/plain' }));
    Object.assign(document.createElement('a'), { href, download: file }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }
}
