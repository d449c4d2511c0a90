/** The gap between two things, as their squared distance `top / bottom`. Squaring keeps it exact. */
export interface Gap {
  top: bigint;
  bottom: bigint;
}
