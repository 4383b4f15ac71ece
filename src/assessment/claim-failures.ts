import type { CheckedClaim } from './claim-checks.ts';

const MAX_EVIDENCE = 12;

/** The claims that no longer hold, each with its place, its sentence and the numbers that its test consulted. */
export function describeFailures(failed: CheckedClaim[]): string {
  const describe = ({ file, line, id, text, evidence }: CheckedClaim): string => {
    const numbers = evidence.slice(0, MAX_EVIDENCE).map(({ address, text }) => `    ${address} = ${text}`);
    const rest = evidence.length > MAX_EVIDENCE ? [`    and ${evidence.length - MAX_EVIDENCE} more`] : [];
    return [`${file}:${line}  ${id} no longer holds.`, `  “${text}”`, ...numbers, ...rest].join('\n');
  };
  return failed.map(describe).join('\n\n');
}
