// A matcher reads its builder long after it was made.
import java.util.regex.*;

class Scan {
    static boolean find() {
        StringBuilder text = new StringBuilder();
        Matcher matcher = Pattern.compile("a").matcher(text);
        new Thread(() -> text.append('a')).start(); // error: permission
        return matcher.find();
    }
}
