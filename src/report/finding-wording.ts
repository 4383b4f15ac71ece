// The front page's findings in plain words: no symbol, and no term that the lead has not explained.
import { effect, mention, movement, say, type Phrase, type Results } from 'capacity-report/exhibits';
import { supplies } from '../economics/analysis/needs.ts';
import type { FindingId, VerdictOf } from '../economics/analysis/findings.ts';
import type { RivalCase } from '../economics/analysis/study.ts';
import { span } from './answer.ts';
import { ifAny, LEVELS, type Level } from './rival-plans.ts';
import { reversals, rivalRange } from './rival-wording.ts';

/** A finding's words. */
export interface Wording<Verdict extends string = string> {
  statements: Record<Verdict, string>;
  /** `dissent` has the rival cases in which the finding has another verdict, each with that verdict. */
  support(results: Results, verdict: Verdict, dissent: (RivalCase & { verdict: Verdict })[]): Phrase;
}

const unless = (dissent: RivalCase[], opening = 'The finding changes'): string =>
  dissent.length > 0 ? ` ${opening} ${ifAny(dissent)}.` : '';

/** The range of the mandate's effect over the rival cases, and the cases that reverse it. */
function mandateRange(results: Results, level: Level): Phrase {
  const [range, cases] = [rivalRange(results, 'mandate', [level]), reversals(results, 'mandate', [level])];
  return range ? say` Over the rival cases its effect runs ${range}${cases && `: it ${cases}`}.` : [];
}

function creditGains(results: Results): Phrase {
  const [moderate, severe] = LEVELS.map((level) => `gains/sigma-@${level}/flexibility`);
  if (mention(results, moderate).text === mention(results, severe).text)
    return say`${effect(results, moderate)} at either level of stress`;
  return results.at(moderate) > 0 && results.at(severe) > 0
    ? say`gains ${mention(results, moderate)} under moderate stress and ${mention(results, severe)} under severe`
    : say`${effect(results, moderate)} under moderate stress, and ${effect(results, severe, 'it')} under severe`;
}

const credit: Wording<VerdictOf<'flexibility-helps'>> = {
  statements: {
    helps: 'The credit helps, so long as cutting back is cheap.',
    'helps only if cheaper': 'The credit helps only if cutting back costs less than we estimate.',
    'does not always help': 'The credit does not always help.',
  },
  support(results, _, dissent) {
    const range = rivalRange(results, 'flexibility', LEVELS);
    const declined = ['low', 'high'].find((estimate) =>
      LEVELS.every((level) => results.at(`provision-cost/sigma-@${level}/taken-${estimate}`) === 0),
    );
    const estimate = declined ?? 'high';
    const net = (level: Level): string => `provision-cost/sigma-@${level}/net-${estimate}`;
    const cost = say`After the ${estimate} estimate of that cost, charged to all as in the paper, its effect is
      ${span(results, net('moderate'), net('severe'))}. In our extension, where data centers may decline it,
      ${declined ? 'none then takes it' : 'some still take it at one level of stress or both'}.`;
    return say`Before the cost of cutting back, it ${creditGains(results)}.${range ? say` Over the rival cases its effect runs ${range}.` : []} ${cost}${unless(dissent)}`;
  },
};

/** What the mandate does with Net CONE just under the cap, if table `cliff` is on this report's inputs. */
function acrossTheCliff(results: Results): Phrase {
  return supplies(results, 'years') && results.at('findings-by-year/@cliff/is-report') === 1
    ? say` With the cost just under the cap, its effect is ${mention(results, 'cliff/across/mandate')}.`
    : [];
}

const moderateMandate: Wording<VerdictOf<'mandate-idle'>> = {
  statements: {
    'changes nothing': 'Under moderate stress, the mandate changes nothing.',
    helps: 'The mandate helps even under moderate stress.',
    'helps under a low cap': 'The mandate helps under moderate stress, with prices capped below the cost of a plant.',
    'does harm': 'Under moderate stress, the mandate does harm.',
    'does harm in a surplus': 'In a market with spare capacity, the mandate does harm.',
  },
  support(results, verdict) {
    const { a } = results;
    const at = (column: string): string => `situation/sigma-@moderate/${column}`;
    const change = effect(results, 'gains/sigma-@moderate/mandate');
    const range = mandateRange(results, 'moderate');
    if (verdict === 'helps under a low cap') {
      return say`The cap in ${a} is ${mention(results, at('headroom'), { magnitude: true })} below that cost, so in the model no
        developer builds there. The mandate ${change}.${acrossTheCliff(results)}${range}`;
    }
    if (verdict !== 'changes nothing') {
      return say`Under moderate stress ${a} would meet ${mention(results, at('none-position'))} of its need for capacity with no
        policy. The mandate ${change}.${range}`;
    }
    const [before, after] = [at('none-x'), at('mandate-x')];
    return results.at(after) > 0 && results.at(after) < results.at(before)
      ? say`Data centers build plants that would have been built anyway: what developers build in ${a}
          ${movement(results, before, after)}.${range}`
      : say`It ${change}.${range}`;
  },
};

