// A figure of a report's own. Copy it to content/exhibits/, and show it with <Exhibit id="equipment-rent" />.
import { defineFigure, DRAWN_STRESSES, line, lineKey, MANDATE, NO_POLICY, panels, say } from 'capacity-report/exhibits';
import { STRESS_AXIS, STRESS_LABEL, VALUE_AXIS } from 'capacity-report/exhibits';

const KEYS = { none: lineKey('No policy', 'none', '2 3'), mandate: lineKey('Mandate', 'mandate') };

export default defineFigure({
  id: 'equipment-rent',
  title: 'What scarce equipment earns its makers',
  columns: { sigma: ['Stress σ'], none: ['No policy', '$/MW-month'], mandate: ['Mandate', '$/MW-month'] },
  data: (lab) =>
    DRAWN_STRESSES.map((sigma) => ({
      sigma,
      none: lab.solve(sigma, NO_POLICY).mu,
      mandate: lab.solve(sigma, MANDATE).mu,
    })),
  assumptions: (lab) => `The mandate is in ${lab.name(0)} alone.`,
  caption: (_, data) =>
    data.some(({ none, mandate }) => mandate > none + 1)
      ? say`At some levels of stress, the mandate raises the rent on equipment.`
      : say`At no level of stress shown does the mandate raise the rent on equipment.`,
  draw(data, _, width) {
    const marks = Object.entries(KEYS).map(([column, key]) => line(data, 'sigma', column, key));
    const plot = { x: STRESS_AXIS, y: VALUE_AXIS, marks };
    const panel = { title: 'Rent on equipment', measure: '$/MW-month', across: STRESS_LABEL, height: 260, plot };
    return panels([panel], width, Object.values(KEYS));
  },
});
