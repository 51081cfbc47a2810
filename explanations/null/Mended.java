class Names {
    //@ requires name != null;
    //@ ensures \result >= 0;
    static int width(String name) {
        return name.length();
    }
}
