/** What a name says its value is. `geometry` says only that it is some; `other` says that it is none. */
export type Meaning =
  'polygons' | 'polygon' | 'segments' | 'segment' | 'paths' | 'path' | 'points' | 'point' | 'geometry' | 'other';

/** Names in lower case, separated by spaces. */
export type NameTable = Partial<Record<Meaning, string>>;

/** Words within the names of variables, fields, types and files. Where a name has several, the first row wins. */
export const WORDS: NameTable = {
  polygons: 'polygons polys multipolygon multipolygons triangles holes hulls contours quads',
  polygon: 'polygon poly ring rings linearring triangle hull hole shell contour outline quad square rectangle',
  segments: 'segments segs edges lines walls',
  segment: 'segment seg edge wall',
  paths: 'paths polylines linestrings multilinestring',
  path: 'path polyline linestring line',
  points: 'points pts multipoint sites',
  point: 'point pt vertex centroid center centre origin coord coordinate vec2 vector2',
  geometry: 'coords coordinates vertices verts corners geometry geom',
  other:
    'range ranges interval intervals color colors colour colours matrix indices indexes versions sizes codes codepoints entries mappings',
};

/** Constructors and factories, by their whole last name. */
export const CONSTRUCTORS: NameTable = {
  polygons: 'multipolygon',
  polygon: 'polygon ring linearring triangle',
  segment: 'segment seg linesegment line edge',
  paths: 'multilinestring',
  path: 'linestring polyline',
  points: 'multipoint',
  point: 'point pt point2 point2d vec2 vector2 coordinate coord',
};

/** Calls that give back their argument in another wrapping. */
export const WRAPPERS = 'freeze from float64array structuredclone';

/** Calls that take a table of pairs. */
export const TABLE_MAKERS = 'map fromentries';

/** Words after the one that says what a name stands for: `ringList`, `polygonLeft`. */
export const QUALIFIERS = 'list array arr set data xy left right first second one two inner outer cw ccw';

/** What follows these describes what came before: `pointsInPolygon`. */
export const PREPOSITIONS = 'with without of to in for from at on by inside outside near';

/** The fields of a point, in lower case. */
export const POINT_FIELDS = [
  ['x', 'y'],
  ['_x', '_y'],
  ['lng', 'lat'],
  ['lon', 'lat'],
  ['longitude', 'latitude'],
];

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
  ['v1', 'v2'],
];

/** With one of these a record is more than a segment: a triangle, a Bézier curve. */
export const THIRD_FIELDS = 'c p0 p2 p3 v3 x0 x2 x3 cx';

/** With one of these, x and y only place something else. */
export const EXTENT_FIELDS = 'width height w h';
