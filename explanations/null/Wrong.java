class Names {
    //@ ensures \result >= 0;
    static int width(String name) {
        return name.length(); // error: null
    }
}
