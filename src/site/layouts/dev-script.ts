/** The name under which a page learns which reading of the folder it shows, and tells the dev server. */
export const READING = 'capacity-report-reading';

/**
 * A page misses the order to reload if a file is saved before its socket is open. So under `dev` it reports, once
 * connected, the reading that came in its Server-Timing header.
 */
export const DEV_SCRIPT = `import { createHotContext } from '/@vite/client';
const [{ serverTiming = [] }] = performance.getEntriesByType('navigation');
const reading = serverTiming.find(({ name }) => name === '${READING}');
if (reading) createHotContext('/${READING}').send('${READING}', { number: Number(reading.description) });`;
