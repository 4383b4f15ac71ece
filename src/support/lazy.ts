/** A function that computes its answer on the first call that succeeds, and then remembers it. */
export function once<T>(compute: () => T): () => T {
  let known: { value: T } | undefined;
  return () => (known ??= { value: compute() }).value;
}

/** One object with the properties of several, the later ones winning. Unlike a spread, it runs no getter. */
export function merged<One extends object, Other extends object>(one: One, other: Other): One & Other {
  const properties = { ...Object.getOwnPropertyDescriptors(one), ...Object.getOwnPropertyDescriptors(other) };
  return Object.defineProperties({}, properties) as One & Other;
}

/** An object each of whose properties is computed when it is first read. Spreading or cloning it computes them all. */
export function lazy<T extends object>(makers: { [Key in keyof T]: () => T[Key] }): T {
  const properties = Object.entries<() => unknown>(makers).map(([key, make]) => [
    key,
    { get: once(make), enumerable: true, configurable: true },
  ]);
  return Object.defineProperties({}, Object.fromEntries(properties)) as T;
}

/** Some properties of an object that is made when the first of them is read. */
export function lazyParts<T extends object, Key extends keyof T>(make: () => T, keys: Key[]): Pick<T, Key> {
  const whole = once(make);
  return lazy(Object.fromEntries(keys.map((key) => [key, () => whole()[key]]))) as Pick<T, Key>;
}
