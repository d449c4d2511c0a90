// A browser has no shell, so there the library's own shrinking is all that there is.
export { shrink } from '../library/check/shrink';
