import { memoised } from '../model/memo';
import { plainField, setOf } from './names';
import type { Meaning } from './vocabulary';

export type LayoutKind =
  | 'point'
  /** The x and y of several points. */
  | 'numbers'
  /** Two points. */
  | 'ends'
  /** Three or four points. */
  | 'corners'
  /** A box from two corners, from a corner and a size, from its centre and a size, or from its centre and half a size. */
  | 'box'
  | 'frame'
  | 'centred'
  | 'halves'
  /** A point and a direction. */
  | 'ray'
  /** A point and the normal of a line through it. */
  | 'normal'
  /** The a, b and c of ax + by + c = 0. */
  | 'equation'
  | 'circle'
  /** A centre and the square of a radius. */
  | 'squared'
  | 'rings'
  /** A list of points that only a type can say how to join. */
  | 'vertices';

/** Fields that change how the others are read. */
const OPTIONS = {
  bulge: 'bulge',
  divisor: 'hw',
  closed: 'closed close isclosed',
  stride: 'stride dim dims dimension dimensions',
  holeIndices: 'holeindices',
  indices: 'indices paths',
  codes: 'codes',
  format: 'format',
  latitudeFirst: 'latlngs',
  /** The rows of DXF's polylines: x, y, two widths and a bulge. */
  wide: 'xyseb',
};
export type Option = keyof typeof OPTIONS;

/** What the names of a record's fields or of a call's parameters say it is, and which of them matter, in order. */
export interface Layout {
  is: LayoutKind;
  fields: number[];
  rest: number[];
  options: Partial<Record<Option, number>>;
  /** The names are also used for other things, so only a type or a name of geometry makes them count. */
  needsType: boolean;
  /** The names are no more evidence than a bare pair is. */
  isWeak?: boolean;
}

const CENTRE = 'center/centre/c/origin/position/pos/p/point/xy/pc/at';
const CORNER = 'origin/position/pos/location/topleft/corner/min/xy/point';
const [WIDTH, HEIGHT, RADIUS] = ['width/w', 'height/h', 'radius/r/rad/withradius'];
const SHELL = 'shell/exterior/outer/outerboundary/outerring';
export const HOLES = 'holes/interiors/inners/innerrings';
const VERTICES =
  'points/pts/vertices/verts/coords/coordinates/outline/boundary/contour/ring/xy/xyseb/latlngs/positions/controls/path/paths';

/** With one of these, a centre and a radius are an arc, a ring or a solid, or letters among others. */
const NOT_CIRCLE = 'start end startangle endangle angle sweep innerradius height z cz a b g q p';
/** With one of these, x and y only place something else, or are two letters among others. */
const NOT_POINT = 'width height w h a b c d n want res';
/** With one of these, a record is more than a segment: a triangle, a Bézier curve. */
const NOT_SEGMENT = 'c p0 p2 p3 v0 v2 v3 x0 x2 x3 cx ctrl ctrl1 control control1 cp cp1';
/** With one of these, a box is turned or solid. */
const NOT_BOX = 'angle rotation depth';

/**
 * Each row gives the fields that must be there, with `/` between the names that one may have, and then those that must
 * not. Names are in lower case, without underscores or a leading `m_`. A leading `?` marks a row that needs a type.
 */
const ROWS: [LayoutKind, string[], string?][] = [
  ['circle', [`center/centre/c/origin/position/pos ${RADIUS}`, `cx/centerx/x cy/centery/y ${RADIUS}`], NOT_CIRCLE],
  ['circle', [`?${CENTRE} ${RADIUS}`], 'startangle endangle sweep'],
  ['squared', [`?${CENTRE} squaredradius/radiussquared`]],
  // Beside `w` and `h`, a `width` is that of a pen.
  ['frame', ['x y w h', `x y ${WIDTH} ${HEIGHT}`, `?left/x/x0/minx top/bottom/y/y0/miny ${WIDTH} ${HEIGHT}`], NOT_BOX],
  ['frame', ['origin/position/pos size', `?${CORNER} size`, `?${CORNER} ${WIDTH} ${HEIGHT}`], NOT_BOX],
  [
    'centred',
    [`?cx/centerx cy/centery ${WIDTH} ${HEIGHT}`, `?center/centre ${WIDTH} ${HEIGHT}`, '?center/centre size'],
    NOT_BOX,
  ],
  ['halves', ['?center/centre halfextents/halfsize', '?cx/x cy/y halfwidth/hw halfheight/hh'], NOT_BOX],
  [
    'point',
    [
      'e0 e1',
      'x y',
      'xs ys',
      'xx yy',
      'lon/lng/long/longitude lat/latitude',
      'lons/lngs/longitudes lats/latitudes',
      'easting northing',
    ],
    NOT_POINT,
  ],
  ['point', ['?x/dx y/dy']],
  [
    'numbers',
    [
      '?x1 y1 x2 y2 x3 y3 x4 y4',
      '?x0 y0 x1 y1 x2 y2 x3 y3',
      '?x1 y1 x2 y2 x3 y3',
      '?x0 y0 x1 y1 x2 y2',
      '?ax ay bx by cx cy',
    ],
  ],
  [
    'numbers',
    ['x0 y0 x1 y1', 'x1 y1 x2 y2', 'ax ay bx by', 'startx/fromx starty/fromy endx/tox endy/toy'],
    NOT_SEGMENT,
  ],
  [
    'corners',
    ['?a b c d', '?p0 p1 p2 p3', '?p1 p2 p3 p4', '?start/from control1/ctrl1/c1/cp1 control2/ctrl2/c2/cp2 end/to'],
  ],
  ['corners', ['?a b c', '?p0 p1 p2', '?p1 p2 p3', '?v0 v1 v2', '?v1 v2 v3', '?start/from control/ctrl/cp end/to']],
  [
    'ends',
    ['start/begin end', 'from to', 'source target', 'a b', 'p q', 'p0 p1', 'p1 p2', 'pt1 pt2', 'v0 v1', 'v1 v2'],
    NOT_SEGMENT,
  ],
  [
    'ends',
    [
      'first second',
      'startpoint/startingpoint endpoint/endingpoint',
      'point1 point2',
      '?ps pe',
      '?pointa/pa pointb/pb',
    ],
    NOT_SEGMENT,
  ],
  [
    'box',
    [
      'minx/xmin miny/ymin maxx/xmax maxy/ymax',
      'min/mincorner max/maxcorner',
      'topleft bottomright',
      'bottomleft/lowerleft topright/upperright',
      'll ur',
    ],
  ],
  [
    'box',
    [
      'minlon/minlng minlat maxlon/maxlng maxlat',
      '?west south east north',
      '?left top right bottom',
      '?lo/lower/lowerbound/mins/southwest hi/upper/upperbound/maxs/northeast',
    ],
  ],
  ['ray', ['origin direction/dir', '?origin/point/p/start/source/position direction/dir/vector/v/d']],
  ['normal', ['?point/origin/p/pt normal/norm/n']],
  ['equation', ['?a b c']],
  ['rings', [`${SHELL}/${VERTICES} ${HOLES}`, SHELL]],
  ['vertices', [VERTICES]],
];

