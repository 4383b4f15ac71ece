declare module 'virtual:capacity-report/site' {
  export function currentSite(): Promise<import('./current.ts').Site>;
}

declare module 'virtual:capacity-report/chapters' {
  /** Imports each chapter, by its file, and each lead. */
  export const chapterModules: Record<string, () => Promise<import('astro').MDXInstance<object>>>;
}
