/**
 * The part of the Python serialiser that knows libraries whose stored fields would mislead. None is imported: a value
 * is known by the package and the name of one of its classes.
 */
export const LIBRARIES = String.raw`
def refusal(what):
    return lambda value: warnings.append('%s cannot be read.' % what)

def data_frame(frame):
    # A Series gives its numbers as Python's own, which widens a float exactly.
    own = {str(key): column.tolist() for key, column in frame.items()}
    return sequence([dict(zip(own, row)) for row in zip(*own.values())])

def mesh(points, joined, rows):
    return {'keys': ['points', joined], 'items': [grid(points), grid(rows)]}

def voronoi(diagram):
    bounded = [ends for ends in diagram.ridge_vertices if min(ends) >= 0]
    if len(bounded) < len(diagram.ridge_vertices):
        warnings.append('The ridges that run to infinity are not drawn, since SciPy stores no direction for them.')
    ridges = mesh(diagram.vertices, 'edges', numpy.array(bounded)) if bounded else None
    return {'keys': ['sites', 'ridges'], 'items': [dict(grid(diagram.points), type='Points'), ridges]}

def symbolic(number):
    if not (number.is_number and number.is_real):
        return warnings.append('A coordinate that is no real number cannot be read.')
    sympy = sys.modules['sympy']
    exact = sympy.Rational(number) if number.is_Rational or number.is_Float else None
    ratio = exact if exact is not None else sympy.Rational(number.evalf(40))
    nearest = int(ratio.p) / int(ratio.q)
    return rounded(nearest, exact == sympy.Rational(nearest))

def ends(kind):
    return lambda figure: record(kind, p1=figure.args[0], p2=figure.args[1])

def patch(shape):
    return visit(shape.get_patch_transform().transform_path(shape.get_path()))

TRANSLATORS = {
    'pandas.DataFrame': data_frame,
    'pandas.Series': lambda series: sequence(series.tolist()),
    'scipy.ConvexHull': lambda hull: mesh(hull.points, 'simplices', hull.simplices),
    'scipy.Delaunay': lambda triangles: mesh(triangles.points, 'simplices', triangles.simplices),
    'scipy.Voronoi': voronoi,
    'scipy.cKDTree': lambda tree: dict(grid(tree.data), type='Points'),
    'scipy.HalfspaceIntersection': lambda cell: dict(grid(cell.intersections), type='Points'),
    'matplotlib.Patch': patch,
    'matplotlib.Line2D': lambda line: dict(grid(line.get_xydata()), type='LineString'),
    'matplotlib.Artist': refusal("An artist of Matplotlib's other than a patch or a line"),
    'sympy.Point': lambda point: record('Point', x=point.args[0], y=point.args[1]),
    'sympy.Segment': ends('Segment'),
    'sympy.Ray': ends('Ray'),
    'sympy.Line': ends('InfiniteLine'),
    'sympy.Polygon': lambda polygon: dict(sequence(polygon.vertices), type='Polygon'),
    'sympy.Circle': lambda circle: record('Circle', center=circle.center, radius=circle.radius),
    'sympy.GeometryEntity': refusal("A curve of SymPy's other than a circle"),
    'sympy.Expr': symbolic,
}
translators = {}

def translator(value):
    kind = type(value)
    if kind not in translators:
        names = ['%s.%s' % (str(base.__module__).partition('.')[0], base.__name__) for base in kind.__mro__]
        translators[kind] = next((TRANSLATORS[key] for key in names if key in TRANSLATORS), None)
        if hasattr(kind, '__geo_interface__'):
            translators[kind] = lambda shape: visit(shape.__geo_interface__)
    return translators[kind]
`;
