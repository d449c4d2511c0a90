import { InputError } from '../../model/errors';
import { notFinite } from '../../recognise/messages';
import { decodeLatin1 } from '../decode';
import { Mesh } from '../formats/mesh/mesh';
import { parsePlyHeader, roleOf, unreadElement, type PlyElement, type PlyType } from '../formats/mesh/ply-header';
import { ensure, READ_NUMBER, sizeOf, unlessDamaged, viewOf, type NumberType } from './bytes';
import type { Features } from './features';

const MAX_HEADER_SIZE = 65536;
const TYPES: Record<PlyType, NumberType> = {
  int8: 'i1',
  uint8: 'u1',
  int16: 'i2',
  uint16: 'u2',
  int32: 'i4',
  uint32: 'u4',
  float32: 'f4',
  float64: 'f8',
};

export function readBinaryPly(bytes: Uint8Array, features: Features): void {
  const header = parsePlyHeader(decodeLatin1(bytes.subarray(0, MAX_HEADER_SIZE)));
  if (typeof header === 'string') throw new InputError(header);
  const [view, little] = [viewOf(bytes), header.format === 'binary_little_endian'];
  const elements = header.elements.filter(({ count, properties }) => count > 0 && properties.length > 0);
  const vertices = elements.find(({ name }) => name === 'vertex')?.count ?? 0;
  const mesh = new Mesh((message) => features.warn(message));
  let [at, float] = [header.length, false];

  function next(type: PlyType): number {
    const value = Number(READ_NUMBER[TYPES[type]](view, at, little));
    at += sizeOf(TYPES[type]);
    return value;
  }

  function nextList(countType: PlyType, type: PlyType): number[] {
    const length = next(countType);
    ensure(length >= 0 && at + length <= bytes.length);
    const list: number[] = [];
    while (list.length < length) list.push(next(type));
    return list;
  }

  function readRows(element: PlyElement): boolean {
    const role = roleOf(element);
    if (!role) features.warn(unreadElement(element));
    if (role?.kind === 'vertex') float = role.float;
    const numbers: number[] = [];
    const lists: number[][] = [];
    for (let row = 0; row < element.count; row++) {
      const start = at;
      element.properties.forEach(({ type, countType }, k) => {
        if (countType) lists[k] = nextList(countType, type);
        else numbers[k] = next(type);
      });
      const span = { start, end: at };
      if (role?.kind === 'vertex') {
        const [x, y] = [numbers[role.x], numbers[role.y]];
        if (!Number.isFinite(x) || !Number.isFinite(y)) features.warn(notFinite(Number.isFinite(x) ? y : x));
        mesh.addVertex(x, y, role.z < 0 ? 0 : numbers[role.z], span);
      } else if (role?.kind === 'face') mesh.join(lists[role.corners], true, span, vertices);
      else if (role) mesh.join([numbers[role.from], numbers[role.to]], false, span, vertices);
      features.reached(at / bytes.length);
    }
    return true;
  }

  if (!unlessDamaged(() => elements.every(readRows))) features.cutShort('PLY file');
  else if (/\S/.test(decodeLatin1(bytes.subarray(at, at + 16))))
    features.warn('The header announces no more rows. The rest is left out.');
  features.adopt(mesh.shapes({ start: 0, end: bytes.length }, float), bytes.length);
}
