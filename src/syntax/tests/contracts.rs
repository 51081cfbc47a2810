use super::*;

#[track_caller]
fn formula(text: &str) -> String {
    match &stmts(&format!("//@ assert {text};"))[..] {
        [StmtKind::Assert(formula)] => shape(formula),
        other => panic!("{other:?}"),
    }
}

#[test]
fn operators_bind_as_documented() {
    let cases = [
        (
            "a ** b ==> c ** d -* e",
            "(Wand (Star (Star a (Implies b c)) d) e)",
        ),
        ("a ? b ** c : d ** e", "(Star (If a (Star b c) d) e)"),
        ("a ==> b ==> c <==> d", "(Iff (Implies a (Implies b c)) d)"),
        ("p\\4 + 1\\q", "(Add (Fraction p 4) (Fraction 1 q))"),
        ("a >> 1 >= b >>> 2", "(Ge (Shr a 1) (UnsignedShr b 2))"),
        ("(a) - b < (int) -c", "(Lt (Sub a b) (Cast (Minus c)))"),
        (
            "|s|>0 ** x \\in s + [a, b]",
            "(Star (Gt (Length s) 0) (In x (Add s (Seq a b))))",
        ),
        ("s[1..] == seq<int>{}", "(Eq Slice (Seq))"),
        (
            "Perm(a[*], 1) *-* e?.P@C(_)",
            "(BothWands (Perm AllElements 1) (P e Wildcard))",
        ),
        (
            "\\Unfolding e->P() \\in x == 1",
            "(Unfolding (P e) (Eq x 1))",
        ),
        (
            "(\\forall* int i; i < n; P(i))",
            "(ForallStar (Lt i n) (P i))",
        ),
        ("\\exists int i, j; i < j", "(Exists (Lt i j))"),
        ("x < 99999999999", "(Lt x Big(99999999999))"),
    ];
    for (text, expected) in cases {
        assert_eq!(formula(text), expected);
    }
    for text in ["a > > b", "a **", "(a", "\\reslt", "s[]", "|s", "a b", "1x"] {
        assert_eq!(
            codes(&body(&format!("//@ assert {text};"))),
            [Code::Syntax],
            "{text}"
        );
    }
}

#[test]
fn vercors_spellings_are_read() {
    let cases = [
        ("\\array(a, n)", "(And (Ne a Null) (Eq a.length n))"),
        (
            "[1\\2]P() ** Value(x)",
            "(Star (Scaled (Fraction 1 2) (P)) (Perm x read))",
        ),
        (
            "(\\forall int i = 0 .. n; {: f(i) :} > {:1: `class` :})",
            "(Forall (And (Le 0 i) (Lt i n)) (Gt (f i) class))",
        ),
    ];
    for (text, expected) in cases {
        assert_eq!(formula(text), expected);
    }
    let file = clean(class(
        "//@ inline resource p() = true;\npublic /*@ decreases; requires a; @*/ static int m();",
    ));
    assert_eq!(method(&file, "m").contract.clauses.len(), 2);
    assert!(matches!(
        stmts("//@ inhale a; exhale b;")[..],
        [StmtKind::Inhale(_), StmtKind::Exhale(_)]
    ));
    assert_eq!(
        codes(&body("//@ assert (\\let int x = 1; x > 0);")),
        [Code::Unsupported]
    );
    let warned = body("//@ assert \\unfolding p() \\in x;");
    assert!(!member(&warned, "m").body_is_broken() && codes(&warned) == [Code::Syntax]);
}

#[test]
fn every_comment_style_is_a_contract() {
    let comments = [
        "//@ requires a;",
        "//@requires a;",
        "// @ requires a;",
        "// @requires a;",
        "//@ requires a // why\n// prose\n//@   ** b;",
        "// @ requires a **\n// @ Perm(x, 1);",
        "/*@ requires a\n  @   ** b;\n  @*/",
        "/*@ requires a; */",
        "// @ requires s == seq<int>{}\n// @ ** a\n// @ ** b;",
        "/* @ requires a; @ */",
        "//@ pure\n//@Override\n//@ requires a;",
    ];
    for comment in comments {
        let file = clean(class(&format!("{comment}\nvoid m() {{}}")));
        assert_eq!(method(&file, "m").contract.clauses.len(), 1, "{comment}");
        assert!(file.has_contracts);
    }
}

#[test]
fn pragmas_are_not_contracts() {
    let comments = [
        "//@Override",
        "//@Test(timeout = 5)",
        "//@formatter:off",
        "// @author x",
        "//@Resource Foo foo;",
        "//@{",
        "//@@@@@@",
        "/** @requires x; */",
        "/* @test */",
        "// @see A#m();",
        "//@model",
    ];
    for comment in comments {
        assert!(
            !clean(class(&format!("{comment}\nvoid m() {{}}"))).has_contracts,
            "{comment}"
        );
    }
}

#[test]
fn a_broken_clause_breaks_only_its_contract() {
    let cases = [
        ("//@ requries x > 0;", Code::Syntax),
        ("// @ensure x > 0;", Code::Syntax),
        ("//@Requires x > 0;", Code::Syntax),
        ("/*@ puer @*/", Code::Syntax),
        ("//@ requires x > 0", Code::Syntax),
        ("//@ requires (x;", Code::Syntax),
        ("//@ x > 0;", Code::Syntax),
        ("//@ assert x;", Code::Syntax),
        ("//@ guards x;", Code::Syntax),
        ("//@ assignable \\nothing;", Code::Unsupported),
        (
            "/*@ public normal_behavior requires x; @*/",
            Code::Unsupported,
        ),
    ];
    for (comment, code) in cases {
        let file = class(&format!("{comment}\nvoid m() {{}}\nvoid other() {{}}"));
        assert_eq!(codes(&file), [code], "{comment}");
        assert!(member(&file, "m").contract_is_broken(), "{comment}");
    }
}

