class Ports {
    //@ ensures \result > 0;
    //@ signals (IllegalArgumentException e) port <= 0;
    static int checked(int port) {
        if (port <= 0) {
            throw new IllegalArgumentException();
        }
        return port;
    }
}
