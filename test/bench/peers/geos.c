// Usage: geos relate|intersection|union|xor FILE. FILE has one or two rows of WKT. Prints JSON as `planar` does.
#include <geos_c.h>
#include <stdio.h>
#include <string.h>

static GEOSGeometry* readRow(FILE* file) {
  char* row = NULL;
  size_t capacity = 0;
  return getline(&row, &capacity, file) > 1 ? GEOSGeomFromWKT(row) : NULL;
}

static GEOSGeometry* overlay(const char* name, GEOSGeometry* a, GEOSGeometry* b) {
  if (strcmp(name, "union") == 0) return b ? GEOSUnion(a, b) : GEOSUnaryUnion(a);
  return strcmp(name, "xor") == 0 ? GEOSSymDifference(a, b) : GEOSIntersection(a, b);
}

int main(int count, char** words) {
  FILE* file = count == 3 ? fopen(words[2], "r") : NULL;
  if (!file) return 2;
  initGEOS(NULL, NULL);
  GEOSGeometry* a = readRow(file);
  GEOSGeometry* b = readRow(file);
  if (strcmp(words[1], "relate") == 0) return printf("{\"matrix\": \"%s\"}\n", GEOSRelate(a, b)) < 0;
  GEOSGeometry* result = overlay(words[1], a, b);
  double area;
  if (!result || !GEOSArea(result, &area)) return 1;
  GEOSWKTWriter* writer = GEOSWKTWriter_create();
  GEOSWKTWriter_setTrim(writer, 1);
  return printf("{\"area\": %.17g, \"wkt\": \"%s\"}\n", area, GEOSWKTWriter_write(writer, result)) < 0;
}
