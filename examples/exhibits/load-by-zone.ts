// A figure from a spreadsheet. Copy it and load-by-zone.csv, whose numbers are made up, to content/exhibits/, and show
// it with <Exhibit id="load-by-zone" />.
import { color, defineFigure, panels, Plot, readCsv, say, VALUE_AXIS, zeroLine } from 'capacity-report/exhibits';

type Load = { year: number; zone: string; load: number };

export default defineFigure<Load>({
  id: 'load-by-zone',
  title: 'Data-center load by zone, in made-up figures',
  source: 'From a made-up spreadsheet.',
  columns: { year: ['Year'], zone: ['Zone'], load: ['Load', 'MW'] },
  data: () => readCsv<Load>(new URL('./load-by-zone.csv', import.meta.url)),
  assumptions: () => 'The zones and their figures are made up, for an example.',
  caption(_, data) {
    const { zone, year } = data.reduce((most, point) => (point.load > most.load ? point : most));
    return say`In these made-up figures, the largest load is that of the ${zone} zone in ${String(year)}.`;
  },
  draw(data, _, width) {
    const zones = [...new Set(data.map(({ zone }) => zone))];
    const plot: Plot.PlotOptions = {
      x: { type: 'band', tickFormat: String, tickSize: 0, padding: 0.35 },
      y: VALUE_AXIS,
      color: { legend: true, domain: zones, range: [color('uncollared'), color('home'), color('neighbor')] },
      marks: [Plot.barY(data, { x: 'year', y: 'load', fill: 'zone' }), zeroLine()],
    };
    return panels([{ title: 'Data-center load', measure: 'MW', height: 260, plot }], width);
  },
});
