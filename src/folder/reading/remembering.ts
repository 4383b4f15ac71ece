/** A reader that parses a file again only when its text has changed, as under `dev`. Its results must not be altered. */
export function remembering<T>(parse: (text: string, file: string) => T): (text: string, file: string) => T {
  const last = new Map<string, { text: string; result: T }>();
  return (text, file) => {
    const known = last.get(file);
    if (known?.text === text) return known.result;
    const result = parse(text, file);
    last.set(file, { text, result });
    return result;
  };
}
