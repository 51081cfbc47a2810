// `print` throws if `toString` gives null.
public class PrintOfNullText {
    static final class N {
        public String toString() {
            return null;
        }
    }

    // @ requires true;
    static void f() {
        System.out.print(new N()); // error: exception
    }

    public static void main(String[] a) {
        f();
    }
}
