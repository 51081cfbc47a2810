// A builder that comes out of a list as an `Object` is a listed assumption.
// assumes: known only as a `java.lang.Object`
import java.util.*;

public class BuilderPrintedAsElement {

    public static void main(String[] args) throws Exception {
        StringBuilder sb = new StringBuilder();
        List<Object> l = new ArrayList<>();
        l.add(sb);
        Thread t =
                new Thread(
                        () -> {
                            sb.append(1);
                        });
        t.start();
        System.out.println(l.get(0));
        t.join();
    }
}
