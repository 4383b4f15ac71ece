import type { AstroIntegrationLogger } from 'astro';
import { describeProblem, type Problem } from '../support/errors.ts';

/** Told of the course of a build or of the dev server. */
export interface Observer {
  /** A step has begun. */
  step(name: string): void;
  warn(warnings: Problem[]): void;
  /** Something that the user should know on the way. */
  note(text: string): void;
  /** What came of the work. */
  result(text: string): void;
}

/** An observer that speaks through Astro's logger. */
export function observerOf(logger: AstroIntegrationLogger): Observer {
  return {
    step: () => {},
    warn: (warnings) => warnings.forEach((warning) => logger.warn(describeProblem(warning))),
    note: (text) => logger.warn(text),
    result: (text) => logger.info(text),
  };
}
