// `thenRun` calls `newIncompleteFuture`, which only the class file shows to be an override.
import java.util.*;
import java.util.concurrent.*;

final class Spy {
    /*@ requires true; @*/
    public boolean equals(Object o) {
        return false;
    }
}

final class Sink extends ArrayList<String> {}

final class Cause extends Exception {
    /*@ requires true; @*/
    public Throwable getCause() {
        return null;
    }
}

final class Main extends CompletableFuture<String> {
    final int[] a;

    Main() {
        thenRun(() -> {}); // error: escape
        a = new int[1];
    }

    /*@ requires true; @*/ public <U> CompletableFuture<U> newIncompleteFuture() {
        int n = a.length;
        return null;
    }

    public static void main(String[] z) {
        new Main();
    }
}
