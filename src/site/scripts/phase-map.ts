import { clamp } from '../../support/numeric.ts';
import { LiveModel } from './live-model.ts';
import { MAPS, type MapAxis, type MapCell, type PointableMap } from './map-axes.ts';
import { fetchJson } from './site-root.ts';

/** Lets a reader point at a phase diagram to read a cell, and select one to solve it. The sliders do the same by keyboard. */
export class PhaseMap extends LiveModel {
  private frames: SVGRectElement[] = [];
  private map!: PointableMap;
  /** The cells, row by row from the bottom. Every panel shows the same ones. */
  private rows: MapCell[][] = [];
  private loading?: Promise<void>;

  connectedCallback(): void {
    super.connectedCallback();
    const map = (this.map = MAPS[this.dataset.view ?? '']);
    const drawing = document.querySelector<HTMLElement>(`#${map.figure} .drawing`);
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
      tip.textContent = map.describe(cell).join('\n');
      const { left, top, width } = drawing.getBoundingClientRect();
      tip.style.left = `${clamp(event.clientX - left - tip.offsetWidth / 2, 0, width - tip.offsetWidth)}px`;
      tip.style.top = `${event.clientY - top - tip.offsetHeight - 14}px`;
      if (event.type !== 'click') return;
      for (const { name, toControl } of [map.x, map.y]) this.form.set(name, toControl(cell[name]));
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
    const { figure, y } = this.map;
    return (this.loading ??= fetchJson<{ data: MapCell[] }>(`figures/${figure}.json`).then(
      ({ data }) => void (this.rows = [...Map.groupBy(data, (cell) => cell[y.name]).values()]),
      // The sliders work without the map's data.
      () => {},
    ));
  }

  private cellAt({ clientX, clientY }: MouseEvent): MapCell | undefined {
    const { rows } = this;
    for (const frame of this.frames) {
      const { left, bottom, width, height } = frame.getBoundingClientRect();
      const row = rows[Math.floor(((bottom - clientY) / height) * rows.length)];
      const cell = row?.[Math.floor(((clientX - left) / width) * row.length)];
      if (cell) return cell;
    }
    return undefined;
  }

  /** Rings the chosen point in every panel. */
  private mark(): void {
    if (this.rows.length === 0 || this.form.problems().length > 0) return;
    const state = this.form.state();
    const along = ({ name, toControl, evened }: MapAxis, cells: MapCell[]): number => {
      const [first, last] = [cells[0], cells[cells.length - 1]].map((cell) => evened(toControl(cell[name])));
      const share = clamp((evened(state[name]) - first) / (last - first), 0, 1);
      return (0.5 + share * (cells.length - 1)) / cells.length;
    };
    const { map, rows } = this;
    for (const frame of this.frames) {
      frame.parentElement?.querySelector('.chosen')?.remove();
      const [x, y, width, height] = [frame.x, frame.y, frame.width, frame.height].map(({ baseVal }) => baseVal.value);
      const ring = document.createElementNS(frame.namespaceURI, 'circle');
      const firstColumn = rows.map(([cell]) => cell);
      const attributes = {
        class: 'chosen',
        r: 5,
        cx: x + width * along(map.x, rows[0]),
        cy: y + height * (1 - along(map.y, firstColumn)),
      };
      for (const [name, value] of Object.entries(attributes)) ring.setAttribute(name, `${value}`);
      frame.after(ring);
    }
  }
}
