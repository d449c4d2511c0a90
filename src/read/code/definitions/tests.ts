/** Knows what test frameworks do around a function: set-up methods, fixtures and tables of cases. */

import type { Span } from '../../../model/scene';
import { usedAt, type Value } from '../../../model/value';
import type { Region } from '../../assemble';
import { holds } from '../findings';
import type { Frame, ParserState } from '../parser-state';
import type { Variable } from '../values/scopes';
import type { Binding } from './arguments';
import { fixtureNamed } from './helpers';
import { endOfBrackets, parametersOf, type Parameter } from './parameters';
import { readRows, rowsOfAttributes, rowsOfLoop, type Rows } from './tables';

const TEST_NAME = /^(?:test|should)|(?:^|::|_)test/i;
const TEST_HEAD =
  /^(?:\w+\.)?(?:[A-Z_]*(?:TEST|CASE|SCENARIO|SECTION)[A-Z_]*|it|test|describe|group|context|specify|Run|It|Convey)\b/;
const TEST_ATTRIBUTE = /[@[]\s*(?:\w+[.:]+)*\w*(?:[tT]est|Fact|Theory)/;
const SET_UP_NAME = /(?:^|::)(?:set_?up|before|__init__$|init$|__construct$|constructor$)/i;
const SET_UP_ATTRIBUTE =
  /[@[](?:Before|(?:OneTime)?SetUp|TestInitialize)|autouse ?= ?True|\b(?:before(?:_?[eE]ach|All)?|set[uU]p(?:All)?)\( ?(?:async )?$/;
const SET_UP_BLOCK = /\b(?:before\w*|setup|init|static)(?: ?\(?_\w+\)?)?\s*$/;
const FIXTURE_CLASS =
  /^(?:TEST_[FP]|TEST_CASE_METHOD|TYPED_TEST)\s*\(\s*(\w+)|^BOOST_FIXTURE_TEST_CASE\s*\([^,]*,\s*(\w+)/;
/** The variables of a loop, and the list that it goes over. */
const LOOP =
  /^\(?(?:(?:const|let|var|val|final) )?(?:\w+, (?=\w+ :=))?(?:[\w:.<>]+[ &]+(?=[\w[]+[^:]*(?: in |:)))??(\w+(?:, ?\w+)*|[[{(][^=]*?[\]})]) ?(?::= range|\bin\b|\bof\b|:) ?&?([\w.]*)/;
const POINT_VARIABLE = /^(?:[pq]|pt|\w*point|[[(]?p?x, ?p?y[\])]?)$/i;
const MAX_HEAD = 600;
const [MAX_FIELDS, MAX_CLASS] = [200, 4000];

export interface Loop {
  list: Value;
  variables: string;
  rows?: Rows;
}

export interface Opened {
  frame: Frame;
  head: Span;
  fixtures: Binding[];
  rows?: Rows;
  /** The rows come from a loop, so they belong to the test around this function. */
  isLoop: boolean;
  isSetUp: boolean;
  isFixture?: boolean;
  /** How many values and checks were found before it. */
  earlier: [number, number];
}

export class Tests {
  /** The fields of each class that GoogleTest and its like may name as a test's fixture. */
  private readonly classes = new Map<string, [string, Variable][]>();
  private className = '';
  private hasFixtures: boolean | undefined;

  constructor(private readonly state: ParserState) {}

  /** Call it as the block of a class or a namespace ends. */
  keepFields(name = '', body?: Span): void {
    const { scopes, dialect, members } = this.state;
    const fields = scopes.left.slice(0, MAX_FIELDS);
    if (dialect.cpp && name && body) for (const [field, variable] of fields) this.initialise(field, variable, body);
    if (dialect.cpp && name) this.classes.set(name, fields);
    for (const [field, variable] of fields) members.add(name, field, variable);
  }

  /** A constructor in C++ may give a field its value before its body: `Fixture() : lot(0, 0, 4, 3) {}`. */
  private initialise(field: string, variable: Variable, { start, end }: Span): void {
    const { state } = this;
    const { type, value } = variable;
    if (value || !type || !/^\w+$/.test(field) || !state.listener.lexicon.type(type)) return;
    const text = state.lexer.text.slice(start, Math.min(end, start + MAX_CLASS));
    const found = new RegExp(String.raw`\)\s{0,40}[:,]\s{0,40}(?=${field}\()`).exec(text);
    const from = found ? start + found.index + found[0].length : 0;
    const to = found && endOfBrackets(state.lexer.text, from + field.length, MAX_HEAD);
    const made = to ? state.replay({ start: from, end: to }, [])?.result : undefined;
    if (made?.kind === 'call') variable.value = state.types.construct({ ...made, name: type }, type);
  }

  /** Call it as a block ends that is no function, and that starts at `start`. RSpec's `before` is such a one. */
  keepSetUp(start: number): void {
    const { lexer, scopes } = this.state;
    if (SET_UP_BLOCK.test(lexer.text.slice(Math.max(0, start - 30), start))) this.renew(scopes.left);
  }

  /** What a set-up gives to fields holds in the tests beside it. */
  private renew(locals: [string, Variable][]): void {
    const { scopes, dialect } = this.state;
    for (const [name, { value, type, assigned, sources }] of locals) {
      const isField = name.startsWith('this.') || (assigned && !dialect.indented);
      if (isField && value) scopes.declare(name, { value, type, sources, renewed: true });
    }
  }

  /** Call it before a function's body. `head` is the text up to its body. */
  enter(scene: Region, head: Span, isNamed: boolean, given: Rows | undefined): Opened {
    const { state } = this;
    const { scopes, frames, findings, lexer, dialect } = state;
    const frame: Frame = {
      scene,
      topics: [scene.name, ...state.topics.slice(-4)],
      depth: scopes.depth,
      test: frames.at(-1)?.test,
    };
    const earlier: Opened['earlier'] = [findings.values.length, findings.checks.length];
    const opened: Opened = { frame, head, fixtures: [], isLoop: false, isSetUp: false, earlier };
    const calls = isNamed ? state.attributes.splice(0) : [];
    if (state.root === state && !dialect.data) {
      const before = state.attributesBefore(head.start);
      const start = lexer.text.slice(scene.span.start, Math.min(head.end, scene.span.start + 200));
      opened.rows = given ?? (calls.length > 0 ? rowsOfAttributes(state, calls, scene.name) : undefined);
      opened.isLoop = !!given && !scene.name;
      const isTest =
        TEST_HEAD.test(start) ||
        (isNamed && (TEST_NAME.test(scene.name) || TEST_ATTRIBUTE.test(before + start.split('(')[0])));
      const isConstructor = isNamed && /Test|Fixture/.test(scene.name) && !!state.definitions.type(scene.name);
      opened.isSetUp = isConstructor || SET_UP_ATTRIBUTE.test(before) || (isNamed && SET_UP_NAME.test(scene.name));
      if (scene.name && !opened.isSetUp && (isTest || opened.rows))
        frame.test = { span: scene.span, borrowed: new Map() };
      opened.isFixture = before.includes('fixture');
      if (isTest && dialect.indented) opened.fixtures = this.fixturesOf(head);
      const [, first, second] = FIXTURE_CLASS.exec(start) ?? [];
      this.className = first ?? second ?? '';
    }
    frames.push(frame);
    scopes.enter([], 'block');
    for (const [name, variable] of this.classes.get(this.className) ?? []) scopes.declare(name, variable);
    this.className = '';
    for (const { name, value } of opened.fixtures) scopes.declare(name, { value });
    return opened;
  }

  leave({ frame, head, fixtures, rows, isLoop, isSetUp, isFixture, earlier }: Opened, body: Span): void {
    const { state } = this;
    const { scopes, frames, findings } = state;
    const locals = scopes.left;
    const { test, scene } = frame;
    const home = isLoop ? this.scene() : scene;
    if (rows && home)
      readRows(state, rows, { parameters: this.parametersIn(head), shared: fixtures, body, scene: home });
    scopes.leave();
    frames.pop();
    if (isSetUp) this.renew(locals);
    if (!test || test.span !== scene.span) return;
    const isAround = (inner: { scene?: Region } | undefined) => !!inner?.scene && holds(scene.span, inner.scene.span);
    if (!isFixture && !isAround(findings.leaves.at(-1)) && !isAround(findings.tables.at(-1)))
      findings.leaves.push({ scene, topics: frame.topics! });
    if (test.borrowed.size === 0) return;
    const [values, checks] = [findings.values.splice(earlier[0]), findings.checks.splice(earlier[1])];
    findings.tests.push({ values, checks, borrowed: [...test.borrowed.values()], scene });
  }

  /** What a loop goes over, whose head has just been read. A list that is written there is the last value since `earlier`. */
  loopOf(head: Span, earlier: number): Loop | undefined {
    const { state } = this;
    const found = LOOP.exec(state.lexer.text.slice(head.start, Math.min(head.end, head.start + 200)));
    if (!found) return undefined;
    const [spelled, variables, path] = found;
    const name = path.replace(/\.(?:iter|into_iter)$/, '').replace(/^self\./, 'this.');
    const end = head.start + spelled.length;
    const held = name ? state.scopes.lookup(name) : undefined;
    const written = state.findings.values.length > earlier ? state.findings.values.at(-1)!.value : undefined;
    const list: Value | undefined = held ? usedAt(held, end - path.length, end) : written;
    if (!list || !(held || holds(head, list))) return undefined;
    const pattern = /^\w+,/.test(variables) ? `(${variables})` : variables;
    const takers = parametersOf(pattern, { ...state.dialect, typesFirst: false });
    return { list, variables, rows: rowsOfLoop(state, list, takers) };
  }

  /** Reads a loop's body for each row. Points that it asks about one by one are loose. */
  loop({ list, variables, rows }: Loop, body: Span): void {
    const { state } = this;
    const scene = this.scene();
    if (rows && scene) return readRows(state, rows, { parameters: [], shared: [], body, scene });
    const text = state.lexer.text.slice(body.start, Math.min(body.end, body.start + MAX_HEAD));
    if (!POINT_VARIABLE.test(variables) || /add|push|append|insert|_?to\(|<</i.test(text)) return;
    const span = { start: list.start, end: body.end };
    state.discard(
      { kind: 'call', name: 'a loop over points', items: [usedAt(list, list.start, list.end)], ...span },
      '',
    );
  }

  private scene(): Region | undefined {
    return this.state.frames.findLast(({ scene }) => scene.name)?.scene;
  }

  private parametersIn({ start, end }: Span): Parameter[] {
    const head = this.state.lexer.text.slice(start, Math.min(end, start + MAX_HEAD));
    const list = head.includes('(')
      ? head.slice(head.indexOf('(') + 1, head.lastIndexOf(')'))
      : head.replaceAll('|', '');
    return parametersOf(list.replaceAll('#[case]', ''), this.state.dialect).filter(({ name }) => name !== 'self');
  }

  private fixturesOf(head: Span): Binding[] {
    this.hasFixtures ??= this.state.lexer.text.includes('fixture');
    if (!this.hasFixtures) return [];
    return this.parametersIn(head).flatMap(({ name }) => {
      const value = fixtureNamed(this.state, name);
      return value ? { name, value } : [];
    });
  }
}
