{
const root = document.documentElement;
root.classList.add('js');
try { root.dataset.theme = localStorage.getItem('capacity-report-theme') ?? ''; } catch {}
}
