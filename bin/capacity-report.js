#!/usr/bin/env node
// Plain JavaScript, because it must start on whatever Node the user has.
import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const [major, minor, patch] = process.versions.node.split('.').map(Number);
const newEnough = major >= 24 || (major === 22 && (minor > 23 || (minor === 23 && patch >= 4)));
const NEEDS = `capacity-report needs Node 24, or 22.23.4 and up. This is ${process.version}`;

function refuse(cause) {
  console.error(`${cause}\n  Install again without --omit=optional${newEnough ? '' : ', or install Node 24'}.`);
  process.exit(2);
}

function bundledNode() {
  const { platform, arch } = process;
  const path = { darwin: `node-bin-darwin-${arch}/bin/node`, win32: `node-win-${arch}/bin/node.exe` }[platform];
  try {
    return createRequire(import.meta.url).resolve(path ?? `node-${platform}-${arch}/bin/node`);
  } catch {
    return refuse(`${NEEDS}, and no bundled Node is installed for ${platform}-${arch}.`);
  }
}

if (newEnough) {
  // If the process that started this one on a newer Node is killed, the work must stop too.
  process.once('disconnect', () => process.exit(130));
  await import('./strip-types.js').catch(() =>
    refuse(`A compiled part of capacity-report’s dependencies is missing for ${process.platform}-${process.arch}.`),
  );
  await import('../src/cli/main.ts');
} else {
  const cannotStart = ({ code }) => refuse(`${NEEDS}, and the bundled Node cannot start here (${code}).`);
  const script = [fileURLToPath(import.meta.url), ...process.argv.slice(2)];
  try {
    const child = spawn(bundledNode(), script, { stdio: ['inherit', 'inherit', 'inherit', 'ipc'] });
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
    // The shell's codes for a program that cannot be run, which the command itself never gives.
    child
      .on('error', cannotStart)
      .on('exit', (code) => ([126, 127].includes(code) ? cannotStart({ code }) : process.exit(code ?? 130)));
  } catch (error) {
    cannotStart(error);
  }
}
