/** The pages that are not chapters or exhibits, with their names in menus. */
export const STANDING_PAGES = [
  { path: 'explore/', title: 'Explore the model' },
  { path: 'exhibits/', title: 'Tables and figures' },
  { path: 'glossary/', title: 'Glossary' },
  { path: 'references/', title: 'References' },
  { path: 'replication/', title: 'Replication' },
  { path: 'reproduce/', title: 'Reproduce a number' },
  { path: 'changes/', title: 'What changed' },
  { path: 'editions/', title: 'Editions' },
];
