// Watches the scanner for the calls of known libraries, and reads their operands as they are at that moment.
import type { Draft } from '../../model/draft';
import type { Span } from '../../model/scene';
import { field, isContainer, resolve, type Value } from '../../model/value';
import { lastName } from '../../recognise/names';
import type { CallMeaning, Library } from '../../recognise/operations';
import type { CallObserver, CallSite, ParserState } from '../code/parser-state';
import type { Variable } from '../code/values/scopes';
import { expectationOf, type Expectation } from './assertions';
import type { ImportedLibrary } from './libraries';
import { OperandReader, Refusal, type OperandContext } from './operands';
import { senseOf } from '../../recognise/sense';

export interface LibraryCall {
  library: Library;
  /** The function or method, as the library calls it. */
  name: string;
  meaning: CallMeaning;
  span: Span;
  operands: { name: string; shapes: Draft[] }[];
  /** Why it gets no verdict. It then has no operands. */
  refusal?: string;
  fill?: 'evenodd' | 'nonzero' | 'positive' | 'negative';
  /** The text sets the direction of its rings right. */
  isCorrected: boolean;
  expected?: Expectation;
  /** The variable that takes its result. */
  result?: string;
  /** The row of a table of cases that gave its operands. */
  row?: Span;
}

const MAX_CALLS = 2000;
/** Calls that only look at a shape, or that change no point of it. */
const HARMLESS =
  /^(?:(?:get|is|has|to|as|num)(?:[A-Z_]\w*)?|size|length|empty|outer|inners|c?begin|c?end|front|back|first|last|wkt|dsv|correct|plot|draw|show|render|featureCollection|feature|write\w*|clone|copy|iter|into|unwrap|data)$/i;
const OPERAND_COUNT: Partial<Record<string, number>> = { valid: 1, area: 1 };

export class CallRecorder implements CallObserver {
  private readonly found: { call: LibraryCall; outer: [Variable, Value | undefined][] }[] = [];

  constructor(
    private readonly context: OperandContext,
    private readonly libraries: ImportedLibrary[],
    /** The text before it was respelled. */
    private readonly text: string,
  ) {}

  /** A test runs after the whole file, so a variable from outside it must keep its value to the end. */
  finish(): LibraryCall[] {
    return this.found.map(({ call, outer }) => {
      const changes = outer.some(
        ([variable, value]) => variable.value !== value || (value && isContainer(value) && value.changedAt),
      );
      return changes && !call.refusal ? { ...call, operands: [], refusal: 'an operand is changed further on' } : call;
    });
  }

  see(state: ParserState, site: CallSite): boolean {
    const known = this.identify(state, site);
    if (!known) return false;
    const [imported, meaning, given] = known;
    const row = state.frames[0]?.row;
    if (this.found.length < MAX_CALLS && (state === state.root || row)) {
      const call: LibraryCall = {
        ...{ library: imported.library, name: lastName(site.callee), meaning, span: site.span, operands: [], row },
        isCorrected: imported.has('corrected'),
        expected: expectationOf(this.text, site.span, (spelled) => this.constantOf(state, spelled)),
        result: /(\w+) ?= ?$/.exec(this.text.slice(Math.max(0, site.span.start - 80), site.span.start))?.[1],
      };
      try {
        this.complete(state, imported, call, given);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        Object.assign(call, { operands: [], refusal: error.message });
      }
      const outer = given.flatMap((value) => state.scopes.find(this.nameOf(value) ?? '') ?? []);
      const isOuter = ({ depth }: Variable) => depth < state.scopes.functionDepth;
      this.found.push({ call, outer: outer.filter(isOuter).map((variable) => [variable, variable.value]) });
    }
    if (meaning.last === 'output' && given.length > 2) this.touch(given[2], true);
    return true;
  }

  pass(state: ParserState, { callee, receiver, args }: CallSite, isStatement: boolean): void {
    const { lexicon } = state.listener;
    if (
      HARMLESS.test(lastName(callee)) ||
      lexicon.type(callee) ||
      (senseOf(callee).isNeutral && !state.definitions.named(callee).length)
    )
      return;
    for (const value of receiver ? [receiver, ...args] : args)
      if (value.kind === 'reference') this.touch(value, isStatement);
  }

  touch(given: Value, isStatement: boolean): void {
    const value = resolve(given);
    const { touched } = this.context;
    if (isContainer(value)) touched.set(value, isStatement || !!touched.get(value));
  }

  private identify(
    state: ParserState,
    { callee, receiver, args, isProperty }: CallSite,
  ): [ImportedLibrary, CallMeaning, Value[]] | undefined {
    for (const imported of this.libraries) {
      const method = receiver && imported.meaningOf(isProperty ? 'properties' : 'methods', callee);
      if (method && new OperandReader(this.context, imported).isOwn(receiver))
        return [imported, method, [receiver, ...args]];
      const free = !isProperty && imported.meaningOf('functions', callee);
      const isShadowed = free && state.definitions.named(callee).length > 0;
      if (free && !isShadowed) return [imported, free, args];
    }
    return undefined;
  }

