// Right: @Locked and its read and write forms guard a field.
import javax.annotation.concurrent.GuardedBy;
import lombok.Locked;

class Locks {
    @GuardedBy("$lock") private int count;

    @Locked.Read int count() { return count; }
    @Locked.Write void add() { count++; }

    static class Plain {
        @GuardedBy("$lock") private int count;

        @Locked void add() { count++; }
        @Locked void remove() { count--; }
    }
}
