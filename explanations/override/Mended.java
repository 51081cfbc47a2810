interface Sink {
    //@ requires size >= 0;
    void reserve(int size);
}

class Buffer implements Sink {
    //@ requires size >= 0;
    public void reserve(int size) {}
}
