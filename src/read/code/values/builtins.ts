/** The constants and functions of numbers that the languages have, under whichever name each gives them. */

const NAMESPACE = /^(?:(?:std|kotlin|System)\.)?(?:Math|MathF|Mathf|math|np|numpy|numbers|f64|f64\.consts)\.|^std\./;

/** They need a namespace, since programs give these names to other things. */
const CONSTANTS = new Map(
  Object.entries({
    pi: Math.PI,
    tau: 2 * Math.PI,
    e: Math.E,
    sqrt2: Math.SQRT2,
    sqrt_2: Math.SQRT2,
    sqrt1_2: Math.SQRT1_2,
    ln2: Math.LN2,
    ln10: Math.LN10,
    nan: NaN,
    inf: Infinity,
    infinity: Infinity,
    neg_infinity: -Infinity,
    epsilon: Number.EPSILON,
    max: Number.MAX_VALUE,
    maxfloat64: Number.MAX_VALUE,
  }),
);

const WHOLE_NAMES = new Map(
  Object.entries({
    'NaN nan NAN Number.NaN Double.NaN double.NaN float.NaN Float.NaN': NaN,
    'Infinity inf Inf INFINITY HUGE_VAL Number.POSITIVE_INFINITY Double.POSITIVE_INFINITY double.PositiveInfinity':
      Infinity,
    'Number.NEGATIVE_INFINITY Double.NEGATIVE_INFINITY double.NegativeInfinity': -Infinity,
    'Number.EPSILON DBL_EPSILON sys.float_info.epsilon std.numeric_limits<double>.epsilon': Number.EPSILON,
    'Number.MAX_VALUE Double.MAX_VALUE double.MaxValue DBL_MAX std.numeric_limits<double>.max': Number.MAX_VALUE,
    'Number.MIN_VALUE Double.MIN_VALUE double.Epsilon': Number.MIN_VALUE,
    'std.numeric_limits<double>.quiet_NaN': NaN,
    'std.numeric_limits<double>.infinity': Infinity,
    'Number.MAX_SAFE_INTEGER': Number.MAX_SAFE_INTEGER,
    'Number.MIN_SAFE_INTEGER': Number.MIN_SAFE_INTEGER,
    'M_PI CGAL_PI': Math.PI,
    M_PI_2: Math.PI / 2,
    M_SQRT2: Math.SQRT2,
    'S.Half': 0.5,
    'S.One': 1,
    'S.Zero': 0,
  }).flatMap(([names, value]) => names.split(' ').map((name) => [name, value] as const)),
);

export function constantNamed(path: string): number | undefined {
  const whole = WHOLE_NAMES.get(path);
  if (whole !== undefined || !path.includes('.') || !NAMESPACE.test(path)) return whole;
  return CONSTANTS.get(path.replace(NAMESPACE, '').toLowerCase());
}

type Operation = (...numbers: number[]) => number;

const SHARED = 'abs sqrt cbrt pow hypot min max floor ceil trunc sin cos tan asin acos atan atan2 exp log'.split(' ');
const bits = new DataView(new ArrayBuffer(8));

function nextAfter(from: number, toward: number): number {
  if (from === toward || Number.isNaN(from + toward)) return from === toward ? toward : NaN;
  if (from === 0) return Math.sign(toward) * Number.MIN_VALUE;
  bits.setFloat64(0, from);
  bits.setBigUint64(0, bits.getBigUint64(0) + (toward > from === from > 0 ? 1n : -1n));
  return bits.getFloat64(0);
}

const FUNCTIONS = new Map<string, Operation>([
  ...SHARED.map((name) => [name, Math[name as 'max']] as const),
  ['fabs', Math.abs],
  ['ceiling', Math.ceil],
  ['powi', Math.pow],
  ['powf', Math.pow],
  ['log', (x, base) => (base === undefined ? Math.log(x) : NaN)],
  ['ldexp', (x, exponent) => x * 2 ** exponent],
  ['nextafter', nextAfter],
  ['nextup', (x) => nextAfter(x, Infinity)],
  ['nextdown', (x) => nextAfter(x, -Infinity)],
  // The languages break ties in three different ways.
  ['round', (x, digits) => (digits === undefined && Math.abs(x % 1) !== 0.5 ? Math.round(x) : NaN)],
]);

/** A function gives NaN where its result is not sure. */
export const functionNamed = (path: string): Operation | undefined =>
  FUNCTIONS.get(path.replace(NAMESPACE, '').toLowerCase());

/** These give an integer when they get only integers, except where the library has them for doubles alone. */
export const keepsIntegers = (path: string) => /(?:^|\.)(?:abs|min|max)$/i.test(path) && !path.startsWith('math.');
