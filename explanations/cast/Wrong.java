class Labels {
    //@ requires value != null;
    static String of(Object value) {
        return (String) value; // error: cast
    }
}
