// A bare name is a library's where the text imports it from there.

const STATEMENT =
  /^[ \t]{0,16}(?:(?:import|from|use|using)\b|(?:const|let|var) (?=\{[^{}]{0,400}\} = ))[^;\n({]{0,300}(?:[({][^(){}]{0,2000}[)}][^;\n]{0,300})?/gm;
/** These bring in all that a namespace has. */
const OPENS = /^\s*using\b[^=]*$|(?:[.:]|import )\*/;
const RELATIVE = /["']\.\.?\/|^\s*from \.|^\s*use (?:crate|super)::/;

export class Imports {
  private statements: { words: ReadonlySet<string>; opens: boolean; isRelative: boolean }[] | undefined;

  constructor(private readonly text = '') {}

  /** Whether one statement brings in the last name of the path from the namespace just before it. */
  has(path: readonly string[]): boolean {
    const [owner, name] = path.slice(-2).map((part) => part.toLowerCase());
    return this.all().some(({ words, opens }) => words.has(owner) && (opens || words.has(name)));
  }

  /** Whether the name comes from a file of the same project. */
  isOwn(name: string): boolean {
    return this.all().some(({ words, isRelative }) => isRelative && words.has(name.toLowerCase()));
  }

  /** Few texts have a name that needs them, so they are searched only now. */
  private all() {
    this.statements ??= Array.from(this.text.matchAll(STATEMENT), ([statement]) => ({
      words: new Set(statement.toLowerCase().match(/\w+/g)),
      opens: OPENS.test(statement),
      isRelative: RELATIVE.test(statement),
    }));
    return this.statements;
  }
}
