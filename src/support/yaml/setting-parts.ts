/** A `--set KEY=VALUE` flag, taken apart. It stands apart from the YAML reader because the live model uses it too. */
export function settingParts(setting: string): { key: string; target: string; text: string } {
  const [written, ...rest] = setting.split('=');
  const key = written.trim().replace(/\[(\d+)\]/g, '.$1');
  // A source describes the value that it came with, so setting `value` replaces the whole block.
  const target = key.replace(/\.value$/, '');
  return { key, target, text: rest.join('=').replace(/\s+/g, ' ').trim() };
}
