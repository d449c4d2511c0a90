import type { Variable } from './scopes';

const MAX_NAMESAKES = 16;
/** How far before a test the name of its fixture's class is looked for. */
const REACH = 4000;

/** The fields of the classes and namespaces that have ended. A test may inherit them. */
export class Members {
  private readonly fields = new Map<string, { owner: string; variable: Variable }[]>();

  constructor(private readonly text: string) {}

  add(owner: string, name: string, variable: Variable): void {
    const key = name.replace('this.', '');
    const namesakes = this.fields.get(key)?.slice(1 - MAX_NAMESAKES) ?? [];
    if (variable.value) this.fields.set(key, [...namesakes, { owner, variable }]);
  }

  /** Of several fields with one name, that of the class which was named last before `offset` counts. */
  find(name: string, offset: number): Variable | undefined {
    const all = this.fields.get(name);
    if (!all || all.length === 1) return all?.[0].variable;
    const before = this.text.slice(Math.max(0, offset - REACH), offset);
    const ends = all.map(({ owner }) =>
      owner && before.includes(owner) ? before.lastIndexOf(owner) + owner.length : 0,
    );
    return all[ends.lastIndexOf(Math.max(...ends))].variable;
  }
}
