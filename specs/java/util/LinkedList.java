package java.util;

public class LinkedList<E> implements List<E>, Deque<E>, Cloneable, java.io.Serializable, jverify.Modifiable, jverify.AcceptsNull {
    //@ ensures size() == 0;
    @Fresh
    public LinkedList() {}
    //@ signals (NullPointerException e) c == null;
    @Calls("addAll") @Fresh
    public LinkedList(@Copies Collection<? extends E> c) {}

    //@ requires state(read);
    //@ ensures \result >= 0;
    public /*@ pure @*/ int size();
    //@ requires state(read);
    //@ ensures \result == (size() == 0);
    public /*@ pure @*/ boolean isEmpty();

    //@ signals (IndexOutOfBoundsException e) index < 0 || index >= size();
    @Reads
    public E get(int index);

    //@ ensures size() == \old(size());
    //@ signals (IndexOutOfBoundsException e) index < 0 || index >= \old(size());
    @Writes
    public E set(int index, E element);

    //@ ensures \result ** size() == \old(size()) + 1;
    @Writes
    public boolean add(E element);
    //@ ensures size() == \old(size()) + 1;
    //@ signals (IndexOutOfBoundsException e) index < 0 || index > \old(size());
    @Writes
    public void add(int index, E element);

    //@ ensures size() == \old(size()) - 1;
    //@ signals (IndexOutOfBoundsException e) index < 0 || index >= \old(size());
    @Writes
    public E remove(int index);
    //@ ensures size() == \old(size()) - (\result ? 1 : 0);
    @Writes
    public boolean remove(@Compares Object other);
    //@ ensures size() == \old(size()) - 1;
    //@ signals (NoSuchElementException e) \old(size()) == 0;
    @Writes
    public E remove();

    //@ ensures size() == 0;
    @Writes
    public void clear();

    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    @Reads
    public boolean equals(Object other);

    //@ ensures true;
    @Reads
    public int hashCode();
    //@ ensures \result != null;
    @Reads
    public String toString();

    //@ ensures size() == \old(size()) + 1;
    @Writes
    public void addFirst(E element);
    //@ ensures size() == \old(size()) + 1;
    @Writes
    public void addLast(E element);
    //@ ensures size() == \old(size()) + 1;
    @Writes
    public void push(E element);
    //@ ensures size() == \old(size()) - 1;
    //@ signals (NoSuchElementException e) \old(size()) == 0;
    @Writes
    public E removeFirst();
    //@ ensures size() == \old(size()) - 1;
    //@ signals (NoSuchElementException e) \old(size()) == 0;
    @Writes
    public E removeLast();

    //@ ensures size() == \old(size()) - 1;
    //@ signals (NoSuchElementException e) \old(size()) == 0;
    @Writes
    public E pop();

    //@ signals (NoSuchElementException e) size() == 0;
    @Reads
    public E getFirst();
    //@ signals (NoSuchElementException e) size() == 0;
    @Reads
    public E getLast();

    //@ signals (NullPointerException e) c == null;
    @Writes
    public boolean addAll(@Copies Collection<? extends E> c);

    //@ ensures \result instanceof LinkedList ** ((LinkedList) \result).state(1);
    @Reads
    public Object clone();
}
