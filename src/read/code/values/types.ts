import type { Lexicon } from '../../../recognise/lexicon';
import { isContainer, unknown, type Container, type Value } from '../../../model/value';
import type { Definitions } from '../definitions';
import { withFields, withZeros } from '../definitions/literals';
import type { Fraction } from './fold';
import type { Dialect } from '../languages/dialect';

type Numeric = 'integer' | 'float' | 'double';

const INTEGER =
  /^(?:u?int(?:\d+(?:_t)?)?|u?long|long long|short|unsigned|[iu](?:8|16|32|64|128|size)|size_t|Int(?:eger|32|64)?|Long|cInt)$/;
const SINGLE = /^(?:float|f32|float32|Float|GLfloat|Single|fround)$/;
const DOUBLE = /^(?:double|f64|float64|float_|Double|Number|number|FT|RT|NT|qreal|CGFloat|GLdouble|decimal)$/;
const EXACT_KERNEL = /_exact_constructions|Epeck|Gmpq|mpq_class|Exact_rational|Quotient|cpp_rational/;
const FIELD_TYPE = /\b(?:FT|NT|Number_type)$/;
const TYPE_PATH = /^(?:\w+\.)*[A-Z]\w+$/;
const INFERRED = /^(?:auto|var)\b/;
const NAME = String.raw`([A-Za-z_]\w{0,80})`;
/** Each gives a name and the type that it stands for, in the order that `flipped` says. */
const ALIASES = [
  { pattern: new RegExp(String.raw`typedef\s{1,9}([^;{}()]{1,200})\s${NAME} ?;`, 'y'), flipped: true },
  { pattern: new RegExp(String.raw`(?:using|type|typealias) ${NAME}(?: {0,40}= ?| )([^;{}=\r\n]{1,200})[;\r\n]`, 'y') },
];
const STRUCTURES = [
  {
    pattern: new RegExp(
      String.raw`(?:struct|class|record|type|interface) ${NAME}(?: struct| =)?\s{0,20}[{(]([^{}()]{0,200})([})]?)`,
      'y',
    ),
  },
  {
    pattern: new RegExp(String.raw`typedef struct ?\w{0,80}\s{0,20}\{([^{}()]{0,200})\} ?${NAME}()`, 'y'),
    flipped: true,
  },
];
const FIELD_NOISE = /^(?:pub|public|private|final|readonly|val|var|const)$/;
export const DEFINERS = new Set('typedef using type typealias struct class record interface'.split(' '));

/** What the types of one source do to the numbers in them. */
export class Types {
  private readonly numeric = new Map<string, Numeric | undefined>();
  private readonly singles = new Set<string>();
  /** The text has named a kernel or a number type that never rounds. */
  private isExact = false;

  constructor(
    private readonly dialect: Dialect,
    private readonly lexicon: Lexicon,
    private readonly definitions: Definitions,
  ) {}

  /** What a constructor or a typed literal makes, given the definition of its type and the zeros that it may omit. */
  construct(value: Value, type: string, isNested = false): Value {
    const converted = this.convert(value, type);
    if (!isContainer(converted) || this.dialect.data) return converted;
    const omits = converted.kind !== 'call' && (this.dialect.go || this.dialect.typesFirst);
    const whole: Container = omits ? withZeros(converted, this.lexicon, isNested && !!this.dialect.go) : converted;
    const fields = whole.kind === 'record' || whole.items.length < 2 ? undefined : this.definitions.type(type);
    return fields ? withFields(whole, type, fields, this.lexicon) : whole;
  }

  /** Learns from the alias or the structure that is defined at `offset`, if any. */
  define(text: string, offset: number): void {
    const match = ({ pattern, flipped }: { pattern: RegExp; flipped?: boolean }) => {
      pattern.lastIndex = offset;
      const found = pattern.exec(text);
      return found
        ? [{ name: found[flipped ? 2 : 1], body: found[flipped ? 1 : 2].trim(), whole: flipped || !!found[3] }]
        : [];
    };
    for (const { name, body } of ALIASES.flatMap(match)) this.alias(name, body);
    for (const { name, body, whole } of STRUCTURES.flatMap(match)) {
      const fieldOfX = body.split(/[;\r\n]/).find((line) => /\bx\b/i.test(line));
      if (fieldOfX && this.holdsFloats(fieldOfX)) this.singles.add(name);
      const fields = body.match(/\w+/g)?.filter((word) => !this.numericType(word) && !FIELD_NOISE.test(word));
      if (whole && fields) this.lexicon.structure(name, fields);
    }
  }

  alias(name: string, type: string): void {
    this.isExact ||= EXACT_KERNEL.test(type);
    const numeric = this.numericType(type);
    if (numeric) this.numeric.set(name, numeric);
    if (this.holdsFloats(type)) this.singles.add(name);
    this.lexicon.alias(name, type);
  }

  /** `R = geometry.Rectangle` gives a type another name. */
  aliasByValue(name: string, { kind, start, end }: Value, text: string): void {
    const type = kind === 'unknown' && end - start < 80 && name < 'a' ? text.slice(start, end) : '';
    if (TYPE_PATH.test(type) && !this.lexicon.type(name)) this.alias(name, type);
  }

  numericType(type: string): Numeric | undefined {
    if (this.numeric.has(type)) return this.numeric.get(type);
    const word = /\w+$/.exec(type.slice(-40))?.[0] ?? '';
    // `Point2D.Double` is a point.
    const nested = /^[A-Z]\w*\./.test(type) && /^[A-Z][a-z]/.test(word);
    let numeric = nested ? undefined : this.numeric.get(word);
    if (!nested && INTEGER.test(word)) numeric = 'integer';
    else if (!nested && DOUBLE.test(word)) numeric = 'double';
    else if (!nested && SINGLE.test(word)) numeric = word === 'fround' || this.holdsFloats(word) ? 'float' : 'double';
    this.numeric.set(type, numeric);
    return numeric;
  }

  holdsFloats(type: string): boolean {
    if (this.dialect.floatTypes.test(type)) return true;
    return this.singles.size > 0 && type.split(/\W+/).some((word) => this.singles.has(word));
  }

  /** The value as a variable of this type holds it. A literal takes the type as its own. */
  convert(value: Value, type: string | undefined): Value {
    if (!type || INFERRED.test(type)) return value;
    const { start, end } = value;
    if (value.kind === 'number') {
      const numeric = this.numericType(type);
      if (numeric === 'float') return { kind: 'number', value: Math.fround(value.value), float: true, start, end };
      const number = { kind: 'number', value: value.value, rounded: value.rounded, start, end } as const;
      if (this.isExact && FIELD_TYPE.test(type))
        return { ...value, integer: false, float: false, fraction: true } as Fraction;
      if (numeric !== 'integer') return number;
      if (!Number.isFinite(value.value)) return unknown(start, end);
      return { ...number, value: Math.trunc(value.value) + 0, integer: true };
    }
    const float = this.holdsFloats(type);
    if (value.kind === 'reference') return float ? { ...value, target: { ...value.target, float } } : value;
    if (!isContainer(value)) return value;
    if (float) value.float = true;
    // `new(0, 0)` makes whatever is wanted, and a declared type says more than an unknown one such as `ArrayList<>`.
    if (value.kind !== 'call' && (!value.type || (this.lexicon.type(type) && !this.lexicon.type(value.type))))
      value.type = type;
    return value;
  }
}
