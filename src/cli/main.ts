import { CommanderError } from 'commander';
import { messageOf, Refusal } from '../support/errors.ts';
import { codeOf, explainWriteError } from '../support/system/disk-errors.ts';
import { program } from './program.ts';
import { clearProgress, flushOutput } from './terminal.ts';

// Exiting, and not dying, lets temporary folders be removed.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(130));
// A reader that has gone away, such as head, is no fault.
process.stderr.on('error', () => {});
process.stdout.on('error', (error) =>
  process.exit(
    codeOf(error) === 'EPIPE'
      ? 0
      : report(explainWriteError(error, 'standard output', 'What was printed is cut short.')),
  ),
);

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  clearProgress();
  if (error instanceof Refusal) {
    console.error(error.message);
    return error.exitCode;
  }
  if (error instanceof Error && 'syscall' in error) {
    console.error(`${error.message}\n  Check the path, its permissions and the free space.`);
    return 2;
  }
  const details = process.env.CAPACITY_REPORT_DEBUG
    ? error
    : '  This is a fault in capacity-report. Set CAPACITY_REPORT_DEBUG=1 to see where.';
  console.error(`${messageOf(error)}\n`, details);
  return 1;
}

const exitCode = await program.parseAsync().then(() => 0, report);
await flushOutput();
// After a failure Astro may still be at work, and there is no reason to wait for it.
process.exit(exitCode);
