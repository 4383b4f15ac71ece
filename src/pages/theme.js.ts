/** Runs before the first paint, so that a chosen theme does not flash. It also tells the styles that scripts are on. */
export function GET(): Response {
  const script = `const root = document.documentElement;
root.classList.add('js');
try { root.dataset.theme = localStorage.getItem('capacity-report-theme') ?? ''; } catch {}
`;
  return new Response(`{\n${script}}\n`, { headers: { 'content-type': 'text/javascript' } });
}
