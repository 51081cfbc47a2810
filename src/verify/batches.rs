//! `invokeAll` runs the tasks that it finds in a collection, and elements carry no permission. So a
//! task of a named class begins when it is put into a collection, and ends with the next `invokeAll`.

use super::failure::Outcome;
use super::functions::Call;
use super::state::{Departure, State};
use super::verifier::Verifier;
use crate::diagnostic::{AssumptionKind, Span};
use crate::ir::Behaviour;
use crate::ir::{MemberId, Type};
use crate::smt::Term;

impl Verifier<'_> {
    /// `Callable.call`, and the handle under which such tasks run.
    fn batch(&mut self) -> Option<(MemberId, Term)> {
        let callable = self.model.library.class("java.util.concurrent.Callable")?;
        let method = self.model.functional_method(&Type::Class(callable))?;
        Some((method, self.class_object(callable)))
    }

    pub fn launch_collected(&mut self, st: &mut State, task: Term, span: Span) -> Outcome<()> {
        let model = self.model;
        if !model.runs_batches {
            return Ok(());
        }
        let tags = self.smt.tags_unless_null(st.path, task);
        let classes = || {
            tags.iter()
                .filter_map(|&tag| model.classes.class_of_tag(tag))
        };
        let is_task = classes().any(|class| model.is_batched_task(class))
            && !classes().any(|class| model.is_closure(class));
        let Some((method, handle)) = self.batch().filter(|_| is_task) else {
            return Ok(());
        };
        let (exists, before) = (self.smt.non_null(task), st.heap.clone());
        let call = Call::plain(method, task, Vec::new(), span);
        self.when(st, exists, |this, st| this.launch(st, &call, handle, false))?;
        st.record(Departure::Fork, span, before);
        Ok(())
    }

    /// `invokeAll` has returned. Unless its stub says that it acquires, its tasks may still be running.
    pub fn end_batch(&mut self, st: &mut State, behaviour: &Behaviour, span: Span) -> Outcome<()> {
        let Some((method, handle)) = self.batch() else {
            return Ok(());
        };
        let is_needy = |&(class, id): &(_, MemberId)| {
            self.model.is_batched_task(class)
                && self
                    .requires_of(id)
                    .is_some_and(|requires| !requires.is_pure())
        };
        if self.model.overriders(method).iter().any(is_needy) {
            let message = format!(
                "each task of `{}` was put into its collection by hand, once, and runs nowhere else",
                self.quote(span)
            );
            self.trust(AssumptionKind::Assume, span, message);
        }
        match behaviour.acquires {
            true => self.collect_tasks(st, handle, None),
            false => Ok(()),
        }
    }
}
