//! A failure explains itself: what was needed, what was held, and where the rest went.

use super::Findings;
use super::failure::{Cause, Failure};
use super::model::Content;
use super::state::{Claim, Departure, Place, Resource, State};
use super::verifier::Verifier;
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::ir::{FieldId, Formula, FormulaKind, Location, MemberId, MemberKind, Node, Type, Var};
use crate::limit::Limit;
use crate::smt::{Kind, Sort, Symbol, Term};

/// More errors than this in one member are rarely separate faults.
const MAX_ERRORS: Limit = Limit::new(8);

/// What the source calls an object.
#[derive(Clone, Copy)]
pub enum Name {
    Var(Var),
    Field(Term, FieldId),
}

impl<'a> Verifier<'a> {
    pub fn name(&mut self, value: Term, var: Var) {
        let is_named = var == Var::THIS
            || self
                .member
                .variables
                .get(var.0 as usize)
                .is_some_and(|variable| !variable.name.is_empty());
        if is_named && self.smt.sort(value) == Sort::REF {
            self.names.entry(value).or_insert(Name::Var(var));
        }
    }

    pub fn access_headline(&self, text: &str, verb: &str) -> String {
        match (self.member.contract.is_some(), verb) {
            (true, "read") => format!("`{text}` is read with no permission for it"),
            (true, "write") => format!("`{text}` writes without the whole permission"),
            (true, _) => format!("`{text}` needs a permission that is not held"),
            (false, "call") => {
                format!("possible data race: `{text}` uses data that another thread may be using")
            }
            (false, _) => format!(
                "possible data race: `{text}` {verb}s data that another thread may be using"
            ),
        }
    }

    fn object_name(&self, object: Term, depth: u32) -> Option<String> {
        let name = match *self.smt.kind(object) {
            Kind::Unique(number) if number % 2 == 0 => {
                return Some(
                    self.model
                        .simple_name(crate::ir::ClassId(number / 2))
                        .to_owned(),
                );
            }
            Kind::App(Symbol("field", field)) if !self.names.contains_key(&object) => {
                Name::Field(self.smt.operand(object, 0), FieldId(field))
            }
            _ => *self.names.get(&object)?,
        };
        match name {
            Name::Var(Var::THIS) => Some("this".to_owned()),
            Name::Var(var) => Some(self.member.variables[var.0 as usize].name.clone()),
            Name::Field(holder, field) => {
                (depth < 4).then(|| self.field_name(holder, field, depth + 1))
            }
        }
    }

    fn field_name(&self, holder: Term, field: FieldId, depth: u32) -> String {
        let field = &self.program[field];
        match self.object_name(holder, depth) {
            _ if field.kind == crate::ir::FieldKind::Outer => "this".to_owned(),
            Some(holder) if holder != "this" => format!("{holder}.{}", field.name),
            _ => field.name.clone(),
        }
    }

    pub fn describe(&self, place: &Place) -> String {
        let object = self
            .object_name(place.subject, 0)
            .map_or("an object".to_owned(), |name| format!("`{name}`"));
        let predicate = |id: MemberId| match self.program[id].name.as_str() {
            _ if id == self.model.library.state => format!("the contents of {object}"),
            _ if self.model.predicates.id_of(id)
                == self.model.predicates.id_of(self.model.library.inv) =>
            {
                format!("what the lock of {object} guards")
            }
            name => format!("`{name}` of {object}"),
        };
        match place.resource {
            Resource::Field(field) => format!("`{}`", self.field_name(place.subject, field, 0)),
            Resource::Elements(_) => format!("the elements of {object}"),
            Resource::Whole(family) => {
                predicate(self.model.predicates.family(family).declarations[0])
            }
            Resource::Layer(layer) => predicate(layer),
            Resource::Wand(_) => "the wand".to_owned(),
            Resource::Choice(_) => "the choice".to_owned(),
            Resource::Join | Resource::Task(_) => format!("the right to join {object}"),
            Resource::Idle => format!("the right to start {object}"),
            Resource::Fresh => format!("the right to commit {object}"),
            Resource::ReadHold => format!("the read lock of {object}"),
        }
    }

