import { byName, hintOfName, lastName, plainField, plainName, setOf, type Hint } from './names';
import {
  COLLECTIONS,
  CONSTRUCTORS,
  DICTIONARIES,
  EXACT_CONSTRUCTORS,
  FACTORIES,
  TYPE_PREFIX,
  TYPE_SUFFIX,
  VERB_PREFIX,
  type Meaning,
  type Product,
} from './vocabulary';

/** A type's meaning: `vector<Point>` is a point within one level of lists. */
export interface TypeMeaning {
  product: Product;
  levels: number;
  /** The name of what lies within the levels. */
  element: string;
}

const constructors = byName(CONSTRUCTORS);
const exactConstructors = new Map(Object.entries(EXACT_CONSTRUCTORS));
const [factories, collections, dictionaries] = [FACTORIES, COLLECTIONS, DICTIONARIES].map(setOf);
const userProducts = setOf('point points segment segments path paths polygon polygons box line ray circle other');
const COLLECTED: Partial<Record<Product, Meaning>> = {
  segment: 'segments',
  segments: 'segments',
  path: 'paths',
  polygon: 'polygons',
  polygons: 'polygons',
  loop: 'polygons',
  other: 'other',
};
const MAX_TYPE_LENGTH = 200;
const MAX_TYPE_DEPTH = 6;

/** What names and types mean in one source: the built-in tables, the user's additions and the source's own aliases. */
export class Lexicon {
  private readonly given = new Map<string, Product>();
  private readonly aliases = new Map<string, TypeMeaning>();
  private readonly types = new Map<string, TypeMeaning | undefined>();
  private readonly hints = new Map<string, Hint>();

  constructor(names: Readonly<Record<string, string>> = {}) {
    for (const [name, product] of Object.entries(names))
      if (userProducts.has(product)) this.given.set(name.replaceAll('::', '.'), product as Product);
  }

  /** `typedef K::Point_2 P`. A name that says more than its definition keeps its meaning: `Ring` for `Point[]`. */
  alias(name: string, type: string): void {
    const [own, defined] = [this.type(name), this.type(type)];
    if (!defined || (own && defined.levels > 0) || this.given.has(name)) return;
    this.aliases.set(name, defined);
    this.types.clear();
  }

  /** A structure of just x and y is a point, whatever it is called. */
  structure(name: string, fields: readonly string[]): void {
    if (fields.length === 2 && fields.map(plainField).join() === 'x,y' && !this.type(name)) this.alias(name, 'Point');
  }

  /** What a type or a callee makes, if that is known. */
  type(name: string | undefined): TypeMeaning | undefined {
    if (!name || name.length > MAX_TYPE_LENGTH) return undefined;
    const known = this.types.get(name);
    if (known || this.types.has(name)) return known;
    const meaning = this.parse(name, MAX_TYPE_DEPTH);
    this.types.set(name, meaning);
    return meaning;
  }

  hintOfName(name: string): Hint {
    let hint = this.hints.get(name);
    if (!hint) {
      hint = hintOfName(name);
      this.hints.set(name, hint);
    }
    return hint;
  }

  /** That the items of a list are points does not say how to join them. */
  hintOfType(name: string | undefined): Hint {
    const type = this.type(name);
    if (!type) return {};
    const { product, levels } = type;
    if (product === 'other' || product === 'direction') return { meaning: 'other' };
    return { meaning: (levels > 0 ? COLLECTED[product] : meaningOf(product)) ?? 'geometry', evidence: true };
  }

  private parse(spelled: string, maxDepth: number): TypeMeaning | undefined {
    if (maxDepth === 0) return undefined;
    const name = spelled.replace(/\b(?:const|readonly|struct|mut|typename)\s|[&*?]/g, '').trim();
    const within = (inner: string) => {
      const meaning = this.parse(inner, maxDepth - 1);
      return meaning && { ...meaning, levels: meaning.levels + 1 };
    };
    const array = /^\[[\w. ]*\](.+)$|^(.+)\[[\d, ]*\]$|^\[(.+?)(?:;[^;]*)?\]$/.exec(name);
    if (array) return within(array[1] ?? array[2] ?? array[3]);
    const [, head = name, parameters, tail = ''] = /^([^<[]+)[<[](.*)[>\]](.*)$/.exec(name) ?? [];
    const path = (head + tail).split(/::|\./).filter(Boolean);
    if (path.length > 1 && factories.has(plainName(path.at(-1)!))) path.pop();
    const last = plainName(path.at(-1) ?? '');
    if (parameters && collections.has(last)) return within(firstParameter(parameters));
    if (parameters && dictionaries.has(last) && !within(parameters.slice(firstParameter(parameters).length + 1)))
      return { product: 'other', levels: 1, element: name };
    if (parameters && (last === 'pair' || last === 'tuple')) {
      const first = firstParameter(parameters);
      const twice = parameters.slice(first.length + 1).trim() === first.trim();
      const inner = twice ? this.parse(first, maxDepth - 1) : undefined;
      return inner?.product === 'point' && inner.levels === 0
        ? { product: 'segment', levels: 0, element: name }
        : undefined;
    }
    return this.lookUp(path);
  }

  private lookUp(path: string[]): TypeMeaning | undefined {
    const element = path.join('.');
    const last = lastName(element);
    const given = this.given.get(element) ?? this.given.get(last);
    if (!given && this.aliases.has(last)) return this.aliases.get(last);
    const product =
      given ?? exactConstructors.get(last) ?? constructors.get(plainName(path.slice(-2).join(''))) ?? builtIn(last);
    return product && { product, levels: 0, element };
  }
}

export function meaningOf(product: Product): Meaning {
  if (product === 'loop' || product === 'loops') return product === 'loop' ? 'polygon' : 'polygons';
  if (product === 'envelope' || product === 'frame' || product === 'rect') return 'box';
  return product === 'direction' ? 'other' : product;
}

function builtIn(name: string): Product | undefined {
  const whole = plainName(name);
  const noun = whole.replace(VERB_PREFIX, '');
  for (const stem of [whole, noun, noun.replace(TYPE_PREFIX, '')]) {
    const product =
      constructors.get(stem) ??
      constructors.get(stem.replace(/(?<=2)[fdi]$/, '')) ??
      constructors.get(stem.replace(TYPE_SUFFIX, ''));
    if (product) return product;
  }
  return undefined;
}

function firstParameter(parameters: string): string {
  for (let i = 0, depth = 0; i < parameters.length; i++) {
    if ('<[('.includes(parameters[i])) depth++;
    else if ('>])'.includes(parameters[i])) depth--;
    else if (parameters[i] === ',' && depth === 0) return parameters.slice(0, i);
  }
  return parameters;
}
