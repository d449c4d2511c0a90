// A bare name is a library's where the text imports it from there.

const STATEMENT =
  /^[ \t]{0,16}(?:(?:import|from|use|using)\b|(?:const|let|var) (?=\{[^{}]{0,400}\} = ))[^;\n({]{0,300}(?:[({][^(){}]{0,2000}[)}][^;\n]{0,300})?/gm;
/** These bring in all that a namespace has. */
const OPENS = /^\s*using\b[^=]*$|(?:[.:]|import )\*/;

export class Imports {
  private statements: { words: ReadonlySet<string>; opens: boolean }[] | undefined;

  constructor(private readonly text = '') {}

  /** Whether one statement brings in the last name of the path from the namespace just before it. */
  has(path: readonly string[]): boolean {
    // Few texts have a name that needs this, so they are searched only now.
    this.statements ??= Array.from(this.text.matchAll(STATEMENT), ([statement]) => ({
      words: new Set(statement.toLowerCase().match(/\w+/g)),
      opens: OPENS.test(statement),
    }));
    const [owner, name] = path.slice(-2).map((part) => part.toLowerCase());
    return this.statements.some(({ words, opens }) => words.has(owner) && (opens || words.has(name)));
  }
}