    pub fn findings(&mut self) -> Findings {
        let record = std::mem::take(&mut self.journal).close();
        let mut findings = Findings {
            assumptions: record.assumptions,
            presumed: record.presumed,
            ..Findings::default()
        };
        let is_sound = !self.smt.has_overflowed;
        for failure in record.failures {
            if let Cause::Blocked(member) = failure.cause {
                findings.blocker.get_or_insert(member);
                continue;
            }
            let is_new = |error: &Diagnostic| {
                findings
                    .diagnostics
                    .iter()
                    .all(|other| (other.span, other.code) != (error.span, error.code))
            };
            // The codes decide what becomes of the member, so one of each is always kept.
            let has_new_code = failure.headline.as_ref().is_some_and(|error| {
                findings
                    .diagnostics
                    .iter()
                    .all(|other| other.code != error.code)
            });
            if (MAX_ERRORS.check(findings.diagnostics.len() + 1).is_ok() || has_new_code)
                && failure.headline.as_ref().is_none_or(is_new)
            {
                let error = self.explain(failure);
                findings.diagnostics.extend(is_new(&error).then_some(error));
            }
        }
        if findings.is_proved() && !self.member.is_trusted {
            // Where no run arrives, everything can be proved.
            let failed = self
                .member
                .refutes()
                .into_iter()
                .filter(|span| !record.upheld.contains(span));
            findings.diagnostics.extend(failed.map(|span| {
                Diagnostic::error(
                    Code::Assertion,
                    span,
                    "what this `refute` denies can be proved",
                )
            }));
        }
        if !is_sound {
            findings.diagnostics = vec![Diagnostic::error(
                Code::Unsupported,
                self.member.name_span,
                "a constant here needs more than 128 bits",
            )];
        }
        // Inference stops where an error does, so its contract is then bound to fall short.
        if findings
            .diagnostics
            .iter()
            .any(|error| !error.code.leaves_undecided())
        {
            let headline = self.misinferred().message;
            findings
                .diagnostics
                .retain(|error| error.message != headline);
        }
        findings.diagnostics.extend(record.warnings);
        findings
            .diagnostics
            .sort_by_key(|error| (error.span, error.code));
        findings.diagnostics.dedup();
        findings.assumptions.sort();
        findings.assumptions.dedup();
        findings
    }

    fn explain(&mut self, mut failure: Failure) -> Diagnostic {
        if matches!(failure.cause, Cause::Exhausted) {
            return too_much_work(self.member);
        }
        let fallback =
            || Diagnostic::error(Code::Unsupported, failure.span, "this could not be proved");
        let mut error = failure.headline.take().unwrap_or_else(fallback);
        if failure.is_out_of_budget {
            error.message = format!("the solver ran out of budget: {}", error.message);
            error.code = Code::Timeout;
            return error.with_help(
                "add an `assert` or a lemma on the way, or raise `budget` in jverify.toml",
            );
        }
        if error.message == self.misinferred().message {
            return error;
        }
        let (text, is_plain) = (self.quote(failure.span), self.member.contract.is_none());
        let is_shown = failure.span != error.span && !self.model.is_in_specs(failure.span);
        match &failure.cause {
            Cause::Untrue(goal) => {
                if is_shown {
                    error = error.with_related(failure.span, "this may be false");
                } else if failure.span != error.span {
                    error.notes.push(format!("needed: `{text}`"));
                }
                if !is_plain {
                    error.notes.extend(self.example(&failure.state, *goal));
                }
            }
            Cause::Unmatched(variable) => error
                .notes
                .push(format!("no value was found for `{variable}` in `{text}`")),
            Cause::Unheld(_) if is_shown => {
                error = error.with_related(failure.span, "the lock is needed here")
            }
            Cause::Missing(claim) => {
                if is_plain && self.is_beyond_inference(&failure) {
                    return self.misinferred().with_related(
                        error.span,
                        "this follows links further than can be named on entry",
                    );
                }
                if is_shown {
                    error = error.with_related(
                        failure.span,
                        if is_plain {
                            "the data is used here"
                        } else {
                            "this is not held"
                        },
                    );
                }
                self.account_for(&mut error, &failure, claim);
            }
            Cause::Unheld(_) | Cause::Stated | Cause::Blocked(_) | Cause::Exhausted => {}
        }
        if let Some((claim, _)) = failure.closing.last().filter(|_| !is_plain) {
            error
                .notes
                .push(format!("that is part of {}", self.describe(&claim.place)));
        }
        error.help = error
            .help
            .take()
            .or_else(|| default_help(error.code, is_plain).map(str::to_owned));
        error
    }

