import { attribute, type Attribution } from '../../economics/robustness/attribution.ts';
import type { Study } from '../../economics/study/study.ts';
import type { Solver } from '../../economics/model/solver.ts';
import { comparedHeadlines, type HeadlineMove } from './headlines.ts';
import { allChangedInputs, type ChangedInput } from './inputs.ts';
import { acrossZones, type Zoned } from '../../folder/checking/zone-pages.ts';
import { projections, type Projection } from './projections.ts';
import { changedResults, type ChangedResults } from './results.ts';
import type { Snapshot } from './snapshot.ts';
import type { Version } from './version.ts';

/** What changed between two reports, the weightiest first. */
export interface Comparison extends ChangedResults {
  headlines: HeadlineMove[];
  projections: Projection[];
  /** Those whose verdict changed. `holds` says whether one has the paper's form; an answer of the opening always holds. */
  findings: { label: string; holds: boolean; before: string; after: string }[];
  claims: Zoned<Snapshot['claims'][number]>[];
  /** Passages that now take another wording. A change that several zones' pages share is here once, for the first. */
  passages: { id: string; file: string; line: number; before: string; after: string; zones: string[] }[];
  inputs: ChangedInput[];
  attribution: Attribution[];
  textChanged: boolean;
  studyChanged: boolean;
  /** Whether a picture, a file in public/ or a credit changed. */
  filesChanged: boolean;
  /** Absent unless both fingerprints are known. */
  fingerprintChanged?: boolean;
}

/** The verdict that the scorecard replaced. Older editions have it. */
const RETIRED_VERDICT = 'proposals-that-hold';

/** A report from before a passage had branches may still have one of its wordings, as a plain claim. */
function changedPassages(before: Snapshot['claims'], after: Snapshot['claims']): Comparison['passages'] {
  const changes = after.flatMap(({ id, passage, wordings = [], zone, file, line, text }) => {
    const earlier = before.find(
      (claim) => claim.zone === zone && (claim.passage ? claim.passage === passage : wordings.includes(claim.id)),
    );
    if (!passage || !earlier || earlier.id === id) return [];
    return [{ zone, ids: [earlier.id, id], change: { id: passage, file, line, before: earlier.text, after: text } }];
  });
  return acrossZones(changes, ({ ids }) => ids).map(({ change, zones }) => ({ ...change, zones }));
}

/** The claims that have failed, or that hold again. */
function changedClaims(before: Snapshot['claims'], after: Snapshot['claims']): Comparison['claims'] {
  const changed = after.filter(({ id, passage, zone, holds }) => {
    const earlier = before.find(
      (claim) => claim.zone === zone && (claim.id === id || (passage && claim.passage === passage)),
    );
    return holds !== (earlier?.holds ?? true);
  });
  return acrossZones(changed, ({ id, holds }) => [id, holds]);
}

/** The front page's answers and findings that come out another way. Without both verdicts, only `holds` can tell. */
function flippedFindings(before: Snapshot, after: Snapshot): Comparison['findings'] {
  const [was, is] = [before, after].map(({ opening = [], findings }) => [
    ...opening.map((answer) => ({ ...answer, holds: true })),
    ...findings,
  ]);
  return is.flatMap(({ id, label, holds, verdict, statement }) => {
    const earlier = was.find((finding) => finding.id === id);
    if (!earlier || id === RETIRED_VERDICT) return [];
    const flipped = earlier.verdict && verdict ? earlier.verdict !== verdict : earlier.holds !== holds;
    return flipped ? [{ label, holds, before: earlier.statement, after: statement }] : [];
  });
}

/** Compares two reports from their stored numbers. Given a model, it also attributes the policies' gains to inputs. */
export function compare(older: Version, newer: Version, model?: { study: Study; solver: Solver }): Comparison {
  const [before, after] = [older.snapshot, newer.snapshot];
  const inputs = allChangedInputs(older, newer);
  return {
    headlines: comparedHeadlines(older, newer, inputs),
    projections: projections(before, after),
    findings: flippedFindings(before, after),
    claims: changedClaims(before.claims, after.claims),
    passages: changedPassages(before.claims, after.claims),
    inputs,
    attribution: model ? attribute(older.calibration, newer.calibration, model.study, model.solver) : [],
    ...changedResults(older, newer),
    textChanged: !older.textHashes.some((hash) => newer.textHashes.includes(hash)),
    studyChanged: before.study !== after.study,
    filesChanged: before.files !== undefined && after.files !== undefined && before.files !== after.files,
    fingerprintChanged: older.fingerprint && newer.fingerprint ? older.fingerprint !== newer.fingerprint : undefined,
  };
}
