const FRAME = 'rectangle(x, y, width, height)';
const SIDES = 'rectangle(left, top, right, bottom)';
const EXTREMES = 'rectangle(minX, minY, maxX, maxY)';
const LATITUDE_FIRST = 'point(latitude, longitude)';

/**
 * What the names of known libraries mean, where the general rules of vocabulary.ts would not tell. Each row has the
 * library, its names, and a meaning as signature.ts reads it. A name is matched against the end of a dotted path, and
 * `_` is a parameter that does not matter.
 */
export const LIBRARIES: readonly [library: string, names: string, meaning: string][] = [
  ['CGAL', 'Point_2', 'point(x, y, hw)'],
  ['CGAL', 'Vector_2 Direction_2', 'direction'],
  ['CGAL', 'Line_2', 'line(a, b, c)'],
  ['CGAL', 'Circle_2', 'circle(center, squaredRadius)'],
  ['JTS, GEOS', 'Envelope', 'rectangle(x1, x2, y1, y2)'],
  ['Clipper', 'Rect64 RectD IntRect', SIDES],
  ['Shapely', 'Polygon.from_bounds', EXTREMES],
  ['orb', 'orb.Bound', 'rectangle(min, max)'],
  ['go-geom', 'NewLineStringFlat', 'path(stride, coordinates)'],
  ['Go image', 'image.Rect', 'rectangle(x0, y0, x1, y1)'],
  ['PostGIS', 'st_makeline', 'path'],
  ['PostGIS', 'st_makeenvelope', EXTREMES],
  ['PostGIS', 'st_makebox2d', 'rectangle(min, max)'],
  ['Java AWT, System.Drawing', 'Rectangle RectangleF Rectangle2D', `${FRAME} | rectangle(xy, width, height)`],
  ['System.Drawing, Flutter', 'FromLTRB Rect.fromLTRB', SIDES],
  ['Flutter', 'Rect.fromLTWH', 'rectangle(left, top, width, height)'],
  ['Flutter', 'Rect.fromCenter Rect.fromPoints', 'rectangle'],
  ['Flutter', 'Offset', 'point'],
  ['Android', 'RectF', SIDES],
  ['Skia', 'MakeXYWH', FRAME],
  ['Skia', 'MakeLTRB', SIDES],
  ['Qt', 'QRect QRectF', FRAME],
  ['Core Graphics', 'CGRect CGRectMake NSMakeRect', `${FRAME} | rectangle(origin, size)`],
  ['Core Graphics', 'CGPointMake NSMakePoint', 'point'],
  ['Core Location', 'CLLocationCoordinate2D CLLocationCoordinate2DMake', LATITUDE_FIRST],
  ['SDL', 'SDL_Rect SDL_FRect', FRAME],
  ['pygame', 'pygame.Rect', `${FRAME} | rectangle(position, size)`],
  ['Godot', 'Rect2 Rect2i', `${FRAME} | rectangle(position, size)`],
  ['Unity', 'Rect.MinMaxRect', EXTREMES],
  ['Matter.js', 'Bodies.rectangle', 'rectangle(cx, cy, width, height)'],
  ['Chipmunk', 'cpv', 'point'],
  ['OpenCV', 'cv.Rect Rect2f Rect2d', FRAME],
  ['OpenCV', 'pointPolygonTest', 'takes(polygon, point)'],
  ['Matplotlib', 'Path', 'path(vertices, codes)'],
  ['Meshes.jl', 'PolyArea', 'polygon'],
  ['Meshes.jl', 'Rope', 'path'],
  ['MATLAB', 'polyshape', 'polygon'],
  ['OpenSCAD', 'polygon', 'polygon(points, indices)'],
  ['ezdxf', 'add_lwpolyline', 'path(points, format)'],
  ['CavalierContours', 'PlineVertex', 'point(x, y, bulge)'],
  ['Earcut', 'earcut', 'polygon(coordinates, holeIndices, dimensions)'],
  ['poly2tri', 'p2t.CDT SweepContext', 'takes(polygon)'],
  ['Google Maps, Leaflet', 'LatLng latLng', LATITUDE_FIRST],
  ['Leaflet', 'L.marker', LATITUDE_FIRST],
  ['Leaflet', 'L.polygon L.Polygon', 'polygon(latLngs)'],
  ['Leaflet', 'L.polyline L.Polyline', 'path(latLngs)'],
  ['Mapbox GL', 'LngLat Point.fromLngLat', 'point(longitude, latitude)'],
  ['S2', 'LatLngFromDegrees S2LatLng.FromDegrees S2LatLng.fromDegrees', LATITUDE_FIRST],
];
