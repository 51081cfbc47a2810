//! Commit by default: what constructors and initialisers owe the locks of their class.

use super::failure::{Blame, Outcome};
use super::functions::Call;
use super::state::{Claim, Resource, State};
use super::verifier::Verifier;
use crate::diagnostic::{AssumptionKind, Code, Diagnostic, Span};
use crate::ir::{ClassId, MemberId, MemberKind};
use crate::smt::Term;

/// A lock, and the layers of its invariant with when each applies.
type Owed = (Term, Vec<(Resource, Term)>);

impl Verifier<'_> {
    /// The invariants that a constructor or an initialiser of the class must establish: those of
    /// its lock fields and, unless it commits by hand, that of its own lock.
    fn owed_invariants(&self, class: ClassId, is_static: bool) -> Vec<MemberId> {
        let is_owed = |&&layer: &&MemberId| {
            let member = &self.program[layer];
            let is_above = if is_static {
                member.class == class
            } else {
                self.model.classes.is_subtype(class, member.class)
            };
            is_above
                && match member.kind {
                    MemberKind::Guards(field) => self.program[field].is_static == is_static,
                    MemberKind::ClassInvariant => is_static,
                    _ => !is_static && !self.model.commits_by_hand(class),
                }
        };
        self.model
            .predicates
            .family_of(self.model.library.inv)
            .layers
            .iter()
            .filter(is_owed)
            .copied()
            .collect()
    }

    fn invariant_parts(
        &mut self,
        st: &mut State,
        class: ClassId,
        holder: Term,
        is_static: bool,
    ) -> Outcome<Vec<Owed>> {
        let mut groups = vec![(holder, Vec::new())];
        for layer in self.owed_invariants(class, is_static) {
            match self.program[layer].kind {
                MemberKind::Guards(field) => groups.push((
                    self.constant_field(st, holder, field)?,
                    vec![(Resource::Layer(layer), Term::TRUE)],
                )),
                _ => groups[0]
                    .1
                    .push((Resource::Layer(layer), self.applies(st, layer, holder))),
            }
        }
        Ok(groups)
    }

    /// Whether this is a lock of the object under construction, whose inferred invariant the constructor
    /// still has. To take or release it then moves nothing.
    pub fn is_uncommitted(&mut self, st: &State, key: Term) -> Term {
        let (class, is_early) = (
            self.member.class,
            self.member.kind == MemberKind::Constructor && !self.model.has_written_invariants,
        );
        let Some(this) = self.entry.receiver.filter(|_| is_early) else {
            return Term::FALSE;
        };
        let mut cases = vec![self.smt.eq(key, this)];
        for layer in self.owed_invariants(class, false) {
            if let MemberKind::Guards(field) = self.program[layer].kind
                && (st.assigned.contains(&field)
                    || self.program[field].class != class
                    || self.model.delegates(self.id))
            {
                let lock = self.raw_field(this, field);
                cases.push(self.smt.eq(key, lock));
            }
        }
        self.smt.any(&cases)
    }

    /// A static initialiser establishes the invariant of its class's monitor, but to enter that monitor
    /// is no use of the class (JLS 12.4.1). An inferred invariant holds only what such a use reaches.
    pub fn trust_class_is_initialised(&mut self, st: &State, key: Term, span: Span) {
        let (model, program) = (self.model, self.program);
        if !model.has_written_invariants {
            return;
        }
        // An instance method may run on another thread while the initialiser still does.
        let has_waited = self.member.is_static || self.member.kind == MemberKind::Constructor;
        for (_, id, _) in self.layers(st, model.predicates.id_of(model.library.inv), key) {
            let layer = &program[id];
            if layer.kind == MemberKind::ClassInvariant
                && !layer.is_implicit
                && !(has_waited && self.member.class == layer.class)
            {
                let name = model.simple_name(layer.class);
                self.trust(
                    AssumptionKind::Assume,
                    span,
                    format!("`{name}` has been initialised, if this takes its monitor"),
                );
            }
        }
    }

    /// The invariants go to their locks, or on to the subclass's constructor.
    pub fn hand_over_invariants(&mut self, st: &mut State, span: Span) -> Outcome<()> {
        let (class, is_static) = (
            self.member.class,
            self.member.kind == MemberKind::StaticInitializer,
        );
        let holder = match (self.member.kind, self.entry.receiver) {
            (MemberKind::Constructor, Some(this)) if !self.is_refining => this,
            (MemberKind::StaticInitializer, _) => self.class_object(class),
            _ => return Ok(()),
        };
        self.publish(st, holder, span)?;
        self.commit_by_default(st, class, holder, is_static, span)?;
        if !is_static && self.model.leaves_idle(self.id) {
            self.take(st, Claim::whole(Resource::Idle, holder), span)
                .blame(|| {
                    Diagnostic::error(
                        Code::Thread,
                        span,
                        "this thread may have been started when its constructor ends",
                    )
                })?;
        }
        Ok(())
    }

    pub fn commit_by_default(
        &mut self,
        st: &mut State,
        class: ClassId,
        holder: Term,
        is_static: bool,
        span: Span,
    ) -> Outcome<()> {
        for (subject, parts) in self.invariant_parts(st, class, holder, is_static)? {
            let mut request =
                self.plain_request(self.model.library.inv, subject, Term::WHOLE, span);
            self.take_parts(st, &mut request, &parts).blame(|| {
                let error = Diagnostic::error(Code::MonitorInvariant, span, "a lock's invariant may not hold when construction ends");
                error.with_help("a constructor establishes each lock's invariant, besides its own postcondition")
            })?;
        }
        Ok(())
    }

    /// What a constructor gives besides its postcondition.
    pub fn inherit_from_constructor(
        &mut self,
        st: &mut State,
        call: &Call,
        object: Term,
    ) -> Outcome<()> {
        if self.model.leaves_idle(call.member) {
            self.produce_ticket(st, Resource::Idle, object, Term::WHOLE, None);
        }
        if call.is_direct {
            for (subject, parts) in
                self.invariant_parts(st, self.program[call.member].class, object, false)?
            {
                let request =
                    self.plain_request(self.model.library.inv, subject, Term::WHOLE, call.span);
                self.add_parts(st, request, &parts, None)?;
            }
        }
        Ok(())
    }
}
