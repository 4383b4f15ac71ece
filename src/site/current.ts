export type { Site } from './site.ts';

/** The data of the site being built or served. The integration supplies it, so only pages and their parts can ask. */
export { currentSite } from 'virtual:capacity-report/site';
