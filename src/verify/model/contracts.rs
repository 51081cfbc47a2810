//! What can be read off a contract without running anything.

use super::{Content, Model};
use crate::ir::{Contract, Expr, ExprKind, Formula, FormulaKind, Location, Node, Op};

impl Model<'_> {
    /// Whether a formula read at the end holds just the resources that another held on entry.
    pub fn restates(&self, later: &Formula, earlier: &Formula) -> bool {
        let same = |a: &Expr, b: &Expr| self.has_entry_value(a, b);
        let same_option = |a: &Option<Expr>, b: &Option<Expr>| match (a, b) {
            (Some(a), Some(b)) => same(a, b),
            _ => a.is_none() && b.is_none(),
        };
        match (&later.kind, &earlier.kind) {
            _ if later.span != earlier.span => false,
            (FormulaKind::If(c, a, b), FormulaKind::If(d, x, y)) => {
                same(c, d) && self.restates(a, x) && self.restates(b, y)
            }
            (
                FormulaKind::Perm {
                    location: a,
                    share: p,
                    value: None,
                },
                FormulaKind::Perm {
                    location: b,
                    share: q,
                    value: None,
                },
            ) => {
                same(p, q)
                    && match (&**a, &**b) {
                        (Location::Field(a, f), Location::Field(b, g)) => {
                            f == g && same_option(a, b)
                        }
                        (Location::Elements(a), Location::Elements(b)) => same(a, b),
                        _ => false,
                    }
            }
            (FormulaKind::Predicate(a), FormulaKind::Predicate(b)) => {
                let family = self.predicates.family_of(a.predicate);
                let has_only_share = match (&a.arguments[..], &b.arguments[..]) {
                    ([], []) => true,
                    ([Some(p)], [Some(q)]) => family.share_parameter == Some(0) && same(p, q),
                    _ => false,
                };
                (a.predicate, a.at, b.at) == (b.predicate, None, None)
                    && has_only_share
                    && !self
                        .predicates
                        .depends_on_lockset(self.predicates.id_of(a.predicate))
                    && same_option(&a.receiver, &b.receiver)
            }
            _ => later.is_literally(true) && earlier.is_literally(true),
        }
    }

    fn has_entry_value(&self, later: &Expr, earlier: &Expr) -> bool {
        match (&later.kind, &earlier.kind) {
            (ExprKind::Old(inner), _) => **inner == *earlier,
            (ExprKind::Read(a), ExprKind::Read(b)) => a == b,
            (ExprKind::If(a, b, c), ExprKind::If(x, y, z)) => [(a, x), (b, y), (c, z)]
                .iter()
                .all(|(a, b)| self.has_entry_value(a, b)),
            (ExprKind::Op(op, a), ExprKind::Op(other, b)) if !reads_state(op) => {
                op == other
                    && a.len() == b.len()
                    && a.iter().zip(b).all(|(a, b)| self.has_entry_value(a, b))
            }
            _ => later == earlier && self.is_timeless(later),
        }
    }

    /// Whether the expression has the same value in every state.
    pub fn is_timeless(&self, expr: &Expr) -> bool {
        !Node::Expr(expr).any(|node| match node {
            Node::Expr(expr) => match &expr.kind {
                ExprKind::Field(_, field) => !self.is_constant(*field),
                ExprKind::Element(..)
                | ExprKind::Call(_)
                | ExprKind::Old(_)
                | ExprKind::Read(_) => true,
                ExprKind::Op(op, _) => matches!(op, Op::Held | Op::Initialized),
                ExprKind::Constant(_)
                | ExprKind::Var(_)
                | ExprKind::If(..)
                | ExprKind::Quantified { .. } => false,
            },
            _ => false,
        })
    }

    pub fn states_lockset(&self, contract: &Contract) -> bool {
        contract
            .formulas()
            .any(|formula| self.predicates.formula_holds(formula, Content::Lockset))
    }
}

fn reads_state(op: &Op) -> bool {
    matches!(op, Op::Held | Op::Initialized | Op::Arbitrary(_))
}
