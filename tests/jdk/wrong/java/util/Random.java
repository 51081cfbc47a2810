package java.util;

public class Random {
    public Random(long seed) {}
    @Calls({})
    public int nextInt();

    @Calls("next")
    public long nextLong();
}
