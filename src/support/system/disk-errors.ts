import { InputError } from '../errors.ts';

const FULL = ['The disk is full.', 'Free some space, and run the command again.'];
const FORBIDDEN = ['You may not write here.', 'Change the permissions, or name another place.'];
const ADVICE: Record<string, string[]> = {
  ENOSPC: FULL,
  EDQUOT: ['Your share of the disk is full.', FULL[1]],
  EFBIG: ['The file is larger than this system allows.', 'Raise the limit on file size, or name another place.'],
  EACCES: FORBIDDEN,
  EPERM: FORBIDDEN,
  EROFS: ['The disk is read-only.', 'Name another place.'],
  EISDIR: ['This is a folder.', 'Name a file.'],
  ENOTDIR: ['A part of this path is a file, and not a folder.', 'Name another place.'],
  ENAMETOOLONG: ['The name is too long.', 'Choose a shorter one.'],
};

/** The code of a system error, such as ENOENT. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** A failure to write, in words that a user can act on. Any other error comes back as it is. */
export function explainWriteError(error: unknown, place: string, outcome = 'Nothing was changed.'): unknown {
  const [cause, fix] = ADVICE[codeOf(error) ?? ''] ?? [];
  return cause ? new InputError({ place, cause: `${cause} ${outcome}`, fix }) : error;
}

/** Whether an error says that there is no room for a file. */
export function isOutOfRoom(error: unknown): boolean {
  return ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(codeOf(error) ?? '');
}
