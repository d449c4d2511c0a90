// node overlay.mjs geos|jsts FILE: nodes the segments by a union, and makes polygons of the pieces. Both round crossings.
import { readFileSync } from 'node:fs';

const [library, file] = process.argv.slice(2);
const rows = readFileSync(file, 'latin1').trim().split('\n');
const wkt = `MULTILINESTRING (${rows.map((row) => `(${row.replace(/^\S+ \S+/, '$&,')})`).join(', ')})`;

async function geos() {
  const api = await (await import('geos-wasm')).default();
  const text = api.Module._malloc(wkt.length + 1);
  api.Module.stringToUTF8(wkt, text, wkt.length + 1);
  const noded = api.GEOSUnaryUnion(api.GEOSWKTReader_read(api.GEOSWKTReader_create(), text));
  const list = api.Module._malloc(4);
  api.Module.setValue(list, noded, 'i32');
  return [noded, api.GEOSPolygonize(list, 1)].map((geometry) => api.GEOSGetNumGeometries(geometry));
}

async function jsts() {
  const load = async (path) => (await import(`jsts/org/locationtech/jts/${path}.js`)).default;
  const paths = ['io/WKTReader', 'operation/union/UnaryUnionOp', 'operation/polygonize/Polygonizer'];
  const [WKTReader, UnaryUnionOp, Polygonizer] = await Promise.all(paths.map(load));
  const noded = UnaryUnionOp.union(new WKTReader().read(wkt));
  const polygonizer = new Polygonizer();
  polygonizer.add(noded);
  return [noded.getNumGeometries(), polygonizer.getPolygons().size()];
}

const [edges, polygons] = await { geos, jsts }[library]();
console.log(JSON.stringify({ edges, faces: polygons + 1 }));
