// A publication beside the editions before it.
import type { Sources } from '../../folder/reading/sources.ts';
import type { ReportMetadata } from '../citations/metadata.ts';
import { paperVersion, type Computation } from '../computation.ts';
import { editionOf, type Edition } from '../editions/manifest.ts';
import { storedVersion } from '../editions/stored-version.ts';
import { whatChanged } from './comparison-wording.ts';
import { compare, type Comparison } from './comparison.ts';
import { comparedHeadlines } from './headlines.ts';
import { presentVersion, type SolvedFolder, type Version } from './version.ts';

/** An edition in the list, with its headline numbers and what changed since the one before. */
export interface ListedEdition extends Edition, Pick<Comparison, 'headlines'> {
  changes?: { parts: string[] } & Pick<Comparison, 'findings' | 'inputs'>;
}

/** Lists the editions. `released` is how many are on disk; one after those is `present`, which is being frozen. */
export function listEditions(
  { root }: Sources,
  editions: Edition[],
  released: number,
  present: Version,
): ListedEdition[] {
  const today = present.snapshot.guide?.headlines;
  let earlier: Version | undefined;
  return editions.map((edition, i) => {
    const version = i < released ? storedVersion(root, edition.id) : present;
    const comparison = earlier && compare(earlier, version);
    const headlines = comparedHeadlines(earlier, version, [], today);
    earlier = version;
    const changes = comparison && {
      parts: whatChanged(comparison),
      findings: comparison.findings,
      inputs: comparison.inputs,
    };
    return { ...editionOf(edition), headlines, changes };
  });
}

/** A publication compared with an edition, or else with the paper's calibration. */
export interface Changes {
  edition?: string;
  comparison: Comparison;
  /** The comparison to show if the publication says the same as the latest edition: that with the one before. */
  ifReleased?: Changes;
}

/** Compares a publication with what came before it. */
export function changesOf(
  publication: SolvedFolder & { editions: Edition[]; frozen: boolean; metadata: ReportMetadata },
  computation: Computation,
): Changes {
  const { sources, editions, frozen } = publication;
  const present = presentVersion(publication);
  const since = (edition?: string): Changes => {
    const baseline = edition ? storedVersion(sources.root, edition) : paperVersion(sources, present, computation);
    return {
      edition,
      comparison: compare(baseline, present, { study: sources.study, solver: computation.solvers.glpk }),
    };
  };
  const [latest, before] = [editions.at(-1)?.id, editions.at(-2)?.id];
  if (frozen) return since(before);
  const draft = since(latest);
  // What the chapters' code prints is fingerprinted later, so only the page knows whether the two are the same.
  const mayBeLatest = latest && (publication.metadata.edition === latest || whatChanged(draft.comparison).length === 0);
  return mayBeLatest ? { ...draft, ifReleased: since(before) } : draft;
}
