class Ages {
    /*@ pure @*/ static boolean isAdult(int age) {
        return age >= 18;
    }

    //@ requires isAdult(age);
    static void admit(int age) {}
}
