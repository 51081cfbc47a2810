import java.util.List;

/** A node of a contract expression. What {@code text} and {@code parts} hold depends on the kind. */
record Expr(Kind kind, String text, List<Expr> parts) {
    enum Kind {
        /** The text is the literal. */
        NUMBER,
        /** A variable, a keyword such as {@code \result}, a field of {@code this}, or a class. */
        NAME,
        /** The text is the field, and the part its object. */
        FIELD,
        /** The text is the method; the parts are its receiver, which may be implicit, and its arguments. */
        CALL,
        /** The text is the operator, such as {@code ==>}, {@code ?}, {@code []} or {@code \old}. */
        OPERATOR,
        /** The text is the type. */
        CAST, INSTANCEOF, TYPE,
        /** The text is the variable; the parts are the range and the body. */
        FORALL, EXISTS
    }

    static final Expr THIS = new Expr(Kind.NAME, "this");

    Expr(Kind kind, String text, Expr... parts) {
        this(kind, text, List.of(parts));
    }

    Expr part(int index) {
        return parts.get(index);
    }

    boolean is(String operator) {
        return kind == Kind.OPERATOR && text.equals(operator);
    }
}
