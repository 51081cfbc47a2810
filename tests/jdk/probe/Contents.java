import java.lang.reflect.Array;
import java.util.*;

/** Copies of what can be seen of an object's state, to tell whether a call has changed it. */
final class Contents {
    /** Null if the object has no state that can be seen without changing it. */
    static Object[] of(Object object) {
        try {
            if (object instanceof Collection<?> collection) {
                return collection.toArray();
            } else if (object instanceof Map<?, ?> map) {
                return new Object[] {map.keySet().toArray(), map.values().toArray()};
            } else if (object instanceof StringBuilder || object instanceof StringJoiner) {
                return new Object[] {object.toString()};
            } else if (object instanceof Date date) {
                return new Object[] {date.getTime()};
            } else if (object instanceof BitSet bits) {
                return new Object[] {bits.toLongArray()};
            } else if (object instanceof Calendar || object instanceof java.nio.Buffer || object instanceof java.util.regex.Matcher) {
                // These print their fields, also those that a getter computes and stores.
                return new Object[] {object.toString()};
            }
            return object != null && object.getClass().isArray() ? new Object[] {copyOfArray(object)} : null;
        } catch (ConcurrentModificationException e) {
            return null;
        }
    }

    static boolean differ(Object[] before, Object[] after) {
        return before != null && after != null && !Arrays.deepEquals(before, after);
    }

    static Object copyOfArray(Object array) {
        int length = Array.getLength(array);
        Object copy = Array.newInstance(array.getClass().componentType(), length);
        System.arraycopy(array, 0, copy, 0, length);
        return copy;
    }
}
