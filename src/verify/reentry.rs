//! The implicit lock clause at calls: invariants are given up for what a callee may lock.

use super::calls::Pending;
use super::failure::Outcome;
use super::functions::Call;
use super::locks::Deposit;
use super::state::{Frame, State};
use super::verifier::Verifier;
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::ir::{
    Contract, Effects, Expr, ExprKind, LockMode, LockName, MemberId, MemberKind, Node, Op, Root,
    Route, Type, Var,
};
use crate::smt::{Kind, Sort, Term};

impl<'a> Verifier<'a> {
    /// What the call may do, with the overrides that its contract speaks for.
    pub fn call_effects(&self, call: &Call) -> &'a Effects {
        let speaks_for_all = !call.is_direct
            && self.program[call.member].contract.is_some()
            && !self.model.is_library(call.member);
        match speaks_for_all && !self.model.overriders(call.member).is_empty() {
            true => self.model.joint_effects(self.summaries, call.member),
            false => self.effects(call.member),
        }
    }

    /// The value of a route through final fields, and when it leads to an object.
    pub fn follow(
        &mut self,
        st: &mut State,
        route: &Route,
        member: MemberId,
        receiver: Option<Term>,
        arguments: &[Term],
    ) -> Outcome<(Term, Term)> {
        let position = |var| {
            self.program[member]
                .parameters
                .iter()
                .position(|&parameter| parameter == var)
        };
        let start = match route.root {
            Root::Class(class) => Some(self.class_object(class)),
            Root::Var(Var::THIS) => receiver,
            Root::Var(var) => position(var).and_then(|position| arguments.get(position).copied()),
        };
        let Some(start) = start.filter(|_| {
            route
                .fields
                .iter()
                .all(|&field| self.model.is_constant(field))
        }) else {
            return self.unsupported(
                st,
                self.member.name_span,
                "a lock that has no name on entry",
            );
        };
        let (mut object, mut parts) = (start, vec![self.smt.non_null(start)]);
        for &field in &route.fields {
            parts.extend(
                (!self.program[field].is_static)
                    .then(|| self.is_a(object, self.program[field].class)),
            );
            object = self.constant_field(st, object, field)?;
            parts.push(self.smt.non_null(object));
        }
        Ok((object, self.smt.all(&parts)))
    }

    /// The locks that a precondition speaks of with `held`.
    pub fn declared_locks(&mut self, st: &mut State, contract: &'a Contract) -> Outcome<Vec<Term>> {
        let mut named = Vec::new();
        Node::Formula(&contract.requires).walk(&mut |node| {
            if let Node::Expr(Expr {
                kind: ExprKind::Op(Op::Held, operands),
                ..
            }) = node
            {
                named.push(&operands[0]);
            }
        });
        named.retain(|lock| self.is_ready(st, Node::Expr(lock)));
        named
            .into_iter()
            .map(|lock| {
                self.evaluate_unchecked(st, lock)
                    .and_then(|object| self.key_of(st, object, self.is_lock_typed(st, lock)))
            })
            .collect()
    }

    /// Whether a held lock may be one that has no name.
    fn could_be(&mut self, key: Term, name: &LockName, mode: LockMode) -> Term {
        let library = &self.model.library;
        let (is_plain, is_whole) = (
            self.is_a(key, library.reentrant_lock),
            self.is_a(key, library.read_write_lock),
        );
        match name {
            LockName::Named(_) => Term::FALSE,
            LockName::Field(field) => self.home(key, *field).0,
            LockName::Any(ty) => {
                let belongs = if *ty == Type::Unknown {
                    Term::TRUE
                } else {
                    self.belongs_to(key, ty)
                };
                if mode == LockMode::Monitor {
                    let parts = [belongs, self.smt.not(is_plain), self.smt.not(is_whole)];
                    return self.smt.all(&parts);
                }
                let excludes_views = matches!(*ty, Type::Class(class) if self.model.classes.is_subtype(class, library.reentrant_lock));
                let own = self.smt.and(is_plain, belongs);
                if excludes_views {
                    own
                } else {
                    self.smt.or(own, is_whole)
                }
            }
        }
    }

    /// Callers rely on the member's effects to name every lock with an invariant that it takes.
    pub fn audit_lock(
        &mut self,
        st: &mut State,
        key: Term,
        is_shared: bool,
        span: Span,
    ) -> Outcome<()> {
        if !self.entry.is_audited || self.entry.is_explicit {
            return Ok(());
        }
        let object = self.guarded_object(st, key);
        let root = self.smt.representative(st.path, key);
        if object == Term::NULL || matches!(self.smt.kind(root), Kind::Allocated(_)) {
            return Ok(());
        }
        let mut cases = vec![self.smt.eq(object, Term::NULL)];
        for (name, mode) in &self.effects(self.id).locks {
            cases.push(match name {
                LockName::Named(route) => {
                    let (named, exists) = self.follow(
                        st,
                        route,
                        self.id,
                        self.entry.receiver,
                        &self.entry.arguments.clone(),
                    )?;
                    let (own, only_shared) = self.mode_key(st, named, *mode)?;
                    if only_shared && !is_shared {
                        Term::FALSE
                    } else {
                        let is_same = self.smt.eq(own, key);
                        self.smt.and(exists, is_same)
                    }
                }
                _ if *mode == LockMode::Shared && !is_shared => Term::FALSE,
                _ => self.could_be(key, name, *mode),
            });
        }
        let is_named = self.smt.any(&cases);
        if self.smt.is_evident(st.path, is_named) {
            return Ok(());
        }
        let layers = self.layers(
            st,
            self.model.predicates.id_of(self.model.library.inv),
            object,
        );
        let applying: Vec<Term> = layers
            .into_iter()
            .map(|(.., condition)| condition)
            .collect();
        let has_invariant = self.smt.any(&applying);
        let is_foreseen = self.smt.implies(has_invariant, is_named);
        self.require(st, is_foreseen, span, |_| {
            Diagnostic::error(
                Code::Unsupported,
                span,
                "it is not clear which lock this takes",
            )
        })
    }

    /// The locks that this member is known to hold, or to have held.
    pub fn lock_keys(&self, lockset: Term) -> (Vec<Term>, Vec<Term>) {
        let (mut keys, mut bases) = (self.entry.declared.clone(), Vec::new());
        self.smt.walk(lockset, &mut |part| {
            match self.smt.kind(part) {
                Kind::LocksetAdd if !keys.contains(&self.smt.operand(part, 1)) => {
                    keys.push(self.smt.operand(part, 1))
                }
                Kind::LocksetAdd | Kind::Ite | Kind::Nil => {}
                _ => bases.extend((self.smt.sort(part) == Sort::LOCKSET).then_some(part)),
            }
            self.smt.sort(part) == Sort::LOCKSET
        });
        (keys, bases)
    }

    pub fn deposit(&mut self, st: &mut State, pending: &mut Pending<'a>) -> Outcome<Vec<Deposit>> {
        let (effects, contract) = (self.call_effects(&pending.call), pending.spec.contract());
        if effects.locks.is_empty() || self.model.states_lockset(contract) {
            return Ok(Vec::new());
        }
        let mut entry = Frame {
            reading: pending.frame.old.as_ref().map(|old| old.heap.clone()),
            ..pending.frame.clone()
        };
        let declared = self.within(st, &mut entry, |this, st| this.declared_locks(st, contract))?;
        self.deposit_for(st, &pending.call, effects, &declared)
    }

    pub fn deposit_for(
        &mut self,
        st: &mut State,
        call: &Call,
        effects: &Effects,
        declared: &[Term],
    ) -> Outcome<Vec<Deposit>> {
        let mut wanted: Vec<(bool, Term, Term)> = Vec::new();
        let (keys, bases) = if effects.locks.is_empty() {
            Default::default()
        } else {
            self.lock_keys(st.lockset)
        };
        let is_constructing = self.member.kind == MemberKind::Constructor
            && self.program[call.member].is_synchronized;
        if let Some(receiver) = call.receiver.filter(|_| is_constructing) {
            wanted.push((false, self.monitor_key(st, receiver), Term::TRUE));
        }
        for (name, mode) in &effects.locks {
            if let LockName::Named(route) = name {
                let (object, exists) =
                    self.follow(st, route, call.member, call.receiver, &call.arguments)?;
                let (key, is_shared) = self.mode_key(st, object, *mode)?;
                self.under(st, exists, |this, st| {
                    this.audit_lock(st, key, is_shared, call.span)
                })?;
                // If it is held it is one of those in sight, and their invariants are easier to find.
                if self.entry.is_explicit
                    || keys.contains(&key)
                    || bases.iter().any(|&base| Some(base) != self.entry.lockset)
                {
                    wanted.push((is_shared, key, exists));
                    continue;
                }
                for &held in &keys {
                    let is_same = self.smt.eq(key, held);
                    wanted.push((is_shared, held, self.smt.and(exists, is_same)));
                }
                continue;
            }
            if self.entry.is_audited
                && !self.entry.is_explicit
                && !self.model.covers(self.effects(self.id), name, *mode)
            {
                return self.unsupported(st, call.span, "a call whose locks were not foreseen");
            }
            wanted.extend(keys.iter().map(|&key| {
                (
                    *mode == LockMode::Shared,
                    key,
                    self.could_be(key, name, *mode),
                )
            }));
            if self.entry.is_explicit || bases.iter().any(|&base| Some(base) != self.entry.lockset)
            {
                self.require_no_other(st, call, &keys, name, *mode)?;
            }
        }
        wanted.sort_by_key(|&(is_shared, key, _)| (is_shared, key));
        wanted.dedup_by(|later, earlier| {
            let is_same = (later.0, later.1) == (earlier.0, earlier.1);
            if is_same {
                earlier.2 = self.smt.or(earlier.2, later.2);
            }
            is_same
        });
        let (mut deposits, callee) = (Vec::<Deposit>::new(), &self.program[call.member].name);
        for (is_shared, key, applies) in wanted {
            let depth = self.depth(st, key);
            let mut is_held = self.smt.positive(depth);
            if self.program[call.member].is_synchronized && call.receiver.is_some() {
                let is_early = self.is_uncommitted(st, key);
                is_held = self.smt.or(is_held, is_early);
            }
            let mut parts = vec![applies, is_held];
            parts.extend(declared.iter().map(|&own| self.smt.ne(key, own)));
            let Some(condition) = self.unless_listed(st, key, parts, &deposits) else {
                continue;
            };
            let share = if is_shared {
                self.small_share(st)
            } else {
                Term::WHOLE
            };
            self.flexible.extend(is_shared.then_some(share));
            let problem = format!(
                "`{callee}` may take a lock that is held here, and that lock's invariant may not hold"
            );
            let snapshot = self.branch(st, condition, |this, st, is_held| match is_held {
                true => this.give_invariant(st, key, share, call.span, &problem),
                false => Ok(Term::UNIT),
            });
            self.flexible.retain(|&other| other != share);
            deposits.push(Deposit {
                key,
                condition,
                share,
                snapshot: Some(snapshot?).filter(|_| is_shared),
            });
        }
        Ok(deposits)
    }

    /// The conditions, and that the lock is none of the earlier ones. `None` if that cannot be.
    fn unless_listed(
        &mut self,
        st: &State,
        key: Term,
        mut parts: Vec<Term>,
        earlier: &[Deposit],
    ) -> Option<Term> {
        for deposit in earlier {
            let is_same = self.smt.eq(key, deposit.key);
            let is_twice = self.smt.and(is_same, deposit.condition);
            parts.push(self.smt.not(is_twice));
        }
        let condition = self.smt.all(&parts);
        (self.smt.glance(st.path, condition) != Some(false)
            && self.guarded_object(st, key) != Term::NULL)
            .then_some(condition)
    }

    /// Where part of the lockset is unknown, no lock in that part may be one that the callee takes.
    fn require_no_other(
        &mut self,
        st: &mut State,
        call: &Call,
        keys: &[Term],
        name: &LockName,
        mode: LockMode,
    ) -> Outcome<()> {
        let other = self.smt.fresh(Sort::REF);
        let mut parts = vec![self.could_be(other, name, mode), self.smt.non_null(other)];
        parts.extend(keys.iter().map(|&key| self.smt.ne(key, other)));
        let (applies, depth) = (self.smt.all(&parts), self.depth(st, other));
        let is_free = self.smt.le(depth, Term::ZERO);
        let goal = self.smt.implies(applies, is_free);
        self.require(st, goal, call.span, |this| {
            let message = format!(
                "`{}` may take a lock that is already in the lockset, whose invariant is not held",
                this.program[call.member].name
            );
            Diagnostic::error(Code::MonitorInvariant, call.span, message)
                .with_help("state that the lockset holds no such lock")
        })
    }

    /// A callee that states its lockset sees the locks of this member's callers as held. So it is
    /// lent their invariants, which those callers have given up. Gives the locks whose invariants
    /// are on loan: those, and the ones that this member has entered again.
    pub fn withdraw(
        &mut self,
        st: &mut State,
        call: &Call,
        contract: &Contract,
    ) -> Outcome<Vec<Deposit>> {
        let mut withdrawn = Vec::new();
        if self.entry.is_explicit || !self.model.states_lockset(contract) {
            return Ok(withdrawn);
        }
        for key in self.lock_keys(st.lockset).0 {
            let (hidden, depth) = (self.hidden(st, key), self.depth(st, key));
            let parts = vec![self.smt.positive(hidden), self.smt.positive(depth)];
            if let Some(condition) = self.unless_listed(st, key, parts, &withdrawn) {
                withdrawn.push(Deposit {
                    key,
                    condition,
                    share: Term::WHOLE,
                    snapshot: None,
                });
            }
        }
        for &(ref name, mode) in &self.call_effects(call).locks {
            let LockName::Named(route) = name else {
                continue;
            };
            let (object, exists) =
                self.follow(st, route, call.member, call.receiver, &call.arguments)?;
            let (key, is_shared) = self.mode_key(st, object, mode)?;
            let (hidden, depth) = (self.hidden(st, key), self.depth(st, key));
            let parts = vec![
                exists,
                self.smt.positive(hidden),
                self.smt.eq(depth, Term::ZERO),
            ];
            let Some(condition) = self
                .unless_listed(st, key, parts, &withdrawn)
                .filter(|_| !is_shared)
            else {
                continue;
            };
            self.when(st, condition, |this, st| {
                this.audit_lock(st, key, false, call.span)?;
                this.gain_invariant(st, key, Term::WHOLE, None)
            })?;
            withdrawn.push(Deposit {
                key,
                condition,
                share: Term::WHOLE,
                snapshot: None,
            });
        }
        Ok(withdrawn)
    }

    /// After a call, by any way: regains what was deposited and returns what was withdrawn.
    pub fn settle_locks(
        &mut self,
        st: &mut State,
        deposits: &[Deposit],
        withdrawn: &[Deposit],
        span: Span,
    ) -> Outcome<()> {
        for deposit in deposits {
            self.when(st, deposit.condition, |this, st| {
                this.gain_invariant(st, deposit.key, deposit.share, deposit.snapshot)
            })?;
        }
        for lent in withdrawn {
            let problem = "this call may not restore the invariant of a lock that a caller holds";
            // The callee may have unlocked it, and to the callee that was not the last exit.
            let depth = self.depth(st, lent.key);
            let is_left = self.smt.le(depth, Term::ZERO);
            let is_due = self.smt.and(lent.condition, is_left);
            self.when(st, is_due, |this, st| {
                this.give_invariant(st, lent.key, lent.share, span, problem)
                    .map(drop)
            })?;
        }
        Ok(())
    }
}
