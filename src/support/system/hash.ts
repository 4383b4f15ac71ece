import { hash } from 'node:crypto';

/** The SHA-256 of a text or of bytes, in hexadecimal. */
export function sha256(content: string | Uint8Array): string {
  return hash('sha256', content);
}

/** The same for a file that Git may have given other line endings. */
export function contentHash(content: string | Uint8Array): string {
  const bytes = Buffer.from(content);
  return sha256(bytes.includes(0) ? bytes : bytes.toString('latin1').replaceAll('\r\n', '\n'));
}
