// `withInitial` runs nothing, so its supplier may read a later field.
class Main {
    static final ThreadLocal<StringBuilder> B =
            ThreadLocal.withInitial(() -> new StringBuilder(Main.PRE));
    static final String PRE = String.valueOf(3);

    public static void main(String[] z) {
        System.out.println(PRE);
    }
}
