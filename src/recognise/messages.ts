/** Warnings that several readers give. */

export const notFinite = (value: number) =>
  `A coordinate is ${value}, not a finite number. Its point and the edges at it are left out.`;

export const roundedInteger = (value: number) =>
  `No double holds this integer exactly. It is rounded to ${BigInt(value)}.`;

export const cutShort = (what: string) => `This ${what} is incomplete or cut short. What could be read is shown.`;

export const roundedValue = (value: number) =>
  `No double holds this fraction, or this root of a squared radius, exactly. It is rounded to ${value}.`;

export const changedLater = 'This changes a shape in a way that is not followed. It is shown as it was before.';
