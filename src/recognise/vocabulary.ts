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
  /** The control points of one curve. */
  | 'bezier'
  | 'geometry'
  | 'other';

/** Names in lower case without underscores, separated by spaces. */
export type NameTable<Key extends string = Meaning> = Partial<Record<Key, string>>;

/** Words within the names of variables, fields, types and files. Where a name has several, the first row wins. */
export const WORDS: NameTable = {
  bezier: 'bezier',
  polygons: 'polygons polys multipolygon multipolygons triangles holes hulls contours quads',
  polygon:
    'polygon poly pgn ring rings linearring triangle tri hull hole shell exterior contour outline quad quadrilateral square rectangle geofence pentagon hexagon octagon trapezoid parallelogram rhombus',
  segments: 'segments segs edges lines walls',
  segment: 'segment seg edge wall linesegment',
  paths: 'paths polylines linestrings multilinestring',
  path: 'path polyline linestring line',
  points: 'points pts multipoint sites pointcloud',
  point: 'point pt vertex centroid center centre origin coord coordinate vec2 vector2',
  box: 'bbox aabb boundingbox rect',
  ray: 'ray',
  geometry: 'coords coordinates vertices verts corners geometry geom waypoints',
  other:
    'range ranges interval intervals color colors colour colours matrix indices indexes versions sizes codes codepoint ' +
    'codepoints entries mappings directions dirs offsets deltas moves neighbors neighbours shapes dims dimensions ' +
    'strides padding spans ratios fractions resolutions weights counts ids numbers nums linenos table map graph ' +
    'tokens entrypoint entrypoints breakpoints checkpoints fixedpoint floatingpoint breakpoint checkpoint ' +
    'mountpoint savepoint setpoint datapoint datapoints margin margins insets pad dates days holidays',
};

/** What a type or a constructor makes. */
export type Product =
  | Exclude<Meaning, 'geometry' | 'equation'>
  /** Clipper's paths, which are rings unless something says otherwise. */
  | 'loop'
  | 'loops'
  /** The OGC's LinearRing, which stands for its edges alone. */
  | 'ring'
  /** A box whose four numbers libraries disagree on. */
  | 'rect'
  /** An offset, which is no position. */
  | 'direction'
  /** An offset in some libraries and a position in others. */
  | 'vector'
  | 'size'
  /** Geometry that is not read from code. */
  | 'unsupported';

/**
 * What the names of types and factories mean in any project. `TYPE_PREFIX` and `TYPE_SUFFIX` give the other spellings,
 * and libraries.ts has the names that mean something special.
 */
export const CONSTRUCTORS: NameTable<Product> = {
  polygons: 'multipolygon polygons mpolygon',
  polygon: 'polygon poly ring triangle polygonwithholes contour quad quadrilateral quadrangle ngon',
  ring: 'linearring',
  loops: 'paths64 pathsd paths',
  loop: 'path64 pathd makepath makepathd makepathz clipperlibpath',
  segments: 'segments linecollection',
  segment: 'segment seg linesegment lineseg line edge xmonotonecurve',
  paths: 'multilinestring linestrings multipolyline',
  path: 'linestring polyline path',
  points: 'multipoint points multipointfromcoords',
  point: 'point pt pnt vec2 vector2 v2 coordinate coord vertex float2 double2 simd2 dvec2 ivec2',
  box: 'box bbox aabb boundingbox isorectangle bboxpolygon polygonfrombounds envelope',
  rect: 'rect rectangle',
  line: 'infiniteline',
  ray: 'ray',
  circle: 'circle disc disk',
  bezier: 'bezier beziercurve cubicbezier quadraticbezier quadbezier cubicbez quadbez cubiccurve quadcurve',
  direction: 'direction dir normal unitvector',
  vector: 'vector vec vect',
  size: 'size dimension',
  unsupported: 'arc circulararc ellipse wedge regularpolygon rotatedrect',
};

/** As the last word of a type's name, these say what it is: `GridPoint`, `HitCircle`. */
export const TYPE_NOUNS =
  'point coordinate coord vec2 vector2 vertex polygon triangle linestring polyline segment rect rectangle aabb bbox ' +
  'circle ray bezier';

/** With one of these words, a name is an action or a recipe, not a type: `ContainsPoint`, `RegularPolygon`. */
export const NOT_TYPE_WORDS =
  'is has get set add insert remove find draw fill stroke clear clip check test assert expect contains intersect ' +
  'intersects closest nearest move scale split cut read write print parse compute regular random polar end text time';

export const VERB_PREFIX = /^(?:create|make|new|build|mk|stmake|st(?=point|line|poly|multi))/;
export const TYPE_PREFIX =
  /^(?:my|test|int|integer|long|double|float|geo|exact|simple|cg|cv|sk|sdlf?|b2|simd|im|bg|[fidtq])/;
export const TYPE_SUFFIX = /(?:(?:xy)?z?m?|2d?|32|64)(?:[fdil]|32f|64f)?(?:t|type|shape)?$/;

/** Members that stand for the type before them: `Line::new`, `Point2D.Double`. */
export const FACTORIES =
  'new from of create make xy fromxy fromiter fromcoords fromcorners frompoints fromvertices fromvalues fromcoordinates fromarray fromlist fromvec fromslice frompath withpoints withvertices withpath tryfrom trynew parse init double float';

/** Types that hold several of their parameter. */
export const COLLECTIONS =
  'vector array list arraylist linkedlist mutablelist readonlyarray deque vecdeque vec span sequence slice collection ' +
  'iterable ienumerable ilist ireadonlylist initializerlist qvector qlist smallvec set hashset';

