// An enhanced for runs over a plain Iterable.
final class Walk {
    static int count(Iterable<String> xs) { int n = 0; for (String x : xs) n++; return n; }
}
