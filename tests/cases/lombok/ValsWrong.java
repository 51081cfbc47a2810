// Wrong: a `val` is the object that it was given.
import java.util.ArrayList;
import lombok.*;

class ValsWrong {
    static void run() {
        val names = new ArrayList<String>();
        var copy = names;
        new Thread(() -> { val own = names; own.add("a"); }).start();
        for (val name : copy) { // error: permission
            name.length();
        }
    }
}
