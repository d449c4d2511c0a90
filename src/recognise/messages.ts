/** Warnings that several readers give. */

export const notFinite = (value: number) =>
  `A coordinate is ${value}, not a finite number. Its point and the edges at it are left out.`;

export const roundedInteger = (value: number) =>
  `No double holds this integer exactly. It is rounded to ${BigInt(value)}.`;

export const cutShort = (what: string) => `This ${what} is incomplete or cut short. What could be read is shown.`;

export const roundedRoot = (radius: number) => `No double is the root of this squared radius. It is read as ${radius}.`;
