import { closest, distance } from 'fastest-levenshtein';

/** One thing that is wrong: where, why, and what to do about it. */
export interface Problem {
  /** A file and line, or a flag. */
  place: string;
  key?: string;
  cause: string;
  fix: string;
}

/** The problem on one line and its fix on the next. */
export function describeProblem({ place, key, cause, fix }: Problem): string {
  const shown = key?.replace(/\p{Cc}/gu, '?').slice(0, 120);
  return `${place}  ${shown ? `${shown}: ` : ''}${cause}\n  ${fix}`;
}

/** A failure that is told to the user without a stack trace. */
export class Refusal extends Error {
  /** 1 for a failed check, 2 for bad input. */
  readonly exitCode: number;

  constructor(message: string, exitCode: number) {
    super(message);
    this.exitCode = exitCode;
  }
}

/** The user's mistakes, all in one list. */
export class InputError extends Refusal {
  readonly problems: Problem[];

  constructor(problems: Problem | Problem[]) {
    const list = [problems].flat();
    super(list.map(describeProblem).join('\n'), 2);
    this.problems = list;
  }
}

/** The inputs were readable, but a solve, a claim or an edition failed its check. */
export class CheckFailure extends Refusal {
  constructor(message: string) {
    super(message, 1);
  }
}

/** A mistake in a single value, thrown by code that does not know where the value came from. */
export class BadValue extends Error {
  readonly fix: string;

  constructor(cause: string, fix: string) {
    super(cause);
    this.fix = fix;
  }
}

/** Runs `read`, and files a `BadValue` under the given place instead of throwing it. */
export function attempt<T>(problems: Problem[], where: Pick<Problem, 'place' | 'key'>, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) problems.push(...error.problems);
    else if (error instanceof BadValue) problems.push({ ...where, cause: error.message, fix: error.fix });
    else throw error;
    return undefined;
  }
}

/** Runs `read`, and turns a `BadValue` into an `InputError` at the given place. */
export function atPlace<T>(place: string, read: () => T): T {
  const problems: Problem[] = [];
  const value = attempt(problems, { place }, read);
  if (problems.length > 0) throw new InputError(problems);
  return value as T;
}

/** The fix for an unknown name: the nearest known one, or else the choices. */
export function suggest(unknown: string, known: readonly string[]): string {
  if (known.length === 0) return 'Remove it.';
  const [typed, names] = [unknown.slice(0, 100).toLowerCase(), known.map((name) => name.toLowerCase())];
  const nearest = known[names.indexOf(closest(typed, names))];
  const near = distance(typed, nearest.toLowerCase()) <= Math.max(2, nearest.length / 2);
  return near || known.length > 12 ? `Did you mean ${nearest}?` : `Use one of: ${known.join(', ')}.`;
}

/** A user's text in quotation marks, cut short enough for a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

/** The message of anything that can be thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
