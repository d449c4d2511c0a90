import type { Draft } from '../../../model/draft';
import type { Span } from '../../../model/scene';
import type { Source } from '../../source';
import { compose, IDENTITY, translation, type Affine } from '../curves/affine';
import { Flattening, STEPS_PER_TURN, type Point } from '../curves/flattening';
import { Pen } from '../curves/pen';
import { checkExpansion } from '../expansion';
import { Omissions } from '../omissions';
import { filledBy } from '../rings';
import { localName, parseXml, type Element } from '../xml';
import { fitViewBox, parseLength, parseNumbers, parseTransform } from './attributes';
import { SHAPES } from './shapes';

const NAMESPACE = 'http://www.w3.org/2000/svg';
const GROUPS = new Set(['', 'svg', 'g', 'a', 'switch', 'symbol']);
/** What is painted but has no outline. All else that is neither a shape nor a group paints nothing by itself. */
const UNSUPPORTED = new Set(['text', 'image', 'foreignobject', 'flowroot']);
/** The size that a browser gives an image which states none. */
const DEFAULT_VIEWPORT: Point = [300, 150];

interface Context {
  transform: Affine;
  /** What percentages refer to. Undefined outside the outermost <svg>. */
  viewport?: Point;
  /** The nearest id around. */
  name?: string;
  /** The outermost <use> that draws this. */
  use?: Element;
  fill?: string;
  'fill-rule'?: string;
  visibility?: string;
}

const INHERITED = ['fill', 'fill-rule', 'visibility'] as const;

/** Reads the shapes of an SVG document or fragment, in the coordinates of its outermost view box. */
export function readSvg(source: Source, range: Span): Draft[] {
  return new SvgReader(source, parseXml(source, range)).read();
}

class SvgReader {
  private readonly shapes: Draft[] = [];
  private readonly byId = new Map<string, Element>();
  private readonly omissions = new Omissions();
  private readonly flattening = new Flattening();
  private readonly warn = this.omissions.note;
  private circular = new Set<Element>();

  constructor(
    private readonly source: Source,
    private readonly root: Element,
  ) {}

  read(): Draft[] {
    this.index(this.root);
    this.circular = checkExpansion(this.root, {
      childrenOf: (element) => (element.name === 'use' ? [this.targetOf(element) ?? []].flat() : drawnBy(element)),
      sizeOf: ({ name, start, content }) => (SHAPES.has(name) ? STEPS_PER_TURN : 1) + (content.start - start) / 2,
    });
    this.draw(this.root, { transform: IDENTITY });
    this.omissions.report(this.source.warn);
    this.flattening.report(this.source.warn);
    return this.shapes;
  }

  private index(element: Element): void {
    if (element.namespace === NAMESPACE || element.name.startsWith('svg:')) element.name = localName(element);
    const id = valueOf(element, 'id');
    if (id && !this.byId.has(id)) this.byId.set(id, element);
    for (const child of element.children) this.index(child);
  }

  private targetOf(use: Element): Element | undefined {
    const link = valueOf(use, 'href') ?? [...use.attributes].find(([name]) => name.endsWith(':href'))?.[1].value;
    return link?.startsWith('#') ? this.byId.get(link.slice(1)) : undefined;
  }

  /** `user` is the <use> that refers to this very element. */
  private draw(element: Element, outer: Context, user?: Element): void {
    const { name } = element;
    if (UNSUPPORTED.has(name)) return this.warn(`<${name}> is not supported. It is left out.`, element);
    if (!GROUPS.has(name) && !SHAPES.has(name) && name !== 'use') return;
    if (this.circular.has(element)) return this.warn(`This <${name}> leads back to itself. It is left out.`, element);
    if (styleOf(element, 'display') === 'none') return this.warn('A hidden element is left out.', element);
    if ((styleOf(element, 'clip-path') ?? styleOf(element, 'mask') ?? 'none') !== 'none')
      this.warn('Clipping and masks are not applied. The whole shape is shown.', element);
    const context = this.enter(element, outer, user);
    if (name === 'use') this.drawUse(element, context);
    else if (SHAPES.has(name)) this.drawShape(element, context);
    else for (const child of drawnBy(element)) this.draw(child, context);
  }

