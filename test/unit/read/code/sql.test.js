import { expect, test } from 'vitest';
import { read } from '../support';
import { spellings } from './spellings';

spellings(
  'a.sql',
  [
    ['SELECT ST_SetSRID(Point(7 / 2, 7::float / 2), 4326)::geography; -- Point(9, 9)', ['3 3.5']],
    ['select cast(point(0.1 + 0.2, 2 ^ 3) as geometry)', ['0.3 8']],
    ['SELECT Point(0.1::real, 1)', [`${Math.fround(0.1)} 1`]],
    ['INSERT INTO t VALUES (1, Point(1, 2), Point(3, 4));', ['1 2', '3 4']],
    ["SELECT 'it''s Point(1, 2)' FROM (VALUES (1, 7), (3, 4), (9, 1)) AS t(a, b) WHERE a IN (1, 2, 3)", []],
  ],
  { pasted: false },
);

test('an alias names a shape, unless it names an answer', () => {
  const text = `SELECT 'POINT (1 2)'::geometry AS well, ST_GeomFromText('POINT (3 4)', 4326) as pump,
    Point(5, 6) AS "old well", Point(7, 8) tap, ST_Area('POLYGON ((0 0, 4 0, 0 3, 0 0))'::geometry) AS size`;
  expect(read(text, 'a.sql').names).toEqual(['well', 'pump', 'old well', 'tap', 'polygon']);
});
