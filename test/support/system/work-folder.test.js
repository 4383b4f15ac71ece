import { lutimesSync, readdirSync, symlinkSync, utimesSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { sweep, workFolder } from '../../../src/support/system/work-folder.ts';
import { emptyFolder } from '../../helpers/folders.js';
import { put } from '../../helpers/small-report.js';

test('a sweep takes another machine’s work only when it is old, and never follows a link', () => {
  const [old, recent, link] = ['aaaaaa', 'bbbbbb', 'cccccc'].map((end) => `.capacity-report-work-00000000-1-${end}`);
  const parent = put(emptyFolder(), { [`${old}/file`]: '', [`${recent}/file`]: '', 'mine/file': '' });
  symlinkSync('mine', join(parent, link));
  for (const name of [old, 'mine']) utimesSync(join(parent, name), 0, 0);
  lutimesSync(join(parent, link), 0, 0);
  const live = workFolder(parent);
  sweep(parent);
  expect(readdirSync(parent).sort()).toEqual([recent, link, basename(live), 'mine'].sort());
  expect(readdirSync(join(parent, 'mine'))).toEqual(['file']);
});
