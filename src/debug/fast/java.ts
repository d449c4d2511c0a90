import serialiser from './Serialiser.json';

/**
 * Java's adapter interprets an expression, with a round trip for each step, so the work is done by a compiled class. It
 * lives in a class loader of its own, which is dropped afterwards. `scripts/compile-java.mjs` makes the bytes.
 */
export function serialiseJava(expression: string): string {
  const bytes = `java.util.Base64.getDecoder().decode("${serialiser.bytes}")`;
  const loader = '((ClassLoader) new java.net.URLClassLoader(new java.net.URL[0]))';
  const type = `${loader}.defineClass(null, ${bytes}, 0, ${serialiser.length})`;
  return `((java.util.function.Function) ${type}.newInstance()).apply((${expression}))`;
}
