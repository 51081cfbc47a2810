package java.util;

import java.nio.ByteBuffer;

public class Base64 {
    public static class Encoder {
        //@ ensures \result != null;
        //@ signals (NullPointerException e) src == null;
        @Fresh
        public byte[] encode(@Reads byte[] src);
        public int encode(byte[] src, byte[] dst);
        public ByteBuffer encode(ByteBuffer buffer);
        //@ ensures \result != null;
        //@ signals (NullPointerException e) src == null;
        public String encodeToString(@Reads byte[] src);
    }

    public static class Decoder {
        //@ ensures \result != null;
        //@ signals (NullPointerException e) src == null;
        //@ signals (IllegalArgumentException e) true;
        @Fresh
        public byte[] decode(@Reads byte[] src);
        //@ ensures \result != null;
        //@ signals (NullPointerException e) src == null;
        //@ signals (IllegalArgumentException e) true;
        @Fresh
        public byte[] decode(String src);
        public int decode(byte[] src, byte[] dst);
        public ByteBuffer decode(ByteBuffer buffer);
    }

    //@ ensures \result != null;
    public static Encoder getEncoder();
    //@ ensures \result != null;
    public static Decoder getDecoder();
    //@ ensures \result != null;
    public static Encoder getUrlEncoder();
    //@ ensures \result != null;
    public static Decoder getUrlDecoder();
}
