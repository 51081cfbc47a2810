// Wrong: the part with the higher rank is compared first.
import lombok.*;
import lombok.experimental.*;

class T {
    @EqualsAndHashCode
    static class S {
        int a;

        @EqualsAndHashCode.Include(rank = 5000)
        int b;

        int getB() {
            return 10 / b;
        }
    }

    // @ requires true;
    public static void go() {
        S x = new S(), y = new S();
        x.a = 1;
        x.equals(y); // error: exception
    }
}
