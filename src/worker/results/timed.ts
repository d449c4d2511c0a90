export function timed<Result extends object>(work: () => Result): [Result, number] {
  const started = performance.now();
  return [work(), performance.now() - started];
}
