// C++ types whose fields do not show their coordinates. They are known by those fields, which no typedef hides.
import type { CapturedValue } from '../captured-value';
import type { DapClient } from '../client';
import type { Variable } from '../port';
import { readArrangement, readTriangulation } from './cgal';
import { readExactNumber, readLazy } from './cgal-exact';
import { readMatrix } from './eigen';

type Read = (client: DapClient, mark: Variable, fields: Variable[]) => Promise<CapturedValue>;

/** A pattern for the name and the type of one field, what to call the object, and how to read it if there is a way. */
const TYPES: [mark: RegExp, name: string, read?: Read][] = [
  [/^CGAL::Lazy</, "An object of CGAL's exact kernel", readLazy],
  [/^m_backend .*gmp_rational$|^mp mpq_t$|^CGAL::Handle_for<CGAL::Gmpq_rep/, 'An exact number', readExactNumber],
  [/^m_topol_traits /, 'This arrangement', readArrangement],
  [/^_infinite_vertex /, 'This triangulation', readTriangulation],
  // A vector of fixed size needs no reader.
  [/^m_storage Eigen::DenseStorage<[^,]+, (-1|\d+, (?!1,)-?\d+, (?!1,))/, 'This matrix', readMatrix],
  [/^m_rows .*variable_if_dynamic/, "A map or a block of Eigen's"],
  [/^(orient_ |is_manhattan_ bool)/, "A rectilinear or 45-degree set of Boost.Polygon's"],
];

/** Undefined if the fields are not those of such a type. */
export async function readLibraryType(client: DapClient, fields: Variable[]): Promise<CapturedValue | undefined> {
  for (const [pattern, name, read] of client.language === 'native' ? TYPES : []) {
    const mark = fields.find((field) => pattern.test(`${field.name} ${field.type}`));
    if (!mark) continue;
    const value = read && (await client.attempt(() => read(client, mark, fields)));
    if (value === undefined)
      client.warnings.add(`${name} cannot be read${read ? ' with this debugger or these types' : ''}.`);
    return value ?? null;
  }
  return undefined;
}