#[test]
fn a_broken_predicate_keeps_its_name_and_spares_the_next_contract() {
    let file = class("//@ resource p(int n) = (a **\n//@ requires b;\nvoid m() {}");
    assert!(member(&file, "p").contract_is_broken());
    assert!(!member(&file, "m").contract_is_broken());
    assert_eq!(method(&file, "m").contract.clauses.len(), 1);
}

#[test]
fn declarations_become_members() {
    let file = clean(file(
        "//@ lock_invariant a;
        //@ lock_invariant b;
        class A/*@<Object owner>@*/ implements I/*@<owner>@*/ {
            //@ public resource p();
            //@ group g(frac q) = Perm(x, q);
            //@ axiom ax(int n) = p() -* p();
            //@ requires n >= 0; decreases n;
            //@ static pure seq<seq<int>> f(int n) = [];
            //@ ghost int u, v = 1;
            //@ static lock_invariant c;
            //@ ghost void lemma(int n) {
            //@     loop_invariant true;
            //@     for (int i = 0; i < n; i++) { if (i > 0) fold p(); else return; }
            //@ }
            //@ guards d;
            final Object lock = new Object();
        }",
    ));
    let class = &file.classes[0];
    let names: Vec<_> = class
        .members
        .iter()
        .map(|member| member.name.as_str())
        .collect();
    assert_eq!(
        names,
        ["inv", "p", "g", "ax", "f", "u", "v", "inv", "lemma", "lock"]
    );
    let MemberKind::Predicate(inv) = &member(&file, "inv").kind else {
        panic!()
    };
    assert_eq!(inv.body.as_ref().map(shape).unwrap(), "(Star a b)");
    assert!(
        matches!(&member(&file, "f").kind, MemberKind::Function(f) if f.contract.clauses.len() == 2)
    );
    assert!(matches!(&member(&file, "lock").kind, MemberKind::Field(f) if f.guards.is_some()));
    assert!(member(&file, "v").modifiers.has(Modifier::Ghost));
    assert_eq!(class.value_params.len(), 1);
}

#[test]
fn loop_clauses_reach_their_loop() {
    let loops = [
        "//@ loop_invariant a;\nwhile (c) {}",
        "//@ maintaining a;\nouter: do {} while (c);",
        "outer: //@ loop_invariant a;\nfor (int x : xs) {}",
        "if (c) //@ loop_invariant a;\nwhile (c) {}",
        "while (c) //@ loop_invariant a;\n{}",
        "//@ loop_invariant a;\n//@ ghost while (c) {}",
    ];
    for text in loops {
        assert!(
            format!("{:?}", stmts(text)).contains("invariants: [Expr"),
            "{text}"
        );
    }
}

#[test]
fn ghost_code_runs_over_several_lines() {
    let found = stmts("//@ ghost if (a) {\n//@ x = 1;\n//@ }\n//@ else {\n//@ assert b;\n//@ }");
    let [StmtKind::Ghost(ghost)] = &found[..] else {
        panic!("{found:?}")
    };
    assert!(matches!(
        ghost.kind,
        StmtKind::If {
            otherwise: Some(_),
            ..
        }
    ));
    assert_eq!(codes(&body("//@ assert b;\n//@ }")), [Code::Syntax]);
}

#[test]
fn calls_take_ghost_arguments() {
    let found = stmts("f(1) /*@ given { x = 1, y = a } yields { mine = z } @*/;");
    let [
        StmtKind::Expr(Expr {
            kind: ExprKind::Call(call),
            ..
        }),
    ] = &found[..]
    else {
        panic!()
    };
    assert_eq!((call.ghost.given.len(), call.ghost.yields.len()), (2, 1));
    assert_eq!(codes(&body("f(1) /*@ given { x } @*/;")), [Code::Syntax]);
}

#[test]
fn contract_statements_stay_in_their_case() {
    let found = stmts(
        "switch (x) { case 1: //@ assert a;\ncase 2: f(); //@ assert b;\ndefault: //@ assert c;\n}",
    );
    let [StmtKind::Switch(switch)] = &found[..] else {
        panic!()
    };
    let lengths: Vec<_> = switch.cases.iter().map(|case| case.body.len()).collect();
    assert_eq!(lengths, [1, 2, 1]);
}

#[test]
fn a_contract_in_the_wrong_place_is_an_error() {
    let bodies = [
        "x = 1 + /*@ assert a; @*/ 2;",
        "if (c) //@ assert a;\nf();",
        "if (c) f(); //@ assert a;\nelse g();",
        "//@ loop_invariant a;\nf();",
        "f(); //@ loop_invariant a;",
        "//@ requires a;\nf();",
        "//@ ghost a == b;",
        "try {} //@ assert a;\nfinally {}",
        "switch (x) { case 1 -> f(); //@ assert a;\n}",
        "new B() { //@ requires a;\n};",
    ];
    for text in bodies {
        let file = body(text);
        assert!(
            codes(&file) == [Code::Syntax] && member(&file, "m").body_is_broken(),
            "{text}"
        );
    }
    let files = [
        "class A { //@ ensures a;\n}",
        "class A { //@ requires a;\nint x; }",
        "//@ resource p();\nclass A {}",
        "class A {} //@ requires a;",
    ];
    for text in files {
        assert_eq!(codes(&file(text)), [Code::Syntax], "{text}");
    }
}
