//! What library collections need that their stubs cannot ask of every caller.

use super::failure::Outcome;
use super::functions::Call;
use super::state::State;
use super::verifier::Verifier;
use crate::diagnostic::{AssumptionKind, Code};
use crate::ir::{Formula, FormulaKind, MemberId, MemberKind, Node, Visibility};
use crate::smt::Term;

/// How many views deep a wrapper is looked for, as in `map.keySet().iterator()`.
const MAX_VIEWS: usize = 2;

impl<'a> Verifier<'a> {
    /// Iterating over what is known to be a synchronized wrapper takes the wrapper's monitor.
    pub fn guard_iteration(&mut self, st: &mut State, call: &Call) -> Outcome<()> {
        let library = &self.model.library;
        let iterates = matches!(
            self.program[call.member].name.as_str(),
            "iterator" | "listIterator" | "stream" | "parallelStream" | "spliterator"
        );
        let (Some(mut object), Some(wrapper), Some(source), true) = (
            call.receiver,
            library.synchronized,
            library.view_source,
            iterates,
        ) else {
            return Ok(());
        };
        for _ in 0..MAX_VIEWS {
            let is_wrapper = self.is_a(object, wrapper);
            if self.is_evident(st, is_wrapper) {
                let key = self.monitor_key(st, object);
                return self.require_held(st, key, call.span).map(drop).map_err(|mut failure| {
                    if let Some(headline) = &mut failure.headline {
                        headline.code = Code::Permission;
                        headline.message = "possible data race: this iterates over a synchronized collection without holding its monitor".to_owned();
                        headline.help = Some("put the whole iteration in a `synchronized` block on the collection, or use a concurrent one".to_owned());
                    }
                    failure
                });
            }
            let is_view = self.is_a(object, self.program[source].class);
            if !self.is_evident(st, is_view) {
                break;
            }
            object = self.constant_field(st, object, source)?;
            object = self.smt.representative(st.path, object);
        }
        Ok(())
    }

    /// A collection calls a method such as `removeEldestEntry` while only its own state is in hand.
    pub fn trust_own_hook(&mut self) {
        let member = self.member;
        let is_hook = member.kind == MemberKind::Method
            && member.visibility == Visibility::Protected
            && !member.is_static
            && self.model.inherits_state(member.class) == Some(true);
        let is_other = |node| {
            matches!(
                node,
                Node::Formula(Formula {
                    kind: FormulaKind::Perm { .. },
                    ..
                })
            )
        };
        if is_hook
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

    fn requires_of(&self, id: MemberId) -> Option<&'a Formula> {
        let written = self.program[id].contract.as_ref();
        Some(
            &written
                .or_else(|| Some(&self.summaries.contract(id)?.contract))?
                .requires,
        )
    }

    /// A map or a set calls methods of its key at any time. Those that need something are listed.
    pub fn trust_key(&mut self, st: &State, call: &Call, key: Term) {
        let (model, program) = (self.model, self.program);
        let is_keyed = ["java.util.Map", "java.util.Set"]
            .iter()
            .filter_map(|name| model.library.class(name))
            .any(|class| model.classes.is_subtype(program[call.member].class, class));
        if !is_keyed {
            return;
        }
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
            }
        }
    }
}
