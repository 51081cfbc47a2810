use super::*;

#[track_caller]
fn value(text: &str) -> String {
    match &stmts(&format!("return {text};"))[..] {
        [StmtKind::Return(Some(expr))] => shape(expr),
        other => panic!("{other:?}"),
    }
}

#[test]
fn a_name_in_parentheses_before_a_sign_is_no_cast() {
    assert_eq!(value("(a)-b*2"), "(Sub a (Mul b 2))");
    assert_eq!(value("x*(a.length)-1"), "(Sub (Mul x a.length) 1)");
    assert_eq!(value("(a)+(b)-(c)+d"), "(Add (Sub (Add a b) c) d)");
    assert_eq!(value("(int)-b*2"), "(Mul (Cast (Minus b)) 2)");
    assert_eq!(value("(A)~b"), "(Cast (Complement b))");
}

#[test]
fn postfix_binds_tighter_than_prefix_and_casts() {
    assert_eq!(value("-a++"), "(Minus (PostIncrement a))");
    assert_eq!(value("(byte)a++"), "(Cast (PostIncrement a))");
    assert_eq!(value("(a)++ + b"), "(Add (PostIncrement a) b)");
    assert_eq!(value("a+++b"), "(Add (PostIncrement a) b)");
    assert_eq!(value("f(a < b, c > (d))"), "(f (Lt a b) (Gt c d))");
}

#[test]
fn comments_end_where_javac_ends_them() {
    assert_eq!(stmts("// a \\u000a f();").len(), 1);
    assert_eq!(stmts("// a \r f();").len(), 1);
    assert_eq!(stmts("/* a \\u002a/ f(); /* */").len(), 1);
    assert_eq!(stmts("// a \\\\u000a f();").len(), 0);
    assert_eq!(stmts("f(\"//@ assert\", '\"');").len(), 1);
}

#[test]
fn spans_point_into_the_text_as_written() {
    let text = "class \\u0041 { int \\uu0062c; int d\u{200B}e; }";
    let file = clean(file(text));
    let span = member(&file, "bc").name.span;
    assert_eq!(&text[span.start as usize..span.end as usize], "\\uu0062c");
    assert_eq!(member(&file, "de").span.end as usize, text.len() - 2);
}

#[test]
fn literals_have_their_java_values() {
    let cases = [
        ("0xFFFF_FFFF", "-1"),
        ("017", "15"),
        ("0b11L", "Long(3)"),
        ("-2147483648", "-2147483648"),
        ("09.5f", "Float(9.5)"),
        ("0x1.8p1", "Double(3.0)"),
        ("0x0.0000000000001P-1022", "Double(5e-324)"),
        ("0x1.fffffffffffffP+1023", "Double(1.7976931348623157e308)"),
        ("0x1.000003p0f", "Float(1.0000002)"),
        ("'\\377'", "Char(255)"),
        ("'\\uD800'", "Char(55296)"),
        ("\"a\\tb\\400\"", "a\tb 0"),
        (
            "\"\"\"\n   a \\\n    b\\\"\"\"  \n  \"\"\"",
            " a   b\"\"\"\n",
        ),
    ];
    for (text, expected) in cases {
        assert_eq!(value(text), expected, "{text}");
    }
    for text in [
        "2147483648",
        "-(2147483648)",
        "0x1FFFFFFFF",
        "0o7",
        "'ab'",
        "\"\\q\"",
        "1e999",
        "\"a",
    ] {
        assert_eq!(
            codes(&body(&format!("x = {text};"))),
            [Code::Syntax],
            "{text}"
        );
    }
}

#[test]
fn yield_is_a_statement_whatever_follows_it() {
    for yielded in ["(a)", "-a", "(a) + 1", "+a", "++a", "(int) a", "(a).b()"] {
        let found = stmts(&format!("yield {yielded};"));
        assert!(
            matches!(found[..], [StmtKind::Yield(_)]),
            "{yielded}: {found:?}"
        );
    }
    assert!(matches!(
        stmts("yield++; yield += 1;")[..],
        [StmtKind::Expr(_), StmtKind::Expr(_)]
    ));
}

#[test]
fn switch_labels_are_told_apart() {
    let found = stmts(
        "switch (o) { case P(int x, Q(var y)) when x > 0 -> f(); case a.E() -> {} case 1, 2 -> {} case null, default -> {} };",
    );
    let [StmtKind::Switch(switch), ..] = &found[..] else {
        panic!("{found:?}")
    };
    let labels: Vec<_> = switch.cases.iter().flat_map(|case| &case.labels).collect();
    use CaseLabel::{Constant, Default, Pattern};
    assert!(matches!(
        labels[..],
        [
            Pattern(_),
            Pattern(_),
            Constant(_),
            Constant(_),
            Constant(_),
            Default
        ]
    ));
    assert!(switch.cases[0].guard.is_some());
}

#[test]
fn the_target_of_a_method_reference_may_be_a_value() {
    assert_eq!(value("System.out::println"), "(Ref System.out)");
    assert_eq!(value("A.this::m"), "(Ref This)");
    assert_eq!(value("A.super::m"), "(Ref Super)");
    assert_eq!(value("int[]::new"), "TypeRef");
    assert_eq!(value("A.super.m()"), "(m Super)");
}

#[test]
fn an_empty_statement_can_be_a_body() {
    let found = stmts("if (a) ; else ; while (f()) ; for (;;) ; end: ;");
    assert!(matches!(
        &found[0],
        StmtKind::If {
            otherwise: Some(_),
            ..
        }
    ));
    assert_eq!(found.len(), 4);
}

#[test]
fn a_java_error_breaks_only_its_member() {
    for broken in ["int x = ;", "f()", "f(;", "x = # 1;", "a + b;"] {
        let file = class(&format!(
            "//@ requires a;\nvoid bad() {{ {broken} }}\nvoid good() {{}}"
        ));
        let (bad, good) = (member(&file, "bad"), member(&file, "good"));
        assert!(
            bad.body_is_broken() && !bad.contract_is_broken(),
            "{broken}"
        );
        assert!(
            !good.body_is_broken() && !file.classes[0].is_damaged,
            "{broken}"
        );
    }
    assert!(file("class A { void m() {}").classes[0].is_damaged);
}

#[test]
fn annotations_bring_a_file_into_scope() {
    let guarded = clean(class("@a.b.GuardedBy(value = {\"lock\"}) int x;"));
    let annotation = member(&guarded, "x")
        .modifiers
        .annotation("GuardedBy")
        .unwrap();
    assert!(guarded.has_contracts && annotation.strings().map(|it| it.as_str()).eq(["lock"]));
    assert!(!clean(class("@Override void m() {} // @GuardedBy")).has_contracts);
}

#[test]
fn newer_forms_parse_or_are_unsupported() {
    let newer = clean(file(
        "import module java.base; class A { A() { int _ = 1; super(); } }",
    ));
    assert!(newer.imports[0].is_module);
    assert_eq!(codes(&file("void main() {}")), [Code::Unsupported]);
    assert_eq!(codes(&file("open module a.b { requires c; }")), []);
}
