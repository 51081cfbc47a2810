// A false assertion is about a deeply nested sequence; past MAX_TYPE_DEPTH in verify/sanity.
final class Deep {
    //@ given seq<seq<seq<seq<seq<seq<seq<seq<seq<seq<seq<seq<seq<seq<seq<seq<seq<seq<seq<seq<int>>>>>>>>>>>>>>>>>>>> s;
    //@ requires true;
    static void check() {
        /*@ assert |s| == 0; @*/ // error-somewhere: unsupported
    }
}
