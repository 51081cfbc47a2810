//! Calls that may reach a method which a damaged class has, and the table lacks.

use super::lowerer::{Lowered, Lowerer, unsupported};
use crate::ir::{ClassId, MemberId};
use crate::resolve::Ty;
use crate::syntax::ast;

impl Lowerer<'_> {
    /// A library type counts as in other calls: its contracts speak for every implementation.
    pub fn check_no_override_is_hidden(
        &self,
        callee: MemberId,
        receiver: &Ty,
        name: &ast::Ident,
    ) -> Lowered<()> {
        let (table, callee) = (self.table, self.table.member(callee));
        let is_damaged =
            |class: &ClassId| table.class(*class).syntax.is_some_and(|it| it.is_damaged);
        let damaged = (table.damaged)
            .get_or_init(|| table.declared.iter().copied().filter(is_damaged).collect());
        let may_receive = |class: ClassId| {
            table.classes_of(receiver).into_iter().any(|owner| {
                !table.is_library(owner)
                    && (table.is_subclass(class, owner) || table.is_subclass(owner, class))
            })
        };
        let may_override = |&&class: &&ClassId| {
            class != callee.class && table.is_subclass(class, callee.class) && may_receive(class)
        };
        match damaged.iter().find(may_override) {
            Some(&class) if !callee.is_static => {
                let (name, span, class) =
                    (name.as_str(), name.span, table.class(class).simple_name());
                unsupported(
                    span,
                    format!("a call of `{name}` that may reach unread code of `{class}`"),
                )
            }
            _ => Ok(()),
        }
    }
}
