// Confinement lists a read of what it knows only as an `Object`.
// assumes: known only as a `java.lang.Object`
import java.util.*;

public class SharedListBehindObjectField {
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
            Box b = new Box();
            b.o = s;
            String r = "" + b.o;
        }
    }
}
