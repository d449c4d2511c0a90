/** What can be read, for a panel that has nothing to show. */
export const READABLE: readonly { what: string; example: string }[] = [
  { what: 'Segments or points, a row each', example: '0 0 4 4' },
  { what: 'Lines and rays', example: 'y = 2x + 1' },
  { what: 'WKT, anywhere in a text', example: 'POLYGON ((0 0, 4 0, 2 3, 0 0))' },
  { what: 'GeoJSON', example: '{"type": "Point", "coordinates": [1, 2]}' },
  { what: 'Arrays in JSON, JavaScript or TypeScript', example: '[[0, 0], [4, 0], [2, 3]]' },
  { what: 'Point records', example: '[{x: 0, y: 0}, {x: 4, y: 1}]' },
];