/** The load that the mandate keeps out under severe stress, if any. */
function keptOut(results: Results): Phrase {
  const at = (column: string): string => `situation/sigma-@severe/${column}`;
  if (results.at(at('mandate-d')) >= results.at(at('none-d'))) return [];
  const noPlant = results.at(at('mandate-built')) <= results.at(at('none-built'));
  return say` It ${noPlant ? 'adds no plant over the two markets, and ' : ''}keeps data centers out: their load in ${results.a}
    ${movement(results, at('none-d'), at('mandate-d'))}.`;
}

const severeMandate: Wording<VerdictOf<'mandate-leads'>> = {
  statements: {
    'beats the credit': 'Under severe stress, the mandate does more than the credit.',
    'helps less than the credit': 'Under severe stress, the mandate helps, but no more than the credit.',
    'changes nothing': 'Under severe stress, the mandate changes nothing.',
    'does harm': 'Under severe stress, the mandate does harm.',
  },
  support(results, verdict, dissent) {
    const helps = (own: string): boolean => own === 'beats the credit' || own === 'helps less than the credit';
    const reranked = dissent.filter((rival) => helps(verdict) && helps(rival.verdict));
    const ranking = reranked.length > 0 ? ` The two swap places ${ifAny(reranked)}.` : '';
    const efficient = results.at('gains/sigma-@severe/mandate-efficient');
    const cause =
      helps(verdict) && efficient <= 0
        ? ` With prices set at what capacity is worth, it would ${efficient < 0 ? 'do harm' : 'gain nothing'}.`
        : '';
    return say`It ${effect(results, 'gains/sigma-@severe/mandate')}.${keptOut(results)}${mandateRange(results, 'severe')}${ranking}${cause}`;
  },
};

const neighbor: Wording<VerdictOf<'neighbor-crowded-out'>> = {
  statements: {
    'builds less': 'One market’s mandate can stop building next door.',
    'builds no less': 'Under severe stress, the mandate stops no building next door.',
  },
  support(results, verdict, dissent) {
    const { a, b } = results;
    const but = unless(
      dissent,
      verdict === 'builds less' ? 'The mandate stops no building there' : 'The mandate does stop building there',
    );
    const [before, after] = ['none', 'mandate'].map((policy) => `spillover/sigma-@severe/${policy}-x-b`);
    const built = (address: string): Phrase =>
      say`${results.at(address) === 0 ? 'nothing' : mention(results, address)}`;
    return results.at(before) === 0 && results.at(after) === 0
      ? say`There the modeled ${b} builds nothing, with a mandate in ${a} or without one.${but}`
      : say`Under severe stress the modeled ${b} would have built ${built(before)}. With the mandate in ${a}, it builds
          ${built(after)}.${but}`;
  },
};

const penalty: Wording<VerdictOf<'penalty-too-weak'>> = {
  statements: {
    'too weak': 'Today’s penalty, if applied to a promise to cut back, would be too weak.',
    'too weak only with a mandate':
      'Today’s penalty, if applied to a promise to cut back, can be enough for the credit alone, but not with a mandate.',
    'can be enough': 'Today’s penalty, if applied to a promise to cut back, can be enough.',
  },
  support(results, verdict, dissent) {
    const stake = (column: string): Phrase => say`${mention(results, `reporting-stakes/sigma-@lowest/${column}`)}`;
    const both =
      verdict === 'too weak' ? [] : say` With a mandate on the rest of the load, it saves ${stake('saving')}.`;
    const [saving, fine] = ['credit-saving', 'penalty'].map((id) => results.at(`reporting-stakes/sigma-@lowest/${id}`));
    const caution =
      saving <= fine && 12 * results.at('situation/sigma-@lowest/none-price') > fine
        ? ' But that is once all have taken the credit and the price has fallen. At the price with no policy, a false promise pays.'
        : '';
    return say`At the lowest stress, a false promise under the credit saves ${stake('credit-saving')}, against an expected
      penalty of ${stake('penalty')}.${caution}${both}${unless(dissent)}`;
  },
};

/** Each finding's words, for every way that it can come out. */
export const WORDING: Record<FindingId, Wording> = {
  'flexibility-helps': credit,
  'mandate-idle': moderateMandate,
  'mandate-leads': severeMandate,
  'neighbor-crowded-out': neighbor,
  'penalty-too-weak': penalty,
};
