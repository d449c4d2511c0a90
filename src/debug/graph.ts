// Unfolds the objects of a capture into a tree. A linked list becomes a list, and pointers among half-edges indices.
import { InputError } from '../model/errors';
import { fieldsFor, halfEdgeFields } from '../recognise/mesh/fields';
import { MAX_DEPTH, WRAPPER, type CapturedValue, type Compound } from './captured-value';
import { layoutOfKeys, share } from './keys';

interface Node extends Compound {
  /** How many levels lie within it. Infinite if it is linked or reaches a cycle: it is then "tangled". */
  height?: number;
  size?: number;
  isPlaced?: boolean;
}

/** A list may hold the corners of a face, or the links of a vertex. */
type Within = 'corners' | 'vertex';

/** Shared objects are repeated in the tree, so a small graph can stand for very many values. */
const MAX_VALUES = 10_000_000;
/** What stands for an object that is shown elsewhere. */
const ELSEWHERE: Node = { items: [], height: 0, size: 1 };

const isNode = (value: CapturedValue | undefined): value is Node =>
  !!value && typeof value === 'object' && 'items' in value;
const isTangled = (value: CapturedValue | undefined): value is Node => isNode(value) && value.height === Infinity;

/** The object behind smart pointers and options. */
function unwrapped(value: CapturedValue | undefined): Node | undefined {
  for (let depth = 0; depth < MAX_DEPTH && isNode(value); depth++) {
    if (value.keys?.length !== 1 || !WRAPPER.test(value.keys[0])) return value;
    value = value.items[0];
  }
  return undefined;
}

function siblingAt(node: Node, field: number | undefined): Node | undefined {
  const other = field === undefined ? undefined : unwrapped(node.items[field]);
  const keys = other?.keys;
  return keys?.length === node.keys!.length && keys!.every((key, i) => key === node.keys![i]) ? other : undefined;
}

const linkOf = (node: Node) => node.keys && fieldsFor('next', node.keys).find((field) => siblingAt(node, field));

/** Half-edges whose links are indices need no unfolding. */
function isHalfEdge({ keys, items }: Node): boolean {
  const fields = keys && halfEdgeFields(keys);
  return !!fields && [fields.twin, fields.next].some((field) => isNode(items[field]));
}

export class Graph {
  readonly root: CapturedValue;
  /** Something lay too deep. */
  isCut = false;
  private readonly keys = new Map<string, string[]>();
  private readonly halfEdges = new Map<string[], Node[]>();
  /** Copies whose items are still to be unfolded. The shallowest place of an object becomes its home. */
  private readonly waiting: { copy: Node; depth: number; within?: Within }[] = [];

  constructor(private readonly objects: CapturedValue[]) {
    const root = this.follow(objects[0]);
    if (isNode(root)) this.measure(root);
    this.root = this.place(root, 0);
    for (const { copy, depth, within } of this.waiting) {
      const { keys } = copy;
      const layout = keys && layoutOfKeys(keys);
      const isVertex = keys ? !!pointOf(copy) : within === 'vertex';
      const corners = keys && depth > 0 ? fieldsFor('corners', keys) : [];
      copy.items = copy.items.map((item, i) => {
        if (!isTangled(item)) return item;
        const isCorner = keys ? layout?.is === 'ends' && layout.fields.includes(i) : within === 'corners';
        const isRepeat = item.isPlaced && !isVertex && linkOf(item) === undefined;
        const point = (isCorner || isRepeat) && pointOf(item);
        return point || this.place(item, depth + 1, isVertex ? 'vertex' : corners.includes(i) ? 'corners' : undefined);
      });
    }
    // Lists that only lead back to what is shown would keep a vertex from being read as a point.
    for (const { copy } of this.waiting.toReversed()) {
      if (copy.keys) copy.items = copy.items.map((item) => (isNode(item) && isHollow(item) ? null : item));
    }
  }

  private follow(value: CapturedValue): CapturedValue {
    while (value && typeof value === 'object' && 'ref' in value) value = this.objects[value.ref];
    return value;
  }

