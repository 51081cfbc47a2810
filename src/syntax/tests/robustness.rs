use proptest::prelude::*;

use super::*;
use crate::syntax::{MAX_DEPTH, MAX_NESTING, STACK_SIZE};

/// Its tokens are separated by spaces, so that a test can put something between any two.
const SAMPLE: &str = "package p ; import a . B ; @ X ( k = 1 ) public class A < T > extends B implements C { \
    int a = 1 , b [ ] = { 2 } ; ; static { } { } A ( ) { super ( ) ; } abstract void n ( ) ; \
    enum E { P , Q ( 1 ) { void f ( ) { } } ; E ( ) { } } record R ( int x ) { R { } } \
    @ interface N { int v ( ) default 1 ; } \
    < U > int m ( final int x , U ... u ) throws Y { final int i = ( int ) x ; class L { } ; \
    l : for ( int j = 0 ; j < x ; j ++ ) if ( x > 0 ) break l ; else continue ; \
    for ( U v : u ) { } do f ( y -> y , A :: g ) ; while ( x > 0 ) ; \
    switch ( x ) { case 1 : ; case 2 : f ( ) ; default : } \
    try ( R r = new R ( ) { } ) { } catch ( Y | Z e ) { throw e ; } finally { } \
    synchronized ( this ) { assert x > 0 : 1 ; } \
    return switch ( u ) { case R ( int z ) when z > 0 -> 1 ; default -> { yield 2 ; } } ; } }";

#[rustfmt::skip]
const CONTRACT_TOKENS: &[&str] = &[
    "requires", "given", "signals", "decreases", "resource", "axiom", "pure", "ghost", "static", "guards",
    "lock_invariant", "loop_invariant", "assert", "set", "package", "if", "else", "for", "do", "while",
    "new", "int", "seq", "x", "P", "this", "1", "\"s\"", "'", "`", "é", "\\", "\\forall", "\\array",
    "\\Unfolding", "\\in", "(", ")", "{", "}", "[", "]", "<", ">", ";", ",", ".", "..", ":", "=", "?",
    "|", "**", "-*", "@", "\n", "//",
];

/// Spaced like `SAMPLE`. Damage to these gets deeper into the parser than random tokens do.
const CONTRACTS: &str = r"/*@ lock_invariant Perm ( x , 1 ) ; @*/ class A /*@ < Object o > @*/ {
    /*@ resource P ( int n ) = PointsTo ( x , 1 \ 2 , _ ) ** ( n > 0 ==> next . P @ A ( n - 1 ) ) ;
    axiom law ( frac p ) = G ( p ) -* ( \exists int i ; P ( i ) ) ; ghost seq < int > s ;
    pure int f ( int n ) = n < | s | ? s [ .. n ] [ 0 ] : ( int ) a . length ;
    given frac p ; yields int y ; requires ( \forall* int i ; 0 <= i ; Perm ( a [ i ] , p ) ) ;
    ensures \result \in [ 1 , \old ( x ) ] && \typeof ( o ) == \type ( A ) ; signals ( E e ) true ; @*/
    int m ( ) { /*@ ghost int g = 1 ; set g = 2 ; package P ( 1 ) -* P ( 2 ) { fold P ( 2 ) ; }
    ghost if ( g > 0 ) { g ++ ; } else { use law ( p ) ; } loop_invariant o instanceof A ; decreases g ; @*/
    while ( b ) { m ( ) /*@ given { p = 1 } yields { g = y } @*/ ; } } }";

fn codes_on_large_stack(text: String) -> Vec<Code> {
    let thread = std::thread::Builder::new().stack_size(STACK_SIZE);
    thread
        .spawn(move || codes(&body(&text)))
        .unwrap()
        .join()
        .unwrap()
}

