import { attribute, type Attribution } from '../../economics/robustness/attribution.ts';
import type { Study } from '../../economics/study/study.ts';
import { asPrinted, formatNumber, type Unit } from '../../support/format.ts';
import { fullLabel, type Calibration } from '../../economics/calibration/calibration.ts';
import { describeAmount } from '../../economics/calibration/fields.ts';
import { readCalibration } from '../../economics/calibration/read.ts';
import type { Solver } from '../../economics/model/solver.ts';
import { changedAuction, type ChangedInput } from './auction-changes.ts';
import type { Snapshot, StoredCell } from './snapshot.ts';

/** A result that prints differently, or that only one of the reports has. */
export interface Move {
  address: string;
  label: string;
  before?: string;
  after?: string;
  change?: string;
}

/** What changed between two reports, the weightiest first. */
export interface Comparison {
  /** Those whose verdict changed. `holds` says whether one has the paper's form; an answer of the opening always holds. */
  findings: { label: string; holds: boolean; before: string; after: string }[];
  claims: Snapshot['claims'];
  /** Passages that now take another wording. */
  passages: { id: string; file: string; line: number; before: string; after: string }[];
  inputs: ChangedInput[];
  attribution: Attribution[];
  /** By unit, since moves in different units cannot be ranked together; within a unit, the largest first. */
  results: { unit: Unit; moves: Move[] }[];
  /** The results that only the newer report has, and those that only the older one has. */
  added: Move[];
  removed: Move[];
  textChanged: boolean;
  studyChanged: boolean;
  /** Whether a picture, a file in public/ or a credit changed. */
  filesChanged: boolean;
}

/** A snapshot with its calibration read. */
export interface Version {
  snapshot: Snapshot;
  calibration: Calibration;
  /** What its text is known by. Two versions that share any of these have the same text. */
  textHashes: string[];
}

/** Makes a snapshot ready for comparing. */
export function versionOf(snapshot: Snapshot, textHashes: string[] = []): Version {
  const { calibration } = readCalibration(snapshot.calibration, 'results.json');
  return { snapshot, calibration, textHashes: [snapshot.text, ...textHashes] };
}

/** The inputs, the markets' names and the auction's figures that differ between two calibrations. */
export function changedInputs(before: Calibration, after: Calibration): Comparison['inputs'] {
  const shown = ({ inputs }: Calibration, key: string): string | undefined => {
    if (!Object.hasOwn(inputs, key)) return undefined;
    const { value, unit, entered } = inputs[key];
    const used = describeAmount(value, unit);
    const sameDigits = parseFloat(entered.replace(/[$,]/g, '')) === parseFloat(used.replace(/[$,]/g, ''));
    return sameDigits ? used : `${used} (${entered})`;
  };
  const renamed = after.markets.flatMap(({ key, name }, i) =>
    name === before.markets[i].name
      ? []
      : [{ key: `markets.${key}.name`, label: 'Name of the market', before: before.markets[i].name, after: name }],
  );
  const moved = Object.keys({ ...after.inputs, ...before.inputs })
    .filter(
      (key) => !(Math.abs(before.inputs[key]?.value - after.inputs[key]?.value) <= 1e-12 * after.inputs[key]?.value),
    )
    .map((key) => ({
      key,
      label: fullLabel(key in after.inputs ? after : before, key),
      before: shown(before, key),
      after: shown(after, key),
    }));
  return [...renamed, ...moved, ...changedAuction(before.auction, after.auction)];
}

/** The years that came or went, and the inputs that changed within the others. */
function changedYears(before: Snapshot['years'] = {}, after: Snapshot['years'] = {}): Comparison['inputs'] {
  return Object.keys({ ...before, ...after })
    .sort()
    .flatMap((id) => {
      if (before[id] === after[id]) return [];
      const [was, is] = [before[id], after[id]].map((text) =>
        text ? readCalibration(text, 'results.json').calibration : undefined,
      );
      const name = id.replace('-', '/');
      if (!was || !is)
        return [{ key: `years.${id}`, label: `Delivery year ${name}`, before: was?.name, after: is?.name }];
      return changedInputs(was, is).map((input) => ({
        ...input,
        key: `years.${id}.${input.key}`,
        label: `${name}, ${input.label}`,
      }));
    });
}

