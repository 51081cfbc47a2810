// A mutable argument of which a stub says nothing is written.
import java.text.*;
import java.util.*;

public class SharedParsePosition {

    public static void main(String[] args) throws Exception {
        ParsePosition p = new ParsePosition(0);
        Thread t =
                new Thread(
                        () -> {
                            new SimpleDateFormat("y").parse("1", p);
                        });
        t.start();
        new SimpleDateFormat("y").parse("1", p); // error: permission
        t.join();
    }
}
