import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT } from './folders.js';
import { BUILT_IN, smallReport } from './small-report.js';

/** A small report with all the shipped data. It borrows the package's opening, findings and zones' pages. */
export function olderFolder(files = {}, shown = BUILT_IN) {
  const root = smallReport(files, shown);
  for (const path of ['content/years', 'content/zone-homes.csv', 'content/proposals.yaml'])
    cpSync(join(CHECKOUT, path), join(root, path), { recursive: true, force: false });
  return root;
}

/** An author's table "Mine", whose one cell is 777 and has the row and column of one in the built-in `states`. */
export const ownTable = (id) => `import { defineTable, mention, say } from 'capacity-report/exhibits';
export default defineTable({
  id: '${id}',
  title: 'Mine',
  caption: (results) => say\`It is \${mention(results, '${id}/md/added-low')}.\`,
  plan: () => ({
    stub: 'State',
    assumptions: 'None.',
    rows: [{ id: 'md', label: 'Maryland', of: 0 }],
    columns: [{ id: 'added-low', label: 'Mine', decimals: 0, value: () => 777 }],
  }),
});`;
