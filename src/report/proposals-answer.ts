// The front page's answer on the proposals, in words for a reader who has not met them yet.
import { mention, say, type Phrase, type Results } from 'capacity-report/exhibits';
import { ABOVE_THE_CAP } from '../economics/analysis/cheaper-plants.ts';
import { capitalized, formatList } from '../support/format.ts';
import { NEW_LINE, span, type Answer } from './answer.ts';
import { PROPOSAL_NAMES, proposalMarket } from './proposal-plans.ts';
import { LEVELS } from './rival-plans.ts';

/** By id. Where data centers cut back, that is less "-low" or "-high", the estimate of what doing so costs. */
const NAMES = {
  backstop: 'a backstop purchase of new plants',
  'no-collar': 'loosening the auction’s price limits',
  mandate: 'making data centers build',
  flexibility: 'voluntary flexibility',
  'connect-and-manage': '“build or be cut first”',
};

/** A proposal, with the ids of those of its versions that are meant, and the cost of cutting back that they share. */
interface Named {
  name: string;
  ids: string[];
  proviso: string;
}

function named(chosen: string[]): Named[] {
  return Object.entries(NAMES).flatMap(([id, name]) => {
    const ids = [id, `${id}-low`, `${id}-high`].filter((own) => chosen.includes(own));
    const cost = { [`${id}-low`]: 'cheap', [`${id}-high`]: 'costly' }[ids.join()];
    return ids.length > 0 ? [{ name, ids, proviso: cost ? ` if cutting load is ${cost}` : '' }] : [];
  });
}

const billOf = (id: string): string => `proposals/sigma-@moderate-${id}/payments-change`;

function statement(results: Results, firm: string[]): string {
  if (firm.length === 0) return 'No proposal gains in all of our rival cases.';
  const raising = firm.filter((id) => results.at(billOf(id)) > 0);
  if (raising.length === 0)
    return 'Some proposals hold up, and in our central case they do not raise other customers’ bills.';
  return `Some proposals hold up, but in our central case ${raising.length < firm.length ? 'some of those' : 'they'} raise other customers’ bills.`;
}

/** What a proposal's one or two versions do to other customers' bills. */
function bills(results: Results, ids: string[]): Phrase {
  const [first, last] = [billOf(ids[0]), billOf(ids[ids.length - 1])];
  const [change, amount] = [results.at(first), mention(results, first, { magnitude: true })];
  if (change !== results.at(last)) return say`changes bills by ${span(results, first, last)}`;
  if (change === 0) return say`leaves bills alone`;
  return change > 0 ? say`adds ${amount} to bills` : say`takes ${amount} off bills`;
}

const firmLine = (results: Results, { name, ids, proviso }: Named): Phrase =>
  say`${capitalized(name)} holds up${proviso}, and ${bills(results, ids)}.`;

function doubtfulLine([first, ...rest]: Named[]): Phrase {
  const others = formatList(rest.map(({ name, proviso }) => name + proviso));
  return say`${capitalized(first.name)} can do harm${first.proviso}${others && `, as can ${others}`}.`;
}

/** What holding up means, and the value of a blackout that it rests on. */
function meaning(results: Results, firm: string[]): Phrase {
  const canReverse = firm.some((id) =>
    LEVELS.some((level) =>
      ['voll', 'reliability'].every((column) => results.at(`break-even/proposal-${id}/${column}-${level}`) > 0),
    ),
  );
  const voll = mention(results, 'proposal-market/voll/value');
  if (firm.length === 0) return say`We value a blackout at ${voll}.`;
  const gains = span(results, 'proposal-verdicts/firm/lowest', 'proposal-verdicts/firm/highest');
  return say`To hold up is to benefit society in all of our rival cases: by ${gains}, with a blackout valued at
    ${voll}.${canReverse ? ' A lower value can reverse that.' : ''}`;
}

/** How the first two proposals depend on the cost of a plant, if both hold up. */
function edge(results: Results, firm: string[]): Phrase {
  if (!ABOVE_THE_CAP.every((id) => firm.includes(id))) return [];
  const fact = (row: string): string => `proposal-market/${row}/value`;
  const onCap =
    results.at(fact('headroom')) < 0 &&
    ABOVE_THE_CAP.every(
      (id) => results.at(fact(`${id}-if-cheaper`)) < results.at(`proposals/sigma-@moderate-${id}/gain`) / 2,
    );
  const resting = onCap
    ? say`owe most of their central gain to a cap ${mention(results, fact('headroom'), { magnitude: true })} below a plant’s cost`
    : undefined;
  const losing =
    results.at(fact('losing-cut')) > 0
      ? say`can lose if plants cost ${mention(results, fact('losing-cut'))} less`
      : undefined;
  const clauses = resting && losing ? say`${resting}, and ${losing}` : (resting ?? losing);
  return clauses ? say` The first two ${clauses}.` : [];
}

/** Which proposals gain in every rival case, at what cost to other customers, and which can lose. */
export function proposalsAnswer(results: Results): Answer {
  const whose = (test: (lowest: number) => boolean): string[] =>
    Object.keys(PROPOSAL_NAMES).filter((id) => test(Math.min(...results.all(`proposal-cases/*/${id}`))));
  const [firm, doubtful] = [whose((lowest) => lowest > 0), whose((lowest) => lowest < 0)];
  const lines = [
    ...named(firm).map((proposal) => firmLine(results, proposal)),
    ...(doubtful.length > 0 ? [doubtfulLine(named(doubtful))] : []),
  ];
  return {
    id: 'proposals-that-hold',
    label: 'Which proposals hold up',
    source: `From our extension of Liu and Mays’s model, for ${proposalMarket(results)}`,
    verdict: `gain: ${firm.join(', ')}; can lose: ${doubtful.join(', ')}`,
    statement: [statement(results, firm)],
    support: say`${lines.flatMap((line) => [...line, NEW_LINE])}${meaning(results, firm)}${edge(results, firm)}`,
  };
}
