class Labels {
    //@ requires value != null;
    static String of(Object value) {
        return value instanceof String text ? text : "";
    }
}
