// Numbers, proofreads and tests a filing, with the steps that a chapter goes through.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Claims } from '../../exhibits/claims.ts';
import { builtInId, isDisplaced } from '../../exhibits/displaced.ts';
import type { Results } from '../../exhibits/results.ts';
import type { Chapter } from '../../prose/chapter.ts';
import { meetingNeeds } from '../../prose/conditions.ts';
import { missingGlyphs } from '../../prose/glyphs.ts';
import { resolveInline, type Context } from '../../prose/inline.ts';
import { LEAD_FILES, leadNamed, leadOf } from '../../prose/leads.ts';
import { proofread } from '../../prose/proofread.ts';
import { attributesOf, descendants, isCode, isElement, isInline, lineOf } from '../../prose/syntax.ts';
import { siteAddresses } from '../../report/addresses.ts';
import { InputError, quoted, type Problem } from '../../support/errors.ts';
import { readTextFile } from '../../support/yaml/text-file.ts';
import { filingReferences, withFilingPictures } from '../reading/filing-files.ts';
import { besideFiling, type Filing } from '../reading/filing.ts';
import { CLAIMS_FILE, type Sources } from '../reading/sources.ts';
import type { CheckedText } from './assess.ts';
import { attachmentsOf, filingOutline, type Attachment } from './attachments.ts';
import { checkClaims, type CheckedClaim } from './claim-checks.ts';
import { importClaims } from './load-claims.ts';

/** A filing that is ready to render. */
export interface CheckedFiling {
  filing: Filing;
  attachments: Attachment[];
  /** The report's, with the filing and its attached chapters as the only chapters, and with their pictures and works. */
  sources: Sources;
  text: CheckedText;
  /** The chapters that are not attached, and whose opening an `<Advice>` or `<News>` shows. */
  leads: Chapter[];
}

/** An omitted table has no page, so a number that comes from one cannot be given an address. */
function numbersWithNoAddress({ tree, file }: Chapter, context: Context, omit: string[]): Problem[] {
  return descendants(tree).flatMap((node) => {
    if (!isElement(node) || !isInline(node.name) || isCode(node)) return [];
    const tables = resolveInline(node.name, attributesOf(node), context).map(({ address }) => address?.split('/')[0]);
    return [...new Set(tables)]
      .filter((id = '') => omit.includes(id) || isDisplaced(id))
      .map((id = '') => builtInId(id))
      .map((id) => ({
        place: `${file}:${lineOf(node)}`,
        cause: `This number has no permanent address, since the report leaves out the table ${quoted(id)}.`,
        fix: omit.includes(id)
          ? 'Take the id out of "omit" in content/report.yaml and release again, or use another number.'
          : 'Rename what has its id in your text and release again, or use another number.',
      }));
  });
}

/** The leads that some chapters show, and those that these show in turn. */
function leadsShown(chapters: Chapter[], report: CheckedText): Chapter[] {
  const names = chapters.flatMap(({ tree }) => descendants(tree).flatMap((node) => leadNamed(node) ?? []));
  const leads = report.chapters.filter(({ file }) => names.some((name) => LEAD_FILES[name] === file)).map(leadOf);
  return leads.length > 0
    ? [...new Map([...leads, ...leadsShown(leads, report)].map((own) => [own.file, own])).values()]
    : [];
}

/** Checks a filing against a report. It may use the report's `tests`, and those beside it. Throws `InputError`. */
export async function checkFiling(
  filing: Filing,
  reportSources: Sources,
  report: CheckedText,
  results: Results,
  tests: Claims,
): Promise<CheckedFiling> {
  const { root, glossary, about } = reportSources;
  const { file, source } = filing.chapter;
  const [settled] = meetingNeeds([filing.chapter], reportSources);
  const chapter = withFilingPictures({ ...settled, label: '' }, reportSources);
  const attachments = attachmentsOf(filing, report);
  const attached = attachments.flatMap((own) => (own.exhibitId ? [] : own.chapter));
  const isAttached = (own: { file: string }): boolean => attached.some((other) => other.file === own.file);
  // Astro compiles a chapter with all its wordings.
  const treeOf = (own: Chapter): Chapter['tree'] =>
    (reportSources.chapters.find((one) => one.file === own.file) ?? own).tree;
  const chapters = [chapter, ...attached.map((own) => ({ ...own, tree: treeOf(own) }))];
  const leads = leadsShown(chapters, report).filter((own) => !isAttached(own));
  const isShown = (claim: CheckedClaim): boolean =>
    isAttached(claim) || leads.some(({ file: own, leadEnd = 0 }) => own === claim.file && claim.offset < leadEnd);
  const warnings = [...chapter.warnings, ...missingGlyphs(source, file)];
  const references = filingReferences([...chapters, ...leads], reportSources, warnings);

  const claimsFile = besideFiling(file, 'claims.ts');
  const hasTests = existsSync(join(root, claimsFile));
  const allTests = { ...tests, ...(hasTests && (await importClaims(root, claimsFile))) };
  const files = {
    ...(hasTests && { [claimsFile]: readTextFile(join(root, claimsFile), claimsFile) }),
    ...reportSources.files,
  };

  const problems: Problem[] = [];
  const outline = filingOutline([chapter, ...attachments.map((own) => own.chapter)], report.outline, problems);
  const context = { results, outline, references, glossary };
  const { errors, releaseBlockers } = proofread(chapter, context, Object.keys(allTests), siteAddresses(context));
  // What the author would add to content/ would be published.
  const besideIt = (cause: string): string =>
    cause
      .replace(CLAIMS_FILE, claimsFile)
      .replace(
        /references\.yaml.*beside them/,
        `the report’s references or in ${besideFiling(file, 'references.yaml')}`,
      );
  problems.push(...errors.map((error) => ({ ...error, cause: besideIt(error.cause) })));
  if (problems.length > 0) throw new InputError(problems);

  const pictures = [...reportSources.pictures, ...Object.values(chapter.pictures)];
  const sources = { ...reportSources, chapters, references, pictures, files: { ...files, [file]: source } };
  const tested = checkClaims({ ...sources, chapters: [chapter] }, allTests, context);
  const printed = [...tested.chapters, ...attached];
  const text = {
    outline,
    chapters: printed,
    claims: [...tested.claims, ...report.claims.filter(isShown)],
    headlines: tested.headlines,
    warnings: [...warnings, ...tested.warnings],
    releaseBlockers: [
      ...releaseBlockers,
      ...[...printed, ...leads].flatMap((own) => numbersWithNoAddress(own, context, about.omit)),
    ],
  };
  return { filing, attachments, sources, text, leads };
}
