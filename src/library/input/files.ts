// What a front end needs to know of a file before it hands it over. It is quick enough for the host's thread.
export { companionsOf, detectBinary, HEAD_SIZE, isOtherBinary } from '../../read/binary/detect';
export { refuseBytes } from '../../read/limits';
