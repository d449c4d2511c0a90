import type { Point } from '../view/camera';

/** What clicks and keys in the picture mean, apart from moving the view. Pointer and keyboard share it. */
export interface Tool {
  /** A click, or Enter at the crosshair. */
  press(pixel: Point, shift: boolean): void;
  /** The cursor has come to this pixel. */
  move?(pixel: Point): void;
  /** Says whether it used the key. */
  key?(key: string): boolean;
  /** Takes a drag that starts here, which then does not pan. What it returns is called for each move. */
  grab?(pixel: Point): (to: Point) => void;
}
