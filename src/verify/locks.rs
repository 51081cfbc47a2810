//! Re-entrant locks and their invariants.
//!
//! A member with no `Lockset` in its contract is proved as if the locks that its callers hold were
//! free. In return a caller gives up the invariant of each lock that it holds and that the member
//! may take, and regains it afterwards. That is the implicit clause `held(x) ==> x.inv()`.

use super::failure::{Blame, Cause, Outcome};
use super::state::{Chunk, Claim, Departure, Resource, State};
use super::verifier::Verifier;
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::ir::{ClassId, IntType, LockMode, MemberKind, Type};
use crate::smt::{Kind, Sort, Symbol, Term};

/// How the member was entered.
#[derive(Default)]
pub struct Entry {
    pub receiver: Option<Term>,
    pub arguments: Vec<Term>,
    pub lockset: Option<Term>,
    /// The locks that the precondition speaks of with `held`, for which there is no implicit clause.
    pub declared: Vec<Term>,
    /// The contract mentions `Lockset`.
    pub is_explicit: bool,
    /// Callers rely on the member's effects, so each step is checked against them.
    pub is_audited: bool,
}

/// An invariant that is away during a call.
pub struct Deposit {
    pub key: Term,
    pub condition: Term,
    pub share: Term,
    /// Of a read share, which comes back unchanged.
    pub snapshot: Option<Term>,
}

/// A lock that an object has beside the one that its own name stands for in a lockset.
#[derive(Clone, Copy)]
enum Shadow {
    /// The monitor of a `ReentrantLock` or a read-write lock, or the lock of some other `Lock`.
    Other,
    Reader,
}

const SHADOW: &str = "shadow";

