// What the calls of known libraries ask, as their documentation states it. A call that is not listed gets no verdict.

export type Operation =
  | (
      | 'intersects'
      | 'disjoint'
      | 'touches'
      | 'crosses'
      | 'within'
      | 'contains'
      | 'overlaps'
      | 'equals'
      | 'covers'
      | 'coveredBy'
    )
  | ('intersection' | 'union' | 'difference' | 'xor')
  | ('valid' | 'area' | 'distance');

/** How a bare list is read: as a point, a ring, one polygon or several, or rings that a fill rule fills together. */
export type Bare = 'point' | 'ring' | 'polygons' | 'rings';

export interface CallMeaning {
  operation: Operation;
  /** One for each operand; the last serves the rest. Without it, an operand's own type must say what it is. */
  bare?: Bare[];
  /** Its operands are the items of one list, or any number of arguments. */
  many?: 'list' | 'arguments';
  /** What follows the operands. Any other further argument may change the meaning. */
  last?: 'output' | 'fill rule' | 'flag' | 'ignoreBoundary';
  /** An area is negative where the ring runs against the library's direction. */
  signed?: boolean;
  /** What the documentation asks of the operands, or where it leaves the answer open. */
  needs?: 'convex' | 'off the boundary' | 'not two polygons' | 'no direction' | 'no mere contact';
  /** It gives a number, whose sign is the answer. */
  gives?: 'sign';
}

export interface Library {
  name: string;
  /** Matches the statements that bring it in. A name in one of them is the library's. */
  imports: RegExp;
  /** Functions whose dotted name starts like this are the library's without being named in an import. */
  prefix?: RegExp;
  /** Where the text has this, its functions need no prefix. */
  opened?: RegExp;
  /** The constructors and readers whose results have its methods. Without it, they must be imported from it. */
  makers?: RegExp;
  functions?: Record<string, CallMeaning>;
  methods?: Record<string, CallMeaning>;
  properties?: Record<string, CallMeaning>;
  /** Which unknown calls may change a shape that they are given. */
  changedBy: 'none' | 'statements' | 'any';
  /** Where the text has this, coordinates are snapped or lie on the globe. */
  unless?: RegExp;
  /** Where the text has these, coordinates may be stored as integers or as floats. */
  integers?: RegExp;
  floats?: RegExp;
  /** Shells must run this way, unless the text has `corrected`. Boost's must also end where they start. */
  direction?: 'clockwise' | 'counter-clockwise';
  corrected?: RegExp;
  /** Its results lie on the integer grid, so their areas may differ from the exact ones. */
  snaps?: boolean;
}

/** `name:operation`, or one word for both. */
function rows(list: string, traits: Omit<CallMeaning, 'operation'> = {}): Record<string, CallMeaning> {
  const pairs = list.split(' ').map((row) => row.split(':'));
  return Object.fromEntries(
    pairs.map(([name, operation = name]) => [name, { operation: operation as Operation, ...traits }]),
  );
}

const renamed = (table: Record<string, CallMeaning>, rename: (name: string) => string) =>
  Object.fromEntries(Object.entries(table).map(([name, meaning]) => [rename(name), meaning]));
const capitalised = (name: string) => name[0].toUpperCase() + name.slice(1);

const OGC = 'intersects disjoint touches crosses within contains overlaps covers';
const SHAPELY = rows(
  `${OGC} equals covered_by:coveredBy intersection union difference symmetric_difference:xor distance`,
);
const JTS = rows(`${OGC} coveredBy intersection difference distance`);
const JTS_MEASURES = rows('isValid:valid getArea:area');
const JTS_MAKERS = /(?:^|\.)(?:read|create(?:Multi)?(?:Point|LineString|LinearRing|Polygon))$/i;
const FIXED_PRECISION =
  /PrecisionModel(?:\s+\w+)?\s*[({]\s*(?![)}]|[\w.:]*FLOATING\b|[\w.:]*Floating\b)|PrecisionModels?[.:]+(?:FIXED|Fixed|FLOATING_SINGLE|FloatingSingle)|[fF]ixStructure/;
