import { expect, test } from 'vitest';
import { read } from '../support';

const scenesOf = (text, fileName) => {
  const { shapes, warnings } = read(text, fileName);
  const scenes = {};
  for (const { scene, coords } of shapes) (scenes[scene] ??= []).push(coords.join(' '));
  return { ...scenes, warnings };
};
const RING = '0 0 4 0 0 3';

test.each([
  [
    'a.py',
    'test_a',
    `@pytest.mark.parametrize("x, y, inside", [(1, 1, True), (5, 2, False)], ids=["in", "out"])
def test_a(x, y, inside):
    lot = Polygon([(0, 0), (4, 0), (0, 3)])
    assert lot.contains(Point(x, y)) == inside`,
  ],
  [
    'a.go',
    'TestA',
    `func TestA(t *testing.T) {
	lot := Polygon{{0, 0}, {4, 0}, {0, 3}}
	for _, tt := range []struct {
		name string
		at   Point
	}{{"in", Point{1, 1}}, {"out", Point{5, 2}}} {
		t.Run(tt.name, func(t *testing.T) { check(t, lot.Contains(tt.at)) })
	}
}`,
  ],
  [
    'A.cs',
    'Holds',
    `[Theory]
[InlineData("in", 1, 1)]
[InlineData("out", 5, 2)]
public void Holds(string name, double x, double y) {
  var lot = new Polygon(new Point(0, 0), new Point(4, 0), new Point(0, 3));
  Assert.True(lot.Contains(new Point(x, y)));
}`,
  ],
  [
    'A.java',
    'holds',
    `@ParameterizedTest
@CsvSource({"in, 1, 1", "out, 5, 2"})
void holds(String name, double x, double y) {
  Polygon lot = new Polygon(new Point(0, 0), new Point(4, 0), new Point(0, 3));
  assertTrue(lot.contains(new Point(x, y)));
}`,
  ],
  [
    'a.ts',
    'holds',
    `const lot = new Polygon([[0, 0], [4, 0], [0, 3]]);
it.each([['in', 1, 1], ['out', 5, 2]])('holds', (name, x, y) => {
  expect(lot.contains(new Point(x, y))).toBe(true);
});`,
  ],
])('each row of a table in %s is a scene with what the test shares', (fileName, name, text) => {
  expect(scenesOf(text, fileName)).toEqual({
    [`${name}[in]`]: [RING, '1 1'],
    [`${name}[out]`]: [RING, '5 2'],
    warnings: [],
  });
});

test('rows that differ in nothing that is drawn make one scene', () => {
  const text = `@pytest.mark.parametrize("digits", [3, 9])
def test_a(digits):
    assert dump(Polygon([(0, 0), (4, 0), (0, 3)]), digits)`;
  expect(scenesOf(text, 'a.py')).toEqual({ test_a: [RING], warnings: [] });
});

test('a row of WKT is a scene too', () => {
  const text = `@pytest.mark.parametrize("a, b", [("POINT (1 1)", "POINT (2 2)"), ("POINT (3 3)", "POINT (4 4)")])
def test_a(a, b):
    assert loads(a).disjoint(loads(b))`;
  expect(scenesOf(text, 'a.py')).toEqual({ 'test_a[1]': ['1 1', '2 2'], 'test_a[2]': ['3 3', '4 4'], warnings: [] });
});
