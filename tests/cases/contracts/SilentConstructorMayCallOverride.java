// That a constructor with no stub calls no override is listed.
// assumes: calls no override that uses the unfinished object
import java.util.logging.Level;
import java.util.logging.StreamHandler;

class Counting extends StreamHandler {
    final int[] counts = new int[1];

    @Override
    public void setLevel(Level level) {
        int length = counts.length;
    }
}
