// Wrong: a read lock does not allow a write.
import javax.annotation.concurrent.GuardedBy;
import lombok.Locked;

class LocksWrong {
    @GuardedBy("$lock") private int count;

    @Locked.Read int count() { return count; }
    @Locked.Read void add() { count++; } // error: permission

    static class Plain {
        @GuardedBy("$lock") private int count;

        @Locked void add() { count++; }
        void remove() { count--; } // error: permission
    }
}
