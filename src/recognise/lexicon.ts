import { toArray, typeOf, type Container } from '../model/value';
import { memoised } from '../model/memo';
import { Conventions } from './conventions';
import { Imports } from './imports';
import { LAYOUTS_OF, layoutsOf } from './layout';
import { LIBRARIES } from './libraries';
import { byName, hintOfName, lastName, plainField, plainName, setOf, wordsOf, type Hint } from './names';
import { senseOf } from './sense';
import { parseMeaning, refuseMeaning, type Definition } from './signature';
import {
  COLLECTIONS,
  CONSTRUCTORS,
  DICTIONARIES,
  FACTORIES,
  NOT_TYPE_WORDS,
  PREPOSITIONS,
  TYPE_NOUNS,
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
  /** The names of its parameters, for each way to call it. */
  signatures?: readonly (readonly string[])[];
  /** The user said so, or only the last word of the name does. */
  source?: 'taught' | 'guessed';
}

const constructors = byName(CONSTRUCTORS);
const libraries = new Map(
  LIBRARIES.flatMap(([, names, meaning]) => names.split(' ').map((name) => [name, parseMeaning(meaning)!] as const)),
);
const [typeNouns, notTypeWords] = [TYPE_NOUNS, `${NOT_TYPE_WORDS} ${PREPOSITIONS}`].map(setOf);
const [factories, collections, dictionaries] = [FACTORIES, COLLECTIONS, DICTIONARIES].map(setOf);
/** The libraries' types that have a row only with their namespace. */
const qualified = new Map<string, string[][]>();
for (const name of libraries.keys())
  if (/\.[A-Z]\w*$/.test(name) && !factories.has(plainName(lastName(name))))
    qualified.set(lastName(name), [...(qualified.get(lastName(name)) ?? []), name.split('.')]);
const COLLECTED: Partial<Record<Product, Meaning>> = {
  segment: 'segments',
  segments: 'segments',
  path: 'paths',
  polygon: 'polygons',
  polygons: 'polygons',
  loop: 'polygons',
  ring: 'polygons',
  bezier: 'bezier',
  other: 'other',
};
const FIGURE_BY_COUNT: Partial<Record<number, Product>> = { 2: 'point', 3: 'circle', 4: 'rect' };
/** The names of factories that are short for their parameters. */
const INITIALS: Partial<Record<string, string>> = {
  xywh: 'x y w h',
  ltwh: 'left top w h',
  ltrb: 'left top right bottom',
  direction: 'point direction',
};
const SPATIAL_POINT = /(?:point|vec(?:tor)?|vertex)_?3[df]?(?:\.new)?$/i;
export const LINE = /^(?:[nN]ew|[mM]ake)?Line(?:2[dDf]?)?$/;
const MAX_TYPE_LENGTH = 200;
const MAX_TYPE_DEPTH = 6;

/** What names and types mean in one source: the built-in tables, the user's additions and the source's own aliases. */
export class Lexicon {
  readonly conventions: Conventions;
  private readonly given = new Map<string, Definition>();
  private readonly aliases = new Map<string, TypeMeaning>();
  private readonly types = new Map<string, TypeMeaning | undefined>();
  private readonly parameters = new Map<string, readonly string[] | undefined>();
  private readonly imports: Imports;
  private readonly imported = new Map<string, Definition | undefined>();

  /** The imports in `text` say which library a bare name comes from. */
  constructor(names: Readonly<Record<string, string>> = {}, text?: string) {
    this.imports = new Imports(text);
    this.conventions = new Conventions(text);
    for (const [name, meaning] of Object.entries(names))
      if (!refuseMeaning(meaning)) this.given.set(pathOf(name).join('.'), parseMeaning(meaning)!);
  }

  /** `typedef K::Point_2 P`. A name that says more than its definition keeps its meaning: `Ring` for `Point[]`. */
  alias(name: string, type: string): void {
    const [own, defined] = [this.type(name), this.type(type)];
    if (!defined || (own && own.source !== 'guessed' && defined.levels > 0) || this.given.has(name)) return;
    this.aliases.set(name, defined);
    this.types.clear();
  }

