// Each test is a scene. Put the cursor in one and run "Planar Lens: Show Geometry".
// The file is only read, never run.

declare function test(name: string, body: () => void): void;
declare function assertOverlap(a: number[][], b: number[][]): void;
declare function assertCrossings(segments: number[][][], count: number): void;

test('a triangle cuts the corner of a square', () => {
  const subjectPolygon = [[0, 0], [6, 0], [6, 6], [0, 6]];
  const clipTriangle = [[3, 2], [10, 4], [4, 9]];
  assertOverlap(subjectPolygon, clipTriangle);
});

// This fails: 0.1 and 0.3 are not what they seem, and the three segments enclose a tiny face.
test('three segments meet in one point', () => {
  const segments = [
    [[0, 0], [0.3, 0.9]],
    [[0.1, 0], [0.1, 0.9]],
    [[-0.2, 0.3], [0.5, 0.3]],
  ];
  assertCrossings(segments, 1);
});
