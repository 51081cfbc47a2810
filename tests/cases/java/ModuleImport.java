// A module import brings in the JDK's specs.
import module java.base;
final class W { static void f() { ArrayList<String> m = new ArrayList<>(); new Thread(() -> m.add("")).start(); m.add(""); } } // error: permission|precondition
