import { expect, test } from 'vitest';
import { LIBRARIES } from '../../../src/recognise/libraries';
import { refuseMeaning } from '../../../src/recognise/signature';
import { PATH, TRIANGLE } from '../read/support';
import { box, outcome } from './support';

// The numbers 1, 2, 5, 8 fit every reading of a rectangle, and each reading gives different corners.
const SIZED = box(1, 2, 6, 10);
const CORNERED = box(1, 2, 5, 8);
const CENTRED = box(-1.5, -2, 3.5, 6);
const HALVED = box(-4, -6, 6, 10);
const POINT = ['1 2'];
const LONGITUDE_7 = ['7 51'];

/** A name of the table, a language, a snippet, and its curves. */
const CASES = [
  ['Point_2', 'cpp', 'K::Point_2 p(2, 4, 2);', POINT],
  ['Vector_2', 'cpp', 'Ray_2 r(Point_2(1, 2), Vector_2(3, 4));', ['1 2 4 6']],
  ['Direction_2', 'cpp', 'Line_2 l(Point_2(1, 2), Direction_2(3, 4));', ['1 2 4 6']],
  ['Line_2', 'cpp', 'Line_2 l(1, 2, -3);', ['1 2 3']],
  ['Line_2', 'cpp', 'Line_2 l(Point_2(1, 2), Point_2(3, 4));', ['1 2 3 4']],
  ['Circle_2', 'cpp', 'Circle_2 c(Point_2(1, 2), 9);', ['circle 1 2 3']],
  ['Iso_rectangle_2', 'cpp', 'Iso_rectangle_2 r(1, 2, 5, 8);', CORNERED],
  ['Bbox_2', 'cpp', 'CGAL::Bbox_2 b(1, 2, 5, 8);', CORNERED],
  ['Flatten.Box', 'js', 'const b = new Flatten.Box(1, 2, 5, 8);', CORNERED],
  ['b2AABB', 'cpp', 'b2AABB b = {{1, 2}, {5, 8}};', CORNERED],
  ['patches.Rectangle', 'py', 'from matplotlib.patches import Rectangle\nr = Rectangle((1, 2), 5, 8)', SIZED],
  ['mpatches.Rectangle', 'py', 'r = mpatches.Rectangle((1, 2), 5, 8)', SIZED],
  ['plt.Rectangle', 'py', 'r = plt.Rectangle((1, 2), 5, 8)', SIZED],
  ['rectangle_data', 'cpp', 'gtl::rectangle_data<int> r(1, 2, 5, 8);', CORNERED],
  ['point_data', 'cpp', 'gtl::point_data<int> p(1, 2);', POINT],
  ['segment_data', 'cpp', 'segment_data<int> s(point_data<int>(1, 2), point_data<int>(5, 8));', ['1 2 5 8']],
  ['Envelope', 'java', 'Envelope e = new Envelope(1, 5, 2, 8);', CORNERED],
  ['Envelope', 'cs', 'var e = new Envelope(new Coordinate(1, 2), new Coordinate(5, 8));', CORNERED],
  ['ReferencedEnvelope', 'java', 'var e = new ReferencedEnvelope(1, 5, 2, 8, crs);', CORNERED],
  ['Rect64', 'cpp', 'Rect64 r = Rect64(1, 2, 5, 8);', CORNERED],
  ['RectD', 'cs', 'var r = new RectD(1, 2, 5, 8);', CORNERED],
  ['ClipperLib.IntRect', 'js', 'const r = new ClipperLib.IntRect(1, 2, 5, 8);', CORNERED],
  ['Polygon.from_bounds', 'py', 'p = Polygon.from_bounds(1, 2, 5, 8)', CORNERED],
  ['orb.Bound', 'go', 'b := orb.Bound{Min: orb.Point{1, 2}, Max: orb.Point{5, 8}}', CORNERED],
  ['NewLineStringFlat', 'go', 'g := geom.NewLineStringFlat(geom.XYZ, []float64{0, 0, 1, 4, 0, 2, 0, 3, 1})', PATH],
  [
    'NewLinearRingFlat',
    'go',
    'g := geom.NewLinearRingFlat(geom.XYM, []float64{0, 0, 1, 4, 0, 2, 0, 3, 1, 0, 0, 1})',
    TRIANGLE,
  ],
  ['NewMultiPointFlat', 'go', 'g := geom.NewMultiPointFlat(geom.XYZ, []float64{1, 2, 3, 4, 5, 6})', ['1 2', '4 5']],
  ['image.Rect', 'go', 'r := image.Rect(1, 2, 5, 8)', CORNERED],
  ['r2.RectFromCenterSize', 'go', 'r := r2.RectFromCenterSize(r2.Point{X: 1, Y: 2}, r2.Point{X: 5, Y: 8})', CENTRED],
  ['pixel.R', 'go', 'r := pixel.R(1, 2, 5, 8)', CORNERED],
  ['euclid.rect', 'rs', 'let r = euclid::rect(1.0, 2.0, 5.0, 8.0);', SIZED],
  ['kurbo.Rect', 'rs', 'let r = kurbo::Rect::new(1.0, 2.0, 5.0, 8.0);', CORNERED],
  ['Rect.from_origin_size', 'rs', 'let r = Rect::from_origin_size((1.0, 2.0), (5.0, 8.0));', SIZED],
  ['Rect.from_center_size', 'rs', 'let r = Rect::from_center_size(Vec2::new(1., 2.), Vec2::new(5., 8.));', CENTRED],
  ['Rect.from_center_half_size', 'rs', 'let r = Rect::from_center_half_size(vec2(1., 2.), vec2(5., 8.));', HALVED],
  ['Aabb2d.new', 'rs', 'let b = Aabb2d::new(Vec2::new(1., 2.), Vec2::new(5., 8.));', HALVED],
  ['st_makeline', 'sql', 'SELECT ST_MakeLine(ARRAY[ST_Point(0, 0), ST_Point(4, 0), ST_Point(0, 3)]);', PATH],
  ['st_makeenvelope', 'sql', 'SELECT ST_MakeEnvelope(1, 2, 5, 8, 4326);', CORNERED],
  ['st_makebox2d', 'sql', 'SELECT ST_MakeBox2D(ST_Point(1, 2), ST_Point(5, 8));', CORNERED],
  ['awt.Rectangle', 'java', 'import java.awt.*;\nRectangle r = new Rectangle(1, 2, 5, 8);', SIZED],
  ['Geom.Rectangle', 'js', 'const r = new Phaser.Geom.Rectangle(1, 2, 5, 8);', SIZED],
  ['PIXI.Rectangle', 'js', 'import {\n  Point,\n  Rectangle,\n} from "pixi.js";\nnew Rectangle(1, 2, 5, 8);', SIZED],
  ['Drawing.Rectangle', 'cs', 'using System.Drawing;\nvar r = new Rectangle(1, 2, 5, 8);', SIZED],
  ['Framework.Rectangle', 'cs', 'using Microsoft.Xna.Framework;\nvar r = new Rectangle(1, 2, 5, 8);', SIZED],
  ['RectangleF', 'cs', 'var r = new RectangleF(1f, 2f, 5f, 8f);', SIZED],
  ['Rectangle2D.Float', 'java', 'Shape r = new Rectangle2D.Float(1, 2, 5, 8);', SIZED],
  ['Rectangle2D.Double', 'java', 'Shape r = new Rectangle2D.Double(1, 2, 5, 8);', SIZED],
  ['FromLTRB', 'cs', 'var r = Rectangle.FromLTRB(1, 2, 5, 8);', CORNERED],
  ['Rect.fromLTRB', 'dart', 'final r = Rect.fromLTRB(1, 2, 5, 8);', CORNERED],
  ['Rect.fromLTWH', 'dart', 'final r = Rect.fromLTWH(1, 2, 5, 8);', SIZED],
  ['Rect.fromCenter', 'dart', 'final r = Rect.fromCenter(center: Offset(1, 2), width: 5, height: 8);', CENTRED],
  ['Rect.fromPoints', 'dart', 'final r = Rect.fromPoints(Offset(1, 2), Offset(5, 8));', CORNERED],
  ['Offset', 'dart', 'const p = Offset(1, 2);', POINT],
  ['android.graphics.Rect', 'kt', 'val r = android.graphics.Rect(1, 2, 5, 8)', CORNERED],
  ['android.graphics.RectF', 'kt', 'val r = android.graphics.RectF(1f, 2f, 5f, 8f)', CORNERED],
  ['Gdiplus.RectF', 'cpp', 'Gdiplus::RectF r(1, 2, 5, 8);', SIZED],
  ['DOMRect', 'js', 'const r = new DOMRect(1, 2, 5, 8);', SIZED],
  ['MakeXYWH', 'cpp', 'SkRect r = SkRect::MakeXYWH(1, 2, 5, 8);', SIZED],
  ['MakeLTRB', 'cpp', 'SkRect r = SkRect::MakeLTRB(1, 2, 5, 8);', CORNERED],
  ['QRect', 'cpp', 'QRect r(1, 2, 5, 8);', SIZED],
  ['QRectF', 'cpp', 'QRectF r(1, 2, 5, 8);', SIZED],
  ['QRectF', 'cpp', 'QRectF r(QPointF(1, 2), QPointF(5, 8));', CORNERED],
  ['QRectF', 'cpp', 'QRectF r(QPointF(1, 2), QSizeF(5, 8));', SIZED],
  ['CGRect', 'swift', 'let r = CGRect(x: 1, y: 2, width: 5, height: 8)', SIZED],
  ['CGRect', 'swift', 'let r = CGRect(origin: CGPoint(x: 1, y: 2), size: CGSize(width: 5, height: 8))', SIZED],
  ['CGRectMake', 'c', 'CGRect r = CGRectMake(1, 2, 5, 8);', SIZED],
  ['NSMakeRect', 'c', 'NSRect r = NSMakeRect(1, 2, 5, 8);', SIZED],
  ['CGPointMake', 'c', 'CGPoint p = CGPointMake(1, 2);', POINT],
  ['NSMakePoint', 'c', 'NSPoint p = NSMakePoint(1, 2);', POINT],
  ['CLLocationCoordinate2D', 'swift', 'let c = CLLocationCoordinate2D(latitude: 51, longitude: 7)', LONGITUDE_7],
  ['CLLocationCoordinate2DMake', 'swift', 'let c = CLLocationCoordinate2DMake(51, 7)', LONGITUDE_7],
  ['SDL_Rect', 'c', 'SDL_Rect r = {1, 2, 5, 8};', SIZED],
  ['SDL_FRect', 'c', 'SDL_FRect r = {1.0f, 2.0f, 5.0f, 8.0f};', SIZED],
  ['sf.Rect', 'cpp', 'sf::Rect<int> r(1, 2, 5, 8);', SIZED],
  ['sf.IntRect', 'cpp', 'sf::IntRect r(1, 2, 5, 8);', SIZED],
  ['sf.FloatRect', 'cpp', 'sf::FloatRect r({1.f, 2.f}, {5.f, 8.f});', SIZED],
  ['pygame.Rect', 'py', 'r = pygame.Rect(1, 2, 5, 8)', SIZED],
  ['pygame.Rect', 'py', 'r = pygame.Rect((1, 2), (5, 8))', SIZED],
  ['Rect2', 'gd', 'var r = Rect2(Vector2(1, 2), Vector2(5, 8))', SIZED],
  ['Rect2i', 'gd', 'var r = Rect2i(1, 2, 5, 8)', SIZED],
  ['Rect.MinMaxRect', 'cs', 'var r = Rect.MinMaxRect(1, 2, 5, 8);', CORNERED],
  ['Bodies.rectangle', 'js', 'const b = Matter.Bodies.rectangle(1, 2, 5, 8, { isStatic: true });', CENTRED],
  ['cpv', 'c', 'cpVect p = cpv(1, 2);', POINT],
  ['cpBBNew', 'c', 'cpBB b = cpBBNew(1, 2, 5, 8);', CORNERED],
  ['pymunk.BB', 'py', 'b = pymunk.BB(1, 2, 5, 8)', CORNERED],
  ['cv.Rect', 'cpp', 'cv::Rect r(1, 2, 5, 8);', SIZED],
  ['cv.Rect', 'cpp', 'cv::Rect r(cv::Point(1, 2), cv::Point(5, 8));', CORNERED],
  ['Rect2f', 'cpp', 'Rect2f r(1, 2, 5, 8);', SIZED],
  ['Rect2d', 'cpp', 'Rect2d r(1, 2, 5, 8);', SIZED],
  [
    'pointPolygonTest',
    'py',
    'cv2.pointPolygonTest(np.array([[0, 0], [4, 0], [0, 3]]), (1, 2), False)',
    [...TRIANGLE, ...POINT],
  ],
  ['Path', 'py', 'p = Path([(0, 0), (4, 0), (0, 3), (9, 9)], [1, 2, 2, 79])', TRIANGLE],
  ['Bbox.from_bounds', 'py', 'b = Bbox.from_bounds(1, 2, 5, 8)', SIZED],
  ['Bbox.from_extents', 'py', 'b = Bbox.from_extents(1, 2, 5, 8)', CORNERED],
  ['PolyArea', 'jl', 'p = PolyArea([(0, 0), (4, 0), (0, 3)])', TRIANGLE],
  ['Rope', 'jl', 'r = Rope((0, 0), (4, 0), (0, 3))', PATH],
  ['polyshape', 'm', 'p = polyshape([0 4 0], [0 0 3]);', TRIANGLE],
  ['polygon', 'scad', 'polygon([[0, 3], [0, 0], [4, 0]], [[1, 2, 0]]);', TRIANGLE],
  ['add_lwpolyline', 'py', 'msp.add_lwpolyline([(0, 0), (4, 0), (0, 3)], close=True)', TRIANGLE],
  ['add_lwpolyline', 'py', 'msp.add_lwpolyline([(0, 0, 1), (4, 0, 0)], "xyb")', ['arc 0 0 2 -2 4 0']],
  [
    'PlineVertex',
    'rs',
    'let path = vec![PlineVertex::new(0.0, 0.0, 1.0), PlineVertex::new(4.0, 0.0, 0.0)];',
    ['arc 0 0 2 -2 4 0'],
  ],
  ['earcut', 'js', 'earcut([0, 0, 1, 4, 0, 2, 0, 3, 1], null, 3);', TRIANGLE],
  ['p2t.CDT', 'cpp', 'std::vector<p2t::Point> a = {{0, 0}, {4, 0}, {0, 3}};\nauto* cdt = new p2t::CDT(a);', TRIANGLE],
  ['SweepContext', 'js', 'new poly2tri.SweepContext([{x: 0, y: 0}, {x: 4, y: 0}, {x: 0, y: 3}]);', TRIANGLE],
  ['LatLng', 'js', 'const p = new google.maps.LatLng(51, 7);', LONGITUDE_7],
  ['latLng', 'js', 'const p = L.latLng([51, 7]);', LONGITUDE_7],
  ['L.marker', 'js', 'L.marker([51, 7]).addTo(map);', LONGITUDE_7],
  ['L.Marker', 'js', 'new L.Marker([51, 7]);', LONGITUDE_7],
  ['L.circle', 'js', 'L.circle([51, 7], 500);', LONGITUDE_7],
  ['L.circleMarker', 'js', 'L.circleMarker([51, 7], { radius: 4 }).addTo(map);', LONGITUDE_7],
  ['L.polygon', 'js', 'L.polygon([[0, 0], [0, 4], [3, 0]], { color: "red" });', TRIANGLE],
  ['L.Polygon', 'js', 'new L.Polygon([L.latLng(0, 0), L.latLng(0, 4), L.latLng(3, 0)]);', TRIANGLE],
  ['L.polyline', 'js', 'L.polyline([[0, 0], [0, 4], [3, 0]]);', PATH],
  ['L.Polyline', 'js', 'new L.Polyline([[0, 0], [0, 4], [3, 0]]);', PATH],
  ['LngLat', 'js', 'const p = new mapboxgl.LngLat(7, 51);', LONGITUDE_7],
  ['Point.fromLngLat', 'java', 'Point p = Point.fromLngLat(7, 51);', LONGITUDE_7],
  ['LatLngFromDegrees', 'go', 'p := s2.LatLngFromDegrees(51, 7)', LONGITUDE_7],
  ['S2LatLng.FromDegrees', 'cpp', 'auto p = S2LatLng::FromDegrees(51, 7);', LONGITUDE_7],
  ['S2LatLng.fromDegrees', 'java', 'S2LatLng p = S2LatLng.fromDegrees(51, 7);', LONGITUDE_7],
];

