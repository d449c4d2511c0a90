/** What can be read, for a panel that has nothing to show. */
export const READABLE: readonly { what: string; example: string }[] = [
  { what: 'Segments or points, a row each', example: '0 0 4 4' },
  { what: 'Lines and rays', example: 'y = 2x + 1' },
  { what: 'WKT or hex WKB, anywhere in a text', example: 'POLYGON ((0 0, 4 0, 2 3, 0 0))' },
  { what: 'GeoJSON and JSON Lines', example: '{"type": "Point", "coordinates": [1, 2]}' },
  { what: 'Arrays in JSON, source code or logs', example: '[[0, 0], [4, 0], [2, 3]]' },
  { what: 'Matrices in R, MATLAB or Julia', example: 'ring = [0 0; 4 0; 2 3]' },
  { what: 'PostGIS constructors', example: 'SELECT ST_MakePoint(1, 2)' },
  { what: 'Point records', example: '[{x: 0, y: 0}, {x: 4, y: 1}]' },
  { what: 'CSV or TSV, with coordinates or WKT', example: 'id,x1,y1,x2,y2' },
  { what: 'SVG, or path data anywhere', example: 'M0 0 L4 0 L2 3 Z' },
  { what: 'DXF, and files of JTS, Clipper, Triangle and CGAL', example: '<case><a>POINT (1 2)</a></case>' },
  { what: 'KML, GML, GPX, TopoJSON and Esri JSON', example: '<gpx><wpt lat="47" lon="8"/></gpx>' },
  { what: 'Meshes in OBJ, OFF and PLY', example: 'f 1 2 3' },
  { what: 'Shapefile, GeoPackage, FlatGeobuf, KMZ, WKB and NumPy files', example: 'parcels.shp' },
];
