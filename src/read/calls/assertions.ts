// What the assertion around a call expects of it, in the spellings of the common test frameworks.
import type { Span } from '../../model/scene';

export interface Expectation {
  value: boolean | number;
  /** How far a number may be off. */
  tolerance: number;
  /** It is about the area of the call's result. */
  ofArea: boolean;
}

/** Gives the constant that a name or a literal stands for. */
export type Constants = (spelled: string) => boolean | number | undefined;

const REACH = 200;
const VALUE = String.raw`(?<value>-?[\w.]+(?:(?<=\de)[-+]\d+)?)`;
const CALL = '§';
const MESSAGE = String.raw`(?:, ?(?:["'\x60].*|\(\) ?->.*))?`;
const TRUE = String.raw`(?:\w+\.)*(?:assertTrue|assert_true|(?:Is)?True|(?:EXPECT|ASSERT)_TRUE|assert!?|ok|true|isTrue|BOOST_(?:CHECK|TEST|REQUIRE)|CHECK|REQUIRE|ensure)`;
const FALSE = String.raw`(?:\w+\.)*(?:assertFalse|assert_false|(?:Is)?False|(?:EXPECT|ASSERT)_FALSE|notOk|false|isFalse|(?:CHECK|REQUIRE)_FALSE)`;
const EQUAL = String.raw`(?:\w+\.)*(?:assertEquals?|assertIs|assert_eq!|(?:Are)?Equal|(?:strictE|e)qual|is|(?:EXPECT|ASSERT)_(?:DOUBLE_)?EQ|BOOST_CHECK_EQUAL|ensure_equals)`;
const NEAR = String.raw`(?:\w+\.)*(?:assertEquals|AreEqual|(?:EXPECT|ASSERT)_NEAR)`;
const LABEL = String.raw`(?:"[^"]*", ?)?`;
const PAIR = (tail: string) => [`${LABEL}${VALUE}, ?${CALL}${tail}`, `${LABEL}${CALL}, ?${VALUE}${tail}`];
const LIMIT = String.raw`(?<limit>[\w.]+(?:(?<=\de)[-+]\d+)?)`;

type Tolerance = (value: number, limit: number | undefined) => number;
const digits =
  (usual: number): Tolerance =>
  (_, limit = usual) =>
    10 ** -limit / 2;

/** Each is a whole statement, with the call as `§`. `not` turns a truth around. */
const FORMS: [pattern: string, value?: boolean, tolerance?: Tolerance][] = [
  [String.raw`assert (?<not>not )?${CALL}${MESSAGE}`, true],
  [String.raw`${TRUE} ?\(${LABEL}(?<not>! ?|not )?${CALL}${MESSAGE}\)`, true],
  [String.raw`${FALSE} ?\(${LABEL}(?<not>! ?|not )?${CALL}${MESSAGE}\)`, false],
  [String.raw`expect\(${CALL}\)(?<not>\.not)?\.(?:toBeTruthy\(\)|to\.be\.true)`, true],
  [String.raw`expect\(${CALL}\)(?<not>\.not)?\.(?:toBeFalsy\(\)|to\.be\.false)`, false],
  [String.raw`expect\(${CALL}\)(?<not>\.not)?\.(?:toBe|to(?:Strict)?Equal|to\.equal)\(${VALUE}\)`],
  [String.raw`expect\(${CALL}\)\.toBeCloseTo\(${VALUE}(?:, ?${LIMIT})?\)`, undefined, digits(2)],
  [String.raw`Assert\.That\(${CALL}(?:, ?Is\.True)?${MESSAGE}\)`, true],
  [String.raw`Assert\.That\(${CALL}, ?Is\.False${MESSAGE}\)`, false],
  [
    String.raw`Assert\.That\(${CALL}, ?Is\.EqualTo\(${VALUE}\)(?:\.Within\(${LIMIT}\))?\)`,
    undefined,
    (_, limit = 0) => limit,
  ],
  [String.raw`assertThat\(${CALL}\)\.isTrue\(\)`, true],
  [String.raw`assertThat\(${CALL}\)\.isFalse\(\)`, false],
  [String.raw`assert ${CALL} (?:==|is) ${VALUE}${MESSAGE}`],
  [String.raw`${TRUE} ?\(${CALL} ===? ${VALUE}${MESSAGE}\)`],
  [
    String.raw`assert ${CALL} == (?:pytest\.)?approx\(${VALUE}\)`,
    undefined,
    (value) => Math.max(1e-6 * Math.abs(value), 1e-12),
  ],
  ...PAIR(MESSAGE).map((pair): [string] => [String.raw`${EQUAL}\(${pair}\)`]),
  ...PAIR(`, ?${LIMIT}${MESSAGE}`).map((pair): (typeof FORMS)[number] => [
    String.raw`${NEAR}\(${pair}\)`,
    undefined,
    (_, limit) => limit!,
  ]),
  ...PAIR(`(?:, ?(?:places ?= ?)?${LIMIT})?`).map((pair): (typeof FORMS)[number] => [
    String.raw`self\.assertAlmostEqual\(${pair}\)`,
    undefined,
    digits(7),
  ]),
  // xUnit takes a count of decimals, or else a distance.
  [
    String.raw`Assert\.Equal\(${VALUE}, ?${CALL}, ?${LIMIT}\)`,
    undefined,
    (_, limit) => (Number.isInteger(limit) ? 10 ** -limit! : limit!),
  ],
];
const PATTERNS = FORMS.map(([pattern, value, tolerance]) => ({
  pattern: new RegExp(String.raw`(?:^|[;{\n]|=>) ?${pattern} ?(?:$|[;\n}]|#|//|\)(?=;|\n|$))`),
  value,
  tolerance,
}));
const AREA = /^(?:\.|->)(?:area|Area|getArea\(\)|unsigned_area\(\))(?![\w(])/;

/** Undefined unless the whole statement is an assertion of a known form. */
export function expectationOf(text: string, call: Span, constantOf: Constants): Expectation | undefined {
  const before = text.slice(Math.max(0, call.start - REACH), call.start);
  const after = text.slice(call.end, call.end + REACH);
  const area = AREA.exec(after)?.[0] ?? '';
  const around = `${call.start > REACH ? '…' : ''}${before.replaceAll(CALL, '')}${CALL}${after.slice(area.length)}${call.end + REACH < text.length ? '…' : ''}`;
  // Within brackets a line break ends no statement.
  const statement = around
    .replace(/\r\n?/g, '\n')
    .replace(/([(,])\s*\n\s*|,?\s*\n\s*(?=[).])/g, '$1')
    .replace(/[ \t]+/g, ' ');
  for (const { pattern, value: fixed, tolerance } of PATTERNS) {
    const found = pattern.exec(statement);
    if (!found) continue;
    const { not, value: spelled, limit: spelledLimit } = found.groups ?? {};
    const value = fixed ?? constantOf(spelled);
    const limit = spelledLimit === undefined ? undefined : constantOf(spelledLimit);
    if (value === undefined || (spelledLimit !== undefined && typeof limit !== 'number')) return undefined;
    if (typeof value === 'boolean') return { value: value !== !!not, tolerance: 0, ofArea: !!area };
    return not ? undefined : { value, tolerance: tolerance?.(value, limit as number | undefined) ?? 0, ofArea: !!area };
  }
  return undefined;
}
