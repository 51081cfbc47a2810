class Ages {
    static boolean isAdult(int age) {
        return age >= 18;
    }

    //@ requires isAdult(age); // error: type
    static void admit(int age) {}
}
