from shapely.geometry import LineString, Point, Polygon


def test_the_well_is_on_the_fence():
    fence = LineString([(0, 0), (2.1, 0.9)])
    well = Point(0.7, 0.3)
    assert fence.intersects(well)


def test_the_gate_is_in_the_yard():
    yard = Polygon([(0, 0), (5, 0), (5, 3), (0, 3)])
    gate = Point(5, 1)
    assert yard.contains(gate)
    assert yard.covers(gate)


def test_the_shed_stands_partly_in_the_yard():
    yard = Polygon([(0, 0), (5, 0), (5, 3), (0, 3)])
    shed = Polygon([(3, 1), (7, 1), (3, 5)])
    shared = yard.intersection(shed)
    assert shared.wkt == "POLYGON ((3 1, 5 1, 5 2.5, 4.5 3, 3 3, 3 1))"
