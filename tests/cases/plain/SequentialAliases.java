// Sequential methods whose parameters may be one object.
class Cell {
    int x;
    int[] items = new int[2];
    void pour(Cell into) { into.x = x; }
    static void swap(Cell a, Cell b) { int kept = a.x; a.x = b.x; b.x = kept; }
    static void sum(Cell a, Cell b, Cell into) { into.x = a.x + b.x; }
    void copyItems(Cell from) { for (int i = 0; i < items.length; i++) items[i] = from.items[i]; }
    static void add(int[] a, int[] b, int[] into) { for (int i = 0; i < into.length; i++) into[i] = a[i] + b[i]; }
    static void beside() {
        Cell cell = new Cell();
        new Thread(() -> cell.pour(new Cell())).start();
        new Cell().pour(cell); // error: permission
    }
}