const PATTERNS = ROWS.flatMap(([is, rows, forbidden = '']) =>
  rows.map((row) => ({
    is,
    slots: row
      .replace('?', '')
      .split(' ')
      .map((slot) => slot.split('/')),
    needsType: row.startsWith('?'),
    forbidden: setOf(forbidden),
  })),
);
const options = new Map(
  Object.entries(OPTIONS).flatMap(([option, names]) => names.split(' ').map((name) => [name, option as Option])),
);
const known = new Set(PATTERNS.flatMap(({ slots }) => slots.flat()));

const JOINED: LayoutKind[] = ['rings', 'vertices', 'corners', 'numbers', 'point'];
/** The layouts that can make each kind of shape. For a list of points, `point` is a list of x with a list of y. */
export const LAYOUTS_OF: Partial<Record<Meaning, LayoutKind[]>> = {
  point: ['point', 'circle'],
  box: ['box', 'frame', 'centred', 'halves', 'numbers', 'ends'],
  circle: ['circle', 'squared'],
  segment: ['numbers', 'ends', 'ray', 'normal', 'equation'],
  line: ['numbers', 'ends', 'ray', 'normal', 'equation'],
  ray: ['numbers', 'ends', 'ray'],
  polygon: JOINED,
  path: [...JOINED, 'ends'],
  points: JOINED,
  bezier: JOINED,
};

/** Two fields that differ only in x and y, such as `gx` and `gy`, and are no offset or factor. */
function twinsOf(keys: string[]): Layout | undefined {
  const pairs = keys.flatMap((key, x) => {
    const stem = /^x(.+)$|^(.+)x$/.exec(key);
    const twin = (axis: string) => keys.indexOf(stem![1] ? axis + stem![1] : stem![2] + axis);
    const y = !stem ? -1 : twin('y') < 0 && keys.length === 2 ? twin('z') : twin('y');
    return y < 0 ? [] : [[x, y]];
  });
  const isOther = (key: string) =>
    known.has(key) || /^(?:[dvrs]x|.*(?:scale|size|offset|vel|speed|delta|label|axis|lim|step).*)$/.test(key);
  if (pairs.length !== 1 || keys.some(isOther)) return undefined;
  const rest = [...keys.keys()].filter((index) => !pairs[0].includes(index));
  return { is: 'point', fields: pairs[0], rest, options: {}, needsType: false, isWeak: true };
}

/** All that the names may stand for, the likeliest first. */
export const layoutsOf = (keys: readonly string[]): readonly Layout[] =>
  layoutsOfLines(keys.map((key) => key.replaceAll('\n', ' ')).join('\n'));

const layoutsOfLines = memoised((lines) => matching(lines.split('\n').map(plainField)));

function matching(keys: string[]): Layout[] {
  const twins = keys.length <= 4 && !keys.includes('x') ? twinsOf(keys) : undefined;
  if (twins) return [twins];
  // Games lay their ground plan in x and z, and a centre alone is a point.
  if (keys.join() === 'x,z' || keys.join() === 'cx,cy')
    return [{ is: 'point', fields: [0, 1], rest: [], options: {}, needsType: false, isWeak: true }];
  if (!keys.some((key) => known.has(key))) return [];
  return PATTERNS.flatMap(({ is, slots, needsType, forbidden }): Layout[] => {
    const fields: number[] = [];
    for (const names of slots) {
      const name = names.find((candidate) => keys.includes(candidate));
      if (!name) return [];
      fields.push(keys.lastIndexOf(name));
    }
    const rest = [...keys.keys()].filter((index) => !fields.includes(index));
    if (rest.some((index) => keys[index] && forbidden.has(keys[index]))) return [];
    const given = keys.flatMap((key, index) => {
      const option = options.get(key);
      return option && (option === 'latitudeFirst' || option === 'wide' || rest.includes(index))
        ? [[option, index] as const]
        : [];
    });
    return [{ is, fields, rest, options: Object.fromEntries(given), needsType }];
  });
}

/** What the names say with no type to help them. */
export const layoutOf = (keys: readonly string[]): Layout | undefined =>
  layoutsOf(keys).find(({ needsType }) => !needsType);
