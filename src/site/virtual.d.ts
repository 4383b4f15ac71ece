declare module 'virtual:capacity-report/site' {
  export function currentSite(): Promise<import('./current.ts').Site>;
}
