import { formatAmount, formatSetting, WELFARE_CHANGE } from '../../support/format.ts';
import { clamp } from '../../support/numeric.ts';
import { LiveModel } from './live-model.ts';
import { fetchJson } from './site-root.ts';

type Cell = Record<'sigma' | 'capacity' | 'crowdedOut' | 'mc' | 'fb', number>;

function describe({ sigma, capacity, crowdedOut, mc, fb }: Cell): string {
  return [
    `σ = ${formatSetting(sigma)}, ${formatAmount(capacity, { unit: 'MW' })}`,
    `Entry lost: ${formatAmount(crowdedOut, { unit: 'MW' })}`,
    `Mandate’s gain: ${formatAmount(-mc, WELFARE_CHANGE)}`,
    `Flexibility’s gain: ${formatAmount(fb, WELFARE_CHANGE)}`,
  ].join('\n');
}

/** Lets a reader point at the phase diagram to read a cell, and select one to solve it. The sliders do the same by keyboard. */
export class PhaseMap extends LiveModel {
  private frames: SVGRectElement[] = [];
  private rows?: Cell[][];
  private loading?: Promise<void>;

  connectedCallback(): void {
    super.connectedCallback();
    const drawing = document.querySelector<HTMLElement>('#phase-diagram .drawing');
    if (!drawing) return;
    this.frames = [...drawing.querySelectorAll<SVGRectElement>('.frame')];
    const tip = Object.assign(document.createElement('div'), { className: 'map-tip', hidden: true });
    drawing.append(tip);
    drawing.classList.add('pointable');

    drawing.addEventListener('pointerleave', () => (tip.hidden = true));
    document.addEventListener('keydown', ({ key }) => key === 'Escape' && (tip.hidden = true));
    const point = async (event: MouseEvent): Promise<void> => {
      await this.load();
      const cell = this.cellAt(event);
      tip.hidden = !cell || (event.type !== 'click' && !drawing.matches(':hover'));
      if (!cell) return;
      tip.textContent = describe(cell);
      const { left, top, width } = drawing.getBoundingClientRect();
      tip.style.left = `${clamp(event.clientX - left - tip.offsetWidth / 2, 0, width - tip.offsetWidth)}px`;
      tip.style.top = `${event.clientY - top - tip.offsetHeight - 14}px`;
      if (event.type !== 'click') return;
      this.form.set('sigma', cell.sigma);
      this.form.set('capacity', cell.capacity);
      this.touched();
    };
    drawing.addEventListener('pointermove', point);
    drawing.addEventListener('click', point);
  }

  protected update(): void {
    super.update();
    void this.load().then(() => this.mark());
  }

  private load(): Promise<void> {
    return (this.loading ??= fetchJson<{ data: Cell[] }>('figures/phase-diagram.json').then(
      ({ data }) => void (this.rows = [...Map.groupBy(data, ({ capacity }) => capacity).values()]),
      // The sliders work without the map's data.
      () => {},
    ));
  }

  private cellAt({ clientX, clientY }: MouseEvent): Cell | undefined {
    for (const frame of this.frames) {
      const { left, bottom, width, height } = frame.getBoundingClientRect();
      const row = this.rows?.[Math.floor(((bottom - clientY) / height) * this.rows.length)];
      const cell = row?.[Math.floor(((clientX - left) / width) * row.length)];
      if (cell) return cell;
    }
    return undefined;
  }

  /** Rings the chosen point in every panel. */
  private mark(): void {
    const { rows } = this;
    if (!rows || this.form.problems().length > 0) return;
    const { sigma, capacity } = this.form.state();
    const [low, high] = [rows[0][0].capacity, rows[rows.length - 1][0].capacity];
    const along = (share: number, count: number): number => (0.5 + share * (count - 1)) / count;
    for (const frame of this.frames) {
      const [x, y, width, height] = [frame.x, frame.y, frame.width, frame.height].map(({ baseVal }) => baseVal.value);
      const ring =
        frame.parentElement?.querySelector('.chosen') ?? document.createElementNS(frame.namespaceURI, 'circle');
      const attributes = {
        class: 'chosen',
        r: 5,
        cx: x + width * along(sigma, rows[0].length),
        cy: y + height * (1 - along((capacity - low) / (high - low), rows.length)),
      };
      for (const [name, value] of Object.entries(attributes)) ring.setAttribute(name, `${value}`);
      frame.after(ring);
    }
  }
}
