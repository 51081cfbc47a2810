package java.nio;

public abstract class ByteBuffer extends Buffer implements Comparable<ByteBuffer> {
    //@ ensures \result != null;
    //@ signals (IllegalArgumentException e) capacity < 0;
    @Fresh
    public static ByteBuffer allocate(int capacity);
    //@ ensures \result != null;
    //@ signals (IllegalArgumentException e) capacity < 0;
    @Fresh
    public static ByteBuffer allocateDirect(int capacity);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) array == null;
    @Fresh
    public static ByteBuffer wrap(@Takes byte[] array);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) array == null;
    //@ signals (IndexOutOfBoundsException e) true;
    @Fresh
    public static ByteBuffer wrap(@Takes byte[] array, int offset, int length);
    @Writes
    public abstract byte get();
    @Reads
    public abstract byte get(int index);
    @Writes @Returned
    public ByteBuffer get(@Writes byte[] dst);
    @Writes @Returned
    public ByteBuffer get(int index, @Writes byte[] dst);
    @Writes @Returned
    public ByteBuffer get(@Writes byte[] dst, int offset, int length);
    @Writes @Returned
    public ByteBuffer get(int index, @Writes byte[] dst, int offset, int length);
    @Writes
    public abstract int getInt();
    @Reads
    public abstract int getInt(int index);
    @Writes
    public abstract long getLong();
    @Reads
    public abstract long getLong(int index);
    @Writes
    public abstract short getShort();
    @Reads
    public abstract short getShort(int index);
    @Writes @Returned
    public abstract ByteBuffer put(byte b);
    @Writes @Returned
    public ByteBuffer put(@Writes ByteBuffer src);
    @Writes @Returned
    public final ByteBuffer put(@Reads byte[] src);
    @Writes @Returned
    public abstract ByteBuffer put(int index, byte b);
    @Writes @Returned
    public ByteBuffer put(int index, @Reads byte[] src);
    @Writes @Returned
    public ByteBuffer put(@Reads byte[] src, int offset, int length);
    @Writes @Returned
    public ByteBuffer put(int index, @Reads byte[] src, int offset, int length);
    @Writes @Returned
    public ByteBuffer put(int index, @Writes ByteBuffer src, int offset, int length);
    @Writes @Returned
    public abstract ByteBuffer putInt(int value);
    @Writes @Returned
    public abstract ByteBuffer putInt(int index, int value);
    @Writes @Returned
    public abstract ByteBuffer putLong(long value);
    @Writes @Returned
    public abstract ByteBuffer putLong(int index, long value);
    @Writes @Returned
    public abstract ByteBuffer putShort(short value);
    @Writes @Returned
    public abstract ByteBuffer putShort(int index, short value);
    @Writes @Returned
    public abstract ByteBuffer compact();
    @Reads
    public int compareTo(@Reads ByteBuffer that);
}
