//! The calls that make a thread with no `new`, as the `new Thread(task)` that they amount to.

use super::allocation::Creation;
use super::arguments::{Operand, Site};
use super::lowerer::{Lowered, Lowerer, Value};
use crate::diagnostic::{Assumption, AssumptionKind, Span};
use crate::resolve::{MemberInfo, Ty};

impl<'a> Lowerer<'a> {
    pub fn builds_thread(&self, member: &MemberInfo) -> bool {
        self.table.is_library(member.class)
            && matches!(
                (self.table.class(member.class).name.as_str(), member.name),
                ("java.lang.Thread", "startVirtualThread")
                    | ("java.lang.Thread.Builder", "start" | "unstarted")
            )
    }

    pub fn build_thread(
        &mut self,
        member: &MemberInfo,
        builder: Option<Value>,
        task: Value,
        span: Span,
    ) -> Lowered<Value> {
        if let Some(builder) = builder {
            // This stands for the use of the builder, which is not thread-safe.
            self.call_method(builder, "factory", Vec::new(), span)?;
        }
        self.assumptions.push(Assumption {
            span,
            kind: AssumptionKind::Trusted,
            message: "nothing tells a built thread from `new Thread(task)`, as its class, `run` or `setDaemon` would".to_owned(),
        });
        let task = Operand::all(vec![self.non_null(task, span)], span);
        let creation = Creation::of(Ty::class(self.table.library_class("java.lang.Thread")));
        let thread = self.create(creation, task, Site::implicit(span))?;
        if member.name != "unstarted" {
            self.call_method(thread.clone(), "start", Vec::new(), span)?;
        }
        Ok(thread)
    }
}
