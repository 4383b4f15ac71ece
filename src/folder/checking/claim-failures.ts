import type { CheckedClaim } from './claim-checks.ts';
import { acrossZones, inZones, type Zoned } from './zone-pages.ts';

const MAX_EVIDENCE = 12;

/** The claims that no longer hold, each with its place, its sentence and the numbers that its test consulted. */
export function describeFailures(failed: CheckedClaim[]): string {
  const describe = ({ file, line, id, text, evidence, passage, wordings = [], zones }: Zoned<CheckedClaim>): string => {
    const numbers = evidence.slice(0, MAX_EVIDENCE).map(({ address, text }) => `    ${address} = ${text}`);
    const rest = evidence.length > MAX_EVIDENCE ? [`    and ${evidence.length - MAX_EVIDENCE} more`] : [];
    const verdict = passage
      ? `${passage} no longer holds${inZones(zones)} in any of its wordings: ${wordings.join(', ')}.`
      : `${id} no longer holds${inZones(zones)}.`;
    return [`${file}:${line}  ${verdict}`, `  “${text}”`, ...numbers, ...rest].join('\n');
  };
  return acrossZones(failed, ({ line, id }) => [line, id])
    .map(describe)
    .join('\n\n');
}

/** The wording that each passage takes, one a line. */
export function describeBranches(claims: CheckedClaim[]): string {
  const lines = acrossZones(claims, ({ line, id, holds }) => [line, id, holds]).flatMap(
    ({ file, line, id, holds, passage, wordings = [], zones }) =>
      passage
        ? [
            `${file}:${line}  ${passage}: ${holds ? `${id} (${wordings.indexOf(id) + 1} of ${wordings.length})` : 'no wording holds'}${inZones(zones)}`,
          ]
        : [],
  );
  return lines.join('\n') || 'The text has no passage with several wordings.';
}
