class Gate {
    private boolean isOpen;

    public void open() {
        synchronized (this) {
            isOpen = true;
            notifyAll();
        }
    }
}
