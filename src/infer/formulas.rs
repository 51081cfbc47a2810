//! Needs and facts as formulas.

use super::policy::Policy;
use crate::diagnostic::Span;
use crate::facts::Origin;
use crate::ir::{
    Comparison, Constant, Expr, ExprKind, FieldKind, Formula, FormulaKind, Instance, Location,
    Member, Numeric, Op, Root, Route, Type, Var,
};
use crate::verify::{Known, Model, Need, What};

pub fn constant(constant: Constant, span: Span) -> Expr {
    Expr {
        kind: ExprKind::Constant(constant),
        span,
    }
}

pub fn whole(span: Span) -> Expr {
    constant(Constant::Frac(1, 1), span)
}

pub fn read(var: Var, span: Span) -> Expr {
    Expr {
        kind: ExprKind::Read(var),
        span,
    }
}

fn apply(op: Op, operands: Vec<Expr>) -> Expr {
    Expr {
        span: operands[0].span,
        kind: ExprKind::Op(op, operands),
    }
}

pub fn non_null(object: Expr) -> Expr {
    let null = constant(Constant::Null, object.span);
    apply(Op::Not, vec![apply(Op::Same, vec![object, null])])
}

fn both(first: Expr, second: Expr) -> Expr {
    let (span, no) = (first.span, constant(Constant::Bool(false), first.span));
    Expr {
        kind: ExprKind::If(Box::new(first), Box::new(second), Box::new(no)),
        span,
    }
}

fn old(expr: Expr) -> Expr {
    Expr {
        span: expr.span,
        kind: ExprKind::Old(Box::new(expr)),
    }
}

pub fn star(parts: Vec<Formula>, span: Span) -> Formula {
    Formula {
        kind: FormulaKind::Star(parts),
        span,
    }
}

/// `conditions ==> formula`
pub fn guarded(conditions: Vec<Expr>, formula: Formula) -> Formula {
    let span = formula.span;
    match conditions.into_iter().reduce(both) {
        Some(condition) => Formula {
            kind: FormulaKind::If(
                condition,
                Box::new(formula),
                Box::new(star(Vec::new(), span)),
            ),
            span,
        },
        None => formula,
    }
}

/// A share of something of the object, which for a permission is not null.
pub fn resource(model: &Model, what: What, object: Expr, share: Expr) -> Formula {
    let span = object.span;
    let kind = match what {
        What::Held => FormulaKind::Fact(apply(Op::Held, vec![object])),
        What::Field(field) => {
            let location =
                Location::Field((!model.program[field].is_static).then_some(object), field);
            FormulaKind::Perm {
                location: Box::new(location),
                share,
                value: None,
            }
        }
        What::Elements => FormulaKind::Perm {
            location: Box::new(Location::Elements(object)),
            share,
            value: None,
        },
        What::Predicate(predicate) => {
            let arguments = model.program[predicate]
                .parameters
                .iter()
                .map(|_| Some(share.clone()))
                .collect();
            FormulaKind::Predicate(Box::new(Instance {
                predicate,
                receiver: Some(object),
                at: None,
                arguments,
            }))
        }
        What::Idle => FormulaKind::Idle(object),
        What::Join => FormulaKind::Join(object, share),
    };
    Formula { kind, span }
}

/// A need, and the state in which its route is followed.
#[derive(Clone, Copy)]
pub struct Item<'n> {
    pub need: &'n Need,
    pub is_old: bool,
}

pub struct Writer<'a> {
    pub model: &'a Model<'a>,
    pub policy: &'a Policy<'a>,
    pub member: &'a Member,
}