    /// Whether the object was reached by a loop or a recursion that walks a linked structure.
    fn is_beyond_inference(&self, failure: &Failure) -> bool {
        let mut is_walked = false;
        let is_view = |claim: &&Claim| matches!(*self.smt.kind(claim.place.subject), Kind::App(Symbol("field", field)) if Some(FieldId(field)) == self.model.library.view_source);
        for claim in failure
            .missing()
            .filter(|claim| !failure.is_hopeless && !is_view(claim))
        {
            let mut subject = claim.place.subject;
            while let Kind::App(Symbol("field", _)) = self.smt.kind(subject) {
                subject = self.smt.operand(subject, 0);
            }
            let is_guarded = matches!(claim.place.resource, Resource::Field(field) if self.guard_of(field).is_some());
            let is_linked = |id: MemberId| {
                self.program[id].is_implicit
                    && self
                        .model
                        .predicates
                        .layer_holds(id, Content::Family(self.model.predicates.id_of(id)))
            };
            is_walked |= !is_guarded
                && (self.walkers.contains(&subject) || self.is_deep(claim.place.subject));
            is_walked |= matches!(claim.place.resource, Resource::Layer(layer) if is_linked(layer));
        }
        is_walked
    }

    /// Whether the object lies behind the same field more than once.
    fn is_deep(&self, mut object: Term) -> bool {
        let mut fields = Vec::new();
        while let Some(&Name::Field(holder, field)) = self.links.get(&object) {
            if fields.contains(&field) {
                return true;
            }
            fields.push(field);
            object = holder;
        }
        false
    }

    fn example(&mut self, st: &State, goal: Term) -> Option<String> {
        let (member, mut named) = (self.member, Vec::new());
        let own = (st.frame.member == self.id).then_some(&st.frame);
        for (var, variable) in (0..).map(Var).zip(&member.variables).skip(1) {
            let argument = member
                .parameters
                .iter()
                .position(|&parameter| parameter == var)
                .and_then(|at| self.entry.arguments.get(at).copied());
            let is_printable = matches!(
                variable.ty,
                Type::Bool | Type::Int(_) | Type::Class(_) | Type::Array(_)
            ) && !variable.name.is_empty()
                && Some(var) != member.result;
            named.extend(
                argument
                    .or_else(|| own?.get(var))
                    .filter(|_| is_printable)
                    .map(|value| (variable.name.clone(), value)),
            );
        }
        for chunk in st.readable().iter() {
            if let (Resource::Field(field), false) = (chunk.resource(), chunk.claim.is_family)
                && matches!(self.program[field].ty, Type::Bool | Type::Int(_))
            {
                named.push((self.field_name(chunk.subject(), field, 0), chunk.value));
            }
        }
        // Only the values that the claim, or a branch on the way to it, is made of.
        let mut relevant = Vec::new();
        for term in self
            .smt
            .decisions(Default::default(), st.path)
            .into_iter()
            .chain([goal])
        {
            self.smt.walk(term, &mut |part| {
                relevant.extend(
                    matches!(self.smt.kind(part), Kind::Var(_) | Kind::Unwrap).then_some(part),
                );
                true
            });
        }
        named.retain(|&(_, value)| {
            let mut matters = false;
            self.smt.walk(value, &mut |part| {
                matters |= relevant.contains(&part);
                true
            });
            matters
        });
        named.truncate(6);
        let subjects: Vec<Term> = named.iter().map(|&(_, value)| value).collect();
        let values = if named.is_empty() {
            Vec::new()
        } else {
            self.smt.counterexample(st.path, goal, &subjects)
        };
        let mut shown: Vec<String> = named
            .iter()
            .zip(values)
            .filter_map(|((name, _), value)| Some(format!("{name} == {}", value?)))
            .collect();
        shown.dedup();
        (!shown.is_empty()).then(|| format!("for instance when {}", shown.join(", ")))
    }

