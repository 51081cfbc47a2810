// A write to a field of a class that is not seen is a listed assumption.
// assumes: no other thread uses `lib.Z.count`
import lib.Z;

class T {

    public static void main(String[] z) throws Exception {

        Thread t =
                new Thread(
                        () -> {
                            Z.count++;
                        });
        t.start();
        Z.count++;
        t.join();
    }
}
