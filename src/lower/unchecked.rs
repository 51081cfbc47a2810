//! Heap pollution (JLS 4.12.2). The prover believes the casts that generics hide, so each place where
//! javac would warn "unchecked" is a listed assumption.

use super::lowerer::Lowerer;
use crate::ir::{ClassId, Expr, MemberId, MemberKind};

use crate::diagnostic::{Assumption, AssumptionKind, Span};
use crate::resolve::{Fit, Ty};

impl Lowerer<'_> {
    pub fn assume_unchecked(&mut self, message: String, span: Span) {
        let kind = AssumptionKind::UncheckedCast;
        self.assumptions.push(Assumption {
            span,
            kind,
            message,
        });
    }

    fn has_specific_arguments(&self, ty: &Ty) -> bool {
        let is_unbounded =
            |ty: &Ty| matches!(ty, Ty::Extends(bound) if self.table.is_object(bound));
        !ty.arguments().iter().all(is_unbounded)
    }

    /// JLS 5.1.6.2, erring toward unchecked.
    fn is_unchecked_cast(&self, from: &Ty, to: &Ty) -> bool {
        let table = self.table;
        match to {
            _ if *from == Ty::Null || from == to => false,
            Ty::Var(_) => table.subtype(from, to) != Fit::Yes,
            Ty::Array(element) => self.is_unchecked_cast(
                &table.element_type(from).unwrap_or_else(|| table.object()),
                element,
            ),
            Ty::Intersection(parts) => parts.iter().any(|part| self.is_unchecked_cast(from, part)),
            Ty::Class(class, _) if self.has_specific_arguments(to) => {
                let is_implied_downward = match from {
                    Ty::Class(known, Some(_)) => {
                        table.as_super(to, *known).as_ref() == Some(from)
                            && self.fixes_all_arguments(*class, *known)
                    }
                    _ => false,
                };
                !is_implied_downward && table.as_super(from, *class).as_ref() != Some(to)
            }
            Ty::Class(class, _) if self.has_generic_outer(*class) => {
                table.subtype(from, to) != Fit::Yes
            }
            _ => false,
        }
    }

    pub fn note_cast(&mut self, from: &Ty, to: &Ty, span: Span) {
        if self.is_unchecked_cast(from, to) {
            let name = self.table.describe(to);
            self.assume_unchecked(
                format!("the unchecked cast to `{name}` is taken to be right"),
                span,
            );
        }
    }

    /// Whether each of a class's type parameters shows in its supertype.
    fn fixes_all_arguments(&self, class: ClassId, supertype: ClassId) -> bool {
        let table = self.table;
        table
            .as_super(&table.this_type(class), supertype)
            .is_some_and(|wider| {
                table
                    .class(class)
                    .type_vars
                    .iter()
                    .all(|var| wider.mentions(&|part| *part == Ty::Var(*var)))
            })
    }

    /// Whether it is an inner class that can use the type parameters of a class around it. A type
    /// does not record their arguments.
    pub fn has_generic_outer(&self, class: ClassId) -> bool {
        let info = self.table.class(class);
        let outer = info.outer.filter(|_| info.has_outer_instance);
        outer.is_some_and(|outer| {
            !self.table.class(outer).type_vars.is_empty() || self.has_generic_outer(outer)
        })
    }

    /// A logical variable of a generic type stands for its erasure, which no other variable expects.
    pub fn note_logical_value(&mut self, argument: &Expr, to: &Ty) {
        let says_more = |argument: &Ty| match argument {
            Ty::Extends(_) | Ty::Var(_) => !self.table.is_object(&self.table.upper_bound(argument)),
            _ => true,
        };
        let is_specific = |part: &Ty| part.arguments().iter().any(says_more);
        if to.mentions(&is_specific) && self.is_erased(argument) {
            let message = format!(
                "this logical value is a `{}`, and not just of its class",
                self.table.describe(to)
            );
            self.assume_unchecked(message, argument.span);
        }
    }

    /// Nor does a member expect a receiver whose own class asks more of the arguments.
    pub fn note_logical_receiver(&mut self, receiver: &Expr, member: MemberId) {
        let info = self.table.member(member);
        let is_variable = |ty: &Ty| matches!(ty, Ty::Var(var) if self.table.class(info.class).type_vars.contains(var));
        if info
            .parameters
            .iter()
            .any(|parameter| parameter.ty.mentions(&is_variable))
            && self.is_erased(receiver)
        {
            let message = format!(
                "this logical value has the type arguments that `{}` is called with",
                info.name
            );
            self.assume_unchecked(message, receiver.span);
        }
    }

    /// Whether the JVM can check that a value has the type (JLS 4.7).
    pub fn is_reifiable(&self, ty: &Ty) -> bool {
        match ty {
            Ty::Array(element) => self.is_reifiable(element),
            Ty::Var(_) | Ty::Infer(_) | Ty::Captured(_) => false,
            Ty::Intersection(parts) => parts.iter().all(|part| self.is_reifiable(part)),
            _ => !self.has_specific_arguments(ty),
        }
    }

    /// Whether a value of the type has a generic class without its type arguments.
    pub fn is_raw(&self, ty: &Ty, class: ClassId) -> bool {
        let table = self.table;
        !table.is_opaque(class)
            && !table.class(class).type_vars.is_empty()
            && table
                .as_super(ty, class)
                .is_some_and(|found| found.arguments().is_empty())
    }

    /// JLS 5.1.9.
    pub fn note_raw_conversion(&mut self, from: &Ty, to: &Ty, span: Span) {
        match (from, to) {
            (Ty::Array(from), Ty::Array(to)) => self.note_raw_conversion(from, to, span),
            (Ty::Class(..), Ty::Var(_)) => {
                self.note_raw_conversion(from, &self.table.upper_bound(to), span)
            }
            (_, Ty::Intersection(parts)) => parts
                .iter()
                .for_each(|part| self.note_raw_conversion(from, part, span)),
            (_, Ty::Class(class, Some(_)))
                if self.has_specific_arguments(to) && self.is_raw(from, *class) =>
            {
                let message = format!(
                    "a raw `{}` is used with type arguments",
                    self.table.describe(to)
                );
                self.assume_unchecked(message, span);
            }
            _ => {}
        }
    }

    /// An override may erase the result of what it overrides (JLS 8.4.5). A constructor answers for
    /// the implementations that its class inherits.
    pub fn note_erased_results(&mut self) {
        let (table, info) = (self.table, self.table.member(self.member));
        let pairs = match info.kind {
            _ if table.is_library(info.class) => Vec::new(),
            MemberKind::Constructor => table.inherited_implementations(info.class),
            _ => table
                .overrides(self.member)
                .iter()
                .map(|&overridden| (self.member, overridden))
                .collect(),
        };
        for (own, overridden) in pairs {
            if !table.member(own).result.is_reference() {
                continue;
            }
            let this = table.this_type(info.class);
            let [actual, expected] =
                [own, overridden].map(|id| table.signature_from(&this, id, info.class));
            let is_erased = self.is_reifiable(&actual.result)
                && (matches!(expected.result, Ty::Var(_) | Ty::Infer(_))
                    || (!expected.bounds.is_empty() && !self.is_reifiable(&expected.result)));
            if is_erased {
                let name = table.member(own).name;
                let message =
                    format!("`{name}` returns what the generic method that it overrides promises");
                self.assume_unchecked(message, info.name_span);
            } else {
                self.note_raw_conversion(&actual.result, &expected.result, info.name_span);
            }
        }
    }
}
