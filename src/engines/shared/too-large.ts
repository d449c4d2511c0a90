import { InputError } from '../../model/errors';

/** The whole arrangement, or another structure of its size, would pass the limit on vertices. */
export class TooLargeError extends InputError {
  constructor(
    readonly limit: number,
    readonly estimate?: number,
  ) {
    const count = (value: number) => value.toLocaleString('en-US');
    super(
      estimate === undefined
        ? `The arrangement is too large: it has more than the limit of ${count(limit)} vertices.`
        : `The arrangement is too large: about ${count(Number(estimate.toPrecision(2)))} vertices, ` +
            `against a limit of ${count(limit)}.`,
    );
  }
}
