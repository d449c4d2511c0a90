import { expect, test } from 'vitest';
import { read } from '../support';

test.each([
  ['a.py', 'size = (640, 480)\nimg = np.zeros((3, 2))\nplt.text(x=0.5, y=0.5, s="a")'],
  ['a.py', 'DIRS = [(0, 1), (1, 0), (0, -1), (-1, 0)]'],
  ['a.py', 'edges = [(0, 1), (1, 2), (2, 0)]\npath = [0, 1, 2, 3]'],
  ['a.py', 'a = np.array([[1, 2], [3, 4], [5, 6]])'],
  ['a.py', '@pytest.mark.parametrize("a,b", [(1, 1), (5, 2), (3, 9)])\ndef test(a, b): pass'],
  ['a.py', 'x = [1, 2, 3]\ny = [2, 9, 4]\nfor a, b in zip([4, 1, 2], [7, 1, 0]): pass'],
  ['a.py', 'p = Path("1, 2, 3, 4, 5, 6")\nline = text[1:2]'],
  ['a.cpp', 'std::map<int, int> m = {{1, 9}, {2, 4}, {3, 7}};'],
  ['a.cpp', 'std::vector<Point> v(4, 0); Edge e(0, 1); Triangle t(0, 1, 2); Vector_2 d(1, 0);'],
  ['a.cpp', 'int ranges[][2] = {{48, 57}, {65, 90}, {97, 122}}; // Point p(1, 2);'],
  ['a.js', 'sprite.x = 10; sprite.y = 20; const m = new Map([[1, 9], [2, 4], [3, 7]]);'],
  ['a.rs', 'let b = Box::new((1, 2)); let v = vec![0.0; 4];'],
  ['A.java', 'model.add(1, 2); model.add(5, 1); model.add(3, 3); setBounds(0, 0, 4, 3);'],
  ['a.log', 'ValueError: operands could not be broadcast together with shapes (3,4) (4,5)'],
  ['a.log', 'started at 12 30, see a.cs(12,5): error at line 4 5, sizes (1, 2) and (3, 4)'],
])('%s: %s is no geometry', (fileName, text) => {
  expect(read(text, fileName)).toMatchObject({ curves: [], warnings: [] });
});
