//! The library methods that the prover itself gives a meaning.

use super::calls::Spec;
use super::failure::{Failure, Outcome};
use super::functions::Call;
use super::state::State;
use super::verifier::Verifier;
use crate::ir::Intrinsic;
use crate::ir::{Access, Type};
use crate::smt::{Sort, Term};

impl<'a> Verifier<'a> {
    pub fn perform_intrinsic(
        &mut self,
        st: &mut State,
        call: &Call,
        intrinsic: Intrinsic,
    ) -> Outcome<Term> {
        let (object, span) = (call.receiver.unwrap_or(Term::NULL), call.span);
        match intrinsic {
            Intrinsic::Wait | Intrinsic::Notify | Intrinsic::Await | Intrinsic::Signal => {
                let key = match intrinsic {
                    Intrinsic::Wait | Intrinsic::Notify => self.monitor_key(st, object),
                    _ => {
                        let lock =
                            self.constant_field(st, object, self.model.library.condition_lock)?;
                        self.key_of(st, lock, true)?
                    }
                };
                match intrinsic {
                    Intrinsic::Wait | Intrinsic::Await => self.wait(st, key, span)?,
                    // (Notify)
                    _ => drop(self.require_held(st, key, span)?),
                }
                self.raise_declared(st, call)?;
            }
            Intrinsic::Lock => {
                self.raise_declared(st, call)?;
                self.operate_lock(st, call, object, true)?;
            }
            Intrinsic::TryLock => {
                self.raise_declared(st, call)?;
                let succeeds = self.smt.fresh(Sort::BOOL);
                self.when(st, succeeds, |this, st| {
                    this.operate_lock(st, call, object, true)
                })?;
                return Ok(succeeds);
            }
            Intrinsic::Unlock => self.operate_lock(st, call, object, false)?,
            Intrinsic::Start => self.start(st, call, object)?,
            Intrinsic::RunTarget => self.on_target(st, object, span, &mut |this, st, run| {
                this.invoke(st, run, &[]).map(drop)
            })?,
            Intrinsic::Join | Intrinsic::TimedJoin => {
                self.pass_through_monitor(st, call)?;
                self.raise_declared(st, call)?;
                if intrinsic == Intrinsic::Join {
                    self.join(st, object, span)?;
                }
            }
            Intrinsic::Clone => {
                self.use_contents(st, object, &Type::Unknown, Access::Read, span)?;
                return self.clone_object(st, call, object);
            }
            Intrinsic::WaitOnArgument => {
                let key = self.monitor_key(st, call.arguments[0]);
                self.wait(st, key, span)?;
                self.raise_declared(st, call)?;
            }
            Intrinsic::Submit => return self.submit(st, call),
            Intrinsic::Get | Intrinsic::Poll => {
                self.raise_declared(st, call)?;
                if intrinsic == Intrinsic::Get {
                    let result = self.arbitrary_result(st, call.member);
                    self.collect_tasks(st, object, Some(result))?;
                    return Ok(result);
                }
            }
        }
        Ok(self.arbitrary_result(st, call.member))
    }

    /// The call takes or waits on locks, so a caller that holds one is treated as waiting.
    pub fn pass_through_monitor(&mut self, st: &mut State, call: &Call) -> Outcome<()> {
        let deposits = self.deposit_for(st, call, self.call_effects(call), &[])?;
        if self.member.is_pure && !deposits.is_empty() {
            let what = "set off a static initialiser that may take a lock which is held";
            return Err(Failure::error(self.impure(call.span, what), st));
        }
        self.settle_locks(st, &deposits, &[], call.span)
    }

    /// Forks off the exceptions that the method's stub declares, in the state as it is.
    pub fn raise_declared(&mut self, st: &mut State, call: &Call) -> Outcome<()> {
        let callee = &self.program[call.member];
        let Some(contract) = &callee.contract else {
            callee
                .throws
                .iter()
                .for_each(|&class| self.may_throw(st, class, Term::TRUE, call.span));
            return Ok(());
        };
        let frame = self.callee_frame(st, call, contract);
        self.raise_listed(st, Spec::Library(contract), &frame, call.span)
    }

    fn operate_lock(
        &mut self,
        st: &mut State,
        call: &Call,
        lock: Term,
        takes: bool,
    ) -> Outcome<()> {
        let (read_lock, span) = (self.model.library.read_lock, call.span);
        let is_reader = self.is_a(lock, read_lock);
        let operate = |this: &mut Self, st: &mut State, is_reader: bool| {
            let key = if is_reader {
                this.whole_lock(st, lock, read_lock)?
            } else {
                this.key_of(st, lock, true)?
            };
            match (is_reader, takes) {
                (true, true) => this.acquire_shared(st, key, span)?,
                (true, false) => this.release_shared(st, key, span)?,
                (false, true) => this.acquire(st, key, span)?,
                (false, false) => this.release(st, key, span)?,
            }
            Ok(Term::UNIT)
        };
        self.branch(st, is_reader, operate).map(drop)
    }
}
