import morphdom from 'morphdom';
import { LiveForm } from './live-form.ts';
import { part, siteUrl } from './site-root.ts';
import { ask } from './solver-client.ts';

const BADGES = { report: 'At the report’s values', own: 'Your own scenario, not a published result' };
const UNAVAILABLE = 'The solver could not be loaded, so the result below is still the one for the report’s values.';
// A screen reader should hear where a drag ends, not every step of it.
const ANNOUNCE_MS = 500;

/**
 * Solves the model again when its controls move. `data-status` is "solving" while the result on show is outdated,
 * "refused" when the controls cannot be solved, "unavailable" without a solver, and otherwise "current".
 */
export class LiveModel extends HTMLElement {
  protected form!: LiveForm;
  /** Shown until the reader next touches a control. */
  protected remarks: string[] = [];
  private original = '';
  private version = 0;
  private asking = false;
  private announcing?: number;

  connectedCallback(): void {
    const form = (this.form = new LiveForm(part<HTMLFormElement>(this, 'form')));
    this.original = part(this, '[data-output]').innerHTML;
    this.dataset.status = 'current';
    part<HTMLFieldSetElement>(this, 'fieldset').disabled = false;
    form.element.addEventListener('submit', (event) => event.preventDefault());
    form.element.addEventListener('input', ({ target }) => {
      form.edited(target as HTMLInputElement);
      this.touched();
    });
    // The event comes before the form has restored its values.
    form.element.addEventListener('reset', () => {
      form.forget();
      setTimeout(() => this.touched());
    });
  }

  /** Responds to a change by the reader. */
  protected touched(): void {
    this.remarks = [];
    this.update();
  }

  /** Brings the result in line with the controls. */
  protected update(): void {
    this.version++;
    const problems = this.form.problems();
    if (problems.length > 0) return this.setStatus('refused', problems);
    this.setStatus('solving');
    if (!this.asking) void this.solve();
  }

  /** One request is out at a time, and an answer that the controls have overtaken is dropped. */
  private async solve(): Promise<void> {
    const { version } = this;
    this.asking = true;
    const { text, problem, unavailable } = await ask({
      view: this.dataset.view ?? '',
      state: this.form.state(),
      picks: this.form.picks(),
    });
    this.asking = false;
    if (version !== this.version) return this.dataset.status === 'solving' ? this.solve() : undefined;
    if (problem) return this.setStatus('refused', [problem]);
    this.show(text ?? this.original, !unavailable && this.form.isOwnScenario());
    this.setStatus(unavailable ? 'unavailable' : 'current', unavailable ? [UNAVAILABLE] : []);
  }

  private show(html: string, own: boolean): void {
    const output = part(this, '[data-output]');
    // Patched in place: Chromium keeps a little memory for every batch of new nodes, and a drag makes thousands.
    morphdom(output, `<div>${html}</div>`, { childrenOnly: true });
    for (const link of output.querySelectorAll<HTMLAnchorElement>('a[href^="/"]'))
      link.href = siteUrl(`.${link.getAttribute('href')}`).href;
    this.toggleAttribute('data-own', own);
    part(this, '[data-badge]').textContent = own ? BADGES.own : BADGES.report;
    clearTimeout(this.announcing);
    this.announcing = window.setTimeout(
      () => (part(this, '[data-announce]').textContent = part(output, '.verdict').textContent),
      ANNOUNCE_MS,
    );
  }

  protected setStatus(status: 'solving' | 'refused' | 'unavailable' | 'current', problems: string[] = []): void {
    this.dataset.status = status;
    const stale = status === 'refused' ? ['The result below is for the last values that could be solved.'] : [];
    const [box, message] = [part(this, '[data-problem]'), [...this.remarks, ...problems, ...stale].join(' ')];
    if (box.textContent !== message) box.textContent = message;
    part(this, '[data-output]').ariaBusy = `${status === 'solving'}`;
  }
}