const SMALL_INTEGERS = String.raw`(?:std::)?(?:u?int\w*|long|short|unsigned)\b`;

export const OPERATIONS_OF: readonly Library[] = [
  {
    name: 'Shapely',
    imports: /^[ \t]*(?:from shapely[\w.]* import (?:\([^)]*\)|.*)|import shapely.*)/gm,
    functions: {
      ...SHAPELY,
      ...rows('area is_valid:valid'),
      ...rows('unary_union:union union_all:union cascaded_union:union', { many: 'list' }),
    },
    methods: SHAPELY,
    properties: rows('area is_valid:valid'),
    changedBy: 'none',
  },
  {
    name: 'NetTopologySuite',
    imports: /\busing (?:\w+ = )?NetTopologySuite\b|\bnamespace NetTopologySuite\b/g,
    makers: /(?:^|\.)(?:Read|(?:Create)?(?:Multi)?(?:Point|LineString|LinearRing|Polygon))$/,
    methods: {
      ...renamed(JTS, capitalised),
      ...rows('Union:union SymmetricDifference:xor EqualsTopologically:equals'),
    },
    properties: rows('Area:area IsValid:valid'),
    changedBy: 'statements',
    unless: FIXED_PRECISION,
  },
  {
    name: 'GEOS',
    imports: /#\s*include\s*[<"]geos\//g,
    makers: JTS_MAKERS,
    methods: { ...JTS, ...JTS_MEASURES, ...rows('Union:union symDifference:xor equals') },
    changedBy: 'statements',
    unless: FIXED_PRECISION,
  },
  {
    // JSTS is its port to JavaScript. The plain `equals` compares vertices or point sets, by its argument's static type.
    name: 'JTS',
    imports: /\b(?:locationtech|vividsolutions)\.jts\b|["']jsts\b|\bnew WKTReader\(\)/g,
    makers: JTS_MAKERS,
    methods: { ...JTS, ...JTS_MEASURES, ...rows('union symDifference:xor equalsTopo:equals') },
    changedBy: 'statements',
    unless: FIXED_PRECISION,
  },
  {
    // Its `area` and `distance` are measured on the globe, and `booleanEqual` compares vertices.
    name: 'Turf',
    imports: /\b(?:import|const|let|var) [\w\s{},*:]{1,2000}(?:from |= ?require\()["']@turf\//g,
    functions: {
      ...rows('booleanIntersects:intersects booleanDisjoint:disjoint booleanTouches:touches'),
      ...rows('booleanWithin:within booleanContains:contains'),
      // These count boundaries that only meet, which the documentation does not.
      ...rows('booleanCrosses:crosses booleanOverlap:overlaps', { needs: 'no mere contact' }),
      ...rows('booleanPointInPolygon:coveredBy', { bare: ['point'], last: 'ignoreBoundary' }),
      ...rows('booleanPointOnLine:coveredBy', { bare: ['point'] }),
      ...rows('intersect:intersection union difference', { many: 'list' }),
    },
    changedBy: 'any',
  },
  {
    name: 'polygon-clipping',
    imports: /\b(?:import|const|let|var) [\w\s{},*:]{1,200}(?:from |= ?require\()["']polygon-clipping["']/g,
    functions: rows('intersection union difference xor', { bare: ['polygons'], many: 'arguments' }),
    changedBy: 'any',
  },
  {
    // Its `is_valid` also asks for a direction of the rings.
    name: 'Boost.Geometry',
    imports: /#\s*include\s*<boost\/geometry|\bnamespace \w+ = boost::geometry;/g,
    prefix: /^boost\.geometry\./,
    opened: /\busing namespace boost::geometry;/,
    functions: {
      ...rows('intersects disjoint touches crosses within overlaps equals covered_by:coveredBy distance area'),
      ...rows('intersection union_:union difference sym_difference:xor', { last: 'output' }),
    },
    changedBy: 'any',
    unless: /cs::(?:geographic|spherical)|point<[^,<>]+, ?3\b|(?:polygon|ring)<[^;]{1,200},\s*(?:false|true)\b/,
    integers: new RegExp(String.raw`(?:point\w*<|POINT_2D\w*\(\w+, ?)\s*${SMALL_INTEGERS}`),
    floats: /(?:point\w*<|POINT_2D\w*\(\w+, ?)\s*float\b/,
    direction: 'clockwise',
    corrected: /\bcorrect\(/,
  },
  {
    // Of two polygons, `do_intersect` asks about their interiors.
    name: 'CGAL',
    imports: /#\s*include\s*<CGAL\//g,
    prefix: /^CGAL\./,
    opened: /\busing namespace CGAL;/,
    makers: /(?:Polygon|Triangle|Segment|Iso_rectangle)_2\b/,
    functions: {
      ...rows('do_intersect:intersects', { needs: 'not two polygons' }),
      ...rows('join:union intersection difference symmetric_difference:xor', { last: 'output' }),
    },
    methods: { ...rows('area', { signed: true, needs: 'no direction' }), ...rows('has_on:covers') },
    changedBy: 'any',
    integers: new RegExp(String.raw`(?:artesian|omogeneous)<\s*${SMALL_INTEGERS}`),
    floats: /artesian<\s*float\b/,
    direction: 'counter-clockwise',
  },
  {
    // Its paths of doubles are scaled and rounded too, so only whole coordinates are certain.
    name: 'Clipper2',
    imports: /\bClipper2Lib\b|#\s*include\s*[<"]clipper2\//g,
    prefix: /^(?:Clipper2Lib|Clipper)\./,
    opened: /\busing namespace Clipper2Lib;|\busing static Clipper2Lib\.Clipper;/,
    functions: rows('Intersect:intersection Union:union Difference:difference Xor:xor', {
      bare: ['rings'],
      last: 'fill rule',
    }),
    changedBy: 'any',
    integers: /^/,
    snaps: true,
  },
  {
    name: 'geo',
    imports: /\buse geo(?:_types)?::[^;]*;/g,
    methods: {
      ...rows('intersects contains is_within:within intersection union difference xor is_valid:valid'),
      ...rows('unsigned_area:area euclidean_distance:distance'),
      ...rows('signed_area:area', { signed: true }),
    },
    changedBy: 'statements',
    integers: /\b[iu](?:16|32|64)\b|\d_?[iu](?:16|32|64)\b/,
    floats: /f32\b/,
  },
  {
    name: 'PostGIS',
    imports: /\bST_(?=\w+ ?\()/gi,
    prefix: /^st_/i,
    functions: renamed(
      rows(
        `${OGC} equals coveredby:coveredBy intersection union difference symdifference:xor area distance isvalid:valid`,
      ),
      (name) => `st_${name}`,
    ),
    changedBy: 'none',
    unless: /geography|ST_Geog/i,
  },
  {
    name: 'OpenCV',
    imports: /^[ \t]*(?:from cv2 import .*|import cv2.*)|#\s*include\s*[<"]opencv2\//gm,
    prefix: /^cv\./,
    opened: /\busing namespace cv;/,
    functions: {
      ...rows('contourArea:area', { bare: ['ring'] }),
      ...rows('intersectConvexConvex:intersection', { bare: ['ring'], needs: 'convex', last: 'output' }),
      ...rows('pointPolygonTest:covers', { bare: ['ring', 'point'], last: 'flag', gives: 'sign' }),
    },
    changedBy: 'any',
    integers: /\bu?int(?:\d+|[cp_])\b|dtype ?= ?int\b|astype\(int\)|\bPoint(?:2i)?\b/,
    floats: /^/,
  },
  {
    name: 'Matplotlib',
    imports: /^[ \t]*(?:from matplotlib(?:\.path)? import .*\b[pP]ath\b.*|import matplotlib.*)/gm,
    methods: rows('contains_point:contains', { bare: ['ring', 'point'], needs: 'off the boundary' }),
    changedBy: 'any',
  },
];
