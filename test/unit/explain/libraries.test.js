// Each row of the table of meanings, beside the real library's answer on touching and boundary cases.
import * as turf from '@turf/turf';
import initGeos from 'geos-wasm';
import WKTReader from 'jsts/org/locationtech/jts/io/WKTReader.js';
import 'jsts/org/locationtech/jts/monkey.js';
import polygonClipping from 'polygon-clipping';
import { expect, test } from 'vitest';
import { explainCalls } from '../../../src/library/explain';
import { OPERATIONS_OF } from '../../../src/recognise/operations';
import { differences, LINES, pairsOf, POINTS, POLYGONS, SHAPES, wktOf } from './scenes.mjs';

const rowsOf = (name, style) => Object.entries(OPERATIONS_OF.find((library) => library.name === name)[style]);
const isUnary = ({ operation }) => operation === 'area' || operation === 'valid';

/** Each case is a line of code and what the library gives for it. */
function expectAgreement(fileName, head, cases) {
  const lines = [...head, ...cases.map(([code]) => code)];
  const { calls } = explainCalls(lines.join('\n'), { fileName });
  expect(
    differences(
      calls,
      lines,
      cases.map(([, answer]) => answer),
    ),
  ).toEqual([]);
}

const shoelace = (ring) =>
  Math.abs(ring.slice(1).reduce((sum, [x, y], i) => sum + ring[i][0] * y - x * ring[i][1], 0)) / 2;
const areaOf = (polygons) =>
  polygons.reduce(
    (sum, [shell, ...holes]) => holes.reduce((rest, hole) => rest - shoelace(hole), sum + shoelace(shell)),
    0,
  );

test.each(rowsOf('JTS', 'methods'))('JSTS: %s', (name, meaning) => {
  const read = (shape) => new WKTReader().read(wktOf(SHAPES[shape]));
  const head = [
    "import jsts from 'jsts';",
    ...Object.entries(SHAPES).map(([key, shape]) => `const ${key} = reader.read('${wktOf(shape)}');`),
  ];
  const cases = (isUnary(meaning) ? pairsOf(SHAPES, { '': 0 }) : pairsOf(SHAPES)).map(([a, b]) => {
    const result = b ? read(a)[name](read(b)) : read(a)[name]();
    return [`x = ${a}.${name}(${b});`, result.getArea?.() ?? result];
  });
  expectAgreement('a.js', head, cases);
});

const geos = await initGeos();

test.each(rowsOf('GEOS', 'methods'))('GEOS: %s', (name, meaning) => {
  const { Module } = geos;
  const read = (shape) => {
    const text = wktOf(SHAPES[shape]);
    const pointer = Module._malloc(text.length + 1);
    Module.stringToUTF8(text, pointer, text.length + 1);
    return geos.GEOSGeomFromWKT(pointer);
  };
  const measure = (call, ...shapes) => {
    const pointer = Module._malloc(8);
    call(...shapes, pointer);
    return Module.getValue(pointer, 'double');
  };
  // The C interface wraps each method under nearly its own name.
  const call = geos[`GEOS${{ getArea: 'Area', isValid: 'isValid' }[name] ?? name[0].toUpperCase() + name.slice(1)}`];
  const head = [
    '#include <geos/io/WKTReader.h>',
    ...Object.entries(SHAPES).map(([key, shape]) => `auto ${key} = reader.read("${wktOf(shape)}");`),
  ];
  const cases = (isUnary(meaning) ? pairsOf(SHAPES, { '': 0 }) : pairsOf(SHAPES)).map(([a, b]) => {
    const shapes = [a, b].filter(Boolean).map(read);
    const isOverlay = /^(?:intersection|union|difference|xor)$/.test(meaning.operation);
    const answer = /^(?:area|distance)$/.test(meaning.operation)
      ? measure(call, ...shapes)
      : isOverlay
        ? measure(geos.GEOSArea, call(...shapes))
        : call(...shapes) === 1;
    return [`x = ${a}->${name}(${b && `${b}.get()`});`, answer];
  });
  expectAgreement('a.cpp', head, cases);
});

/** Where Turf goes against its own documentation, JSTS gives the right answer. */
const TURF_FAULTS = {
  booleanTouches: (a, b) => !(a in POINTS || b in POINTS),
  booleanWithin: (a, b) => a === 'yard' && b === 'court',
  booleanContains: (a, b) => a === 'court' && b === 'yard',
};
const TURF_PAIRS = {
  booleanPointInPolygon: pairsOf(POINTS, POLYGONS),
  booleanPointOnLine: pairsOf(POINTS, LINES),
  booleanCrosses: pairsOf(LINES, { ...LINES, yard: 0 }),
};

test.each(rowsOf('Turf', 'functions'))('Turf: %s', (name, { many, needs, operation }) => {
  const head = [
    "import * as turf from '@turf/turf';",
    ...Object.entries(SHAPES).map(([key, shape]) => `const ${key} = turf.feature(${JSON.stringify(shape)});`),
  ];
  const pairs = TURF_PAIRS[name] ?? (many ? pairsOf(POLYGONS) : pairsOf(SHAPES));
  const cases = pairs.flatMap(([a, b]) => {
    const operands = [a, b].map((key) => turf.feature(SHAPES[key]));
    if (many) {
      const { type, coordinates = [] } = turf[name](turf.featureCollection(operands))?.geometry ?? {};
      return [
        [
          `turf.${name}(turf.featureCollection([${a}, ${b}]));`,
          areaOf(type === 'Polygon' ? [coordinates] : coordinates),
        ],
      ];
    }
    const options =
      name === 'booleanPointInPolygon'
        ? [[`turf.${name}(${a}, ${b}, { ignoreBoundary: true });`, turf[name](...operands, { ignoreBoundary: true })]]
        : [];
    try {
      const answer = turf[name](...operands);
      const [first, second] = [a, b].map((key) => new WKTReader().read(wktOf(SHAPES[key])));
      const isContact = !first.equalsTopo(second) && (first.touches(second) || first.relate(second, '****T****'));
      const isOpen = needs === 'no mere contact' && isContact && !first[operation](second);
      const isFault = TURF_FAULTS[name]?.(a, b) && answer !== first[operation](second);
      return [[`turf.${name}(${a}, ${b});`, isOpen ? undefined : isFault ? !answer : answer], ...options];
    } catch (error) {
      expect(error.message).toMatch(/not supported|same type/);
      return [];
    }
  });
  expect(cases.length).toBeGreaterThan(15);
  expectAgreement('a.js', head, cases);
});

test.each(rowsOf('polygon-clipping', 'functions'))('polygon-clipping: %s', (name) => {
  const head = [
    "import clipping from 'polygon-clipping';",
    ...Object.entries(POLYGONS).map(([key, shape]) => `const ${key} = ${JSON.stringify(shape.coordinates)};`),
  ];
  const lists = [
    ...pairsOf(POLYGONS),
    ...(name === 'union' || name === 'difference' ? [['yard', 'across', 'inner']] : []),
  ];
  const cases = lists.map((keys) => [
    `clipping.${name}(${keys});`,
    areaOf(polygonClipping[name](...keys.map((key) => POLYGONS[key].coordinates))),
  ]);
  expectAgreement('a.js', head, cases);
});
