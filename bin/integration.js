// What astro.config.mjs imports. Plain JavaScript, because the rest cannot load until types are being stripped.
await import('./strip-types.js').catch(() => {
  const fix = 'Use Node 24, and install again without --omit=optional.';
  throw Object.assign(new Error(`capacity-report cannot start on this machine.\n  ${fix}`), { stack: '' });
});

export const { capacityReport } = await import('../src/integration/index.ts');
export default capacityReport;