  private enter(element: Element, outer: Context, user: Element | undefined): Context {
    const context = { ...outer };
    for (const property of INHERITED) {
      const value = styleOf(element, property)?.toLowerCase();
      if (value && value !== 'inherit') context[property] = value;
    }
    const outermost = element.name === 'svg' && !outer.viewport;
    if (!outermost) context.name = (outer.use && outer.name) || (valueOf(element, 'id') ?? outer.name);
    const written = styleOf(element, 'transform');
    const transform = written === undefined ? undefined : parseTransform(written);
    if (transform) context.transform = compose(outer.transform, transform);
    else if (written) this.warn(`The transform "${written.slice(0, 60)}" cannot be read. It is not applied.`, element);
    if (transform && styleOf(element, 'transform-origin')) this.warn('transform-origin is not applied.', element);
    if (element.name !== 'svg' && element.name !== 'symbol') return context;

    const numbers = parseNumbers(valueOf(element, 'viewbox') ?? '');
    const viewBox = numbers?.length === 4 && numbers[2] > 0 && numbers[3] > 0 ? numbers : undefined;
    const around = outer.viewport ?? DEFAULT_VIEWPORT;
    const extent = (name: string, whole: number) =>
      parseLength((user && valueOf(user, name)) ?? valueOf(element, name) ?? '', whole) || whole;
    const size: Point = [extent('width', around[0]), extent('height', around[1])];
    context.viewport = viewBox ? [viewBox[2], viewBox[3]] : size;
    if (outermost) return context;
    const fit = viewBox ? fitViewBox(viewBox, size, valueOf(element, 'preserveaspectratio')) : IDENTITY;
    context.transform = compose(context.transform, this.offsetOf(element, outer), fit);
    return context;
  }

  private drawUse(use: Element, context: Context): void {
    const target = this.targetOf(use);
    if (!target) return this.warn('This <use> refers to nothing in this file. It is left out.', use);
    const transform = compose(context.transform, this.offsetOf(use, context));
    const name = valueOf(use, 'id') ?? valueOf(target, 'id');
    this.draw(target, { ...context, transform, name, use: context.use ?? use }, use);
  }

  private drawShape(element: Element, context: Context): void {
    if (context.visibility === 'hidden' || context.visibility === 'collapse')
      return this.warn('A hidden element is left out.', element);
    const pen = new Pen(this.warn, this.flattening);
    pen.transform = context.transform;
    const length = (name: string, fallback?: number) => this.lengthOf(element, name, context, fallback);
    SHAPES.get(element.name)!(element, { text: this.source.text, pen, warn: this.warn, length });
    const drawn = pen.finish();
    const rule = context['fill-rule'] === 'evenodd' ? 'evenodd' : 'nonzero';
    const vertices = drawn && context.fill !== 'none' ? filledBy(rule, drawn, this.warn, element) : drawn;
    const { start, end } = context.use ?? element;
    if (vertices)
      this.shapes.push({ name: context.name ?? element.name, type: element.name, span: { start, end }, ...vertices });
    if (this.shapes.length % 1024 === 0) this.source.reportProgress();
  }

  private offsetOf(element: Element, context: Context): Affine {
    return translation(this.lengthOf(element, 'x', context), this.lengthOf(element, 'y', context));
  }

  private lengthOf(element: Element, name: string, { viewport = DEFAULT_VIEWPORT }: Context, fallback = 0): number {
    const attribute = element.attributes.get(name);
    if (!attribute || attribute.value === 'auto') return fallback;
    const whole = name === 'r' ? Math.hypot(...viewport) / Math.SQRT2 : viewport[/x|width/.test(name) ? 0 : 1];
    const length = parseLength(attribute.value, whole);
    if (Number.isFinite(length)) return length;
    this.warn(`${name}="${attribute.value.slice(0, 40)}" is not a fixed length. Its element is left out.`, attribute);
    return NaN;
  }
}

/** The children that a group draws. A <switch> takes the first that needs no extension. */
function drawnBy({ name, children }: Element): Element[] {
  if (!GROUPS.has(name)) return [];
  const drawn = children.filter((child) => child.name !== 'symbol');
  if (name !== 'switch') return drawn;
  return drawn
    .filter((child) => !child.attributes.has('requiredextensions') && !/^(?:title|desc)$/.test(child.name))
    .slice(0, 1);
}

const valueOf = (element: Element, name: string) => element.attributes.get(name)?.value;

/** A property from the `style` attribute, or else from the attribute of its name. */
function styleOf(element: Element, property: string): string | undefined {
  const style = valueOf(element, 'style');
  for (const declaration of style?.includes(property) ? style.split(';') : []) {
    const [name, value] = declaration.split(':');
    if (value && name.trim() === property) return value.replace('!important', '').trim();
  }
  return valueOf(element, property)?.trim();
}
