package java.util;

public class Random implements java.io.Serializable {
    //@ ensures true;
    @Calls("setSeed")
    public Random() {}
    //@ ensures true;
    @Calls("setSeed")
    public Random(long seed) {}
    //@ signals (UnsupportedOperationException e) this instanceof java.util.concurrent.ThreadLocalRandom;
    public void setSeed(long seed);
    //@ ensures true;
    public boolean nextBoolean();

    //@ ensures true;
    public int nextInt();
    //@ ensures 0 <= \result && \result < bound;
    //@ signals (IllegalArgumentException e) bound <= 0;
    public int nextInt(int bound);
    //@ ensures origin <= \result && \result < bound;
    //@ signals (IllegalArgumentException e) origin >= bound;
    public int nextInt(int origin, int bound);

    //@ ensures true;
    public long nextLong();
    //@ ensures 0 <= \result && \result < bound;
    //@ signals (IllegalArgumentException e) bound <= 0;
    public long nextLong(long bound);
    //@ ensures origin <= \result && \result < bound;
    //@ signals (IllegalArgumentException e) origin >= bound;
    public long nextLong(long origin, long bound);

    //@ ensures true;
    public double nextDouble();
    //@ signals (IllegalArgumentException e) true;
    public double nextDouble(double bound);
    //@ signals (IllegalArgumentException e) true;
    public double nextDouble(double origin, double bound);

    //@ signals (NullPointerException e) bytes == null;
    public void nextBytes(@Writes byte[] bytes);
}
