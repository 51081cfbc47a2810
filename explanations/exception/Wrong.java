class Ports {
    //@ ensures \result > 0;
    static int checked(int port) {
        if (port <= 0) {
            throw new IllegalArgumentException(); // error: exception
        }
        return port;
    }
}
