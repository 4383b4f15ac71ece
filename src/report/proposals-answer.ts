// The front page's answer on the proposals, in words for a reader who has not met them yet.
import { mention, say, type Phrase, type Results } from 'capacity-report/exhibits';
import { cellText } from '../exhibits/phrase.ts';
import { formatList } from '../support/format.ts';
import { span, type Answer } from './answer.ts';
import { PROPOSAL_NAMES, proposalMarket } from './proposal-plans.ts';
import { LEVELS } from './rival-plans.ts';

/** The proposals under which plants are built, by their ids. */
const BUILDING = {
  backstop: 'a backstop purchase of new plants',
  'no-collar': 'ending the auction’s price limits',
  mandate: 'making data centers build their own plants',
};

/** Those under which data centers cut back, by their ids less "-low" or "-high", the estimate of what that costs. */
const CURTAILING = {
  flexibility: 'voluntary cutbacks',
  'connect-and-manage': '“build or be cut first”',
};

const named = (names: Record<string, string>, test: (id: string) => boolean): string[] =>
  Object.entries(names).flatMap(([id, name]) => (test(id) ? [name] : []));

/** "for A, for B, and for C if cutting load is cheap": some proposals, with any cost that they depend on. */
function listed(ids: string[]): string {
  const curtailing = (low: boolean, high: boolean): string[] =>
    named(CURTAILING, (id) => ids.includes(`${id}-low`) === low && ids.includes(`${id}-high`) === high);
  const always = [...named(BUILDING, (id) => ids.includes(id)), ...curtailing(true, true)].map((name) => `for ${name}`);
  const provided = Object.entries({ cheap: curtailing(true, false), costly: curtailing(false, true) })
    .filter(([, names]) => names.length > 0)
    .map(([cost, names]) => `for ${formatList(names)} if cutting load is ${cost}`);
  const items = [...always, ...provided];
  return items.length > 1 ? `${items.slice(0, -1).join(', ')}, and ${items.at(-1)}` : items[0];
}

function statement(firm: string[], doubtful: string[]): string {
  if (firm.length === 0) return 'No proposal gains in every case that we tried.';
  if (doubtful.includes('mandate')) return 'Some proposals hold up, but a mandate to build can do harm.';
  return doubtful.length > 0
    ? 'Some proposals hold up, and others can do harm.'
    : 'Some proposals hold up, and none does harm.';
}

/** What the gains of the proposals that hold up rest on. */
function caution(results: Results, firm: string[]): Phrase {
  const canReverse = firm.some((id) =>
    LEVELS.some((level) => cellText(results, `break-even/proposal-${id}/side-${level}`) === 'above it'),
  );
  return say`A gain is society’s, not a lower bill. It values a blackout at ${mention(results, 'proposal-market/voll/value')}${
    canReverse ? ', and a lower value can reverse it' : ''
  }.`;
}

/** Which proposals gain in every rival case, and which can lose. */
export function proposalsAnswer(results: Results): Answer {
  const whose = (test: (lowest: number) => boolean): string[] =>
    Object.keys(PROPOSAL_NAMES).filter((id) => test(Math.min(...results.all(`proposal-cases/*/${id}`))));
  const [firm, doubtful] = [whose((lowest) => lowest > 0), whose((lowest) => lowest < 0)];
  const gains = (): Phrase => span(results, 'proposal-verdicts/firm/lowest', 'proposal-verdicts/firm/highest');
  const loss = (): Phrase => [mention(results, 'proposal-verdicts/doubtful/lowest', { magnitude: true })];
  const holding = firm.length > 0 ? say`Every case that we tried shows a gain, of ${gains()}, ${listed(firm)}. ` : [];
  const losing = doubtful.length > 0 ? say`Some cases show a loss, of up to ${loss()}, ${listed(doubtful)}. ` : [];
  return {
    id: 'proposals-that-hold',
    label: 'Which proposals hold up',
    source: `From our extension of Liu and Mays’s model, for ${proposalMarket(results)}`,
    verdict: `gain: ${firm.join(', ')}; can lose: ${doubtful.join(', ')}`,
    statement: [statement(firm, doubtful)],
    support: say`${holding}${losing}${caution(results, firm)}`,
  };
}
