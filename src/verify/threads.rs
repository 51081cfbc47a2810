//! Starting and joining threads and tasks.
//!
//! Written predicates travel as in the paper. Any other `run` is a call that begins at the start
//! and ends at the join; what it will give back is held meanwhile as a task.

use super::calls::{Pending, Spec};
use super::dispatch::Target;
use super::failure::{Blame, Outcome};
use super::functions::Call;
use super::heap::Effort;
use super::loans::Deal;
use super::state::{Chunk, Claim, Departure, Resource, State};
use super::verifier::Verifier;
use crate::diagnostic::{AssumptionKind, Code, Diagnostic, Span};
use crate::ir::Intrinsic;
use crate::smt::{Kind, Term};

pub struct Task<'a> {
    pending: Pending<'a>,
    /// Its handle is a future, which other code might complete by hand.
    is_future: bool,
}

type Run<'w, 'a> = dyn FnMut(&mut Verifier<'a>, &mut State, &Call) -> Outcome<()> + 'w;

impl<'a> Verifier<'a> {
    /// `Thread.run`: does the work on the call of the thread's target, if it has one.
    pub fn on_target(
        &mut self,
        st: &mut State,
        thread: Term,
        span: Span,
        work: &mut Run<'_, 'a>,
    ) -> Outcome<()> {
        let library = &self.model.library;
        let target = self.constant_field(st, thread, library.thread_target)?;
        let (exists, run) = (
            self.smt.non_null(target),
            Call::plain(library.run, target, Vec::new(), span),
        );
        let was_in_target = std::mem::replace(&mut self.is_in_target, true);
        let result = self.when(st, exists, |this, st| work(this, st, &run));
        self.is_in_target = was_in_target;
        result
    }

    /// (Fork): trades `idle(t) ** t.preFork()` for `Join(t, 1)`.
    pub fn start(&mut self, st: &mut State, call: &Call, thread: Term) -> Outcome<()> {
        let (library, span, before) = (&self.model.library, call.span, st.heap.clone());
        self.take_idle(st, thread, span).blame(|| {
            Diagnostic::error(
                Code::Thread,
                span,
                "this thread may have been started already",
            )
            .with_help("a thread starts once: make a new one, or require `idle(...)` of it")
        })?;
        let mut request = self.plain_request(library.pre_fork, thread, Term::WHOLE, span);
        self.take_instance(st, &mut request).blame(|| {
            Diagnostic::error(
                Code::Precondition,
                span,
                "the thread's `preFork` may not hold when it is started",
            )
        })?;
        self.launch(
            st,
            &Call::plain(library.thread_run, thread, Vec::new(), span),
            thread,
            false,
        )?;
        st.record(Departure::Fork, span, before);
        self.produce_ticket(st, Resource::Join, thread, Term::WHOLE, None);
        Ok(())
    }

    /// Code with no contract cannot say which threads of an array or a collection are idle. Starting
    /// one twice would throw, and run nothing, so there it is an assumption.
    fn take_idle(&mut self, st: &mut State, thread: Term, span: Span) -> Outcome<()> {
        let take = |this: &mut Self, st: &mut State| {
            this.take(st, Claim::whole(Resource::Idle, thread), span)
                .map(drop)
        };
        let is_element = !self.is_strict
            && self.elements.contains(&thread)
            && !matches!(self.smt.kind(thread), Kind::Allocated(_));
        if !is_element {
            return take(self, st);
        }
        if self.guess_at(st, take).is_err() {
            self.trust(
                AssumptionKind::Assume,
                span,
                format!(
                    "`{}` starts a thread that has not been started before",
                    self.quote(span)
                ),
            );
        }
        Ok(())
    }

    /// Begins a call on another thread, to be ended when its handle is joined.
    pub fn launch(
        &mut self,
        st: &mut State,
        call: &Call,
        handle: Term,
        is_future: bool,
    ) -> Outcome<()> {
        let mut work = |this: &mut Self, st: &mut State, target: Target| {
            let (effects, own) = match target {
                Target::One(own) => (this.call_effects(own).clone(), Some(own)),
                Target::Undemanding(members) => (
                    this.model
                        .effects_of_any(this.summaries, call.member, members),
                    None,
                ),
                Target::Anyone => (
                    this.model
                        .joint_effects(this.summaries, call.member)
                        .clone(),
                    None,
                ),
            };
            own.map_or(Ok(()), |own| this.launch_one(st, own, handle, is_future))?;
            if is_future {
                // An executor may run the task on the thread that submits it.
                let deposits = this.deposit_for(st, own.unwrap_or(call), &effects, &[])?;
                this.settle_locks(st, &deposits, &[], call.span)?;
            }
            Ok(Term::UNIT)
        };
        self.dispatched(st, call, &mut work).map(drop)
    }

    fn launch_one(
        &mut self,
        st: &mut State,
        call: &Call,
        handle: Term,
        is_future: bool,
    ) -> Outcome<()> {
        if self.model.intrinsic(call.member) == Some(Intrinsic::RunTarget) {
            let thread = call.receiver.unwrap_or(Term::NULL);
            return self.on_target(st, thread, call.span, &mut |this, st, run| {
                this.launch(st, run, handle, is_future)
            });
        }
        let class = call
            .receiver
            .and_then(|receiver| self.exact_class(st, receiver));
        let has_predicates = self.model.runs_on_predicates(call.member)
            || class.is_some_and(|class| self.model.has_thread_predicates(class));
        let spec = match self.spec_of(st, call.member)? {
            _ if has_predicates && !is_future => return Ok(()),
            Some(spec @ (Spec::Written(_) | Spec::Inferred(_))) => spec,
            Some(Spec::Library(_)) | None => {
                // Nothing says that a library's task gives its state back.
                if let Some(task) = call.receiver {
                    self.use_contents(
                        st,
                        task,
                        &crate::ir::Type::Unknown,
                        crate::ir::Access::Take,
                        call.span,
                    )?;
                }
                return self.admit_unknown(st, &self.program[call.member].signature, call.span);
            }
        };
        if self.model.states_lockset(spec.contract()) && is_future {
            return self.unsupported(st, call.span, "a task that states its lockset");
        }
        // A started thread holds no locks.
        let lockset = std::mem::replace(&mut st.lockset, Term::NIL);
        let pending = self.begin(st, call, spec, Deal::outright(spec).into()).map_err(|mut failure| {
            if let Some(headline) = failure.headline.as_mut().filter(|headline| headline.code == Code::Permission) {
                headline.message = "possible data race: the thread or task started here uses data that this thread cannot hand over to it".to_owned();
            }
            failure
        });
        st.lockset = lockset;
        self.tasks.push(Task {
            pending: pending?,
            is_future,
        });
        self.add(
            st,
            Chunk::new(
                Claim::whole(Resource::Task(self.tasks.len() - 1), handle),
                Term::UNIT,
            ),
        );
        Ok(())
    }

    /// `execute`, `submit`, `runAsync` and `supplyAsync` fork their first argument.
    pub fn submit(&mut self, st: &mut State, call: &Call) -> Outcome<Term> {
        let (callee, before) = (&self.program[call.member], st.heap.clone());
        let Some(method) = self
            .model
            .functional_method(callee.type_of(callee.parameters[0]))
        else {
            return self.unsupported(st, call.span, "a task of this type");
        };
        self.raise_declared(st, call)?;
        call.arguments[1..]
            .iter()
            .try_for_each(|&argument| self.let_go(st, argument, call.span))?;
        let (future, task) = (self.smt.allocate(), call.arguments[0]);
        let exists = self.smt.non_null(task);
        self.when(st, exists, |this, st| {
            this.launch(
                st,
                &Call::plain(method, task, Vec::new(), call.span),
                future,
                true,
            )
        })?;
        st.record(Departure::Fork, call.span, before);
        let Some(result) = callee.result else {
            self.give_up_future(st, future);
            return Ok(Term::UNIT);
        };
        self.assume_type(st, future, callee.type_of(result));
        Ok(future)
    }

    /// Other code that has the future may complete it, and then it says nothing of its task.
    pub fn give_up_future(&mut self, st: &mut State, object: Term) {
        let is_given_up = |this: &mut Self, chunk: &Chunk| {
            matches!(chunk.resource(), Resource::Task(number) if this.tasks[number].is_future) && {
                let mut is_inside = false;
                this.smt.walk(object, &mut |part| {
                    is_inside |= part == chunk.subject();
                    *this.smt.kind(part) == Kind::Ite
                });
                is_inside
            }
        };
        if let Some(position) = st.heap.iter().position(|chunk| is_given_up(self, chunk)) {
            st.chunks_mut().remove(position);
            self.give_up_future(st, object);
        }
    }

    /// (Join): trades the ticket that is held, if any, for as much of `postJoin`.
    pub fn join(&mut self, st: &mut State, thread: Term, span: Span) -> Outcome<()> {
        let mut ticket = Claim::whole(Resource::Join, thread);
        while self.open_toward(st, &ticket, Effort::Try)? {
            self.spend(st)?;
        }
        ticket.share = Term::NONE;
        for chunk in st
            .heap
            .clone()
            .iter()
            .filter(|chunk| chunk.resource() == Resource::Join && !chunk.claim.is_family)
        {
            let is_same = self.smt.eq(chunk.subject(), thread);
            if self.smt.glance(st.path, is_same) != Some(false) && self.smt.proves(st.path, is_same)
            {
                self.assume(st, is_same);
                ticket.share = self.smt.add(ticket.share, chunk.claim.share);
            }
        }
        let (share, is_held) = (ticket.share, self.smt.positive(ticket.share));
        self.when(st, is_held, |this, st| {
            let share = this.smt.simplify(st.path, share);
            this.take(
                st,
                Claim {
                    share,
                    ..ticket.clone()
                },
                span,
            )?;
            let request = this.plain_request(this.model.library.post_join, thread, share, span);
            this.add_instance(st, &request, None)
        })?;
        self.collect_tasks(st, thread, None)
    }

    /// Ends the calls that run under this handle. Only a future has a result, which tells a return
    /// from a throw.
    pub fn collect_tasks(
        &mut self,
        st: &mut State,
        handle: Term,
        result: Option<Term>,
    ) -> Outcome<()> {
        let is_future = result.is_some();
        for chunk in st.heap.clone().iter() {
            let Resource::Task(number) = chunk.resource() else {
                continue;
            };
            let claim = Claim::whole(chunk.resource(), handle);
            let share = self.available(st, chunk, &claim);
            if share == Term::NONE || self.tasks[number].is_future != is_future {
                continue;
            }
            let (is_running, pending) =
                (self.smt.positive(share), self.tasks[number].pending.clone());
            self.when(st, is_running, |this, st| {
                st.chunks_mut()
                    .retain(|other| other.resource() != chunk.resource());
                let lockset = std::mem::replace(&mut st.lockset, Term::NIL);
                let ended = this.end_task(st, pending.clone(), result);
                st.lockset = lockset;
                ended
            })?;
        }
        Ok(())
    }

    fn end_task(
        &mut self,
        st: &mut State,
        mut pending: Pending<'a>,
        result: Option<Term>,
    ) -> Outcome<()> {
        let may_throw = match pending.spec {
            Spec::Inferred(inferred) => !inferred.throws.is_empty(),
            spec => !spec.contract().signals.is_empty(),
        };
        if result.is_some() || !(may_throw || self.call_effects(&pending.call).may_fail) {
            let own = self.finish(st, &mut pending)?;
            // A `Runnable` has no result of its own.
            if let Some(result) = result.filter(|_| own != Term::UNIT) {
                let is_same = self.smt.eq(own, result);
                self.assume(st, is_same);
            }
            return Ok(());
        }
        let kept = pending.spec.kept();
        self.within(st, &mut pending.frame, |this, st| {
            kept.iter().try_for_each(|part| this.produce(st, part))
        })
    }
}
