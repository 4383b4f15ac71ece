import { part } from './site-root.ts';

/** Switches between the light and dark themes, and remembers the choice. */
export class ThemeSwitch extends HTMLElement {
  connectedCallback(): void {
    const { dataset } = document.documentElement;
    const button = part(this, 'button');
    const isDark = (): boolean =>
      dataset.theme ? dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
    button.ariaPressed = `${isDark()}`;
    button.addEventListener('click', () => {
      dataset.theme = isDark() ? 'light' : 'dark';
      button.ariaPressed = `${isDark()}`;
      try {
        localStorage.setItem('capacity-report-theme', dataset.theme);
      } catch {
        // Without storage the choice lasts for this page.
      }
    });
  }
}