  /** Replaces links by their objects, and gives each its height. It uses no recursion, since chains may be long. */
  private measure(root: Node): void {
    const stack: [Node, number][] = [];
    const enter = (node: Node) => {
      node.height = Infinity;
      node.keys &&= share(node.keys, this.keys);
      node.items = node.items.map((item) => this.follow(item));
      stack.push([node, 0]);
    };
    const finished: Node[] = [];
    for (enter(root); stack.length > 0;) {
      const top = stack.at(-1)!;
      const [node] = top;
      if (top[1] < node.items.length) {
        const item = node.items[top[1]++];
        if (isNode(item) && item.height === undefined) enter(item);
        continue;
      }
      stack.pop();
      let [height, size] = [0, 1];
      for (const item of node.items) {
        if (isNode(item)) height = Math.max(height, item.height! + 1);
        size += isNode(item) ? (item.size ?? 0) : 1;
      }
      const isLinked = height > 0 && (isHalfEdge(node) || linkOf(node) !== undefined);
      if (isLinked) finished.push(node);
      if (isLinked || height > MAX_DEPTH) continue;
      if (size > MAX_VALUES) throw new InputError('Objects that share other objects make this too large to read.');
      Object.assign(node, { height, size });
    }
    for (const node of finished.reverse().filter(isHalfEdge)) this.kinOf(node).push(node);
  }

  private kinOf({ keys }: Node): Node[] {
    if (!this.halfEdges.has(keys!)) this.halfEdges.set(keys!, []);
    return this.halfEdges.get(keys!)!;
  }

  private place(value: CapturedValue, depth: number, within?: Within): CapturedValue {
    if (!isTangled(value)) return value;
    if (value.isPlaced) return ELSEWHERE;
    this.isCut ||= depth >= MAX_DEPTH;
    if (depth >= MAX_DEPTH) return null;
    const listed = value.keys ? [value] : value.items.map(unwrapped);
    if (listed.every((node) => node?.keys && halfEdgeFields(node.keys)) && listed.some((node) => isHalfEdge(node!)))
      return listed[0]!.isPlaced ? ELSEWHERE : this.mesh(listed as Node[]);
    const link = linkOf(value);
    return link === undefined ? this.copy(value, value.items, depth, within) : this.chain(value, link, depth);
  }

  private copy(node: Node, items: CapturedValue[], depth: number, within?: Within): Node {
    const copy = { ...node, items };
    node.isPlaced = true;
    this.waiting.push({ copy, depth, within });
    return copy;
  }

  /** It is a ring if it comes back to its start. */
  private chain(first: Node, link: number, depth: number): Compound {
    const copies = new Map<Node, Node>();
    let node: Node | undefined = first;
    for (; node && !copies.has(node); node = siblingAt(node, link)) {
      const own = node.items.map((item, field) => (siblingAt(node!, field) ? null : item));
      copies.set(node, this.copy(node, own, depth + 1));
    }
    const items = [...copies.values()];
    return node === first ? { type: 'Ring', items } : { items: node ? [...items, copies.get(node)!] : items };
  }

  /** All half-edges of one type are one mesh. Those of the program's own list keep their indices. */
  private mesh(listed: Node[]): Compound {
    const { keys } = listed[0];
    const { vertex, ...links } = halfEdgeFields(keys!)!;
    const all = new Set([...listed, ...this.kinOf(listed[0])]);
    const fields = Object.values(links).filter((field) => field !== undefined);
    for (const node of all)
      for (const other of fields.map((field) => siblingAt(node, field))) if (other) all.add(other);
    const indices = new Map([...all].map((node, index) => [node, index]));
    const kept = [vertex, ...fields].map((field) => keys![field]);
    const items = [...all].map((node) => {
      node.isPlaced = true;
      const held = node.items[vertex];
      const point = isTangled(held) ? pointOf(held) : held;
      return {
        keys: kept,
        items: [point ?? null, ...fields.map((field) => indices.get(siblingAt(node, field)!) ?? -1)],
      };
    });
    return { items };
  }
}

const isHollow = (node: Node) =>
  node === ELSEWHERE || (isTangled(node) && node.items.every((item) => item === null || item === ELSEWHERE));

/** A vertex without what it links to, if it is one. */
function pointOf(given: Node): Compound | undefined {
  const node = unwrapped(given);
  if (!node?.keys) return undefined;
  const { type, keys, items } = node;
  const layout = layoutOfKeys(keys);
  const position = fieldsFor('position', keys).find((field) => isNode(items[field]) && !isTangled(items[field]));
  if (layout?.is !== 'point' && position === undefined) return undefined;
  const isKept = (field: number) => field === position || !isNode(items[field]);
  return { type, keys, items: items.map((item, field) => (isKept(field) ? item : null)) };
}
