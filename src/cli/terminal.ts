import { once } from 'node:events';
import { describeProblem, type Problem } from '../support/errors.ts';

/** Shows what is under way on one line of standard error, if that is a terminal. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\u001b[K${text.slice(0, (process.stderr.columns || 80) - 1)}`);
}

/** Takes the progress line away. */
export function clearProgress(): void {
  showProgress('');
}

/** Writes a line to standard error. */
export function tell(text: string): void {
  clearProgress();
  console.error(text);
}

/** Writes warnings to standard error. */
export function warn(warnings: Problem[]): void {
  for (const warning of warnings) tell(`Warning: ${describeProblem(warning)}`);
}

/** Writes to standard output, waiting if the reader is slow so that memory stays flat. */
export async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

/** Waits until all that was written has left the process. */
export async function flushOutput(): Promise<void> {
  await Promise.all(
    [process.stdout, process.stderr].map((stream) => new Promise((resolve) => stream.write('', resolve))),
  );
}

/** Rows as indented, aligned columns: the first flush left, the others flush right. */
export function columns(rows: string[][]): string {
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => row[i].length)));
  return rows
    .map((row) => '  ' + row.map((text, i) => (i === 0 ? text.padEnd(widths[i]) : text.padStart(widths[i]))).join('  '))
    .join('\n');
}