    fn amount(&mut self, st: &State, share: Term) -> String {
        let cases = self.cases(share);
        let share = self.smt.simplify(st.path, share);
        match (self.smt.as_number(share), &cases[..]) {
            _ if share == Term::NONE => "none".to_owned(),
            _ if share == Term::WHOLE => "all".to_owned(),
            (Some(number), _) => number.to_string(),
            (None, [Term::NONE, Term::WHOLE]) => {
                "all, but not on every path or not for every index".to_owned()
            }
            _ => "a share".to_owned(),
        }
    }

    fn account_for(&mut self, error: &mut Diagnostic, failure: &Failure, claim: &Claim) {
        let st = &failure.state;
        // Of a library object, the abstract layer says less than the predicate around it.
        let claim = failure
            .closing
            .first()
            .map(|(claim, _)| claim)
            .filter(|_| self.family(claim.place.resource).is_some())
            .unwrap_or(claim);
        let what = self.describe(&claim.place);
        if self.member.contract.is_some() {
            let held = self.held(st, &st.heap, claim);
            let needs = self
                .cases(claim.share)
                .into_iter()
                .rfind(|&share| share != Term::NONE)
                .unwrap_or(claim.share);
            error.notes.push(format!(
                "needed: {} of {what}; held: {}",
                self.amount(st, needs),
                self.amount(st, held)
            ));
        }
        let guarded = match claim.place.resource {
            Resource::Field(field) => Some(field),
            _ => None,
        };
        let guard = guarded
            .into_iter()
            .chain(self.fields_above(claim.place.subject))
            .find_map(|field| self.guard_of(field));
        match self.departure(st, claim) {
            Some((Departure::Fork, span)) => {
                error.related.push(related(
                    span,
                    format!("{what} went to the thread started here, which has not been joined"),
                ));
                error.help = Some(
                    "join the thread first, or guard the data with a lock that both threads take"
                        .to_owned(),
                );
            }
            Some((Departure::Unlock, span)) => error
                .related
                .push(related(span, format!("{what} went back to the lock here"))),
            Some((Departure::Commit, span)) => error.related.push(related(
                span,
                format!("{what} went to the lock when it was committed here"),
            )),
            Some((Departure::Wand, span)) => error
                .related
                .push(related(span, format!("{what} went into this wand"))),
            Some((Departure::Call, span)) => error.related.push(related(
                span,
                format!("{what} went to this call, which does not give all of it back"),
            )),
            None => {}
        }
        if let Some((layer, span)) = guard.filter(|_| error.code != Code::MonitorInvariant) {
            let lock = self.lock_name(layer);
            let (locks, _) = self.lock_keys(st.lockset);
            let held: Vec<String> = locks
                .iter()
                .filter_map(|&key| self.object_name(key, 0))
                .map(|name| format!("`{name}`"))
                .collect();
            let is_reading = st
                .heap
                .iter()
                .any(|chunk| chunk.resource() == Resource::ReadHold);
            let state = match &held[..] {
                _ if is_reading => "which is held only for reading, and this writes".to_owned(),
                // The lock is not what is missing.
                _ if self.held(st, &st.heap, claim) != Term::NONE => return,
                [] => "which is not held".to_owned(),
                _ => format!(
                    "which is not held for this object; held here: {}",
                    held.join(", ")
                ),
            };
            error
                .notes
                .push(format!("{what} is guarded by {lock}, {state}"));
            error
                .related
                .push(related(span, format!("guarded by {lock} here")));
            error.help.get_or_insert(format!("take {lock} around this"));
        }
    }

    /// The fields through which the object was reached, nearest first.
    fn fields_above(&self, mut object: Term) -> Vec<FieldId> {
        let mut fields = Vec::new();
        while let Some(&Name::Field(holder, field)) =
            self.links.get(&object).filter(|_| fields.len() < 8)
        {
            fields.push(field);
            object = holder;
        }
        fields
    }

