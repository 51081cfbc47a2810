use super::signature::Context;
use super::*;
use crate::diagnostic::{FileId, Span};
use crate::syntax::ast::{self, TypeKind};

fn context() -> Context<'static> {
    Context {
        nesting: [("p/Map$Entry", ("p/Map", "Entry"))].into_iter().collect(),
        renamed: Vec::new(),
        span: Span {
            file: FileId(0),
            start: 0,
            end: 0,
        },
        named: Vec::new(),
    }
}

fn path_of(signature: &str) -> Vec<String> {
    let TypeKind::Named(segments) = context().field_signature(signature).unwrap().kind else {
        panic!("{signature} names no class");
    };
    Vec::from_iter(segments.iter().map(|it| it.name.as_str().to_owned()))
}

#[test]
fn a_dollar_separates_only_the_classes_that_are_listed_as_members() {
    assert_eq!(path_of("Lp/Map$Entry<TK;TV;>;"), ["p", "Map", "Entry"]);
    assert_eq!(path_of("Lp/Map<TK;>.Entry;"), ["p", "Map", "Entry"]);
    assert_eq!(path_of("Lp/Odd$Name;"), ["p", "Odd$Name"]);
}

#[test]
fn a_method_signature_has_bounds_parameters_and_exceptions() {
    let mut context = context();
    let text = "<T::Lp/I<-TT;>;X:Lp/E;>([[JLp/L<*>;)TT;^TX;";
    let signature = context.method_signature(text).unwrap();
    let bounds = signature.type_params.iter().map(|it| it.bounds.len());
    assert_eq!(Vec::from_iter(bounds), [1, 1]);
    assert_eq!((signature.parameters.len(), signature.throws.len()), (2, 1));
    assert_eq!(context.named, ["p/I", "p/E", "p/L"]);
}

#[test]
fn a_malformed_signature_is_refused() {
    let whole = "<T:Lp/B;>(Lp/L<+TT;>;I)V";
    assert!(context().method_signature(whole).is_some());
    for end in 0..whole.len() {
        assert!(context().method_signature(&whole[..end]).is_none(), "{end}");
    }
    let deep = "[".repeat(100_000) + "I";
    let read = move || context().field_signature(&deep).is_none();
    let thread = std::thread::Builder::new().stack_size(64 << 20);
    assert!(thread.spawn(read).unwrap().join().unwrap());
}

#[test]
fn code_and_contracts_are_mentions_but_strings_and_comments_are_not() {
    let text = r#"a.first(); // b.comment()
        f("c.string(\"", '"', q.r.Type::second); /*@ requires d.third(); @*/"#;
    let file = ast::File::default();
    let mentions = Mentions::new(vec![(&file, text)]);
    for name in ["first", "second", "third"] {
        assert!(mentions.has_method(name), "{name}");
    }
    assert!(!mentions.has_word("comment") && !mentions.has_word("string"));
    assert!(mentions.candidates()["q/r"].contains("Type"));
}
