//! Facts so simple that they can all hold if the index finds no conflict among them. Most
//! preconditions are such, and need no solver to show that they are not vacuous.

use super::{Kind, Sort, Term, Terms};

/// Whether the fact bounds one variable, or says no more of objects than that they differ and
/// what their types are.
pub(super) fn stands_alone(terms: &Terms, fact: Term) -> bool {
    let is_variable = |term: Term| matches!(terms.kind(term), Kind::Var(_));
    let is_object =
        |&term: &Term| terms.sort(term) == Sort::REF && (is_variable(term) || term == Term::NULL);
    let (holds, atom) = match terms.kind(fact) {
        Kind::Not => (false, terms.operand(fact, 0)),
        _ => (true, fact),
    };
    let parts = terms.operands(atom);
    match (terms.kind(atom), holds) {
        (Kind::Var(_), _) => true,
        (Kind::And, true) => parts.iter().all(|&part| stands_alone(terms, part)),
        (Kind::And, false) => is_typed_or_null(terms, &parts),
        (Kind::AtMost(_) | Kind::Below(_), _) | (Kind::Equals(_) | Kind::Is(_), true) => {
            is_variable(parts[0])
        }
        (Kind::Same, false) | (Kind::App(_), true) => parts.iter().all(is_object),
        _ => false,
    }
}

/// Whether these two say that a variable is neither null nor of some type.
fn is_typed_or_null(terms: &Terms, parts: &[Term]) -> bool {
    let denied = |part: Term| (*terms.kind(part) == Kind::Not).then(|| terms.operand(part, 0));
    let [Some(a), Some(b)] = parts.iter().map(|&part| denied(part)).collect::<Vec<_>>()[..] else {
        return false;
    };
    [(a, b), (b, a)].iter().any(|&(same, is)| {
        let sides = terms.operands(same);
        matches!(
            (terms.kind(same), terms.kind(is)),
            (Kind::Same, Kind::Is(_))
        ) && sides.contains(&Term::NULL)
            && sides.contains(&terms.operand(is, 0))
            && matches!(terms.kind(terms.operand(is, 0)), Kind::Var(_))
    })
}
