// `initCause` calls no override, so it may come before the final fields.
class Main extends RuntimeException {
    private final int code;

    Main(int code, Throwable c) {
        super("x");
        initCause(c);
        this.code = code;
    }

    public String getMessage() {
        return super.getMessage() + code;
    }

    public Throwable fillInStackTrace() {
        return this;
    }

    public static void main(String[] z) {
        System.out.println(new Main(1, null).getMessage());
    }
}
