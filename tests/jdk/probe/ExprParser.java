import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Parses the part of the contract language that stubs use. */
final class ExprParser {
    private static final Pattern TOKEN = Pattern.compile(
            "'(?:\\\\.|[^'])+'|\\d+\\.\\d+\\w*|\\\\?\\w+|<==>|==>|\\*\\*|&&|\\|\\||[=!<>]=|\\S");
    /** Loosest first. */
    private static final List<Set<String>> LEVELS = List.of(
            Set.of("<==>"), Set.of("==>"), Set.of("||"), Set.of("&&"), Set.of("==", "!="),
            Set.of("<", "<=", ">", ">=", "instanceof"), Set.of("+", "-"), Set.of("*", "/", "%"));
    private static final Pattern CAST = Pattern.compile(
            "\\((?:boolean|byte|char|short|int|long|float|double|(?:\\w+\\.)*[A-Z]\\w*[a-z]\\w*)(?:\\[])*\\)[\\w(\\\\].*");

    private final List<String> tokens;
    private int next;

    private ExprParser(String text) {
        tokens = TOKEN.matcher(text).results().map(MatchResult::group).toList();
    }

    /** Syntax that this parser lacks gives a name with no value, so that the clause counts as unknown. */
    static Expr parse(String text) {
        var parser = new ExprParser(text);
        try {
            Expr expr = parser.formula();
            parser.expect("");
            return expr;
        } catch (IllegalArgumentException e) {
            return new Expr(Expr.Kind.NAME, "\\unparsed");
        }
    }

    private Expr formula() {
        Expr left = conditional();
        // The prober owns all that it makes, so nothing is left to separate.
        return accept("**") ? operator("&&", left, formula()) : left;
    }

    private Expr conditional() {
        Expr condition = binary(0);
        if (!accept("?")) {
            return condition;
        }
        Expr then = formula();
        expect(":");
        return operator("?", condition, then, conditional());
    }

    private Expr binary(int level) {
        if (level == LEVELS.size()) {
            return unary();
        }
        Expr left = binary(level + 1);
        while (LEVELS.get(level).contains(peek())) {
            String symbol = take();
            left = switch (symbol) {
                case "instanceof" -> new Expr(Expr.Kind.INSTANCEOF, type(), left);
                case "==>" -> operator(symbol, left, binary(level));
                default -> operator(symbol, left, binary(level + 1));
            };
        }
        return left;
    }

    private Expr unary() {
        if (accept("!")) {
            return operator("!", unary());
        }
        if (accept("-")) {
            return operator("-", new Expr(Expr.Kind.NUMBER, "0"), unary());
        }
        if (peek().equals("(") && CAST.matcher(String.join("", tokens.subList(next, tokens.size()))).matches()) {
            take();
            return new Expr(Expr.Kind.CAST, before(")", type()), unary());
        }
        Expr expr = primary();
        while (true) {
            if (accept(".")) {
                String name = take();
                expr = accept("(") ? call(expr, name) : new Expr(Expr.Kind.FIELD, name, expr);
            } else if (accept("[")) {
                // `a[*]` occurs only in `Perm`, where it stands for the array.
                expr = before("]", accept("*") ? expr : operator("[]", expr, formula()));
            } else {
                return expr;
            }
        }
    }

    private Expr primary() {
        String token = take();
        switch (token) {
            case "(":
                return before(")", formula());
            case "|":
                return operator("|", before("|", unary()));
            case "\\forall", "\\exists":
                type();
                return new Expr(token.equals("\\forall") ? Expr.Kind.FORALL : Expr.Kind.EXISTS,
                        before(";", take()), before(";", formula()), formula());
            case "\\old", "\\typeof":
                expect("(");
                return operator(token, before(")", formula()));
            case "\\type":
                expect("(");
                return new Expr(Expr.Kind.TYPE, before(")", type()));
            default:
                if (token.matches("'.'")) {
                    return new Expr(Expr.Kind.NUMBER, Integer.toString(token.charAt(1)));
                } else if (token.matches("\\d+L?")) {
                    return new Expr(Expr.Kind.NUMBER, token.replace("L", ""));
                } else if (token.matches("\\d+\\.\\d+[fd]?")) {
                    return new Expr(Expr.Kind.NUMBER, token);
                } else if (!token.matches("\\\\?[a-zA-Z]\\w*")) {
                    throw new IllegalArgumentException(token);
                }
                return accept("(") ? call(Expr.THIS, token) : new Expr(Expr.Kind.NAME, token);
        }
    }

    private Expr call(Expr receiver, String name) {
        List<Expr> parts = new ArrayList<>(List.of(receiver));
        while (!accept(")")) {
            parts.add(formula());
            accept(",");
        }
        return new Expr(Expr.Kind.CALL, name, parts);
    }

    private String type() {
        var name = new StringBuilder(take());
        while (peek().equals(".") || peek().equals("[")) {
            name.append(take()).append(take());
        }
        return name.toString();
    }

    private static Expr operator(String symbol, Expr... parts) {
        return new Expr(Expr.Kind.OPERATOR, symbol, parts);
    }

    private <T> T before(String closer, T parsed) {
        expect(closer);
        return parsed;
    }

    private void expect(String token) {
        if (!accept(token)) {
            throw new IllegalArgumentException("expected " + token);
        }
    }

    private boolean accept(String token) {
        boolean isThere = peek().equals(token);
        next += isThere ? 1 : 0;
        return isThere;
    }

    private String take() {
        if (next >= tokens.size()) {
            throw new IllegalArgumentException("the expression ends early");
        }
        return tokens.get(next++);
    }

    private String peek() {
        return next < tokens.size() ? tokens.get(next) : "";
    }
}
