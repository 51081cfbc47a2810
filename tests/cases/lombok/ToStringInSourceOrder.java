// Wrong: included methods and fields are printed in the order of the source.
import lombok.*;
import lombok.experimental.*;

class T {
    @ToString
    static class S {
        int d = 1;

        @ToString.Include
        int a() {
            return 10 / d;
        }

        int b;

        int getB() {
            d = 1;
            return 0;
        }
    }

    // @ requires true;
    public static void go() {
        S s = new S();
        s.d = 0;
        s.toString(); // error: exception
    }
}
