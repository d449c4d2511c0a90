/** A URN or an OGC address. `EPSG:4326` and `epsg.xml#4326` are older, and by custom have the longitude first. */
const OFFICIAL_NAME = /(?:^urn:.*?EPSG:(?:[\d.]*:)?|\/def\/crs\/EPSG\/[\d.]+\/)(\d+)(?![\d.:])/i;

type Codes = readonly (readonly [first: number, last?: number])[];

/** EPSG codes of systems in degrees. The wide range also has some in metres, which their size tells apart. */
const GEOGRAPHIC: Codes = [[4001, 4999], [3824], [3889], [3906], [6317, 6319], [6668], [6697], [6706], [7843, 7844]];

/** Common grids of Europe and New Zealand whose first axis is the northing. */
const NORTHING_FIRST: Codes = [
  [2176, 2180], [2193], [3006, 3018], [3034, 3035], [3038, 3051], [3059], [3301], [3346], [3844], [31466, 31469],
]; // prettier-ignore

/** Tells for a position in this reference system whether its first number is the latitude or northing. */
export function putsNorthFirst(system = ''): (first: number, second: number) => boolean {
  const code = Number(OFFICIAL_NAME.exec(system.slice(0, 200))?.[1]);
  const isIn = (codes: Codes) => codes.some(([first, last = first]) => first <= code && code <= last);
  if (isIn(GEOGRAPHIC)) return (first, second) => Math.abs(first) <= 360 && Math.abs(second) <= 360;
  const northFirst = isIn(NORTHING_FIRST);
  return () => northFirst;
}
