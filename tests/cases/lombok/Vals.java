// Right: `val` and `var` take the type of their initialiser.
import java.util.ArrayList;
import lombok.*;

class Vals {
    static void run() {
        val names = new ArrayList<String>();
        var copy = new ArrayList<>(names);
        new Thread(() -> { val own = names; own.add("a"); }).start();
        for (val name : copy) {
            name.length();
        }
    }
}
