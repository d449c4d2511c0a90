// The entries of `ArrangementArrays.colours`. In a scene with polygons, a face takes its colour from the shapes that
// cover it. In any other, it has a number below FACE_COLOURS that differs from those of its neighbours.

export const FACE_COLOURS = 6;
export const SHAPE_COLOURS = 8;
/** The colour of a face that no polygon covers, and of the outside of a bounded drawing. */
export const UNFILLED = 255;

// The colour of a covered face has a bit for the colour of each shape that covers it, and one of these two.
export const COVERED_ONCE = 1 << SHAPE_COLOURS;
export const COVERED_MORE = 2 << SHAPE_COLOURS;
