// The names of findings alone, for a front end that must not load the checks.
export { KINDS } from '../../check/kinds';
