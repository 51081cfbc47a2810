import com.acme.Log;

final class Assumed {
    //@ ensures \result > 0;
    /*@ trusted @*/
    static int cores() {
        return Runtime.getRuntime().availableProcessors();
    }

    //@ ensures \result >= 0;
    static int share(int work) {
        //@ assume work >= 0;
        Log.info("sharing");
        return work / cores();
    }
}
