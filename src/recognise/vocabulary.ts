/** What a name says its value is. `geometry` says only that it is some; `other` says that it is none. */
export type Meaning =
  | 'polygons'
  | 'polygon'
  | 'segments'
  | 'segment'
  | 'paths'
  | 'path'
  | 'points'
  | 'point'
  | 'box'
  | 'line'
  /** A line as a, b, c, 0 of ax + by = c. */
  | 'equation'
  | 'ray'
  /** A centre, and a radius with 0. */
  | 'circle'
  | 'geometry'
  | 'other';

/** Names in lower case without underscores, separated by spaces. */
export type NameTable<Key extends string = Meaning> = Partial<Record<Key, string>>;

/** Words within the names of variables, fields, types and files. Where a name has several, the first row wins. */
export const WORDS: NameTable = {
  polygons: 'polygons polys multipolygon multipolygons triangles holes hulls contours quads',
  polygon:
    'polygon poly pgn ring rings linearring triangle tri hull hole shell exterior contour outline quad square rectangle',
  segments: 'segments segs edges lines walls',
  segment: 'segment seg edge wall linesegment',
  paths: 'paths polylines linestrings multilinestring',
  path: 'path polyline linestring line',
  points: 'points pts multipoint sites pointcloud',
  point: 'point pt vertex centroid center centre origin coord coordinate vec2 vector2',
  box: 'bbox aabb boundingbox',
  ray: 'ray',
  geometry: 'coords coordinates vertices verts corners geometry geom waypoints',
  other:
    'range ranges interval intervals color colors colour colours matrix indices indexes versions sizes codes codepoint ' +
    'codepoints entries mappings directions dirs offsets deltas moves neighbors neighbours shapes dims dimensions ' +
    'strides padding spans ratios fractions resolutions weights counts ids numbers nums linenos table map graph ' +
    'tokens entrypoint entrypoints breakpoints checkpoints fixedpoint floatingpoint',
};

/** What a type or a constructor makes. */
export type Product =
  | Exclude<Meaning, 'geometry' | 'equation'>
  /** Clipper's paths, which are rings unless something says otherwise. */
  | 'loop'
  | 'loops'
  /** A box as x1, x2, y1, y2. */
  | 'envelope'
  /** A box as x, y, width, height. */
  | 'frame'
  /** A box when given corners. Libraries disagree on what its four numbers are. */
  | 'rect'
  /** An offset, which is no position. */
  | 'direction';

/**
 * Types, constructors and factories of Shapely, JTS, GEOS, CGAL, Boost.Geometry, Clipper, geo, orb, Turf, OpenCV and
 * Java2D. `TYPE_PREFIX` and `TYPE_SUFFIX` give the other spellings.
 */
export const CONSTRUCTORS: NameTable<Product> = {
  polygons: 'multipolygon polygons mpolygon',
  polygon: 'polygon poly ring linearring triangle polygonwithholes contour quad',
  loops: 'paths64 pathsd paths',
  loop: 'path64 pathd makepath makepathd makepathz clipperlibpath',
  segments: 'segments linecollection',
  segment: 'segment seg linesegment lineseg line edge xmonotonecurve',
  paths: 'multilinestring linestrings',
  path: 'linestring polyline path',
  points: 'multipoint points multipointfromcoords',
  point:
    'point pt pnt vec2 vector2 coordinate coord vertex float2 double2 pointxy coordinatexyzm coordinatexym dvec2 ivec2',
  box: 'box bbox aabb boundingbox orbbound isorectangle rect64 rectd intrect bboxpolygon polygonfrombounds',
  envelope: 'envelope',
  frame: 'rectangle2d rect2d rect2f rect2i cvrect',
  rect: 'rect rectangle',
  line: 'infiniteline',
  ray: 'ray',
  circle: 'circle disc',
};

/** Names that only their exact spelling tells from others: `Line_2` has no ends, but `Line2D` has. */
export const EXACT_CONSTRUCTORS: Readonly<Record<string, Product>> = {
  Line_2: 'line',
  Vector_2: 'direction',
  Direction_2: 'direction',
};

export const VERB_PREFIX = /^(?:create|make|new|build|mk)/;
export const TYPE_PREFIX =
  /^(?:my|test|int|integer|long|double|float|geo|exact|simple|cg|cv|sk|sdlf?|b2|im|bg|[fidtq])/;
export const TYPE_SUFFIX = /(?:xy|2d?|32|64)?(?:[fdil]|32f|64f)?(?:t|type)?$/;

/** Members that stand for the type before them: `Line::new`, `Point2D.Double`. */
export const FACTORIES = 'new from of create make xy fromxy fromiter fromcoords fromcorners frompoints double float';

