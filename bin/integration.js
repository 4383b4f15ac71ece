// What astro.config.mjs imports. Plain JavaScript, because the rest cannot load until types are being stripped.
import './strip-types.js';

export const { capacityReport } = await import('../src/integration/index.ts');
export default capacityReport;
