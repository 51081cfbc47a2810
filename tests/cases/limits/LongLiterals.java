// The last item of each literal is not as asserted; past MAX_SPELLED in verify/constants and verify/objects.
final class Literals {
    //@ requires true;
    static void text() {
        assert "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaab".charAt(64) == 'a'; // error: assertion
    }

    //@ requires true;
    static void table() {
        int[] table = {
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 1 };
        assert table[64] == 0; // error: assertion
    }
}