#[test]
fn no_contract_is_dropped_wherever_it_stands() {
    clean(file(SAMPLE));
    let comments = [
        "assert marker;",
        "requires marker;",
        "loop_invariant marker;",
        "resource marker();",
        "guards marker;",
        "lock_invariant marker;",
        "<marker>",
        "given { marker = 1 }",
    ];
    let gaps = SAMPLE
        .match_indices(' ')
        .map(|(at, _)| at)
        .chain([0, SAMPLE.len()]);
    for at in gaps {
        for comment in comments {
            let text = format!("{}/*@ {comment} @*/{}", &SAMPLE[..at], &SAMPLE[at..]);
            let file = file(&text);
            let is_reported = diagnostics(&file)
                .iter()
                .any(|diagnostic| diagnostic.is_error());
            assert!(
                is_reported || format!("{file:?}").contains("\"marker\""),
                "{text}"
            );
        }
    }
}

#[test]
fn a_missing_bracket_is_always_reported() {
    for (at, _) in SAMPLE.match_indices(['(', ')', '{', '}']) {
        let text = [&SAMPLE[..at], &SAMPLE[at + 1..]].concat();
        assert!(codes(&file(&text)).contains(&Code::Syntax), "{text}");
    }
}

#[test]
fn long_chains_are_read() {
    assert_eq!(
        codes_on_large_stack(format!("s = s{};", " + \"a\"".repeat(5_000))),
        []
    );
    assert_eq!(
        codes_on_large_stack("if (a) f(); else ".repeat(2_000) + "g();"),
        []
    );
    assert_eq!(
        codes_on_large_stack(format!("//@ assert a{};", " ** a".repeat(5_000))),
        []
    );
}

#[test]
fn input_past_a_limit_is_refused() {
    let nested = "(".repeat(MAX_NESTING.just_past()) + "1" + &")".repeat(MAX_NESTING.just_past());
    let chain = "1".to_owned() + &" + 1".repeat(MAX_DEPTH.just_past());
    for expr in [nested, chain] {
        assert_eq!(
            codes_on_large_stack(format!("x = {expr};")),
            [Code::Unsupported]
        );
        assert_eq!(
            codes_on_large_stack(format!("//@ assert {expr};")),
            [Code::Unsupported]
        );
    }
}

fn spans_fit(text: &str) -> bool {
    let fits = |found: &&Diagnostic| {
        text.get(found.span.start as usize..found.span.end as usize)
            .is_some()
    };
    diagnostics(&file(text)).iter().all(fits)
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1_000, failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_contract_gives_a_tree(tokens in prop::collection::vec(prop::sample::select(CONTRACT_TOKENS), 0..14)) {
        let comment = format!("/*@ {} @*/", tokens.join(" "));
        let text = format!("class A {{ {comment} void m() {{ {comment} }} }}");
        prop_assert!(spans_fit(&text));
    }

    #[test]
    fn any_damage_to_a_contract_gives_a_tree(
        at in any::<prop::sample::Index>(),
        length in 0..4_usize,
        noise in prop::collection::vec(prop::sample::select(CONTRACT_TOKENS), 0..3),
        is_cut_short: bool,
    ) {
        clean(file(CONTRACTS));
        let mut tokens: Vec<&str> = CONTRACTS.split(' ').collect();
        let at = at.index(tokens.len());
        let end = match tokens[at..].iter().position(|token| token.starts_with("@*/")) {
            Some(rest) if is_cut_short => at + rest,
            _ => tokens.len().min(at + length),
        };
        tokens.splice(at..end, noise);
        prop_assert!(spans_fit(&tokens.join(" ")));
    }

    #[test]
    fn any_damage_gives_a_tree(at in 0..SAMPLE.len(), length in 0..20_usize, noise in r#"([ -~é\n\r"'\\]|\\u00[0-7][0-9a]|/\*@|//@){0,6}"#) {
        let text = [&SAMPLE[..at], &noise, &SAMPLE[SAMPLE.len().min(at + length)..]].concat();
        prop_assert!(spans_fit(&text));
    }
}
