#!/usr/bin/env node
// Plain JavaScript, because it must start on whatever Node the user has.
import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const [major, minor, patch] = process.versions.node.split('.').map(Number);
const newEnough = major >= 24 || (major === 22 && (minor > 23 || (minor === 23 && patch >= 4)));

function bundledNode() {
  const { platform, arch } = process;
  const path = { darwin: `node-bin-darwin-${arch}/bin/node`, win32: `node-win-${arch}/bin/node.exe` }[platform];
  try {
    return createRequire(import.meta.url).resolve(path ?? `node-${platform}-${arch}/bin/node`);
  } catch {
    console.error(
      `capacity-report needs Node 24, or 22.23.4 and up. This is ${process.version}, and no bundled Node is ` +
        `installed for ${platform}-${arch}.\n  Install Node 24, or install again without --omit=optional.`,
    );
    process.exit(2);
  }
}

if (newEnough) {
  // If the process that started this one on a newer Node is killed, the work must stop too.
  process.once('disconnect', () => process.exit(130));
  await import('./strip-types.js');
  await import('../src/cli/main.ts');
} else {
  const child = spawn(bundledNode(), [fileURLToPath(import.meta.url), ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('exit', (code) => process.exit(code ?? 130));
}
