// `Date.toString` keeps the calendar fields that it works out.
import java.util.*;

public class DatePrintedTwice {

    public static void main(String[] args) throws Exception {
        Date d = new Date();
        Thread t =
                new Thread(
                        () -> {
                            d.toString();
                        });
        t.start();
        d.toString(); // error: permission
        t.join();
    }
}
