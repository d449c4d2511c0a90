import { OPERATIONS_OF, type CallMeaning, type Library } from '../../recognise/operations';

export type Style = 'functions' | 'methods' | 'properties';

const KEYWORDS = /^(?:import|from|as|const|let|var|use|namespace|require|include|using|new)$/;

/** A library that a text brings in, with the names that it takes from it. */
export class ImportedLibrary {
  private readonly names = new Set<string>();
  /** `import a as b` gives a name whose meaning is not that of its row. */
  private readonly aliases = new Set<string>();
  private readonly isOpened: boolean;
  /** In Python, another import may take a name over. */
  private readonly rivals: Set<string>;

  static allIn(text: string): ImportedLibrary[] {
    return OPERATIONS_OF.flatMap((library) => {
      const statements = Array.from(text.matchAll(library.imports), ([statement]) => statement);
      return statements.length > 0 ? new ImportedLibrary(library, statements, text) : [];
    });
  }

  private constructor(
    readonly library: Library,
    statements: string[],
    private readonly text: string,
  ) {
    for (const statement of statements) {
      for (const [name] of statement.matchAll(/\w+/g)) if (!KEYWORDS.test(name)) this.names.add(name);
      for (const [, name] of statement.matchAll(/\w(?: as |: ?)(\w+)/g)) this.aliases.add(name);
    }
    const others = text.replace(library.imports, '').matchAll(/^[ \t]*from [\w.]+ import (\([^)]*\)|.*)/gm);
    this.rivals = new Set(Array.from(others, ([, list]) => list.split(/[^\w*]+/)).flat());
    this.isOpened =
      !!library.opened?.test(text) || statements.some((statement) => /(?:import |::)\*;?\s*$/.test(statement));
  }

  meaningOf(style: Style, callee: string): CallMeaning | undefined {
    const last = callee.slice(callee.lastIndexOf('.') + 1);
    const name = /^st_/i.test(last) ? last.toLowerCase() : last;
    const table = this.library[style];
    if (!table || !Object.hasOwn(table, name) || (style === 'functions' && !this.owns(callee))) return undefined;
    return table[name];
  }

  /** Whether a dotted name comes from this library. */
  owns(callee: string): boolean {
    const [root, ...rest] = callee.replace(/<.*>|!/g, '').split('.');
    if (this.library.prefix?.test(callee)) return true;
    if (rest.length === 0 && this.aliases.has(root)) return false;
    return (
      (this.names.has(root) || (rest.length === 0 && this.isOpened)) && !this.rivals.has(root) && !this.rivals.has('*')
    );
  }

  has(trait: 'unless' | 'integers' | 'floats' | 'corrected'): boolean {
    return !!this.library[trait]?.test(this.text);
  }
}
