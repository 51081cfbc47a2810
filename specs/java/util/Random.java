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

    //@ ensures \result.cursor();
    @Shared
    public java.util.stream.IntStream ints();
    //@ ensures \result.cursor();
    //@ signals (IllegalArgumentException e) true;
    @Shared
    public java.util.stream.IntStream ints(long streamSize);
    //@ ensures \result.cursor();
    //@ signals (IllegalArgumentException e) true;
    @Shared
    public java.util.stream.IntStream ints(int randomNumberOrigin, int randomNumberBound);
    //@ ensures \result.cursor();
    //@ signals (IllegalArgumentException e) true;
    @Shared
    public java.util.stream.IntStream ints(long streamSize, int randomNumberOrigin, int randomNumberBound);
    //@ ensures \result.cursor();
    @Shared
    public java.util.stream.LongStream longs();
    //@ ensures \result.cursor();
    //@ signals (IllegalArgumentException e) true;
    @Shared
    public java.util.stream.LongStream longs(long streamSize);
    //@ ensures \result.cursor();
    //@ signals (IllegalArgumentException e) true;
    @Shared
    public java.util.stream.LongStream longs(long randomNumberOrigin, long randomNumberBound);
    //@ ensures \result.cursor();
    //@ signals (IllegalArgumentException e) true;
    @Shared
    public java.util.stream.LongStream longs(long streamSize, long randomNumberOrigin, long randomNumberBound);
    //@ ensures \result.cursor();
    @Shared
    public java.util.stream.DoubleStream doubles();
    //@ ensures \result.cursor();
    //@ signals (IllegalArgumentException e) true;
    @Shared
    public java.util.stream.DoubleStream doubles(long streamSize);
    //@ ensures \result.cursor();
    //@ signals (IllegalArgumentException e) true;
    @Shared
    public java.util.stream.DoubleStream doubles(double randomNumberOrigin, double randomNumberBound);
    //@ ensures \result.cursor();
    //@ signals (IllegalArgumentException e) true;
    @Shared
    public java.util.stream.DoubleStream doubles(long streamSize, double randomNumberOrigin, double randomNumberBound);
    //@ ensures true;
    public float nextFloat();
    //@ signals (IllegalArgumentException e) true;
    public default float nextFloat(float bound);
    //@ signals (IllegalArgumentException e) true;
    public default float nextFloat(float origin, float bound);
    //@ ensures true;
    public double nextGaussian();
    //@ signals (IllegalArgumentException e) true;
    public default double nextGaussian(double mean, double stddev);
}
