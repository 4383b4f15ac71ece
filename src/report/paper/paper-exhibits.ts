// The one map from the paper's tables and figures to ours.

/** A table or figure of the paper's. */
export interface PaperExhibit {
  /** The id of ours. */
  id: string;
  /** "Table 3", by the paper's numbering. */
  label: string;
  /** Its caption there, shortened. */
  name: string;
}

const TABLES = {
  calibration: 'Calibration parameters',
  'baseline-prices': 'Baseline VOLL vs VRR clearing',
  'baseline-entry': 'Baseline entry quantities',
  'mandate-cost': 'Mandate cost',
  'mandate-decomposition': 'Welfare decomposition of the BYOC mandate',
  'incumbent-transfer': 'Incumbent revenue difference',
  spillover: 'Equilibrium at the baseline',
  'neighbor-deficit': 'Mandate cost across the baseline and a deeper deficit',
  'load-growth': 'Welfare gap under non-DC load growth',
  'policy-effects': 'Standalone policy effects and the firm-matched package',
  'flexibility-decomposition': 'fb decomposition for both markets',
  shapley: 'Shapley decomposition',
  'value-sweep': 'Policy metrics across v₀',
  'flexibility-sweep': 'Flexibility benefit',
};

const FIGURES = {
  'model-structure': 'Model structure',
  'cost-conservation': 'Cost conservation under mandate',
  'phase-diagram': 'Phase diagram',
  'entry-and-supply': 'Entry and supply-chain allocation',
};

const numbered = (kind: string, names: Record<string, string>): PaperExhibit[] =>
  Object.entries(names).map(([id, name], i) => ({ id, label: `${kind} ${i + 1}`, name }));

/** All of them, in the paper's order: its tables, then its figures. */
export const PAPER_EXHIBITS = [...numbered('Table', TABLES), ...numbered('Figure', FIGURES)];

/** The paper's counterpart of one of our exhibits, if it has one. */
export function paperExhibit(id: string): PaperExhibit | undefined {
  return PAPER_EXHIBITS.find((exhibit) => exhibit.id === id);
}
