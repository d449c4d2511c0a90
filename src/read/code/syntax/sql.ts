import { isContainer, unknown, type Value } from '../../../model/value';
import type { ParserState } from '../parser-state';

/** The respelled text has `#` for `::`. */
const CAST = /#\s{0,9}(\w{1,40})(?: precision)?(\(\w{0,40}(?:, ?\d{1,9})?\))?(?:\[\]){0,2}/iy;
const SPATIAL = /^(?:geometry|geography|box2d|text)$/;

/** Reads the casts and the alias that follow a value in SQL. */
export function castsAndAlias(state: ParserState, given: Value): Value {
  const { lexer } = state;
  let value = given;
  for (let cast = lexer.groups(CAST, lexer.start); cast; cast = lexer.groups(CAST, lexer.start)) {
    lexer.skipTo(lexer.start + cast[0].length);
    value = converted(value, cast[1].toLowerCase(), !!cast[2]);
  }
  if (lexer.name.toLowerCase() === 'as') lexer.next();
  const name = lexer.kind === 'name' || lexer.kind === 'string' ? lexer.word : '';
  if (!name || value.kind === 'unknown' || value.kind === 'number') return value;
  lexer.next();
  state.scopes.declare(name, { value });
  state.report({ value, label: name, name });
  return isContainer(value) ? unknown(value.start, lexer.previousEnd) : value;
}

function converted(value: Value, type: string, limited: boolean): Value {
  const { start, end } = value;
  if (value.kind !== 'number' || SPATIAL.test(type)) return value;
  if (type === 'real' || type === 'float4')
    return { kind: 'number', value: Math.fround(value.value), float: true, start, end };
  if (/^(?:float8?|double|numeric|decimal)$/.test(type) && !limited)
    return { kind: 'number', value: value.value, start, end };
  return value.integer ? value : unknown(start, end);
}