  private complete(state: ParserState, imported: ImportedLibrary, call: LibraryCall, given: Value[]): void {
    if (imported.has('unless')) throw new Refusal('its coordinates may be snapped, or not lie in the plane');
    if (state.scopes.isInLoop) throw new Refusal('it stands in a loop');
    const reader = new OperandReader(this.context, imported);
    const values = this.operandsAmong(call, given, reader);
    const { bare = [] } = call.meaning;
    call.operands = values.map((value, i) => {
      const spelled = this.nameOf(value);
      try {
        if (state.dialect.sql && spelled) this.verifyAlias(spelled, call.span);
        const type = isContainer(resolve(value)) && (resolve(value) as { name?: string }).name;
        if (type && state.definitions.type(type)) throw new Refusal('has a type of its own');
        const shapes = reader.shapesOf(value, bare[Math.min(i, bare.length - 1)]);
        for (const shape of shapes) verifyStorage(shape, imported);
        return { name: spelled ?? `the ${shapes[0]?.type ?? 'operand'}`, shapes };
      } catch (error) {
        throw error instanceof Refusal ? new Refusal(`${spelled ?? 'an operand'} ${error.message}`) : error;
      }
    });
    const [first, second] = call.operands;
    if (first.name === second?.name && first.name.startsWith('the '))
      [first.name, second.name] = ['first', 'second'].map((place) => first.name.replace(' ', ` ${place} `));
  }

  /** Takes what follows the operands into the call. */
  private operandsAmong(call: LibraryCall, given: Value[], reader: OperandReader): Value[] {
    const { operation, many, last } = call.meaning;
    const count = OPERAND_COUNT[operation] ?? 2;
    const tail = given.length > 0 ? this.text.slice(given.at(-1)!.start, given.at(-1)!.end) : '';
    const fill =
      last === 'fill rule'
        ? /^(?:\w+::)?FillRule(?:::|\.)(EvenOdd|NonZero|Positive|Negative)$/.exec(tail)?.[1]
        : undefined;
    const ignores =
      last === 'ignoreBoundary' ? /^\{\s*ignoreBoundary: (true|false),?\s*\}$/.exec(tail)?.[1] : undefined;
    if (fill) call.fill = fill.toLowerCase() as LibraryCall['fill'];
    if (ignores === 'true') call.meaning = { ...call.meaning, operation: 'within' };
    const hasTail = fill ?? ignores ?? ((last === 'output' || last === 'flag') && given.length === count + 1);
    const listed = many === 'list' && given.length === 1 ? reader.itemsOf(given[0]) : undefined;
    const values = listed ?? (hasTail ? given.slice(0, -1) : given);
    const isOpen = (!!listed || many === 'arguments') && (operation === 'union' || operation === 'difference');
    const least = operation === 'union' && (isOpen || fill) ? 1 : count;
    if (values.length < least || (values.length > count && !isOpen) || (last === 'fill rule' && !fill))
      throw new Refusal('it has arguments whose effect is not known');
    return values;
  }

  /** A column has one value only if its own statement gives it once. */
  private verifyAlias(name: string, { start, end }: Span): void {
    const stop = this.text.indexOf(';', end);
    const statement = this.text.slice(this.text.lastIndexOf(';', start) + 1, stop < 0 ? undefined : stop);
    const uses = statement.match(new RegExp(String.raw`\bas\s+"?${name}\b`, 'gi'));
    if (uses?.length !== 1 || /\b(?:union|values)\b/i.test(statement)) throw new Refusal('may have other values too');
  }

  private nameOf({ start, end }: Value): string | undefined {
    const spelled = end - start > 80 ? '' : this.text.slice(start, end);
    return /^[&*]?(?:this\.|self\.|this->)?([A-Za-z_][\w.]*?)(?:\.(?:get|clone)\(\))?$/.exec(spelled)?.[1];
  }

  private constantOf(state: ParserState, spelled: string): boolean | number | undefined {
    const [root, key, ...deeper] = spelled.split('.');
    const held = /^[A-Za-z_]/.test(root) && deeper.length === 0 ? state.scopes.lookup(root) : undefined;
    const record = held && resolve(held);
    const value = key === undefined ? held : record?.kind === 'record' ? field(record, key) : undefined;
    if (value?.kind === 'number') return value.value;
    const literal = value ? this.text.slice(value.start, value.end) : spelled;
    if (/^(?:true|false)$/i.test(literal)) return literal.toLowerCase() === 'true';
    return /^-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?d?$/i.test(literal) && !/^-?0\d/.test(literal)
      ? parseFloat(literal)
      : undefined;
  }
}

function verifyStorage({ coords, float }: Draft, imported: ImportedLibrary): void {
  if (!float && imported.has('integers') && !coords.every(Number.isInteger))
    throw new Refusal('may be rounded to integers');
  if (imported.has('floats') && coords.some((n) => Math.fround(n) !== n)) throw new Refusal('may be rounded to floats');
}