  /** A structure of just x and y is a point, whatever it is called. */
  structure(name: string, fields: readonly string[]): void {
    if (fields.length === 2 && fields.map(plainField).join() === 'x,y' && this.type(name)?.product !== 'point')
      if (!this.type(name) || this.type(name)?.product === 'vector') this.alias(name, 'Point');
  }

  /** The parameters of a known function that takes geometry and makes none. */
  parametersOf(callee: string): readonly string[] | undefined {
    if (!this.parameters.has(callee)) {
      const path = pathOf(callee.slice(-MAX_TYPE_LENGTH));
      const definition = definitionIn(this.given, path) ?? definitionIn(libraries, path);
      this.parameters.set(callee, definition?.product ? undefined : definition?.signatures[0]);
    }
    return this.parameters.get(callee);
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

  /** Just the right count of numbers also makes `drawRect(0, 0, 4, 3)` and `addCircle(1, 2, 3)` constructors. */
  typeOfValue(value: Container): TypeMeaning | undefined {
    const type = this.type(typeOf(value));
    const { length } = value.items;
    if (type || value.kind !== 'call' || length < 2 || length > 4) return type;
    // A point of space that lies in the plane counts where a figure takes it.
    const z = value.items.at(2);
    const isLevel = length === 2 || (length === 3 && z!.kind === 'number' && z!.value === 0);
    if (isLevel && SPATIAL_POINT.test(value.name))
      return { product: 'vector', levels: 0, element: value.name, source: 'guessed' };
    // However a segment's factory is called, two points can only be its ends.
    const owner = length === 2 ? this.type(/^(.*seg\w*)\.from\w+$/i.exec(value.name)?.[1]) : undefined;
    if (owner?.product === 'segment' && !/vec|dir|delta|angle|length/i.test(lastName(value.name))) return owner;
    const { noun, moves, relates, measures } = senseOf(value.name);
    if (!noun || noun !== FIGURE_BY_COUNT[length] || moves || relates || measures) return undefined;
    if (this.parametersOf(value.name) || toArray(value.items).some(({ kind }) => kind !== 'number')) return undefined;
    return { product: noun, levels: 0, element: value.name, source: 'guessed' };
  }

  /** That the items of a list are points does not say how to join them. */
  hintOfType(name: string | undefined): Hint {
    const type = this.type(name);
    // The items of `[]Interval` and `vector<YearRange>` are no points.
    if (!type) return name && hintOfName(name).meaning === 'other' ? { meaning: 'other' } : {};
    const { product, levels } = type;
    if (product === 'unsupported') return {};
    if (product === 'vector') return levels > 0 ? {} : { meaning: 'point' };
    if (meaningOf(product) === 'other') return { meaning: 'other' };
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
    const whole = pathOf(head + tail);
    const isFactory = whole.length > 1 && factories.has(plainName(whole.at(-1)!));
    const path =
      isFactory && !(definitionIn(this.given, whole) ?? definitionIn(libraries, whole)) ? whole.slice(0, -1) : whole;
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
    // C++ may infer the parameter of its `vector`, which is no pair of numbers.
    return path[0] === 'std' && collections.has(last) ? undefined : this.lookUp(path);
  }

  private lookUp(path: readonly string[]): TypeMeaning | undefined {
    const element = path.join('.');
    const last = lastName(element);
    const given = definitionIn(this.given, path);
    if (!given && this.aliases.has(last)) return this.aliases.get(last);
    const listed = definitionIn(libraries, path);
    // A project's own `Envelope` need not be the one of JTS.
    const isOwn = listed?.product === 'box' && path.length === 1 && builtIn(last) && this.imports.isOwn(last);
    const { product, signatures } = given ?? (isOwn ? undefined : listed) ?? this.importOf(path) ?? {};
    if (signatures) return product && { product, levels: 0, element, signatures, source: given && 'taught' };
    if (LINE.test(last) && this.conventions.ofLine.isEndless) return { product: 'line', levels: 0, element };
    const known = constructors.get(plainName(path.slice(-2).join(''))) ?? builtIn(last);
    if (known) return { product: known, levels: 0, element };
    const guessed = byLastWord(last);
    return guessed ? { product: guessed, levels: 0, element, source: 'guessed' } : this.factory(path);
  }

  private importOf([name, ...more]: readonly string[]): Definition | undefined {
    const paths = more.length === 0 ? qualified.get(name) : undefined;
    if (paths && !this.imported.has(name))
      this.imported.set(name, libraries.get(paths.find((path) => this.imports.has(path))?.join('.') ?? ''));
    return paths && this.imported.get(name);
  }

  /** The name of `Rect.fromOriginSize` lists its parameters. */
  private factory(path: readonly string[]): TypeMeaning | undefined {
    if (path.length < 2 || wordsOf(path.at(-1)!)[0] !== 'from') return undefined;
    const words = wordsOf(path.at(-1)!).slice(1);
    const owner = this.lookUp(path.slice(0, -1));
    const names = (INITIALS[words.join('')]?.split(' ') ?? words).filter((word) => word !== 'and');
    const allowed = owner && LAYOUTS_OF[meaningOf(owner.product)];
    if (!allowed || !layoutsOf(names).some(({ is, rest }) => allowed.includes(is) && rest.length === 0))
      return undefined;
    return { ...owner, signatures: [names] };
  }
}

const MEANING_OF: Partial<Record<Product, Meaning>> = {
  loop: 'polygon',
  loops: 'polygons',
  ring: 'polygon',
  rect: 'box',
  vector: 'point',
  direction: 'other',
  size: 'other',
  unsupported: 'other',
};

export const meaningOf = (product: Product): Meaning => MEANING_OF[product] ?? (product as Meaning);

const pathOf = memoised((name): readonly string[] =>
  name
    .split(/ *[.:\\] */)
    .filter(Boolean)
    .map((part) => part.trim()),
);

/** The longest ending of the path counts. SQL's names have no case. */
function definitionIn(table: ReadonlyMap<string, Definition>, path: readonly string[]): Definition | undefined {
  for (let i = Math.max(0, path.length - MAX_TYPE_DEPTH); i < path.length && table.size > 0; i++) {
    const name = path.slice(i).join('.');
    const found = table.get(name) ?? (/^st_/i.test(name) ? table.get(name.toLowerCase()) : undefined);
    if (found) return found;
  }
  return undefined;
}

const builtIn = memoised((name): Product | undefined => {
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
});

/** A project's own type, or a factory of one. Types of three dimensions are left alone. */
const byLastWord = memoised((name): Product | undefined => {
  if (!/^(?:[A-Z]|(?:create|make|new|mk)[A-Z_])|_t$/.test(name) || /3(?!2)/.test(name)) return undefined;
  const words = wordsOf(name).filter((word) => word.length > 1 && word !== 'xy' && word !== 'type');
  // A `CubicBezierSegment` is not straight.
  const noun = words.includes('bezier') && words.at(-1) === 'segment' ? 'bezier' : (words.at(-1) ?? '');
  const isAction = words.some((word) => notTypeWords.has(word) || /..(?:(?<!in)ate|ify|ize)$/.test(word));
  return typeNouns.has(noun) && !isAction && hintOfName(name).meaning !== 'other' ? constructors.get(noun) : undefined;
});

function firstParameter(parameters: string): string {
  for (let i = 0, depth = 0; i < parameters.length; i++) {
    if ('<[('.includes(parameters[i])) depth++;
    else if ('>])'.includes(parameters[i])) depth--;
    else if (parameters[i] === ',' && depth === 0) return parameters.slice(0, i);
  }
  return parameters;
}
