import morphdom from 'morphdom';
import { LiveForm, reveal, type FieldRemark } from './live-form.ts';
import { part, siteUrl } from './site-root.ts';
import { ask } from './solver-client.ts';

const BADGES = { report: 'At the report’s values', own: 'Your own scenario, not a published result' };
const UNAVAILABLE = 'The solver could not be loaded, so the result below is still the one for the report’s values.';
/** Why nothing is copied from the result, at each status but "current". */
const NOT_COPIED = {
  solving: 'still solving',
  refused: 'a value needs mending',
  unavailable: 'the solver did not load',
  current: '',
};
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
  /** The field that the reader edited last, if it was a field. */
  private lastField?: HTMLInputElement;
  /** What the solver refused last, by the field whose edit brought that on. */
  private refusal?: FieldRemark;

  connectedCallback(): void {
    const form = (this.form = new LiveForm(part<HTMLFormElement>(this, 'form')));
    this.original = part(this, '[data-output]').innerHTML;
    this.dataset.status = 'current';
    part<HTMLFieldSetElement>(this, 'fieldset').disabled = false;
    form.element.addEventListener('submit', (event) => event.preventDefault());
    form.element.addEventListener('input', ({ target }) => {
      const input = target as HTMLInputElement;
      this.lastField = form.field(input.dataset.for ?? input.name);
      form.edited(input);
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
    if (problems.length > 0) return this.refuse(problems);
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
    if (problem) {
      if (problem !== this.refusal?.text) this.refusal = { field: this.lastField, kind: 'error', text: problem };
      return this.refuse([this.refusal]);
    }
    this.refusal = undefined;
    this.show(text ?? this.original, !unavailable && this.form.isOwnScenario());
    this.setStatus(unavailable ? 'unavailable' : 'current', unavailable ? [UNAVAILABLE] : []);
  }

  private refuse(errors: FieldRemark[]): void {
    this.form.showRemarks(errors);
    this.setStatus(
      'refused',
      errors.map(({ text }) => text),
    );
  }

  /** Takes the reader to what was refused: its field, or else the message. */
  protected showRefusal(): void {
    const field = this.querySelector<HTMLElement>('[aria-invalid]');
    if (field) reveal(field);
    field?.focus({ preventScroll: true });
    (field ?? part(this, '[data-problem]')).scrollIntoView({ block: 'center' });
  }

  private show(html: string, own: boolean): void {
    const output = part(this, '[data-output]');
    // Patched in place: Chromium keeps a little memory for every batch of new nodes, and a drag makes thousands.
    morphdom(output, `<div>${html}</div>`, { childrenOnly: true });
    for (const link of output.querySelectorAll<HTMLAnchorElement>('a[href^="/"]'))
      link.href = siteUrl(`.${link.getAttribute('href')}`).href;
    this.form.showRemarks(
      [...output.querySelectorAll<HTMLElement>('[data-warns]')].map(({ dataset, textContent }) => ({
        field: this.form.field(dataset.warns ?? ''),
        kind: 'warning',
        text: textContent,
      })),
    );
    this.toggleAttribute('data-own', own);
    part(this, '[data-badge]').textContent = own ? BADGES.own : BADGES.report;
    const spoken = [...output.querySelectorAll('.warnings li, .verdict')];
    clearTimeout(this.announcing);
    this.announcing = window.setTimeout(
      () => (part(this, '[data-announce]').textContent = spoken.map(({ textContent }) => textContent).join(' ')),
      ANNOUNCE_MS,
    );
  }

  protected setStatus(status: keyof typeof NOT_COPIED, problems: string[] = []): void {
    this.dataset.status = status;
    const stale = status === 'refused' ? ['The result below is for the last values that could be solved.'] : [];
    const [box, message] = [part(this, '[data-problem]'), [...this.remarks, ...problems, ...stale].join(' ')];
    if (box.textContent !== message) box.textContent = message;
    part(this, '[data-output]').ariaBusy = `${status === 'solving'}`;
    for (const { dataset } of this.querySelectorAll<HTMLElement>('[data-copy]')) {
      // A link is made from the controls, so it need not wait for the result.
      dataset.refusal = 'copiesLink' in dataset && status !== 'refused' ? '' : NOT_COPIED[status];
    }
  }
}
