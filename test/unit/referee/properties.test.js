import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { faultOf } from '../../../src/check/fault';
import {
  FILL_RULES,
  judgeResult,
  locatePoints,
  overlayOperands,
  OVERLAYS,
  relateOperands,
} from '../../../src/library/referee';
import * as Q from '../support/fraction';
import { geometries, MIXED, operand, operands, POLYGONS } from '../support/geometries';
import { COORDINATES, forAll } from '../support/scenes';
import { KEEPS, Slabs } from '../support/slabs';

const fills = fc.constantFrom(undefined, undefined, ...FILL_RULES);
const overlays = fc.constantFrom(...OVERLAYS);
const whole = COORDINATES.ordinary.slice(0, 3);

function expectClose(actual, expected, share = 1e-12) {
  if (expected === 0 || !Number.isFinite(expected)) expect(actual).toBe(expected);
  else expect(Math.abs(actual - expected)).toBeLessThanOrEqual(share * expected + 1e-320);
}

function expectAsReference(pair, fill) {
  const reference = new Slabs(pair, fill);
  expect(relateOperands(...operands(...pair), { fill }).report.matrix).toBe(reference.matrix());
  for (const operation of OVERLAYS) {
    const { report } = overlayOperands(operands(...pair), operation, { fill });
    const { area, length, points } = reference.overlay(operation);
    expectClose(report.area, area);
    expectClose(report.length, length);
    expect(report.points).toBe(points);
  }
}

describe('beside the slow reference', () => {
  test('the matrix and every overlay agree, under every fill rule', () => {
    forAll([geometries(2), fills], expectAsReference, 30);
  });

  test('they agree on huge and tiny coordinates too', () => {
    forAll([geometries(2, [MIXED], COORDINATES.extreme.slice(0, 3)), fills], expectAsReference, 6);
  });

  test('points are located alike, at the same distance', () => {
    forAll([geometries(2), fills], ([geometry, { polygons, paths, points }], fill) => {
      const reference = new Slabs([geometry], fill);
      const queries = [...polygons.flat(2), ...paths.flat(), ...points];
      for (const { at, where, distance } of locatePoints(queries, [operand(geometry)], { fill }).locations) {
        const [place] = reference.cellAt(Q.pointOf(...at)).places;
        expect(where).toBe({ I: 'inside', B: 'boundary', E: 'outside' }[place]);
        const square = reference.squaredDistance(at);
        if (square) expectClose(distance, Math.sqrt(Q.toNumber(square)));
        else expect(distance).toBeNull();
      }
    });
  });

  test('any result has the same missing and extra areas, and a wrong one has a true witness', () => {
    forAll(
      [geometries(3, [POLYGONS], whole), overlays, fc.constantFrom(0, 0.1, 0.5, 1)],
      (three, operation, tolerance) => {
        const reference = new Slabs(three);
        const [a, b, result] = operands(...three);
        const { verdict, missing, extra, witness } = judgeResult(result, operation, [a, b], { tolerance }).report;
        expectClose(
          missing,
          reference.areaWhere((inA, inB, inResult) => KEEPS[operation](inA, inB) && !inResult),
        );
        expectClose(
          extra,
          reference.areaWhere((inA, inB, inResult) => !KEEPS[operation](inA, inB) && inResult),
        );
        expect(verdict === 'exact').toBe(missing + extra === 0);
        const isWitness = (at) => {
          const [inA, inB, inResult] = reference.cellAt(Q.pointOf(...at)).places.map((place) => place !== 'E');
          const square = reference.squaredDistance(at, reference.operands.slice(0, 2));
          return KEEPS[operation](inA, inB) !== inResult && Q.toNumber(square) > tolerance ** 2;
        };
        if (verdict === 'wrong') expect(isWitness(witness)).toBe(true);
        const samples = Array.from({ length: 64 }, (_, i) => [(i % 8) - 3.4375, (i >> 3) - 3.59375]);
        if (verdict === 'rounded') expect(samples.filter(isWitness)).toEqual([]);
      },
      40,
    );
  });
});

describe('identities of sets', () => {
  const areaOf = (pair, operation, fill) => overlayOperands(pair, operation, { fill }).report.area;

  test('the areas of the overlays add up', () => {
    forAll([geometries(2), fills], (pair, fill) => {
      const [a, b] = operands(...pair);
      const [both, either, onlyA, one] = OVERLAYS.map((operation) => areaOf([a, b], operation, fill));
      expectClose(both + one, either);
      expectClose(onlyA + areaOf([b, a], 'difference', fill), one);
      expectClose(onlyA + both, areaOf([a], 'union', fill));
    });
  });

  test('swapping the operands transposes the matrix, and the predicates follow the overlays', () => {
    forAll([geometries(2), fills], (pair, fill) => {
      const [a, b] = operands(...pair);
      const [forth, back] = [relateOperands(a, b, { fill }).report, relateOperands(b, a, { fill }).report];
      expect([0, 3, 6, 1, 4, 7, 2, 5, 8].map((entry) => back.matrix[entry]).join('')).toBe(forth.matrix);
      expect([back.within, back.coveredBy, back.distance]).toEqual([forth.contains, forth.covers, forth.distance]);
      const isEmpty = (operation) => overlayOperands([a, b], operation, { fill }).report.wkt.endsWith('EMPTY');
      expect(forth.disjoint).toBe(isEmpty('intersection'));
      expect(forth.equals).toBe(isEmpty('xor'));
      if (forth.distance !== null) expect(forth.coveredBy).toBe(isEmpty('difference'));
      if (forth.distance !== null) expect(forth.distance > 0).toBe(forth.disjoint);
    });
  });

  test("an overlay's own WKT is never wrong, and is exact and valid where nothing was rounded", () => {
    forAll(
      [geometries(2), overlays],
      (pair, operation) => {
        const { report } = overlayOperands(operands(...pair), operation);
        const result = operand(report.wkt, 'result');
        const { verdict } = judgeResult(result, operation, operands(...pair)).report;
        expect(verdict).not.toBe('wrong');
        const isValid =
          overlayOperands([result], 'union').report.warnings.length === 0 &&
          !result.shapes.some((shape) => faultOf(shape));
        expect(report.validWhenRounded).toBe(isValid);
        if (!report.message.includes('No doubles')) expect([verdict, isValid]).toEqual(['exact', true]);
      },
      200,
    );
  });

  test('a warning is given for just the operands that are not valid', () => {
    forAll(
      [geometries(1, [POLYGONS]), fc.boolean()],
      ([geometry], joined) => {
        const [shape] = operand(geometry).shapes;
        const shapes = [joined ? { ...shape, type: 'multipolygon' } : shape];
        expect(overlayOperands([{ name: 'a', shapes }], 'union').report.warnings.length).toBe(
          faultOf(shapes[0]) ? 1 : 0,
        );
      },
      300,
    );
  });
});
