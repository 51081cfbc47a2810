// Confinement sees a shared list in the varargs of `format`.
import java.util.*;

public class FormatReadsSharedList {
    static class Box {
        Object o;
    }

    static List<String> spawn() {
        List<String> s = new ArrayList<>();
        new Thread(
                        () -> {
                            for (int i = 0; i < 50000000; i++) {
                                s.add("x");
                                s.clear();
                            }
                        })
                .start();
        return s;
    }

    public static void main(String[] z) {
        List<String> s = spawn();
        for (int i = 0; i < 5000000; i++) {
            String.format("%s", s); // error: permission
        }
    }
}
