import java.math.BigInteger;
import java.util.Set;

/** Arithmetic in contracts, where integers do not wrap. Records keep these values apart from the JDK's boxes. */
final class Numbers {
    static final Set<String> PRIMITIVES = Set.of("boolean", "byte", "char", "short", "int", "long", "float", "double");

    record Int(BigInteger value) {
        Int(long value) {
            this(BigInteger.valueOf(value));
        }
    }

    record Real(double value) {}

    /** The value of a box, or the object itself if it is no box. */
    static Object unbox(Object box) {
        if (box instanceof Character character) {
            return new Int(character);
        } else if (box instanceof Float || box instanceof Double) {
            return new Real(((Number) box).doubleValue());
        } else if (box instanceof Byte || box instanceof Short || box instanceof Integer || box instanceof Long) {
            return new Int(((Number) box).longValue());
        }
        return box;
    }

    static boolean isNumber(Object value) {
        return value instanceof Int || value instanceof Real;
    }

    static Object cast(String type, Object operand) {
        Object value = unbox(operand);
        if (!isNumber(value)) {
            return value instanceof Boolean ? value : Evaluator.UNKNOWN;
        }
        Number number = value instanceof Int whole ? whole.value : (Number) ((Real) value).value;
        return switch (type) {
            case "byte" -> new Int(number.byteValue());
            case "char" -> new Int((char) number.intValue());
            case "short" -> new Int(number.shortValue());
            case "int" -> new Int(number.intValue());
            case "long" -> new Int(number.longValue());
            case "float" -> new Real(number.floatValue());
            default -> new Real(number.doubleValue());
        };
    }

    static Object apply(String operator, Object left, Object right) {
        if (left instanceof Int a && right instanceof Int b) {
            return switch (operator) {
                case "+" -> new Int(a.value.add(b.value));
                case "-" -> new Int(a.value.subtract(b.value));
                case "*" -> new Int(a.value.multiply(b.value));
                case "/" -> b.value.signum() == 0 ? Evaluator.UNKNOWN : new Int(a.value.divide(b.value));
                case "%" -> b.value.signum() == 0 ? Evaluator.UNKNOWN : new Int(a.value.remainder(b.value));
                default -> apply(operator, a.value.compareTo(b.value), 0);
            };
        }
        return cast("double", left) instanceof Real a && cast("double", right) instanceof Real b
                ? apply(operator, a.value, b.value) : Evaluator.UNKNOWN;
    }

    private static Object apply(String operator, double a, double b) {
        return switch (operator) {
            case "==" -> a == b;
            case "<" -> a < b;
            case "<=" -> a <= b;
            case ">" -> a > b;
            case ">=" -> a >= b;
            default -> Evaluator.UNKNOWN;
        };
    }
}
