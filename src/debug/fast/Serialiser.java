import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.function.Function;

/**
 * Runs in the paused program, and gives a CapturedGraph with one block. It reads fields, and calls methods only of
 * collections and of the shapes of AWT and JTS. It is one class without lambdas, since only one is loaded.
 */
public final class Serialiser implements Function<Object, String> {
  private static final int MAX_OBJECTS = 2000000;
  private final List<Object> waiting = new ArrayList<>();
  private final Map<Object, Integer> indices = new IdentityHashMap<>();
  private final Map<Class<?>, List<Field>> fields = new HashMap<>();
  private final StringBuilder json = new StringBuilder("{\"objects\":[");
  private ByteBuffer block = ByteBuffer.allocate(0);

  @Override
  public String apply(Object root) {
    try {
      visit(root);
      for (int i = 0; i < waiting.size(); i++) {
        json.append(',');
        unpack(waiting.get(i));
      }
    } catch (ReflectiveOperationException error) {
      throw new IllegalStateException(error);
    }
    Base64.Encoder base64 = Base64.getEncoder();
    String graph = base64.encodeToString(json.append("]}").toString().getBytes(StandardCharsets.UTF_8));
    return "planar:" + graph + ":" + base64.encodeToString(Arrays.copyOf(block.array(), block.position())) + ":end";
  }

  private void visit(Object value) {
    if (isIdle(value)) json.append("null");
    else if (value instanceof CharSequence && isOfJava(value.getClass())) json.append(quoted(value));
    else if (value instanceof Number && isOfJava(value.getClass())) {
      double near = ((Number) value).doubleValue();
      boolean isRounded =
          value instanceof BigDecimal && !Double.isInfinite(near) && new BigDecimal(near).compareTo((BigDecimal) value) != 0;
      json.append("{\"number\":").append(quoted(value instanceof BigDecimal ? near : value));
      json.append(value instanceof Float ? ",\"float\":true}" : isRounded ? ",\"inexact\":true}" : "}");
    } else {
      if (waiting.size() > MAX_OBJECTS) throw new IllegalStateException("There are too many objects.");
      if (indices.putIfAbsent(value, waiting.size() + 1) == null) waiting.add(value);
      json.append("{\"ref\":").append(indices.get(value)).append('}');
    }
  }

  private void unpack(Object value) throws ReflectiveOperationException {
    Class<?> type = value.getClass();
    List<Object> items = itemsOf(value);
    if (items != null) list(items, value instanceof Set ? ",\"loose\":true" : "");
    else if (value instanceof Map && isStandard(type)) map((Map<?, ?>) value);
    else if (value instanceof Optional) visit(((Optional<?>) value).orElse(null));
    else if (value instanceof Map.Entry && isOfJava(type)) {
      Map.Entry<?, ?> entry = (Map.Entry<?, ?>) value;
      record("", Arrays.asList("key", "value"), Arrays.asList(entry.getKey(), entry.getValue()), false);
    } else if (isJts(type)) jts(value);
    else if (isOutline(value)) json.append(quoted(outline(value)));
    else {
      List<Object> values = new ArrayList<>();
      for (Field field : fieldsOf(type)) values.add(field.get(value));
      record(nameOf(type), keysOf(type), values, false);
    }
  }

  private void record(String type, List<?> keys, List<?> values, boolean isLoose) {
    json.append(head(type, keys)).append(isLoose ? "\"loose\":true," : "");
    items(values);
  }

  private void items(List<?> values) {
    json.append("\"items\":[");
    for (int i = 0; i < values.size(); i++) {
      if (i > 0) json.append(',');
      visit(values.get(i));
    }
    json.append("]}");
  }

