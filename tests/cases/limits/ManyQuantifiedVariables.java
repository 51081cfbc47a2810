// More variables than a term can bind; past the limit in verify/sanity.
final class Deep {
    //@ requires true;
    static void check() { // error: unsupported
        /*@ assert (\forall int x0; (\forall int x1; (\forall int x2; (\forall int x3; (\forall int x4;
        (\forall int x5; (\forall int x6; (\forall int x7; (\forall int x8; (\forall int x9;
        (\forall int x10; (\forall int x11; (\forall int x12; (\forall int x13;
        (\forall int x14; (\forall int x15; (\forall int x16; (\forall int x17;
        (\forall int x18; (\forall int x19; (\forall int x20; (\forall int x21;
        (\forall int x22; (\forall int x23; (\forall int x24; (\forall int x25;
        (\forall int x26; (\forall int x27; (\forall int x28; (\forall int x29;
        (\forall int x30; (\forall int x31; (\forall int x32; (\forall int x33;
        (\forall int x34; (\forall int x35; (\forall int x36; (\forall int x37;
        (\forall int x38; (\forall int x39; (\forall int x40; (\forall int x41;
        (\forall int x42; (\forall int x43; (\forall int x44; (\forall int x45;
        (\forall int x46; (\forall int x47; (\forall int x48; (\forall int x49;
        (\forall int x50; (\forall int x51; (\forall int x52; (\forall int x53;
        (\forall int x54; (\forall int x55; (\forall int x56; (\forall int x57;
        (\forall int x58; (\forall int x59; (\forall int x60; (\forall int x61;
        (\forall int x62; (\forall int x63; (\forall int x64; (\forall int x65;
        (\forall int x66; (\forall int x67; (\forall int x68; (\forall int x69;
        x0 == x69)))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))); @*/
        // error-somewhere: assertion|unsupported|type|timeout
    }
}
