// Reading the variables of a paused program.
import { capture } from '../../debug/capture';
import type { Adapter } from '../../debug/port';
import { shapesOf } from '../../debug/shapes';
import { listShape, type ListedShape } from '../reports/shapes';

export interface VariableOptions {
  expression: string;
  frameId: number;
  /** The debug session's type, such as `debugpy`. It only decides which route is tried first. */
  adapter?: string;
  /** The body of the adapter's answer to `initialize`. */
  capabilities?: Adapter['capabilities'];
  /** The path of the frame's source file, which tells its language. */
  source?: string;
  /** The frame's line. With it, a C or C++ local that is not constructed yet is refused. */
  line?: number;
}

/**
 * Reads the geometry in an expression of a paused program. `request` sends one Debug Adapter Protocol request and
 * resolves to the body of its response. Throws if the expression has no value in that frame.
 */
export async function captureVariable(
  request: Adapter['request'],
  { expression, frameId, adapter = '', capabilities = {}, source, line }: VariableOptions,
): Promise<{ shapes: ListedShape[]; warnings: { message: string }[] }> {
  const value = await capture({ request, type: adapter, capabilities }, { id: frameId, source, line }, expression);
  const { shapes, warnings } = shapesOf(expression, value, { chosen: true });
  return { shapes: shapes.map((shape) => listShape(shape, 1)), warnings: warnings.map((message) => ({ message })) };
}