impl Writer<'_> {
    fn is_never_null(&self, route: &Route) -> bool {
        match route.fields.last() {
            None => matches!(route.root, Root::Class(_) | Root::Var(Var::THIS)),
            Some(&field) => {
                let origins = self.model.origins(field);
                self.model.program[field].kind == FieldKind::Outer
                    || (!origins.is_empty()
                        && origins
                            .iter()
                            .all(|origin| matches!(origin, Origin::New(..))))
            }
        }
    }

    /// When the route can be followed to an object that has what is needed.
    fn conditions(&self, route: &Route, what: Option<What>, span: Span) -> Vec<Expr> {
        let program = self.model.program;
        let mut conditions = Vec::new();
        for length in 0..=route.fields.len() {
            let prefix = Route {
                root: route.root,
                fields: route.fields[..length].to_vec(),
            };
            let owner = match (route.fields.get(length), what) {
                (Some(&field), _) | (None, Some(What::Field(field))) => Some(&program[field])
                    .filter(|field| !field.is_static)
                    .map(|field| field.class),
                (None, None | Some(What::Predicate(_))) => continue,
                (None, _) => None,
            };
            let is_typed = |owner| matches!(*self.policy.type_of(self.member, &prefix), Type::Class(class) if self.model.classes.is_subtype(class, owner));
            match owner {
                Some(owner) if !is_typed(owner) => conditions.push(apply(
                    Op::InstanceOf(Type::Class(owner)),
                    vec![prefix.expr(span)],
                )),
                _ if self.is_never_null(&prefix) => {}
                _ => conditions.push(non_null(prefix.expr(span))),
            }
        }
        conditions
    }

    pub fn is_unconditional(&self, route: &Route) -> bool {
        self.conditions(route, None, self.member.name_span)
            .is_empty()
    }

    pub fn is_divisible(&self, what: What) -> bool {
        match what {
            What::Predicate(predicate) => !self.model.program[predicate].parameters.is_empty(),
            What::Field(_) | What::Elements | What::Join => true,
            What::Held | What::Idle => false,
        }
    }

    pub fn may_alias(&self, a: &Need, b: &Need) -> bool {
        let last = |need: &Need| {
            need.route
                .fields
                .last()
                .copied()
                .filter(|&field| self.model.is_always_new(field))
        };
        let is_static = matches!(a.what, What::Field(field) if self.model.program[field].is_static);
        let types = [a, b].map(|need| self.policy.type_of(self.member, &need.route));
        a.what == b.what
            && a.what != What::Held
            && !is_static
            && !matches!((last(a), last(b)), (Some(x), Some(y)) if x != y)
            && !self.model.classes.are_disjoint(types[0], types[1])
    }

    fn parts(&self, item: Item) -> (Vec<Expr>, Expr) {
        let (need, wrap) = (item.need, |expr| if item.is_old { old(expr) } else { expr });
        let conditions = self.conditions(&need.route, Some(need.what), need.span);
        (
            conditions.into_iter().map(wrap).collect(),
            wrap(need.route.expr(need.span)),
        )
    }

    /// The item, where its object exists and is none of those that `others` already cover.
    pub fn item(&self, item: Item, share: Expr, others: &[Item]) -> Formula {
        let (mut conditions, object) = self.parts(item);
        for &other in others
            .iter()
            .filter(|other| self.may_alias(item.need, other.need))
        {
            let (exists, twin) = self.parts(other);
            let is_same = exists
                .into_iter()
                .chain([apply(Op::Same, vec![object.clone(), twin])])
                .reduce(both);
            conditions.extend(is_same.map(|is_same| apply(Op::Not, vec![is_same])));
        }
        guarded(
            conditions,
            resource(self.model, item.need.what, object, share),
        )
    }

    pub fn fact(&self, route: &Route, known: &Known) -> Option<Formula> {
        let (span, ty) = (
            self.member.name_span,
            self.policy.type_of(self.member, route),
        );
        let (value, same) = (
            route.expr(span),
            if let Type::Int(_) = ty {
                Op::Compare(Comparison::Equal, Numeric::Math)
            } else {
                Op::Same
            },
        );
        let fact = match known {
            _ if matches!(ty, Type::Float | Type::Double) => return None,
            Known::Constant(other) => apply(same, vec![value, constant(other.clone(), span)]),
            Known::Entry(other) if !self.is_unconditional(other) => return None,
            Known::Entry(other)
                if other
                    .fields
                    .iter()
                    .all(|&field| self.model.is_constant(field)) =>
            {
                apply(same, vec![value, other.expr(span)])
            }
            Known::Entry(other) => apply(same, vec![value, old(other.expr(span))]),
            Known::Class(class) => apply(Op::HasClass(Type::Class(*class)), vec![value]),
            Known::NonNull => non_null(value),
        };
        Some(Formula {
            kind: FormulaKind::Fact(fact),
            span,
        })
    }
}