    /// The invariant that holds the field or its contents, and where it says so.
    fn guard_of(&self, field: FieldId) -> Option<(MemberId, Span)> {
        let (predicates, class) = (&self.model.predicates, self.program[field].class);
        let layers = predicates.family_of(self.model.library.inv).layers.iter();
        layers
            .filter(|&&layer| {
                self.model
                    .classes
                    .is_subtype(self.program[layer].class, class)
            })
            .find_map(|&layer| {
                let body = self.program[layer].formula()?;
                let mut span = predicates
                    .layer_holds(layer, Content::Field(field))
                    .then_some(body.span);
                for part in body
                    .conjuncts()
                    .into_iter()
                    .filter(|part| !part.is_pure())
                    .rev()
                {
                    let names_it = |node| match node {
                        Node::Formula(Formula {
                            kind: FormulaKind::Perm { location, .. },
                            ..
                        }) => matches!(**location, Location::Field(_, own) if own == field),
                        Node::Expr(expr) => {
                            matches!(expr.kind, crate::ir::ExprKind::Field(_, own) if own == field)
                        }
                        _ => false,
                    };
                    span = Node::Formula(part)
                        .any(names_it)
                        .then_some(part.span)
                        .or(span);
                }
                Some((layer, span?))
            })
    }

    fn lock_name(&self, layer: MemberId) -> String {
        let member = &self.program[layer];
        match member.kind {
            MemberKind::Guards(field) => format!("`{}`", self.program[field].name),
            MemberKind::ClassInvariant => {
                format!("`{}.class`", self.model.simple_name(member.class))
            }
            _ => "its object's own lock".to_owned(),
        }
    }

    /// The last point before which more of the place was held than after.
    fn departure(&mut self, st: &State, claim: &Claim) -> Option<(Departure, Span)> {
        let index = matches!(claim.place.resource, Resource::Elements(_)).then_some(self.index);
        let share_in = |this: &mut Self, heap: &super::state::Heap| {
            let mut then = State {
                heap: heap.clone(),
                ..st.clone()
            };
            (then.frame.reading, then.frame.outer) = (None, None);
            this.look_up(&mut then, &claim.place, index)
                .map_or(Term::NONE, |(_, share)| share)
        };
        let (now, mut event) = (share_in(self, &st.heap), st.history.clone());
        for _ in 0..32 {
            let current = event?;
            let before = share_in(self, &current.before);
            let shrank = self.smt.lt(now, before);
            if before != now && self.smt.glance(st.path, shrank) != Some(false) {
                return Some((current.departure, current.span));
            }
            event = current.earlier.clone();
        }
        None
    }
}

fn related(span: Span, message: String) -> crate::diagnostic::Related {
    crate::diagnostic::Related { span, message }
}

fn default_help(code: Code, is_plain: bool) -> Option<&'static str> {
    Some(match code {
        Code::Permission if is_plain => {
            "guard the data with one lock wherever it is used, or make it thread-safe or immutable"
        }
        Code::Permission => {
            "ask for the permission with `requires` or `context`, or get it from a lock or a join"
        }
        Code::Precondition => {
            "establish it before the call, or require it of this member's own callers"
        }
        Code::Postcondition => {
            "mend the code, strengthen the precondition or a loop invariant, or promise less"
        }
        Code::Assertion => {
            "if it is true, state what it follows from in a precondition, an invariant or a callee's postcondition"
        }
        Code::LoopInvariant => "weaken the invariant, or add to it what it depends on",
        Code::MonitorInvariant => "restore the invariant before this point, on every path",
        Code::Override => "an override may ask for less and promise more, never the reverse",
        Code::Hint => "hold what the step needs first, with the same arguments",
        Code::Axiom => "an axiom must follow from the definitions of each class that has it",
        _ => return None,
    })
}

pub fn too_much_work(member: &crate::ir::Member) -> Diagnostic {
    Diagnostic::error(Code::Timeout, member.name_span, format!("`{}` takes too much work to prove", member.name))
.with_help("split it into smaller methods, give what it calls simpler contracts, or raise `budget` in jverify.toml")
}

pub fn misinferred(member: &crate::ir::Member) -> Diagnostic {
    Diagnostic::error(
        Code::Unsupported,
        member.name_span,
        format!("no contract could be inferred for `{}`", member.name),
    )
    .with_help(
        "write one: say what it needs with `requires`, and what it gives back with `ensures`",
    )
}