/** Types whose pairs are keys and values. */
export const DICTIONARIES = 'map unorderedmap multimap hashmap btreemap dictionary qmap';

/** With these as its items, a `Path` is Clipper's. */
export const CLIPPER_POINTS = /(?:IntPoint|Point64|PointD)$/;

/** Short names that tests give to a helper that makes a pair. */
export const PAIR_MAKERS = 'p p2 p2d v c xy pos coords coordinates';

/** Calls that give back their argument in another wrapping. */
export const WRAPPERS = 'coordinatearraysequence coordinatelist coordinatesequence packedvector2array poolvector2array';

/** Calls that take a table of pairs. */
export const TABLE_MAKERS = 'map fromentries dict ordereddict defaultdict counter parametrize each mapof';

/**
 * Words in a function's name that say how it reads a list of points; the first row that has one wins. `sure` words are
 * used for nothing but geometry, and `weak` ones give way to the list's own name.
 */
export const USE_WORDS: [Meaning, 'sure' | 'firm' | 'weak', string][] = [
  ['bezier', 'sure', 'bezier casteljau'],
  ['points', 'sure', 'hull convexhull quickhull delaunay delaunator voronoi'],
  ['polygon', 'firm', 'closed'],
  ['points', 'firm', 'order sort sorted'],
  ['path', 'sure', 'polyline linestring'],
  ['polygon', 'sure', 'polygon contour geofence shoelace pnpoly earcut'],
  ['polygons', 'firm', 'polygons contours obstacles addpath addpaths addsubject addclip'],
  [
    'polygon',
    'firm',
    'poly ring triangle obstacle outer hole area polyarea perimeter convex concave clockwise ccw winding ear ears',
  ],
  [
    'points',
    'firm',
    'kd kdtree quadtree cluster enclosing encloser graham jarvis scatter geoseries collection featurecollection sfc',
  ],
  ['path', 'firm', 'peucker rdp visvalingam simplify smooth resample densify spline'],
  ['bezier', 'weak', 'cubic'],
  ['points', 'weak', 'points nearest closest'],
  ['polygon', 'weak', 'triangulate triangulator tessellate inside union difference xor decomp decompose'],
];

/** Words for what is asked of a shape. They are also asked of sets and intervals. */
export const RELATION_WORDS =
  'contains contain include includes belongs inside outside within in on intersect intersects intersection intersections covers touches ' +
  'crosses cross overlaps overlap collide collides collision hit closest nearest project projection locate side ' +
  'union difference reflect visible';

/** Words for what is asked of points only. */
export const MEASURE_WORDS =
  'distance dist orientation orient collinear colinear ccw clockwise midpoint angle bearing haversine incircle circumcircle';

/** With one of these in a function's name, a pair of numbers is no position. */
export const OFFSET_WORDS =
  'translate translated translation scale scaled move moved shift offset resize size grid grow inflate expand';

/** Words of calls that check, print or count a value, and so say nothing about what it is. */
export const NEUTRAL_WORDS =
  'assert expect equal equals eq same be match print println printf log len length size sizeof num count str string format dump ' +
  'dumps stringify copy clone enumerate iter range zip append push ok check require should main error errorf fatal fatalf logf sprintf fail';

/** Words in the name of a type or a function that make its numbers look like coordinates. */
export const FIGURE_WORDS: NameTable<Product> = {
  rect: 'rect rectangle box bbox aabb envelope',
  circle: 'circle',
  point: 'point pt',
  unsupported: 'line segment ray polygon polyline triangle ellipse arc bezier curve quad cubic path vertex',
};

/** A figure that the name of a function or a test speaks of. */
export type Noun = 'point' | 'segment' | 'ray' | 'triangle' | 'quadrilateral' | 'circle' | 'box' | 'square' | 'polygon';

/** Each may also end in an `s`. */
export const NOUNS: NameTable<Noun> = {
  point: 'point pt',
  segment: 'segment seg line edge wall linesegment lineseg bresenham',
  ray: 'ray raycast',
  triangle: 'triangle tri barycentric',
  quadrilateral: 'quad quadrilateral',
  circle: 'circle disc disk',
  box: 'box boxe bbox bboxe rect rectangle aabb iou bound extent envelope quadtree',
  square: 'square',
  polygon: 'polygon poly polyline',
};

/** A test is about geometry if its names have one `sure` word, or two `weak` ones. */
export const SUBJECT_WORDS: NameTable<'sure' | 'weak'> = {
  sure:
    'geometry geom geometric polygon polyline hull delaunay voronoi triangle triangulate triangulation circle rect ' +
    'rectangle aabb bbox iou collision quadtree rtree kdtree raycast bezier haversine geofence collinear colinear ' +
    'centroid bresenham',
  weak: 'line segment point intersect intersection distance box ray area edge clip orientation vertex geo angle inside',
};

/** Types of two numbers that are points in a test about geometry. Elsewhere they are places in a text or a table. */
export const PLACES = 'position location loc node site waypoint';

/** Calls that take a list of x and a list of y. */
export const COLUMN_TAKERS: NameTable = {
  path: 'plot polyxpoly',
  polygon: 'fill patch polyarea inpolygon',
  points: 'fromxy pointsfromxy triangulation scatter convhull chull delaunay voronoi',
};

/** Words after the one that says what a name stands for: `ringList`, `polygonLeft`. */
export const QUALIFIERS =
  'list array arr set data xy xyxy xywh ltwh ltrb left right first second one two inner outer cw ccw flat';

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
