const [MAX_ENTRIES, MAX_LENGTH] = [20_000, 400];

/**
 * Remembers what a pure function of a name gives. The same names recur in every file and after every edit, and working
 * them out costs more than all else that is done with them. The results are shared, so they must not be changed.
 */
export function memoised<Result>(compute: (name: string) => Result): (name: string) => Result {
  const results = new Map<string, Result>();
  return (name) => {
    const known = results.get(name);
    if (known !== undefined || results.has(name)) return known as Result;
    if (name.length > MAX_LENGTH) return compute(name);
    if (results.size >= MAX_ENTRIES) results.clear();
    // A slice would keep the whole of its text alive.
    const copy = ` ${name}`.slice(1);
    const result = compute(copy);
    results.set(copy, result);
    return result;
  };
}