/** A report from before a passage had branches may still have one of its wordings, as a plain claim. */
function changedPassages(before: Snapshot['claims'], after: Snapshot['claims']): Comparison['passages'] {
  return after.flatMap(({ id, passage, wordings = [], file, line, text }) => {
    if (!passage) return [];
    const earlier = before.find((claim) => (claim.passage ? claim.passage === passage : wordings.includes(claim.id)));
    return earlier && earlier.id !== id ? [{ id: passage, file, line, before: earlier.text, after: text }] : [];
  });
}

/** The front page's answers and findings that come out another way. Without both verdicts, only `holds` can tell. */
function flippedFindings(before: Snapshot, after: Snapshot): Comparison['findings'] {
  const [was, is] = [before, after].map(({ opening = [], findings }) => [
    ...opening.map((answer) => ({ ...answer, holds: true })),
    ...findings,
  ]);
  return is.flatMap(({ id, label, holds, verdict, statement }) => {
    const earlier = was.find((finding) => finding.id === id);
    if (!earlier) return [];
    const flipped = earlier.verdict && verdict ? earlier.verdict !== verdict : earlier.holds !== holds;
    return flipped ? [{ label, holds, before: earlier.statement, after: statement }] : [];
  });
}

const UNIT_ORDER: Unit[] = ['$M/month', '$/MW-month', 'MW', ''];

function changedResults(before: Snapshot, after: Snapshot): Pick<Comparison, 'results' | 'added' | 'removed'> {
  const titles = { ...before.titles, ...after.titles };
  const changes = Object.entries({ ...before.cells, ...after.cells }).flatMap(([address, cell]) => {
    const sides: (StoredCell | undefined)[] = [before.cells[address], after.cells[address]];
    const [was, is] = sides.map((side) => side && (side.value === null ? null : asPrinted(side.value, cell)));
    if (was === is || address.startsWith('inputs/')) return [];
    const change = typeof was === 'number' && typeof is === 'number' ? is - was : undefined;
    const [from, to] = [was, is].map((value) => (value === undefined ? undefined : formatNumber(value, cell)));
    const label = `${titles[address.split('/')[0]]}. ${cell.label}`;
    const move = {
      address,
      label,
      before: from,
      after: to,
      change: (change && formatNumber(change, { ...cell, signed: true })) || undefined,
    };
    // A number that appears or vanishes counts at its own size.
    return [{ unit: cell.unit, move, size: Math.abs((is ?? 0) - (was ?? 0)) }];
  });
  const rank = (unit: Unit): number => (UNIT_ORDER.includes(unit) ? UNIT_ORDER.indexOf(unit) : UNIT_ORDER.length);
  const moves = changes.filter(({ move }) => move.before && move.after);
  const results = [...Map.groupBy(moves, ({ unit }) => unit)]
    .sort(([one], [other]) => rank(one) - rank(other))
    .map(([unit, list]) => ({ unit, moves: list.sort((one, other) => other.size - one.size).map(({ move }) => move) }));
  const lacking = (side: 'before' | 'after'): Move[] => changes.flatMap(({ move }) => (move[side] ? [] : [move]));
  return { results, added: lacking('before'), removed: lacking('after') };
}

/** Compares two reports from their stored numbers. Given a model, it also attributes the headline moves to inputs. */
export function compare(older: Version, newer: Version, model?: { study: Study; solver: Solver }): Comparison {
  const [before, after] = [older.snapshot, newer.snapshot];
  return {
    findings: flippedFindings(before, after),
    claims: after.claims.filter(
      ({ id, passage, holds }) =>
        holds !==
        (before.claims.find((claim) => claim.id === id || (passage && claim.passage === passage))?.holds ?? true),
    ),
    passages: changedPassages(before.claims, after.claims),
    inputs: [...changedInputs(older.calibration, newer.calibration), ...changedYears(before.years, after.years)],
    attribution: model ? attribute(older.calibration, newer.calibration, model.study, model.solver) : [],
    ...changedResults(before, after),
    textChanged: !older.textHashes.some((hash) => newer.textHashes.includes(hash)),
    studyChanged: before.study !== after.study,
    filesChanged: before.files !== undefined && after.files !== undefined && before.files !== after.files,
  };
}
