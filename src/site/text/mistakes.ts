import { BadValue, InputError, messageOf } from '../../support/errors.ts';

/** A failure of a chapter's code, at its place in the chapter unless it names a place of its own. */
export function mistakeAt(place: string, error: unknown): InputError {
  // Under `dev` Vite has its own copy of our error classes, so an error is known by what it holds.
  const { problems, fix } = (error ?? {}) as Partial<InputError & BadValue>;
  if (problems) return new InputError(problems);
  if (fix) return new InputError({ place, cause: messageOf(error), fix });
  const [cause] = messageOf(error).split('\n');
  return new InputError({
    place,
    cause: `This failed to run: ${cause}`,
    fix: 'Correct the code, or what it is given.',
  });
}

/** Throws `BadValue` for a component that code has made, and that has to be seen in the source to be numbered or tested. */
export function expectWrittenOut(name: string, { place }: { place?: string }): void {
  if (place) return;
  const cause = `<${name}> cannot be made by code, since it is numbered and tested before the chapter runs.`;
  throw new BadValue(cause, 'Write it out in the chapter.');
}
