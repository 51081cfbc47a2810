package java.nio;

public abstract class Buffer {
    @Reads
    public final int position();
    @Writes @Returned
    public Buffer position(int newPosition);
    @Reads
    public final int limit();
    @Writes @Returned
    public Buffer limit(int newLimit);
    @Reads
    public final int capacity();
    @Reads
    public final int remaining();
    @Reads
    public final boolean hasRemaining();
    @Reads
    public abstract boolean hasArray();
    @Reads
    public abstract int arrayOffset();
    @Reads
    public abstract boolean isDirect();
    @Reads
    public abstract boolean isReadOnly();
    @Writes @Returned
    public Buffer flip();
    @Writes @Returned
    public Buffer clear();
    @Writes @Returned
    public Buffer rewind();
    @Writes @Returned
    public Buffer mark();
    @Writes @Returned
    public Buffer reset();
}
