// The triangle (0, 0), (4, 0), (0, 3), named "yard" where the format has names, in each format of maps and meshes.

export const kml = (content) =>
  `<?xml version="1.0"?>\n<kml xmlns="http://www.opengis.net/kml/2.2"><Document>\n${content}\n</Document></kml>`;

export const gpx = (content) => `<gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1">\n${content}\n</gpx>`;

export const gml = (geometry) => `<a:FeatureCollection xmlns:a="urn:a" xmlns:gml="http://www.opengis.net/gml/3.2">
  <a:featureMember><a:lot><a:name>yard</a:name>
  <a:shape>${geometry}</a:shape></a:lot></a:featureMember>
</a:FeatureCollection>`;

export const gmlRing = (numbers) => `<gml:LinearRing><gml:posList>${numbers}</gml:posList></gml:LinearRing>`;

export const topology = (geometry, arcs, transform) =>
  JSON.stringify({ type: 'Topology', transform, arcs, objects: { yard: geometry } }, null, 1);

export const esri = (geometry) =>
  JSON.stringify(
    { geometryType: 'esriGeometryPolygon', features: [{ attributes: { name: 'yard' }, geometry }] },
    null,
    1,
  );

/** Positions from numbers that spaces separate. */
export const pairs = (numbers) => numbers.match(/\S+ \S+/g).map((pair) => pair.split(' ').map(Number));

export const TRIANGLES = {
  'a.kml': kml(`<Placemark><name>yard</name><Polygon><outerBoundaryIs><LinearRing>
    <coordinates>0,0,5 4,0,5
    0,3,5 0,0,5</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>`),
  'a.gpx': gpx(`<rte><name>yard</name>
    <rtept lat="0" lon="0"/><rtept lat="0" lon="4"/><rtept lon="0" lat="3"/><rtept lat="0" lon="0"/></rte>`),
  'a.gml': gml(`<gml:Polygon><gml:exterior>${gmlRing('0 0 4 0\n0 3 0 0')}</gml:exterior></gml:Polygon>`),
  'a.topojson': topology({ type: 'Polygon', arcs: [[0, -2]] }, [pairs('1 1 8 0'), pairs('1 1 0 12 8 -12')], {
    scale: [0.5, 0.25],
    translate: [-0.5, -0.25],
  }),
  'esri.json': esri({ rings: [pairs('0 0 4 0 0 3 0 0')] }),
  'a.obj': '# A triangle\no yard\nv 0 0 0\nv 4 0 0\nvt 1 1\nv 0 3 0\nf 1/1 2/1 -1/1\n',
  'a.off': 'OFF\n3 1 0\n0 0 0\n4 0 0\n0 3 0\n3 0 1 2\n',
  'a.ply': `ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\nproperty float z
element face 1\nproperty list uchar int vertex_indices\nend_header\n0 0 0\n4 0 0\n0 3 0\n3 0 1 2\n`,
};
