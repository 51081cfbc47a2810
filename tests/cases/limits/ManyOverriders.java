// One implementation writes a guarded object that is handed out; past MAX_OVERRIDERS in infer/operands and MAX_EXACT_CASES in verify/dispatch.
abstract class Step { abstract void take(); }
final class Idle0 extends Step { void take() {} }
final class Idle1 extends Step { void take() {} }
final class Idle2 extends Step { void take() {} }
final class Idle3 extends Step { void take() {} }
final class Counting extends Step { int n; void take() { n++; } }

class Walker {
    private final Step step = new Counting();

    synchronized void walk() { step.take(); }

    synchronized Step step() { return step; } // error: escape
}
