// The layout of the kernel's flat arrays (see `Tables`). The bundler inlines these offsets.
//
//   points[4p ...]    X  Y  ERROR_X  ERROR_Y    An approximation of point p, and a bound on the error of each part.
//   lines[4c ...]     X  Y  DX       DY         An anchor on curve c, and its direction. DX is never negative.
//   parents[2p ...]   first  second             The two curves that cross at p, or GIVEN twice.
//
// Points 2c and 2c + 1 define curve c, so the same numbers can also be read curve by curve:
//
//   points[8c ...]    X1  Y1  0  0  X2  Y2  0  0    A curve through two points, the lesser first.
//                     A   B   0  0  C   0   0  0    The line Ax + By = C.

export const X = 0;
export const Y = 1;
export const ERROR_X = 2;
export const ERROR_Y = 3;

export const DX = 2;
export const DY = 3;

export const X1 = 0;
export const Y1 = 1;
export const X2 = 4;
export const Y2 = 5;

export const A = 0;
export const B = 1;
export const C = 4;
