import type { Claims, Evidence } from 'capacity-report/claims';

const fact = ({ at }: Evidence, row: string): number => at(`proposal-facts/${row}/value`);
const POINTS = ['low', 'middle', 'high'].flatMap((pause) => [`${pause}-high`, `${pause}-low`]);

/** The rows of the proposals that lead, and a test of any row's terms. */
function leaders({ all }: Evidence): { rows: number[]; term(name: string, row: number): number } {
  return {
    rows: all('scorecard/*/leads').flatMap((leads, row) => (leads ? row : [])),
    term: (name, row) => all(`proposal-terms/*/${name}`)[row],
  };
}

/** A proposal gains, and every leader is a pause of a data center's whole load, and nothing else. */
function pauseLeads(e: Evidence): boolean {
  const { rows, term } = leaders(e);
  const isPause = (row: number): boolean =>
    term('pauses', row) === 100 && !term('collar', row) && !term('backstop', row);
  return fact(e, 'best-gain') > 0 && rows.every(isPause);
}

function hasOfferInLead(e: Evidence): boolean {
  const { rows, term } = leaders(e);
  return rows.some((row) => !term('duty', row));
}

/** Among the leaders, an offer to all ties with a duty on all, or beats it, at every point of the grid. */
function offerIsSafer(e: Evidence): boolean {
  const { rows, term } = leaders(e);
  const [offer, duty] = [0, 1].map((isDuty) =>
    rows.find((row) => term('duty', row) === isDuty && term('covers', row) === 100),
  );
  if (!pauseLeads(e) || offer === undefined || duty === undefined) return false;
  const medians = POINTS.map((point) => e.all(`proposal-worth/*/${point}`));
  return medians.every((gains) => gains[offer] >= gains[duty] - fact(e, 'tie') / 1000);
}

/** Over half must leave, and until a third or more has, the price stays put and the others pay more. */
const needsMost = (e: Evidence): boolean =>
  fact(e, 'lowers-bills') > 50 && e.at('data-center-cost/@proposals/turn') >= 33;

/** The leader's median is no gain at the high cost of a pause, or with cheap blackouts. */
const turnsOnCosts = (e: Evidence): boolean =>
  pauseLeads(e) && ['high-high', 'low-low'].every((point) => e.at(`proposal-worth/@leader/${point}`) <= 0);

export default {
  'advice-offer-leads': (e) => pauseLeads(e) && hasOfferInLead(e),
  'advice-pause-leads': pauseLeads,
  'advice-other-leads': (e) => fact(e, 'best-gain') > 0 && !pauseLeads(e),

  'advice-needs-most': needsMost,
  'advice-lowers-bills': (e) => fact(e, 'lowers-bills') >= 0,
  'advice-raises-bills': (e) => e.at('scorecard/@leader/bills-low') > 0,

  'advice-offer-is-safer': offerIsSafer,
  'advice-no-safer-offer': (e) => !offerIsSafer(e),

  'advice-penalty-weak-even-if-tested': ({ at }) =>
    at('deterrence/sigma-@moderate/saving-ratio-if-tested') > 1 &&
    at('deterrence/sigma-@moderate/saving-ratio') > 2 * at('deterrence/sigma-@moderate/saving-ratio-if-tested'),

  'advice-turns-on-costs': turnsOnCosts,
  'advice-turns-otherwise': (e) => !turnsOnCosts(e),

  'advice-has-a-fallback': (e) => fact(e, 'best-gain-if-dear') > 0,
  'advice-has-no-fallback': (e) => !(fact(e, 'best-gain-if-dear') > 0),
} satisfies Claims;
