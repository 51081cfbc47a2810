// Library calls on arrays need the permissions and change the elements.
import java.util.*;
final class Lib {
    //@ context Perm(a[*], 1\2);
    static void sort(int[] a) { Arrays.sort(a); } // error: precondition|permission
    //@ context Perm(a[*], 1) ** a.length > 2;
    //@ ensures a[0] == \old(a[0]);
    static void moved(int[] a) { Arrays.sort(a); } // error: postcondition
    //@ context Perm(a[*], 1) ** a.length > 2;
    //@ ensures a[2] == \old(a[0]);
    static void overlap(int[] a) { System.arraycopy(a, 0, a, 1, 2); } // error: postcondition
    //@ context Perm(a[*], 1) ** Perm(b[*], 1) ** a.length > 0 ** b.length > 0;
    static void kinds(int[] a, long[] b) { System.arraycopy(a, 0, b, 0, 1); } // error: exception|cast|precondition
    //@ requires true;
    static void view() {
        String[] a = {"x"};
        List<String> l = Arrays.asList(a);
        l.set(0, null);
        assert a[0] != null; // error: assertion|permission|exception
    }
    //@ requires true;
    static void store() { Object[] a = new String[1]; Arrays.fill(a, 1); } // error: exception|cast
}
