// Long enough for the pointer to cross from a link to its preview.
const LINGER_MS = 200;
const MARGIN = 8;

/** Shows what a cross-reference, citation or glossary term leads to, on hover or focus. Escape dismisses it. */
export function enablePreviews(): void {
  const tip = Object.assign(document.createElement('div'), { id: 'preview', role: 'tooltip', hidden: true });
  document.body.append(tip);
  let owner: HTMLElement | undefined;
  let timer: number | undefined;

  function hide(): void {
    tip.hidden = true;
    owner?.removeAttribute('aria-describedby');
    owner = undefined;
  }

  function show(link: HTMLElement): void {
    hide();
    owner = link;
    link.setAttribute('aria-describedby', tip.id);
    tip.textContent = link.dataset.preview ?? '';
    tip.insertAdjacentHTML('beforeend', link.dataset.equation ?? '');
    tip.style.left = '0';
    tip.hidden = false;
    const { left, top, bottom } = link.getBoundingClientRect();
    const fitsBelow = bottom + tip.offsetHeight + MARGIN < innerHeight;
    tip.style.left = `${Math.max(MARGIN, Math.min(left, document.documentElement.clientWidth - tip.offsetWidth - MARGIN))}px`;
    tip.style.top = `${scrollY + (fitsBelow ? bottom + 4 : top - tip.offsetHeight - 4)}px`;
  }

  function attend({ target, type }: Event): void {
    const link = (target as Element).closest?.<HTMLElement>('[data-preview]');
    clearTimeout(timer);
    if (link) return link === owner ? undefined : show(link);
    const held = type === 'mouseover' && (tip.contains(target as Node) || owner === document.activeElement);
    if (!held) timer = window.setTimeout(hide, LINGER_MS);
  }

  document.addEventListener('mouseover', attend);
  document.addEventListener('focusin', attend);
  document.addEventListener('keydown', ({ key }) => key === 'Escape' && hide());
}
