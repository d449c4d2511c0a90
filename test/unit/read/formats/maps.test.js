import { expect, test } from 'vitest';
import { decodeText } from '../../../../src/read';
import { read, TRIANGLE } from '../support';
import { esri, gml, gmlRing, gpx, kml, pairs, topology, TRIANGLES } from './map-samples';

/** An edge of a mesh has no direction, so edges are compared without theirs. */
const undirected = (curves) =>
  curves
    .map((curve) =>
      curve
        .match(/\S+ \S+/g)
        .sort()
        .join(' '),
    )
    .sort();
const EDGES = undirected(TRIANGLE);

function expectTriangle({ curves, warnings }) {
  expect(undirected(curves)).toEqual(EDGES);
  expect(warnings).toEqual([]);
}

const kindsOf = ({ parts }) => parts.map(({ kind }) => kind);

test.each(Object.entries(TRIANGLES))('%s gives its triangle, by its name or by its content', (fileName, text) => {
  for (const name of [fileName, '-']) expectTriangle(read(text, name));
});

test.each(Object.entries(TRIANGLES))('%s reads the same in UTF-16 and with any line ends', (fileName, text) => {
  for (const end of ['\r\n', '\r']) {
    const bytes = Buffer.from(`\ufeff${text.replaceAll('\n', end)}`, 'utf16le');
    expectTriangle(read(decodeText(bytes), fileName));
  }
});

test.each(['a.kml', 'a.gpx', 'a.gml', 'a.topojson', 'esri.json'])('%s names its feature', (fileName) => {
  expect(read(TRIANGLES[fileName], fileName).names).toEqual(['yard']);
});

test.each(Object.entries(TRIANGLES))('no cut of %s invents an edge', (fileName, text) => {
  for (let length = Math.floor(text.length / 2); length < text.length; length++) {
    const cut = text.slice(0, length);
    const edges = read(cut, fileName).curves.filter((curve) => curve.split(' ').length > 2);
    expect(EDGES, cut).toEqual(expect.arrayContaining(undirected(edges)));
  }
});

test.each([
  ['a.kml', '</Polygon>'],
  ['a.gpx', '</rte>'],
  ['a.gml', '</a:lot>'],
  ['a.topojson', '"arcs": [\n    ['],
  ['esri.json', '"rings"'],
  ['a.off', '3 0 1 2'],
  ['a.ply', '3 0 1 2'],
])('%s says so when it ends before %j', (fileName, mark) => {
  const text = TRIANGLES[fileName];
  expect(read(text.slice(0, text.indexOf(mark)), fileName).warnings.join()).toMatch(/cut short/);
});

test('TopoJSON without a transform holds positions, and its bbox is no shape', () => {
  const text = topology({ type: 'LineString', arcs: [0], bbox: [1, 1, 4, 5] }, [pairs('1 1 4 5')]);
  expect(read(text, 'a.json')).toMatchObject({ curves: ['1 1 4 5'], warnings: [] });
});

test('a missing arc of TopoJSON leaves a gap and a warning', () => {
  const text = topology({ type: 'Polygon', arcs: [[0, 7]] }, [pairs('0 0 4 0 0 3')]);
  const { curves, warnings } = read(text, 'a.topojson');
  expect(curves).toEqual(TRIANGLE.slice(0, 2));
  expect(warnings).toEqual([expect.stringMatching(/arc that is not there/)]);
});

test("each clockwise ring of Esri's is a shell, and a hole may come before its shell", () => {
  const rings = ['1 1 2 1 1 2 1 1', '20 0 20 9 29 0 20 0', '0 0 0 9 9 0 0 0'].map(pairs);
  const [shape] = read(esri({ rings }), 'a.json').shapes;
  expect(shape.parts.map(({ kind, start }) => [kind, shape.coords[2 * start]])).toEqual([
    ['shell', 20],
    ['shell', 0],
    ['hole', 1],
  ]);
});

test("Esri's coordinates may be strings, as GeoJSON's may", () => {
  const paths = [pairs('0 0.1 4 5').map((pair) => pair.map(String))];
  expect(read(esri({ paths }), 'a.json')).toMatchObject({ curves: ['0 0.1 4 5'], warnings: [] });
});

test.each([
  ['urn:ogc:def:crs:EPSG::4326', '10 50'],
  ['http://www.opengis.net/def/crs/EPSG/0/4326', '10 50'],
  ['EPSG:4326', '50 10'],
  ['urn:ogc:def:crs:EPSG::25832', '50 10'],
])('GML in %s has the position 50 10 at %s', (system, place) => {
  const text = gml(`<gml:Point srsName="${system}"><gml:pos>50 10</gml:pos></gml:Point>`);
  expect(read(text, 'a.gml').curves).toEqual([place]);
});

test('GML has holes, heights and arcs, and names a curve that it leaves out', () => {
  const rings = `<gml:exterior>${gmlRing('0 0 7 9 0 7 0 9 7 0 0 7')}</gml:exterior>
    <gml:interior>${gmlRing('1 1 7 1 2 7 2 1 7 1 1 7')}</gml:interior>`;
  const polygon = read(gml(`<gml:Polygon srsDimension="3">${rings}</gml:Polygon>`), 'a.gml');
  expect(kindsOf(polygon.shapes[0])).toEqual(['shell', 'hole']);
  expect(polygon.curves[0]).toBe('0 0 9 0');
  const curve = (kind) =>
    gml(`<gml:Curve><gml:segments><gml:${kind}><gml:posList>0 0 1 1 2 0</gml:posList></gml:${kind}>
      </gml:segments></gml:Curve>`);
  expect(read(curve('Arc'), 'a.gml').curves).toEqual(['arc 0 0 1 1 2 0']);
  expect(read(curve('CubicSpline'), 'a.gml')).toMatchObject({
    curves: [],
    warnings: [expect.stringMatching(/cubicspline/i)],
  });
});

test('the segments of a GPX track are not joined', () => {
  const segment = (lat) => `<trkseg><trkpt lat="${lat}" lon="0"/><trkpt lat="${lat}" lon="1"/></trkseg>`;
  expect(read(gpx(`<trk>${segment(5)}${segment(6)}</trk>`), 'a.gpx').curves).toEqual(['0 5 1 5', '0 6 1 6']);
});

test("a KML placemark's attributes stay text", () => {
  const text = kml(`<Placemark><description><![CDATA[<b>POINT (7 7)</b>]]></description>
    <Point><coordinates>1,2</coordinates></Point></Placemark>`);
  const { curves, shapes } = read(text, 'a.kml');
  expect(curves).toEqual(['1 2']);
  expect(shapes[0].feature).toEqual({ index: 0, attributes: [['description', '<b>POINT (7 7)</b>']] });
});

test.each([
  ['a.obj', 'v 0 0 0\nv 4 0 1\nv 0 3 0\nf 1 2 3\n', /not level/],
  ['a.obj', 'v 0 0 0\nv 4 0 0\nv 0 3 0\nf 1 2 4\n', /vertex that is not there/],
  ['a.stl', 'solid a\n facet normal 0 0 1\n outer loop\n vertex 0 0 0\n', /This is STL, which is not read/],
  ['a.osm', '<?xml version="1.0"?>\n<osm version="0.6"><node lat="1" lon="2"/></osm>', /OpenStreetMap XML/],
])('%s warns: %j', (fileName, text, warning) => {
  expect(read(text, fileName).warnings).toEqual([expect.stringMatching(warning)]);
});
