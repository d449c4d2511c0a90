import type { Span } from '../../../model/scene';
import type { Dialect } from './dialect';
import { CPP, CSHARP, FREE_TEXT, GO, JAVA, JAVASCRIPT, JSON_TEXT, KOTLIN, PYTHON, RUST } from './dialects';
import { DART, GDSCRIPT, SWIFT } from './apps';
import { JULIA, MATLAB, OPENSCAD, R } from './numerical';
import { LUA, PHP, RUBY } from './scripts';
import { SQL } from './sql';

/** File extensions and language identifiers. In a language without a dialect, only WKT and selections are read. */
const LANGUAGES: [names: string, dialect: Dialect | undefined][] = [
  ['js mjs cjs jsx ts mts cts tsx javascript javascriptreact typescript typescriptreact', JAVASCRIPT],
  ['json jsonc json5 jsonl ndjson geojson geojsonl', JSON_TEXT],
  ['py pyi pyw pyx python python3', PYTHON],
  ['c h cc cpp cxx c++ hh hpp hxx ipp inl tpp cu cuh cuda-cpp ino mm objc objective-cpp', CPP],
  ['rs rust', RUST],
  ['go golang', GO],
  ['java', JAVA],
  ['kt kts kotlin', KOTLIN],
  ['cs csx csharp c#', CSHARP],
  ['swift', SWIFT],
  ['dart', DART],
  ['gd gdscript', GDSCRIPT],
  ['rb rake ruby', RUBY],
  ['lua luau', LUA],
  ['php phpt', PHP],
  ['r rscript', R],
  ['m matlab octave', MATLAB],
  ['jl julia', JULIA],
  ['scad openscad', OPENSCAD],
  ['sql psql pgsql plpgsql postgres postgresql postgis', SQL],
  ['sh shellscript css scss html xml svg dxf poly yaml yml toml ini', undefined],
];
const dialects = new Map(LANGUAGES.flatMap(([names, dialect]) => names.split(' ').map((name) => [name, dialect])));

export const extensionOf = (fileName = '') => /\.(\w{1,20})$/.exec(fileName)?.[1].toLowerCase() ?? '';

const OBJECTIVE_C = /^[ \t]{0,80}(?:#\s?(?:import|include)\b|@(?:interface|implementation|import)\b|\/[/*])/m;

/**
 * The editor's language goes before the file's extension. MATLAB and Objective-C share `.m`, which editors call
 * Objective-C whatever it holds, so there the text decides.
 */
export function dialectOf(fileName = '', languageId = '', text = ''): Dialect | undefined {
  const extension = extensionOf(fileName);
  if (languageId === 'objective-c' || (extension === 'm' && !dialects.has(languageId)))
    return extension !== 'm' || OBJECTIVE_C.test(text.slice(0, SAMPLE)) ? CPP : MATLAB;
  for (const name of [languageId, extension]) if (dialects.has(name)) return dialects.get(name);
  return FREE_TEXT;
}

/** Lines that one language has and the others, and logs, do not. The first row that matches wins. */
const SIGNS: [Dialect, RegExp][] = [
  [PHP, /^<\?php|^\$\w+ = (?:new |\[|array\()/],
  [SWIFT, /^import (?:XCTest|Foundation|CoreGraphics)$|^(?:let|var) \w.*\w\(x: -?\d[^;]*$/],
  [GDSCRIPT, /^extends \w+$|^func \w+\(.*:$|^var \w+ :?= PackedVector2Array\(/],
  [JULIA, /^@testset /],
  [RUBY, /^(?:it|describe|context) .* do$|^@?\w+ = [A-Z][\w:]*\.new\(/],
  [LUA, /^local (?:function \w|\w+ = )/],
  [RUST, /^(?:pub )?fn \w+[(<]|^let mut |^#\[\w|^use \w+::|^let .*(?:\w!\s?[[({]|::\w+\(|: &?\[?\(?f(?:32|64))/],
  [GO, /^func [\w(].*\{|^package \w+$|^[\w, ]+ := |^\w+ = append\(|^var \w+ (?:= )?(?:\[\w*\]|\w+\.\w+\{)/],
  [KOTLIN, /^(?:\w+ )?fun [\w`]|^(?:private |const )?val \w+(?::| =)/],
  [
    PYTHON,
    /^(?:async )?def \w+\(|^from [\w.]+ import |^import \w+(?:\.\w+)*(?: as \w+)?$|^\w+ = .*\b(?:np\.\w|zip\()|^\w+(?:(?:, \w+)+|: (?:list|tuple)\[.*\]) = [^;]*$/,
  ],
  [CSHARP, /^using (?:System|Unity|Xunit|NUnit)|^\[(?:Test|Fact|TestMethod)\]|\bnew(?:\(|\[\])|^\w+\.Add\(.*;$/],
  [CPP, /^#\s?(?:include|define) |^typedef |^(?:const )?auto |^TEST\w*\(|(?:\bstd::|_back\(|\w_2 \w).*[;{]$/],
  [JAVA, /^import [\w.*]+;|^@Test\b|^(?:(?:public|private|static|final) )+\w.*[;{]$|^[A-Z][\w.<>[\]]+ \w+ = new /],
  [JAVASCRIPT, /^(?:export )?(?:(?:const|let) \w+(?::| =)|(?:async )?function\b.*\()|^import .* from ['"]|\) => \{$/],
  [
    CPP,
    /^(?:static |const |constexpr )*(?:int|long|float|double|void) \w.*[;{]$|^[A-Z][\w:<>]* \w+(?:\(| ?=? ?\{).*;$/,
  ],
  [R, /^[\w.]+ <- [\w.:]+\(|^test_that\(/],
  [MATLAB, /^\w+ ?= ?\[[-\d. ,]+;[-\d. ,]+[ ,][-\d. ,;]+\]'?;?$/],
  [SQL, /\bST_(?:Make\w+|Point)\(/i],
];
const SAMPLE = 20_000;
const MAX_LINE_LENGTH = 200;

/** Whether a text is source code, in whichever language. */
export const isProgram = (text: string, range: Span): boolean =>
  guessDialect(text, range) !== FREE_TEXT ||
  /^\w{2,80} = [\w.]{0,80}[[(]/m.test(text.slice(range.start, Math.min(range.end, range.start + SAMPLE)));

/** The language that a text of no stated language is in. Unless it is respelled, it stays prose, as it may hold output. */
export function guessDialect(text: string, { start, end }: Span): Dialect {
  const lines = text
    .slice(start, Math.min(end, start + SAMPLE))
    .split(/[\r\n]+/)
    .map((line) => line.trim().slice(0, MAX_LINE_LENGTH));
  const found = SIGNS.find(([, sign]) => lines.some((line) => sign.test(line)));
  if (found?.[0].respell) return found[0];
  return found ? { ...found[0], prose: true, regularExpressions: false } : FREE_TEXT;
}
