/**
 * Runs before anything is fetched or painted, so it is in the page itself.
 * - Some hosts serve a folder's page at an address without its last slash, against which relative links would go wrong.
 * - A chosen theme must not flash, and the styles must know whether scripts work. From a disk, modules do not.
 * - From a disk, a link to a folder would show a list of its files.
 */
export const FIRST_SCRIPT = `{
const root = document.documentElement, { protocol, pathname, search, hash } = location, onDisk = protocol === 'file:';
if (!onDisk && !('anywhere' in root.dataset) && !/\\/(index(\\.html)?)?$/.test(pathname)) history.replaceState(null, '', location.origin + pathname + '/' + search + hash);
root.classList.add(onDisk ? 'on-disk' : 'js');
try { root.dataset.theme = localStorage.getItem('capacity-report-theme') ?? ''; } catch {}
if (onDisk) addEventListener('click', ({ target }) => { const link = target.closest('a'); if (link?.protocol === 'file:' && link.pathname.endsWith('/')) link.pathname += 'index.html'; });
}`;
