const SHOWN_MS = 2000;

async function copy(button: HTMLElement): Promise<void> {
  const source = button.dataset.copy ? document.querySelector(button.dataset.copy) : button.nextElementSibling;
  if (!source) return;
  const label = (button.dataset.label ??= button.textContent ?? '');
  button.ariaLive = 'polite';
  try {
    await navigator.clipboard.writeText(source.textContent ?? '');
    button.textContent = 'Copied';
  } catch {
    // The clipboard is closed to pages served without HTTPS.
    getSelection()?.selectAllChildren(source);
    button.textContent = 'Selected: press Ctrl+C';
  }
  setTimeout(() => (button.textContent = label), SHOWN_MS);
}

/** Makes each `data-copy` button copy the element that it names, or else the one after it. */
export function enableCopying(): void {
  document.addEventListener('click', ({ target }) => {
    const button = (target as Element).closest<HTMLElement>('[data-copy]');
    if (button) void copy(button);
  });
}
