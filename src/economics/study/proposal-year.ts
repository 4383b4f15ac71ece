import type { Problem } from '../../support/errors.ts';
import type { Lab } from './lab.ts';
import type { Year } from './years.ts';

/** The year that the proposals are tried on: the study's if content/years has it, and otherwise the latest, if any. */
export function proposalYear({ study, years }: Pick<Lab, 'study' | 'years'>): Year | undefined {
  return years.find(({ id }) => id === study.proposals?.year) ?? years.at(-1);
}

/** A warning if the year of the proposals' settings is not the latest in content/years, or is not there at all. */
export function proposalYearWarning(inputs: Pick<Lab, 'study' | 'years'>): Problem | undefined {
  const [named, latest] = [inputs.study.proposals?.year, inputs.years.at(-1)?.id];
  if (named === undefined || latest === undefined || named === latest) return undefined;
  const where = { place: 'content/study.yaml', key: 'proposals.year' };
  const update = inputs.study.proposalRecords
    ? 'remove this key, so that they follow the latest year'
    : `set "year: ${latest}" and give the backstop and the uncollared curve for that year`;
  return proposalYear(inputs)?.id === named
    ? {
        ...where,
        cause: `The proposals stay on ${named}, and content/years has a later year, ${latest}.`,
        fix: `To move them, ${update}.`,
      }
    : {
        ...where,
        cause: `content/years has no ${named}.yaml, so the settings for that year are tried on ${latest}.`,
        fix: `Add that file, or ${update}.`,
      };
}

/** The lab that the proposals are tried in: that of their year, or without years, the report's own. */
export function proposalLab(lab: Lab): Lab {
  const year = proposalYear(lab);
  return year ? lab.inYear(year.id) : lab;
}
