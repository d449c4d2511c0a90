// Whether the points of a matrix are its rows or its columns.

/** A longer row is no point and no segment. */
export const MAX_ROW = 64;
/** Up to this length, a row may be a point with a height, or a segment. */
export const SHORT_ROW = 4;
export const BOTH_WAYS =
  'A matrix with two short rows is read as a row of x and a row of y. Its rows may be meant as points.';

/** Whether the columns are the points, and a warning if the shape leaves that open. Short rows of integers are indices. */
export function transposed(rows: number, columns: number, isReal: boolean): [boolean, doubt?: string] {
  if (columns > SHORT_ROW) return [rows === 2 || rows === 3];
  return rows === 2 && columns > 2 && isReal ? [true, BOTH_WAYS] : [false];
}
