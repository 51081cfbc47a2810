//! What can be read off a contract without running anything.

use super::{Content, Model};
use crate::ir::{
    ClassId, Contract, Expr, ExprKind, Formula, FormulaKind, Location, MemberId, Node, Op, Type,
};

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

    /// Whether the class is a thread-safe or immutable one of the library, or extends one.
    pub fn has_no_state(&self, class: ClassId) -> bool {
        let state = self.predicates.family_of(self.library.state);
        state.declarations.iter().any(|layer| {
            self.classes.is_subtype(class, self.program[*layer].class)
                && !state.layers.contains(layer)
        })
    }

    /// Whether the predicate stands for what is inside a library object.
    pub fn is_contents(&self, predicate: MemberId) -> bool {
        self.predicates.id_of(predicate) == self.predicates.id_of(self.library.state)
            || Some(self.program[predicate].class) == self.library.class("java.util.Iterator")
    }

    /// Whether a library constructor gives its caller the new object's state.
    pub fn gives_state(&self, constructor: MemberId) -> bool {
        let is_own = |part: &&Formula| {
            matches!(&part.kind, FormulaKind::Predicate(instance)
                if self.is_contents(instance.predicate) && instance.receiver.as_ref().is_some_and(super::flow::is_this))
        };
        let contract = self.program[constructor].contract.as_ref();
        contract.is_some_and(|contract| contract.ensures.conjuncts().iter().any(is_own))
    }

    /// Whether the method's contract says that its result is an instance of this very type.
    pub fn promises(&self, method: MemberId, marker: Option<ClassId>) -> bool {
        let method = &self.program[method];
        let says_so = |part: &&Formula| {
            matches!(&part.kind, FormulaKind::Fact(Expr { kind: ExprKind::Op(Op::InstanceOf(Type::Class(class)), operands), .. })
                if Some(*class) == marker && matches!(operands[0].kind, ExprKind::Var(var) if Some(var) == method.result))
        };
        let contract = method.contract.as_ref();
        contract.is_some_and(|contract| contract.ensures.conjuncts().iter().any(says_so))
    }
}

fn reads_state(op: &Op) -> bool {
    matches!(op, Op::Held | Op::Initialized | Op::Arbitrary(_))
}
