//! What library collections need that their stubs cannot ask of every caller.

use super::failure::Outcome;
use super::functions::Call;
use super::state::State;
use super::verifier::Verifier;
use crate::diagnostic::Span;
use crate::diagnostic::{AssumptionKind, Code};
use crate::ir::{Formula, FormulaKind, MemberId, Node};
use crate::smt::Term;

impl<'a> Verifier<'a> {
    /// The object, what it is known to be a view of, and so on, as in `map.keySet().iterator()`.
    pub fn viewed_objects(&mut self, st: &mut State, object: Term) -> Outcome<Vec<Term>> {
        let mut chain = vec![object];
        while let Some(source) = self.model.library.view_source {
            let view = self.smt.representative(st.path, chain[chain.len() - 1]);
            let (is_view, field) = (
                self.is_a(view, self.program[source].class),
                self.raw_field(view, source),
            );
            if !self.is_evident(st, is_view) && self.smt.representative(st.path, field) == field {
                break;
            }
            let next = self.constant_field(st, view, source)?;
            if chain.contains(&next) {
                break;
            }
            chain.push(next);
        }
        Ok(chain)
    }

    /// Iterating over what is known to be a synchronized wrapper takes the wrapper's monitor.
    pub fn require_wrapper_held(
        &mut self,
        st: &mut State,
        object: Term,
        span: Span,
    ) -> Outcome<()> {
        let Some(wrapper) = self.model.library.synchronized else {
            return Ok(());
        };
        for object in self.viewed_objects(st, object)? {
            let is_wrapper = self.is_a(object, wrapper);
            let program = self.program;
            let is_safe = |class: crate::ir::ClassId| program[class].safety.is_declared_safe();
            if self.is_evident(st, is_wrapper) && !self.known_class(st, object).is_some_and(is_safe)
            {
                let key = self.monitor_key(st, object);
                return self.require_held(st, key, span).map(drop).map_err(|mut failure| {
                    if let Some(headline) = &mut failure.headline {
                        headline.code = Code::Permission;
                        headline.message = "possible data race: this iterates over a synchronized collection without holding its monitor".to_owned();
                        headline.help = Some("put the whole iteration in a `synchronized` block on the collection, or use a concurrent one".to_owned());
                    }
                    failure
                });
            }
        }
        Ok(())
    }

    /// A collection calls a method such as `removeEldestEntry` while only its own state is in hand.
    pub fn trust_own_hook(&mut self) {
        let member = self.member;
        let is_other = |node| {
            matches!(
                node,
                Node::Formula(Formula {
                    kind: FormulaKind::Perm { .. },
                    ..
                })
            )
        };
        if self.model.is_collection_hook(self.id)
            && self
                .requires_of(self.id)
                .is_some_and(|requires| Node::Formula(requires).any(is_other))
        {
            let message = format!(
                "whatever protects the object also protects what `{}` uses when the library calls it",
                member.signature
            );
            self.trust(AssumptionKind::Trusted, member.name_span, message);
        }
    }

    pub fn requires_of(&self, id: MemberId) -> Option<&'a Formula> {
        let written = self.program[id].contract.as_ref();
        Some(
            &written
                .or_else(|| Some(&self.summaries.contract(id)?.contract))?
                .requires,
        )
    }

    /// A map or a set calls methods of its key at any time. Those that need something are listed, and
    /// inference asks for what they need where it can, so that a write at the time of the call is found.
    pub fn trust_key(&mut self, st: &State, key: Term, span: Span) {
        let (model, program) = (self.model, self.program);
        let tags = self.smt.tags_unless_null(st.path, key);
        let classes = tags
            .into_iter()
            .filter_map(|tag| model.classes.class_of_tag(tag));
        let ancestors = classes.flat_map(|class| model.classes.ancestors(class));
        let members = ancestors
            .filter(|&&class| !model.is_library_class(class))
            .flat_map(|&class| &program[class].members);
        for &id in members {
            let method = &program[id];
            if !matches!(method.name.as_str(), "hashCode" | "equals" | "compareTo")
                || method.overrides.is_empty()
            {
                continue;
            }
            if self
                .requires_of(id)
                .is_some_and(|requires| !requires.is_pure())
            {
                let message = format!(
                    "nothing writes what `{}` reads while its object is a key of a map or a set",
                    method.signature
                );
                self.trust(AssumptionKind::Trusted, method.name_span, message);
                if self.exploration.is_some() {
                    let own = Call::plain(id, key, vec![key; method.parameters.len()], span);
                    let (exists, mark) = (self.smt.non_null(key), self.journal.mark());
                    let mut scratch = self.fork(st, exists);
                    let _ = self.explore_step(&mut scratch, &mut |this, st| {
                        this.perform(st, &own, &[]).map(drop)
                    });
                    self.journal.rollback(mark);
                }
            }
        }
    }
}
