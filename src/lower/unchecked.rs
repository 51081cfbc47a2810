//! Heap pollution (JLS 4.12.2). The prover believes the casts that generics hide, so each place where
//! javac would warn "unchecked" is a listed assumption.

use super::lowerer::Lowerer;
use crate::diagnostic::{Assumption, AssumptionKind, Span};
use crate::ir::ClassId;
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
    pub fn is_unchecked_cast(&self, from: &Ty, to: &Ty) -> bool {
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
                    Ty::Class(known, Some(given)) => {
                        table.as_super(to, *known).as_ref() == Some(from)
                            && to
                                .arguments()
                                .iter()
                                .all(|argument| given.contains(argument))
                    }
                    _ => false,
                };
                !is_implied_downward && table.as_super(from, *class).as_ref() != Some(to)
            }
            _ => false,
        }
    }

    /// Whether the JVM can check that a value has the type (JLS 4.7).
    pub fn is_reifiable(&self, ty: &Ty) -> bool {
        match ty {
            Ty::Array(element) => self.is_reifiable(element),
            Ty::Var(_) | Ty::Captured(_) => false,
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

    /// An override may erase the result of what it overrides (JLS 8.4.5).
    pub fn note_erased_result(&mut self) {
        let (table, info) = (self.table, self.table.member(self.member));
        if !info.result.is_reference() || table.is_library(info.class) {
            return;
        }
        for &overridden in table.overrides(self.member) {
            let expected =
                table.signature_from(&table.this_type(info.class), overridden, info.class);
            if !expected.bounds.is_empty()
                && self.is_reifiable(&info.result)
                && !self.is_reifiable(&expected.result)
            {
                let message = format!(
                    "`{}` returns what the generic method that it overrides promises",
                    info.name
                );
                self.assume_unchecked(message, info.name_span);
            } else {
                self.note_raw_conversion(&info.result, &expected.result, info.name_span);
            }
        }
    }
}
