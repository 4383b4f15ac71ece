const SHOWN_MS = 2000;

/** Copies an element's text, and says how that went. */
async function copyText(source: Element): Promise<string> {
  try {
    await navigator.clipboard.writeText(source.textContent ?? '');
    return 'Copied';
  } catch {
    // The clipboard is closed to pages served without HTTPS.
    getSelection()?.selectAllChildren(source);
    return 'Selected: press Ctrl+C';
  }
}

async function copy(button: HTMLElement): Promise<void> {
  const source = button.dataset.copy ? document.querySelector(button.dataset.copy) : button.nextElementSibling;
  if (!source) return;
  const label = (button.dataset.label ??= button.textContent ?? '');
  button.ariaLive = 'polite';
  button.textContent = button.dataset.refusal ? `Not copied: ${button.dataset.refusal}` : await copyText(source);
  setTimeout(() => (button.textContent = label), SHOWN_MS);
}

/** Makes each `data-copy` button copy the element that it names, or else the one after it, unless it has a `data-refusal`. */
export function enableCopying(): void {
  document.addEventListener('click', ({ target }) => {
    const button = (target as Element).closest<HTMLElement>('[data-copy]');
    if (button) void copy(button);
  });
}
