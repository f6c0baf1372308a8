package lbs;

import java.lang.reflect.*;
import java.util.*;

/** A result that is no integer, as the flat list of integers and bracket strings that the protocol's D reply holds. */
final class Leaves {
    private static final int MAX_FIELDS = 4;
    /** Longer than any answer: a structure with a cycle must end. */
    private static final int MAX_TREE_LENGTH = 2_000_000;
    private static final Object CLOSE = new Object();
    private static final Map<Class<?>, List<Field>> FIELDS = new HashMap<>();

    static boolean isInteger(Object value) {
        return value instanceof Integer || value instanceof Long || value instanceof Short || value instanceof Byte;
    }

    private static boolean isText(Object value) {
        return value instanceof CharSequence || value instanceof Character;
    }

    private static boolean isBrackets(String text) {
        for (int i = 0; i < text.length(); i++) if (text.charAt(i) != '(' && text.charAt(i) != ')') return false;
        return true;
    }

    private static List<Field> declaredIn(Class<?> type) {
        if (!FIELDS.containsKey(type)) {
            List<Field> own = new ArrayList<>();
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic() && field.trySetAccessible()) own.add(field);
            }
            FIELDS.put(type, own);
        }
        return FIELDS.get(type);
    }

    /** Null for a value that has none. */
    private static List<Object> fieldsOf(Object value) throws ReflectiveOperationException {
        List<Object> fields = new ArrayList<>();
        Class<?> type = value.getClass();
        if (type.getName().equals("kotlin.ranges.IntRange")) {
            return Arrays.asList(type.getMethod("getFirst").invoke(value), type.getMethod("getLast").invoke(value));
        } else if (type.isArray()) {
            for (int i = 0; i < Array.getLength(value); i++) fields.add(Array.get(value, i));
        } else if (value instanceof Collection) fields.addAll((Collection<?>) value);
        else if (value instanceof Map) fields.addAll(((Map<?, ?>) value).values());
        else if (value instanceof Optional) fields.add(((Optional<?>) value).orElse(null));
        else if (value instanceof Map.Entry) return Arrays.asList(((Map.Entry<?, ?>) value).getKey(), ((Map.Entry<?, ?>) value).getValue());
        else if (type.getName().startsWith("java.") || type.getName().equals("kotlin.Unit")) return null;
        else for (Field field : declaredIn(type)) fields.add(field.get(value));
        return fields;
    }

    /** A node has two fields, and an empty tree has none or is null. Null for anything else. */
    private static String tree(Object root) throws ReflectiveOperationException {
        StringBuilder printed = new StringBuilder();
        List<Object> pending = new ArrayList<>(Collections.singleton(root));
        while (!pending.isEmpty()) {
            Object node = pending.remove(pending.size() - 1);
            if (node == CLOSE) printed.append(')');
            if (node == null || node == CLOSE) continue;
            List<Object> fields = fieldsOf(node);
            if (fields != null && fields.isEmpty()) continue;
            if (fields == null || fields.size() != 2 || printed.length() > MAX_TREE_LENGTH) return null;
            printed.append('(');
            pending.addAll(Arrays.asList(fields.get(1), CLOSE, fields.get(0)));
        }
        return printed.toString();
    }

    private static String joined(List<Object> fields) {
        StringBuilder text = new StringBuilder();
        for (Object field : fields) {
            if (!isText(field) || field.toString().length() != 1) return null;
            text.append(field);
        }
        return text.toString();
    }

    private static boolean add(Object value, List<String> leaves, int depth) throws ReflectiveOperationException {
        if (value == null) return true;
        if (isInteger(value)) return leaves.add(value.toString());
        if (isText(value)) return isBrackets(value.toString()) && leaves.add("\"" + value + "\"");
        List<Object> fields = depth > 2 ? null : fieldsOf(value);
        if (fields == null) return false;
        String text = joined(fields);
        if (text == null) text = tree(value);
        if (text != null) return add(text, leaves, depth);
        if (fields.size() > MAX_FIELDS) return false;
        for (Object field : fields) if (!add(field, leaves, depth + 1)) return false;
        return true;
    }

    /** As JSON, or null if it has no such form. */
    static String of(Object value) throws ReflectiveOperationException {
        List<String> leaves = new ArrayList<>();
        return add(value, leaves, 0) ? leaves.toString() : null;
    }
}