test.each(CASES)('%s in %s: %s', (_, extension, text, curves) => {
  expect(outcome(extension, text)).toEqual({ curves, warnings: [] });
});

test('each name stands in the table once, and has a case', () => {
  const names = LIBRARIES.flatMap(([, spelled]) => spelled.split(' '));
  expect(names.sort()).toEqual([...new Set(CASES.map(([name]) => name))].sort());
});

test('each meaning is one that a user could teach', () => {
  expect(LIBRARIES.filter(([, , meaning]) => refuseMeaning(meaning))).toEqual([]);
});

test.each(['Rect', 'IntRect', 'RectF', 'Rectangle', 'Rectangle2D'])(
  'libraries disagree on %s, so it gets a warning',
  (name) => {
    expect(outcome('cpp', `${name} r(1, 2, 5, 8);`)).toEqual({
      curves: SIZED,
      warnings: [expect.stringContaining('may be two corners')],
    });
  },
);

test.each([
  ['geo', 'rs', 'let r = Rect::new(coord! { x: 1., y: 2. }, coord! { x: 5., y: 8. });', CORNERED],
  ['geo', 'rs', 'let r = Rect::new((1., 2.), (5., 8.));', CORNERED],
  ['euclid', 'rs', 'let r = Rect::new(Point2D::new(1, 2), Size2D::new(5, 8));', SIZED],
  ['euclid', 'rs', 'let r = Rect::new(point2(1, 2), size2(5, 8));', SIZED],
  ['euclid', 'rs', 'let b = Box2D::new(point2(1, 2), point2(5, 8));', CORNERED],
  ['Phaser', 'js', 'const t = new Phaser.Geom.Triangle(0, 0, 4, 0, 0, 3);', TRIANGLE],
  ['Pixi', 'js', 'const p = new PIXI.Polygon([0, 0, 4, 0, 0, 3]);', TRIANGLE],
  ['libGDX', 'java', 'Polygon p = new Polygon(new float[] {0, 0, 4, 0, 0, 3});', TRIANGLE],
  ['Paper.js', 'js', 'const r = new Path.Rectangle(new Point(1, 2), new Point(5, 8));', CORNERED],
  ['Paper.js', 'js', 'const r = new paper.Rectangle(new Point(1, 2), new Size(5, 8));', SIZED],
  ['Matplotlib', 'py', 'r = patches.Rectangle((1, 2), 5, 8, fill=False)', SIZED],
  ['Matplotlib', 'py', 'c = patches.Circle((1, 2), 3)', ['circle 1 2 3']],
])('the general rules suffice for %s in %s: %s', (_, extension, text, curves) => {
  expect(outcome(extension, text)).toEqual({ curves, warnings: [] });
});

test.each([
  ['kt', 'import android.graphics.Rect\nval r = Rect(1, 2, 5, 8)', CORNERED],
  ['rs', 'use kurbo::{Point, Rect};\nlet r = Rect::new(1.0, 2.0, 5.0, 8.0);', CORNERED],
  ['py', 'from pygame import Rect\nr = Rect(1, 2, 5, 8)', SIZED],
  ['cpp', 'using namespace cv;\nRect r(1, 2, 5, 8);', SIZED],
])('an import settles a bare name in %s: %j', (extension, text, curves) => {
  expect(outcome(extension, text)).toEqual({ curves, warnings: [] });
});

test.each([
  ['java', 'import java.awt.Color;\nimport shop.Rectangle;\nvar r = new Rectangle(1, 2, 5, 8);'],
  ['py', 'import pygame\nfrom layout import Rect\nr = Rect(1, 2, 5, 8)'],
])('the import of another name settles nothing in %s: %j', (extension, text) => {
  expect(outcome(extension, text).warnings).toEqual([expect.stringContaining('may be two corners')]);
});