/** Types that hold several of their parameter. */
export const COLLECTIONS =
  'vector array list arraylist linkedlist mutablelist readonlyarray deque vecdeque vec span sequence slice collection ' +
  'iterable ienumerable ilist ireadonlylist initializerlist qvector qlist smallvec set hashset';

/** Types whose pairs are keys and values. */
export const DICTIONARIES = 'map unorderedmap multimap hashmap btreemap dictionary qmap';

/** With these as its items, a `Path` is Clipper's. */
export const CLIPPER_POINTS = /(?:IntPoint|Point64|PointD)$/;

/** With a third number, these are x, y and their divisor. */
export const HOMOGENEOUS_POINTS = /Point_2$/;

/** Short names that tests give to a helper that makes a pair. */
export const PAIR_MAKERS = 'p v c xy vec';

/** Calls that give back their argument in another wrapping. */
export const WRAPPERS = 'coordinatearraysequence coordinatelist coordinatesequence';

/** Calls that take a table of pairs. */
export const TABLE_MAKERS = 'map fromentries dict ordereddict defaultdict counter parametrize each mapof';

/** Calls that take rings, beside those whose name ends in a word for one. */
export const RING_TAKERS = 'addpath addpaths addsubject addclip';

/** Calls that take a list of x and a list of y. */
export const PLOTTERS: NameTable = { path: 'plot', polygon: 'fill', points: 'scatter' };

/** Words after the one that says what a name stands for: `ringList`, `polygonLeft`. */
export const QUALIFIERS = 'list array arr set data xy left right first second one two inner outer cw ccw flat';

/** What follows these describes what came before: `pointsInPolygon`. */
export const PREPOSITIONS = 'with without of to in for from at on by inside outside near';

/** Words that tell a list of x from its list of y. */
export const COLUMN_WORDS = [
  ['x', 'y'],
  ['xs', 'ys'],
  ['xx', 'yy'],
  ['lon', 'lat'],
  ['lons', 'lats'],
  ['lng', 'lat'],
  ['lngs', 'lats'],
  ['longitude', 'latitude'],
  ['longitudes', 'latitudes'],
];

/** The fields of a point. Field names are in lower case, without underscores or a leading `m_`. */
export const POINT_FIELDS = [['e0', 'e1'], ...COLUMN_WORDS];

/** The fields of a segment that are numbers. */
export const SEGMENT_FIELDS = [
  ['x0', 'y0', 'x1', 'y1'],
  ['x1', 'y1', 'x2', 'y2'],
  ['ax', 'ay', 'bx', 'by'],
  ['startx', 'starty', 'endx', 'endy'],
];

/** The fields of a segment that are points. */
export const END_FIELDS = [
  ['start', 'end'],
  ['from', 'to'],
  ['source', 'target'],
  ['begin', 'end'],
  ['a', 'b'],
  ['p', 'q'],
  ['p0', 'p1'],
  ['p1', 'p2'],
  ['pt1', 'pt2'],
  ['v0', 'v1'],
  ['v1', 'v2'],
  ['first', 'second'],
  ['startpoint', 'endpoint'],
  ['point1', 'point2'],
];

/** The fields of a box: four numbers or two corners. */
export const BOX_FIELDS = [
  ['minx', 'miny', 'maxx', 'maxy'],
  ['xmin', 'ymin', 'xmax', 'ymax'],
  ['min', 'max'],
  ['mincorner', 'maxcorner'],
];

/** The fields of a ray. */
export const RAY_FIELDS = [
  ['origin', 'direction'],
  ['origin', 'dir'],
];

/** The fields of a circle: a centre, or its x and y, and then a radius. */
export const CIRCLE_FIELDS = [
  ['center'],
  ['centre'],
  ['c'],
  ['origin'],
  ['position'],
  ['pos'],
  ['cx', 'cy'],
  ['x', 'y'],
].flatMap((centre) => ['radius', 'r'].map((radius) => [...centre, radius]));

/** With one of these, a centre and a radius are an arc, a ring or a solid, or letters among others. */
export const NOT_CIRCLE_FIELDS = 'start end startangle endangle angle sweep innerradius height z cz a b g q p';

/** These take the square of the radius. */
export const SQUARED_CIRCLES = /Circle_2$/;

export const SHELL_FIELDS = 'shell exterior outer outerboundary outerring';
export const HOLE_FIELDS = 'holes interiors inners innerrings';

/** Fields that hold the vertices of a record that is known to be a polygon or a path. */
export const VERTEX_FIELDS = 'points pts vertices verts coords coordinates outline boundary contour ring xy';

/** With one of these a record is more than a segment: a triangle, a Bézier curve. */
export const THIRD_FIELDS = 'c p0 p2 p3 v0 v2 v3 x0 x2 x3 cx';

/** With one of these, x and y only place something else, or are two letters among others. */
export const FOREIGN_FIELDS = 'width height w h a b c d n';
