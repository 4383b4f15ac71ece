import fs from 'node:fs';
import { expect, test, vi } from 'vitest';
import { renamePatiently } from '../../../src/support/system/rename.ts';

vi.mock('node:fs', async (original) => {
  const mocked = { ...(await original()), renameSync: vi.fn() };
  return { ...mocked, default: mocked };
});
const inUse = () => {
  throw Object.assign(new Error('busy'), { code: 'EBUSY' });
};

test('a folder with a file open in it is tried again, and then the user is told to close it', () => {
  fs.renameSync.mockImplementationOnce(inUse).mockImplementationOnce(inUse);
  renamePatiently('dist', 'aside');
  expect(fs.renameSync).toHaveBeenCalledTimes(3);
  fs.renameSync.mockImplementation(inUse);
  expect(() => renamePatiently('dist', 'aside')).toThrow(
    /^dist .*Nothing was changed.\n {2}Close it there \(report.docx in Word/,
  );
});