type KeyOfClass<'k, 'a> =
    dyn FnMut(&mut Verifier<'a>, &mut State, Option<ClassId>) -> Outcome<Term> + 'k;

impl<'a> Verifier<'a> {
    fn shadow(&mut self, st: &mut State, object: Term, shadow: Shadow) -> Term {
        let key = self
            .smt
            .app(Symbol(SHADOW, shadow as u32), &[object], Sort::REF);
        let back = self
            .smt
            .app(Symbol("unshadow", shadow as u32), &[key], Sort::REF);
        // It is of no class: the tags of primitive types are otherwise only used for arrays.
        let kind = Type::Int([IntType::Byte, IntType::Short][shadow as usize]);
        for fact in [
            self.smt.eq(back, object),
            self.belongs_to(key, &kind),
            self.smt.non_null(key),
        ] {
            self.assume(st, fact);
        }
        key
    }

    /// The first of the keys whose class the object has.
    fn key_by_class(
        &mut self,
        st: &mut State,
        object: Term,
        classes: &[ClassId],
        key: &mut KeyOfClass<'_, 'a>,
    ) -> Outcome<Term> {
        let Some((&class, rest)) = classes.split_first() else {
            return key(self, st, None);
        };
        let belongs = self.is_a(object, class);
        match self.smt.glance(st.path, belongs) {
            Some(true) => key(self, st, Some(class)),
            Some(false) => self.key_by_class(st, object, rest, key),
            None => {
                let (own, other) = (
                    key(self, st, Some(class))?,
                    self.key_by_class(st, object, rest, key)?,
                );
                Ok(self.smt.ite(belongs, own, other))
            }
        }
    }

    pub fn monitor_key(&mut self, st: &mut State, object: Term) -> Term {
        let library = &self.model.library;
        let kinds = [
            self.is_a(object, library.reentrant_lock),
            self.is_a(object, library.read_write_lock),
        ];
        let is_lock = self.smt.any(&kinds);
        if self.smt.glance(st.path, is_lock) == Some(false) {
            return object;
        }
        let shadow = self.shadow(st, object, Shadow::Other);
        let key = self.smt.ite(is_lock, shadow, object);
        self.smt.simplify(st.path, key)
    }

    /// The read-write lock that a view belongs to.
    pub fn whole_lock(&mut self, st: &mut State, view: Term, class: ClassId) -> Outcome<Term> {
        let library = &self.model.library;
        let field = if class == library.read_lock {
            library.read_lock_whole
        } else {
            library.write_lock_whole
        };
        let (whole, is_view) = (
            self.constant_field(st, view, field)?,
            self.is_a(view, class),
        );
        let is_lock = self.instance_of(st, whole, &Type::Class(library.read_write_lock));
        self.assume_if(st, is_view, is_lock);
        Ok(whole)
    }

    /// What stands for an object in a lockset. `is_lock` says that it is meant as a `Lock`.
    pub fn key_of(&mut self, st: &mut State, object: Term, is_lock: bool) -> Outcome<Term> {
        let library = &self.model.library;
        let classes = [
            library.write_lock,
            library.read_lock,
            library.reentrant_lock,
        ];
        self.key_by_class(
            st,
            object,
            &classes[..2 + usize::from(is_lock)],
            &mut |this, st, class| match class {
                Some(class) if class == library.write_lock => this.whole_lock(st, object, class),
                Some(class) if class == library.read_lock => this
                    .whole_lock(st, object, class)
                    .map(|whole| this.shadow(st, whole, Shadow::Reader)),
                None if is_lock => Ok(this.shadow(st, object, Shadow::Other)),
                _ => Ok(object),
            },
        )
    }

    /// The object whose invariant a key guards; null if it guards none.
    pub fn guarded_object(&mut self, st: &State, key: Term) -> Term {
        let key = self.smt.simplify(st.path, key);
        if let Some((condition, a, b)) = self.smt.as_ite(key) {
            let (a, b) = (self.guarded_object(st, a), self.guarded_object(st, b));
            return self.smt.ite(condition, a, b);
        }
        let is_shadow = matches!(self.smt.kind(key), Kind::App(Symbol(SHADOW, _)));
        let family = self.model.predicates.id_of(self.model.library.inv);
        if is_shadow || self.first_layers(st, family, key, 1).is_empty() {
            Term::NULL
        } else {
            key
        }
    }

    pub fn count(&mut self, st: &mut State, lockset: Term, key: Term) -> Term {
        let count = self.smt.lockset_count(lockset, key);
        let mut bases = Vec::new();
        self.smt.walk(count, &mut |part| {
            let is_base = *self.smt.kind(part) == Kind::LocksetCount;
            bases.extend(is_base.then_some(part));
            !is_base && self.smt.sort(part) == Sort::INT
        });
        for base in bases
            .into_iter()
            .filter(|_| self.bound.is_empty())
            .collect::<Vec<_>>()
        {
            let is_natural = self.smt.le(Term::ZERO, base);
            self.assume(st, is_natural);
        }
        count
    }

    pub fn contains_lock(
        &mut self,
        st: &mut State,
        lockset: Term,
        object: Term,
        is_lock: bool,
    ) -> Outcome<Term> {
        let key = self.key_of(st, object, is_lock)?;
        let count = self.count(st, lockset, key);
        let parts = [self.smt.non_null(object), self.smt.positive(count)];
        Ok(self.smt.all(&parts))
    }

    /// How often callers hold the lock without this member knowing.
    pub fn hidden(&mut self, st: &mut State, key: Term) -> Term {
        let Some(lockset) = self.entry.lockset.filter(|_| !self.entry.is_explicit) else {
            return Term::ZERO;
        };
        let cases: Vec<Term> = self
            .entry
            .declared
            .clone()
            .into_iter()
            .map(|declared| self.smt.eq(key, declared))
            .collect();
        let (is_declared, count) = (self.smt.any(&cases), self.count(st, lockset, key));
        let hidden = self.smt.ite(is_declared, Term::ZERO, count);
        self.smt.simplify(st.path, hidden)
    }

    /// How often the member holds the lock, as far as invariants go.
    pub fn depth(&mut self, st: &mut State, key: Term) -> Term {
        let (count, hidden) = (self.count(st, st.lockset, key), self.hidden(st, key));
        let depth = self.smt.sub(count, hidden);
        self.smt.simplify(st.path, depth)
    }

    pub fn gain_invariant(
        &mut self,
        st: &mut State,
        key: Term,
        share: Term,
        snapshot: Option<Term>,
    ) -> Outcome<()> {
        let object = self.guarded_object(st, key);
        let request =
            self.plain_request(self.model.library.inv, object, share, self.member.name_span);
        self.add_instance(st, &request, snapshot)
    }

    pub fn give_invariant(
        &mut self,
        st: &mut State,
        key: Term,
        share: Term,
        span: Span,
        problem: &str,
    ) -> Outcome<Term> {
        let (object, before) = (self.guarded_object(st, key), st.heap.clone());
        let mut request = self.plain_request(self.model.library.inv, object, share, span);
        let leak = self.stored_leak(st)?;
        let snapshot = self.take_instance(st, &mut request).blame(|| {
            leak.unwrap_or_else(|| Diagnostic::error(Code::MonitorInvariant, span, problem))
        })?;
        st.record(Departure::Unlock, span, before);
        Ok(snapshot)
    }

    /// `initialized(e)`: true by default, and else from the commit on.
    pub fn initialized(&mut self, object: Term) -> Term {
        let kinds: Vec<Term> = self
            .model
            .committed_by_hand
            .iter()
            .map(|&class| self.is_a(object, class))
            .collect();
        let (is_manual, is_committed) = (
            self.smt.any(&kinds),
            self.smt.app(Symbol("committed", 0), &[object], Sort::BOOL),
        );
        let cases = [
            self.smt.eq(object, Term::NULL),
            self.smt.not(is_manual),
            is_committed,
        ];
        self.smt.any(&cases)
    }

    pub fn require_initialized(&mut self, st: &mut State, key: Term, span: Span) -> Outcome<()> {
        let object = self.guarded_object(st, key);
        let is_ready = self.initialized(object);
        self.require(st, is_ready, span, |_| {
            Diagnostic::error(
                Code::Monitor,
                span,
                "this lock is taken where it may not have been committed",
            )
            .with_help("commit it first, or require `initialized(...)`")
        })
    }

    fn change_count(&mut self, st: &mut State, key: Term, change: i128) {
        let change = self.smt.int(change);
        st.lockset = self.smt.lockset_add(st.lockset, key, change);
    }

    fn if_committed(&mut self, st: &State, key: Term, condition: Term) -> Term {
        let is_early = self.is_uncommitted(st, key);
        let is_committed = self.smt.not(is_early);
        self.smt.and(condition, is_committed)
    }

    /// (Lock): the first entry gains the invariant. (Re-Lock): a re-entry gains nothing.
    pub fn acquire(&mut self, st: &mut State, key: Term, span: Span) -> Outcome<()> {
        self.require_initialized(st, key, span)?;
        self.audit_lock(st, key, false, span)?;
        let depth = self.depth(st, key);
        let is_first = self.smt.eq(depth, Term::ZERO);
        let is_first = self.if_committed(st, key, is_first);
        if self.guarded_object(st, key) != Term::NULL {
            self.trust_class_is_initialised(st, key, span);
            self.when(st, is_first, |this, st| {
                this.gain_invariant(st, key, Term::WHOLE, None)
            })?;
        }
        self.change_count(st, key, 1);
        Ok(())
    }

    pub fn require_held(&mut self, st: &mut State, key: Term, span: Span) -> Outcome<Term> {
        let depth = self.depth(st, key);
        let is_held = self.smt.positive(depth);
        self.establish(st, is_held, span).map_err(|mut failure| {
            if !failure.is_final() {
                failure.cause = Cause::Unheld(key);
            }
            let error = Diagnostic::error(Code::Monitor, span, format!("`{}` needs a lock that may not be held here", self.quote(span)));
            failure.blamed(error.with_help("it would throw IllegalMonitorStateException: take the lock of that very object first, on every path"))
        })?;
        Ok(depth)
    }

    /// (Unlock): the last exit gives the invariant up. (Re-Unlock): an inner one gives nothing.
    pub fn release(&mut self, st: &mut State, key: Term, span: Span) -> Outcome<()> {
        let (depth, one) = (self.require_held(st, key, span)?, self.smt.int(1));
        let is_last = self.smt.eq(depth, one);
        let is_last = self.if_committed(st, key, is_last);
        if self.guarded_object(st, key) != Term::NULL {
            self.when(st, is_last, |this, st| {
                let snapshot = this.give_invariant(
                    st,
                    key,
                    Term::WHOLE,
                    span,
                    "the lock's invariant may not hold when the lock is released",
                )?;
                this.downgrade(st, key, snapshot)
            })?;
        }
        self.change_count(st, key, -1);
        Ok(())
    }

    /// Releasing the write lock under the read lock keeps a share.
    fn downgrade(&mut self, st: &mut State, key: Term, snapshot: Term) -> Outcome<()> {
        let hold = Claim::whole(Resource::ReadHold, key);
        let is_empty_hold = |this: &mut Self, chunk: &Chunk| {
            this.available(st, chunk, &hold) == Term::WHOLE
                && this.smt.simplify(st.path, chunk.value) == Term::NONE
        };
        let Some(position) = st.heap.iter().rposition(|chunk| is_empty_hold(self, chunk)) else {
            return Ok(());
        };
        let share = self.small_share(st);
        st.chunks_mut()[position].value = share;
        self.gain_invariant(st, key, share, Some(snapshot))
    }

    /// A read lock gains a share of the invariant, unless the write lock has all of it.
    pub fn acquire_shared(&mut self, st: &mut State, lock: Term, span: Span) -> Outcome<()> {
        self.require_initialized(st, lock, span)?;
        self.audit_lock(st, lock, true, span)?;
        let (depth, share) = (self.depth(st, lock), self.small_share(st));
        let is_free = self.smt.eq(depth, Term::ZERO);
        self.when(st, is_free, |this, st| {
            this.gain_invariant(st, lock, share, None)
        })?;
        let gained = self.smt.ite(is_free, share, Term::NONE);
        let hold = Chunk::new(
            Claim::whole(Resource::ReadHold, lock),
            self.smt.simplify(st.path, gained),
        );
        st.chunks_mut().insert(0, hold);
        let reader = self.shadow(st, lock, Shadow::Reader);
        self.change_count(st, reader, 1);
        Ok(())
    }

    pub fn release_shared(&mut self, st: &mut State, lock: Term, span: Span) -> Outcome<()> {
        let reader = self.shadow(st, lock, Shadow::Reader);
        self.require_held(st, reader, span)?;
        let share = self
            .take(st, Claim::whole(Resource::ReadHold, lock), span)
            .blame(|| {
                Diagnostic::error(
                    Code::Monitor,
                    span,
                    "a read lock must be released by the member that took it",
                )
            })?;
        let has_share = self.smt.positive(share);
        self.when(st, has_share, |this, st| {
            let share = this.smt.simplify(st.path, share);
            this.give_invariant(
                st,
                lock,
                share,
                span,
                "what the read lock gave may not be there when it is released",
            )
            .map(drop)
        })?;
        self.change_count(st, reader, -1);
        Ok(())
    }

    /// (Wait): gives the invariant up at every depth, and regains nothing but the invariant.
    pub fn wait(&mut self, st: &mut State, key: Term, span: Span) -> Outcome<()> {
        self.require_held(st, key, span)?;
        self.give_invariant(
            st,
            key,
            Term::WHOLE,
            span,
            "the lock's invariant may not hold when this wait releases the lock",
        )?;
        self.gain_invariant(st, key, Term::WHOLE, None)
    }

    /// (Commit)
    pub fn commit(&mut self, st: &mut State, object: Term, span: Span) -> Outcome<()> {
        let before = st.heap.clone();
        self.take(st, Claim::whole(Resource::Fresh, object), span)
            .blame(|| {
                Diagnostic::error(
                    Code::Monitor,
                    span,
                    "this lock may have been committed already",
                )
                .with_help("`commit e` needs `fresh(e)`")
            })?;
        self.give_invariant(
            st,
            object,
            Term::WHOLE,
            span,
            "the lock's invariant may not hold when it is committed",
        )?;
        st.record(Departure::Commit, span, before);
        let is_ready = self.initialized(object);
        self.assume(st, is_ready);
        Ok(())
    }

    /// No thread holds the locks of an object that is just being made.
    pub fn assume_unlocked(&mut self, st: &mut State, object: Term, class: ClassId) {
        if !self.entry.is_explicit
            && !self.program[class]
                .members
                .iter()
                .any(|&id| self.program[id].contract.is_some())
        {
            return;
        }
        let guards = self
            .model
            .classes
            .ancestors(class)
            .iter()
            .flat_map(|&class| &self.program[class].members);
        let fields = guards.filter_map(|&id| {
            if let MemberKind::Guards(field) = self.program[id].kind {
                Some(field)
            } else {
                None
            }
        });
        let mut locks = vec![object];
        locks.extend(
            fields
                .filter(|&field| !self.program[field].is_static && self.model.is_always_new(field))
                .map(|field| self.raw_field(object, field)),
        );
        for lock in locks
            .into_iter()
            .filter(|_| !self.model.is_library_class(class) || self.entry.is_explicit)
            .collect::<Vec<_>>()
        {
            let count = self.smt.lockset_count(st.lockset, lock);
            let is_free = self.smt.eq(count, Term::ZERO);
            self.assume(st, is_free);
        }
    }

    pub fn mode_key(
        &mut self,
        st: &mut State,
        object: Term,
        mode: LockMode,
    ) -> Outcome<(Term, bool)> {
        let library = &self.model.library;
        let (is_whole, is_reader) = (
            self.is_a(object, library.read_write_lock),
            self.is_a(object, library.read_lock),
        );
        if mode == LockMode::Monitor {
            return Ok((self.monitor_key(st, object), false));
        }
        if self.is_evident(st, is_whole) {
            return Ok((object, mode == LockMode::Shared));
        }
        if self.is_evident(st, is_reader) {
            return Ok((self.whole_lock(st, object, library.read_lock)?, true));
        }
        let classes = [
            library.read_write_lock,
            library.reentrant_lock,
            library.write_lock,
            library.read_lock,
        ];
        let key = self.key_by_class(st, object, &classes, &mut |this, st, class| match class {
            Some(class) if classes[2..].contains(&class) => this.whole_lock(st, object, class),
            Some(_) => Ok(object),
            None => Ok(this.shadow(st, object, Shadow::Other)),
        })?;
        Ok((key, mode == LockMode::Shared))
    }
}