  private void map(Map<?, ?> map) throws ReflectiveOperationException {
    List<Object> keys = new ArrayList<>(), values = new ArrayList<>(), entries = new ArrayList<>();
    boolean areNames = true;
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      Object key = entry.getKey();
      areNames &= key instanceof String || key instanceof Integer || key instanceof Long || key instanceof Enum;
      keys.add(key instanceof Enum ? ((Enum<?>) key).name() : key);
      values.add(entry.getValue());
      entries.add(new AbstractMap.SimpleEntry<>(entry));
    }
    if (areNames) record("", keys, values, true);
    else list(entries, ",\"loose\":true");
  }

  private void list(List<Object> values, String more) throws ReflectiveOperationException {
    int mark = block.position();
    String each = values.size() > 8 ? columns(values, 0) : null;
    if (each != null) json.append("{\"count\":" + values.size() + ",\"block\":0,\"each\":" + each + more + "}");
    else {
      ((java.nio.Buffer) block).position(mark);
      json.append("{\"cut\":false" + more + ",");
      items(values);
    }
  }

  /** The template of values that are all alike, or null. Their numbers are stored a column at a time. */
  private String columns(List<Object> values, int depth) throws ReflectiveOperationException {
    Object first = values.get(0);
    boolean areIdle = true, areAlike = first != null;
    for (Object value : values) {
      areIdle &= isIdle(value) || (value instanceof String && ((String) value).length() < 8);
      areAlike &= value != null && first != null && value.getClass() == first.getClass();
    }
    if (areIdle) return "null";
    if (!areAlike || depth > 4) return null;
    if (first instanceof Double || first instanceof Float || first instanceof Integer || first instanceof Long) return cell(values);
    Class<?> type = first.getClass();
    List<Object> firstItems = first instanceof Set ? null : itemsOf(first);
    List<Field> own = fieldsOf(type);
    int size = firstItems != null ? firstItems.size() : own.size();
    if (size == 0 || size > (firstItems != null ? 8 : 16)) return null;
    if (firstItems == null && (isJts(type) || isOutline(first) || isStandard(type))) return null;

    List<List<Object>> parts = new ArrayList<>();
    for (int i = 0; i < size; i++) parts.add(new ArrayList<>(values.size()));
    for (Object value : values) {
      List<Object> items = firstItems != null ? itemsOf(value) : null;
      if (items != null && items.size() != size) return null;
      for (int i = 0; i < size; i++) parts.get(i).add(items != null ? items.get(i) : own.get(i).get(value));
    }
    StringJoiner templates = new StringJoiner(",", "\"items\":[", "]}");
    for (List<Object> part : parts) {
      // Links among the values must stay links.
      String template = firstItems == null && type.isInstance(part.get(0)) ? null : columns(part, depth + 1);
      if (template == null) return null;
      templates.add(template);
    }
    return (firstItems != null ? "{" : head(nameOf(type), keysOf(type))) + templates;
  }

  private String cell(List<Object> numbers) {
    int at = block.position();
    if (block.remaining() < 8 * numbers.size())
      block = ByteBuffer.allocate(2 * at + 8 * numbers.size()).order(ByteOrder.LITTLE_ENDIAN).put(block.array(), 0, at);
    Object first = numbers.get(0);
    for (Object number : numbers) {
      if (first instanceof Long) block.putLong((Long) number);
      else block.putDouble(((Number) number).doubleValue());
    }
    String encoding = first instanceof Long ? "i64" : "f64";
    return "{\"at\":" + at + ",\"step\":8,\"as\":\"" + encoding + "\",\"float\":" + (first instanceof Float) + "}";
  }

  /** As GeoJSON, since JTS's own writers round. */
  private void jts(Object geometry) throws ReflectiveOperationException {
    String type = ((String) call(geometry, "getGeometryType")).replace("LinearRing", "LineString");
    boolean isMixed = type.equals("GeometryCollection");
    List<Object> content = Arrays.asList(type, isMixed ? members(geometry, "Geometries", "GeometryN") : coordinates(geometry));
    record("", Arrays.asList("type", isMixed ? "geometries" : "coordinates"), content, false);
  }

  private static Object coordinates(Object geometry) throws ReflectiveOperationException {
    String type = (String) call(geometry, "getGeometryType");
    List<Object> parts = new ArrayList<>();
    if (type.equals("Polygon") || type.startsWith("Multi")) {
      if (type.equals("Polygon")) parts.add(call(geometry, "getExteriorRing"));
      parts.addAll(type.equals("Polygon") ? members(geometry, "InteriorRing", "InteriorRingN") : members(geometry, "Geometries", "GeometryN"));
      for (int i = 0; i < parts.size(); i++) parts.set(i, coordinates(parts.get(i)));
      return parts;
    }
    for (Object point : (Object[]) call(geometry, "getCoordinates"))
      parts.add(new double[] {point.getClass().getField("x").getDouble(point), point.getClass().getField("y").getDouble(point)});
    return type.equals("Point") && !parts.isEmpty() ? parts.get(0) : parts;
  }

  private static List<Object> members(Object geometry, String counted, String member) throws ReflectiveOperationException {
    List<Object> members = new ArrayList<>();
    for (int i = 0, count = (Integer) call(geometry, "getNum" + counted); i < count; i++)
      members.add(geometry.getClass().getMethod("get" + member, int.class).invoke(geometry, i));
    return members;
  }

  private static Object call(Object target, String method) throws ReflectiveOperationException {
    return target.getClass().getMethod(method).invoke(target);
  }

  /** A shape of AWT's as SVG path data. */
  private static String outline(Object shape) {
    StringBuilder path = new StringBuilder();
    double[] numbers = new double[6];
    for (PathIterator step = ((Shape) shape).getPathIterator(null); !step.isDone(); step.next()) {
      int kind = step.currentSegment(numbers);
      path.append("MLQCZ".charAt(kind));
      for (int i = 0; i < new int[] {2, 2, 4, 6, 0}[kind]; i++) path.append(' ').append(numbers[i]);
      path.append(' ');
    }
    return path.toString().trim();
  }

  private static List<Object> itemsOf(Object value) {
    if (value instanceof Collection && isStandard(value.getClass())) return Arrays.asList(((Collection<?>) value).toArray());
    if (!value.getClass().isArray()) return null;
    List<Object> items = new ArrayList<>();
    for (int i = 0, length = Array.getLength(value); i < length; i++) items.add(Array.get(value, i));
    return items;
  }

  /** Java's own classes keep their private fields closed. */
  private List<Field> fieldsOf(Class<?> type) {
    List<Field> own = fields.get(type);
    if (own != null) return own;
    own = new ArrayList<>(type.getSuperclass() == null ? Collections.<Field>emptyList() : fieldsOf(type.getSuperclass()));
    for (Field field : type.getDeclaredFields()) {
      int modifiers = field.getModifiers();
      if (Modifier.isStatic(modifiers) || field.isSynthetic() || (isOfJava(type) && !Modifier.isPublic(modifiers))) continue;
      if (!isOfJava(type)) field.setAccessible(true);
      own.add(field);
    }
    fields.put(type, own);
    return own;
  }

  private List<String> keysOf(Class<?> type) {
    List<String> keys = new ArrayList<>();
    for (Field field : fieldsOf(type)) keys.add(field.getName());
    return keys;
  }

  private static String head(String type, List<?> keys) {
    StringJoiner head = new StringJoiner(",", "{" + (type.isEmpty() ? "" : "\"type\":" + quoted(type) + ",") + "\"keys\":[", "],");
    for (Object key : keys) head.add(quoted(key));
    return head.toString();
  }

  private static String quoted(Object value) {
    StringBuilder text = new StringBuilder("\"");
    for (char c : String.valueOf(value).toCharArray()) {
      if (c < ' ' || c == '"' || c == '\\') text.append("\\u").append(Integer.toHexString(0x10000 + c).substring(1));
      else text.append(c);
    }
    return text.append('"').toString();
  }

  /** The name of `Point2D.Double` is in the class around it. */
  private static String nameOf(Class<?> type) {
    String name = type.getName().substring(type.getName().lastIndexOf('.') + 1).replaceFirst("\\$(Double|Float)$", "");
    return name.substring(name.lastIndexOf('$') + 1);
  }

  private static boolean isIdle(Object value) {
    return value == null || value instanceof Boolean || value instanceof Character || value instanceof Enum
        || value instanceof Class || value instanceof ClassLoader || value instanceof Thread;
  }

  private static boolean isOfJava(Class<?> type) {
    String name = type.getName();
    return name.startsWith("java.") || name.startsWith("javax.") || name.startsWith("jdk.") || name.startsWith("sun.");
  }

  /** Whether listing a collection runs only a well-known library's code. */
  private static boolean isStandard(Class<?> type) {
    return descends(type, "(java\\.util\\.(?!Abstract)|kotlin\\.collections\\.|com\\.google\\.common\\.collect\\.).*");
  }

  private static boolean isJts(Class<?> type) {
    return descends(type, ".*\\.jts\\.geom\\.Geometry");
  }

  /** The fields of a line and a rectangle say what they are. An ellipse has the same as a rectangle. */
  private static boolean isOutline(Object value) {
    return descends(value.getClass(), "java\\.awt\\..*") && value instanceof Shape
        && !(value instanceof Line2D || value instanceof Rectangle2D);
  }

  private static final Map<String, Boolean> DESCENTS = new HashMap<>();

  private static boolean descends(Class<?> type, String pattern) {
    if (type == null) return false;
    String key = type.getName() + pattern;
    if (!DESCENTS.containsKey(key)) DESCENTS.put(key, type.getName().matches(pattern) || descends(type.getSuperclass(), pattern));
    return DESCENTS.get(key);
  }
}
