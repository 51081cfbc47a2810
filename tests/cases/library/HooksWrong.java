// Wrong: the JDK calls these on any thread.
import java.util.concurrent.*;

class HooksWrong extends FutureTask<String> {
    private int ends;

    HooksWrong() { super(() -> "a"); }

    @Override protected void done() { ends++; } // error: permission

    static class Depth extends InheritableThreadLocal<Integer> {
        private int children;

        @Override protected Integer childValue(Integer parent) { return children++; } // error: permission
    }
}
