/** Comments, names in any of SQLite's quotes, words, and single marks. */
const TOKEN = /--.*|\/\*[^]*?(?:\*\/|$)|(?:"[^"]*")+|(?:'[^']*')+|(?:`[^`]*`)+|\[[^[\]]*\]|[\w$\u0080-\uffff]+|\S/g;
const CONSTRAINT = /^(?:constraint|primary|unique|check|foreign)$/i;

/** The stored columns of a CREATE TABLE statement, and the one whose value is the row's id, or -1. */
export function columnsOf(sql: string): { columns: string[]; rowIdColumn: number } {
  const stored = definitionsOf(sql).filter(([name, ...rest]) => {
    const words = rest.map((word) => word.toLowerCase());
    return name && !CONSTRAINT.test(name) && (!words.includes('as') || words.includes('stored'));
  });
  return {
    columns: stored.map(([name]) => unquoted(name)),
    rowIdColumn: stored.findIndex((words) => /^integer .*primary key(?! desc)/i.test(words.slice(1).join(' '))),
  };
}

/** The words of each item between the outer brackets, less those in further brackets. */
function definitionsOf(sql: string): string[][] {
  const definitions: string[][] = [[]];
  let depth = 0;
  for (const [token] of sql.matchAll(TOKEN)) {
    if (token === '(') depth++;
    else if (token === ')') depth--;
    else if (depth !== 1 || /^(?:--|\/\*)/.test(token)) continue;
    else if (token === ',') definitions.push([]);
    else definitions.at(-1)!.push(token);
  }
  return definitions;
}

function unquoted(name: string): string {
  const [quote] = name;
  return `"'\`[`.includes(quote) ? name.slice(1, -1).replaceAll(quote + quote, quote) : name;
}
