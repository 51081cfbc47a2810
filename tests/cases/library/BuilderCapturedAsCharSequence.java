// A builder that a lambda knows only as a `CharSequence` is a listed assumption.
// assumes: known only as a `java.lang.CharSequence`
public class BuilderCapturedAsCharSequence {
    static void bg(CharSequence c) {
        new Thread(() -> new StringBuilder().append(c)).start();
    }

    public static void main(String[] a) {
        StringBuilder sb = new StringBuilder();
        bg(sb);
        sb.append(1);
    }
}
