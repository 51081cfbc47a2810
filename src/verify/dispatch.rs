//! Virtual calls. A written contract speaks for every override; without one, a call is proved
//! against each implementation that its receiver may have.

use serde::{Deserialize, Serialize};

use super::failure::Outcome;
use super::functions::Call;
use super::model::{Content, Model};
use super::state::State;
use super::verifier::Verifier;
use crate::ir::Intrinsic;
use crate::ir::{Body, ClassId, ClassKind, Expr, ExprKind, MemberId, Node, Op, Reader, Var};
use crate::limit::{Cutoff, Exceeded, Limit};
use crate::smt::{Hierarchy, Kind, Sort, Tag, Term};

/// Up to this many implementations are told apart even if they ask for nothing.
const MAX_EXACT_CASES: Cutoff = 3;
/// A call with more demanding implementations than this meets the needs of none, and each of them
/// is left undecided instead. That costs one verdict for each, rather than one for each caller.
const MAX_DEMANDING: Limit = Limit::new(4);
/// A call with more implementations than this, in code with no contract, does not look at them.
/// Such calls would tie all that is inferred in a large program into one knot.
const MAX_CASES: Limit = Limit::new(8);
/// Which of more implementations than this runs is not tied to the receiver's class.
const MAX_TESTS: Limit = Limit::new(7);

pub struct Dispatch {
    /// The source implementations that may run, most specific first.
    pub cases: Vec<(ClassId, MemberId)>,
    /// What runs if none of them does, or a library method that speaks for what does.
    pub otherwise: MemberId,
    /// No override can run in place of `otherwise`.
    pub is_certain: bool,
}

pub enum Target<'t> {
    One(&'t Call),
    /// Any of these, none of which asks for anything.
    Undemanding(&'t [MemberId]),
    /// Any override, taken to ask for nothing.
    Anyone,
}

type Work<'w, 'a> = dyn FnMut(&mut Verifier<'a>, &mut State, Target) -> Outcome<Term> + 'w;

impl Dispatch {
    pub fn new(model: &Model, member: MemberId, tags: &[Tag], is_in_target: bool) -> Dispatch {
        let mut dispatch = Dispatch {
            cases: Vec::new(),
            otherwise: member,
            is_certain: true,
        };
        let classes = &model.classes;
        let is_foreign = member == model.library.to_string && is_foreign(model, tags);
        for &(class, implementation) in model.overriders(member) {
            let own = classes.class_tag(class);
            if tags.iter().any(|&tag| classes.implies(tag, own)) {
                dispatch.otherwise = implementation;
                break;
            }
            if !tags.iter().any(|&tag| classes.excludes(tag, own)) {
                dispatch.is_certain = false;
                let runs_target = || {
                    !is_in_target && model.intrinsic(implementation) == Some(Intrinsic::RunTarget)
                };
                let is_unrelated = || {
                    is_foreign
                        && [class]
                            .iter()
                            .chain(classes.subtypes(class))
                            .all(|&class| is_self_made(model, class))
                };
                // A library's method speaks for the library's overrides of it.
                let is_spoken_for =
                    model.is_library(implementation) && model.is_library(member) && !runs_target();
                if !is_spoken_for && !is_unrelated() {
                    dispatch.cases.push((class, implementation));
                }
            }
        }
        dispatch
    }
}

/// A call that meets the needs of none of the implementations that it may reach.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Presumption {
    /// The called member, and one implementation.
    Of(MemberId, MemberId),
    /// The called member, what is known of the receiver, and whether that may be a confined lambda.
    OfOverrides(MemberId, Vec<Tag>, bool),
}

impl Presumption {
    pub fn called(&self) -> MemberId {
        let (Presumption::Of(called, _) | Presumption::OfOverrides(called, ..)) = *self;
        called
    }

    /// The members that do have needs, and so cannot count as proved.
    pub fn victims(&self, model: &Model, summaries: &Reader) -> Vec<MemberId> {
        let (member, tags, may_be_confined) = match self {
            Presumption::Of(_, member) => return vec![*member],
            Presumption::OfOverrides(member, tags, may_be_confined) => {
                (*member, tags, *may_be_confined)
            }
        };
        let Dispatch {
            cases, otherwise, ..
        } = Dispatch::new(model, member, tags, true);
        let is_covered = |case: MemberId| {
            model.program[otherwise].contract.is_some()
                && !model.is_library(otherwise)
                && model.program[case].overrides.contains(&otherwise)
        };
        let cases = cases.into_iter().map(|(_, case)| case);
        cases
            .filter(|&case| {
                !is_covered(case) && !is_undemanding(model, summaries, case, may_be_confined)
            })
            .collect()
    }
}

/// Whether an object is known only by a dependency's type, which no class of the sources has unless
/// it extends something from outside them.
fn is_foreign(model: &Model, tags: &[Tag]) -> bool {
    let classes = || {
        tags.iter()
            .filter_map(|&tag| model.classes.class_of_tag(tag))
    };
    classes().any(|class| model.program[class].kind == ClassKind::Opaque)
        && classes().all(|class| class == model.library.object || !is_self_made(model, class))
}

fn is_self_made(model: &Model, class: ClassId) -> bool {
    let is_own =
        |&parent: &ClassId| parent == model.library.object || !model.is_library_class(parent);
    !model.classes.has_opaque_ancestor(class) && model.classes.ancestors(class).iter().all(is_own)
}

/// Whether a call needs no more than that the member does not fail.
fn is_undemanding(
    model: &Model,
    summaries: &Reader,
    member: MemberId,
    may_be_confined: bool,
) -> bool {
    let declared = &model.program[member];
    let is_lambda = model.program[declared.class].kind == ClassKind::Lambda;
    match (&declared.contract, summaries.contract(member)) {
        _ if declared.is_broken || model.is_library(member) => false,
        (Some(contract), _) => {
            let states_lockset =
                |formula| model.predicates.formula_holds(formula, Content::Lockset);
            contract.requires.is_literally(true) && !contract.formulas().any(states_lockset)
        }
        // A lambda that asks for something is never stored, so it cannot come from the heap.
        (None, Some(inferred)) => {
            inferred.contract.requires.is_literally(true) || (is_lambda && !may_be_confined)
        }
        (None, None) => matches!(declared.body, Body::None),
    }
}

impl<'a> Verifier<'a> {
    pub fn dispatch(&mut self, st: &State, member: MemberId, receiver: Option<Term>) -> Dispatch {
        let tags = match receiver.filter(|_| !self.model.overriders(member).is_empty()) {
            Some(receiver) => self.smt.known_tags(st.path, receiver),
            None => Vec::new(),
        };
        Dispatch::new(self.model, member, &tags, self.is_in_target)
    }

    fn has_source_contract(&self, member: MemberId) -> bool {
        self.program[member].contract.is_some() && !self.model.is_library(member)
    }

    /// Whether meeting the member's needs, for an object in a field, would go on down a chain of
    /// delegates that has no end.
    fn leads_on(&self, member: MemberId, has_rivals: bool) -> bool {
        let is_own = |node: Node| {
            matches!(
                node,
                Node::Expr(Expr {
                    kind: ExprKind::Var(Var::THIS),
                    ..
                })
            )
        };
        let tests_field = |node: Node| {
            matches!(node, Node::Expr(Expr { kind: ExprKind::Op(Op::InstanceOf(_), operands), .. })
                if matches!(operands[0].kind, ExprKind::Field(Some(_), _)))
        };
        self.summaries.contract(member).is_some_and(|inferred| {
            let requires = Node::Formula(&inferred.contract.requires);
            (member == self.id && requires.any(is_own)) || (has_rivals && requires.any(tests_field))
        })
    }

    /// Whether the object may be a lambda that has not been checked for running anywhere.
    fn may_be_confined(&mut self, st: &State, object: Term) -> bool {
        let (mut objects, mut next) = (vec![self.smt.representative(st.path, object)], 0);
        while let Some(&object) = objects.get(next) {
            next += 1;
            let Some((_, a, b)) = self.smt.as_ite(object) else {
                if self.is_in_target || self.is_made_here_or_lent(st, object) {
                    return true;
                }
                continue;
            };
            for side in [a, b] {
                // `x == (c ? x : y)` makes a side stand for the whole.
                for name in [side, self.smt.representative(st.path, side)] {
                    objects.extend((!objects.contains(&name)).then_some(name));
                }
            }
        }
        false
    }

    fn is_made_here_or_lent(&mut self, st: &State, object: Term) -> bool {
        let class = self.exact_class(st, object);
        if class.is_some_and(|class| self.model.is_closure(class))
            || matches!(self.smt.kind(object), Kind::Allocated(_))
        {
            return true;
        }
        let arguments = self.entry.arguments.clone();
        let is_kept = |(position, &parameter): (usize, &Term)| {
            if self.smt.sort(parameter) != Sort::REF {
                return false;
            }
            let is_same = self.smt.eq(parameter, object);
            self.smt.glance(st.path, is_same) == Some(true)
                && !self
                    .model
                    .read_fate(self.summaries, self.id, position, false)
                    .escapes
        };
        arguments.iter().enumerate().any(is_kept)
    }

    /// Does the work for each implementation, on the paths where it is the one that runs.
    pub fn dispatched(
        &mut self,
        st: &mut State,
        call: &Call,
        work: &mut Work<'_, 'a>,
    ) -> Outcome<Term> {
        let Some(receiver) = call
            .receiver
            .filter(|_| !call.is_direct && !self.has_source_contract(call.member))
        else {
            return work(self, st, Target::One(call));
        };
        let Dispatch {
            mut cases,
            otherwise,
            ..
        } = self.dispatch(st, call.member, Some(receiver));
        if self.has_source_contract(otherwise) {
            cases.retain(|&(_, case)| !self.program[case].overrides.contains(&otherwise));
        }
        let mut lumped = Vec::new();
        let mut branches = Vec::new();
        let may_be_confined = !cases.is_empty() && self.may_be_confined(st, receiver);
        let base = &self.program[otherwise];
        let is_closed = matches!(base.body, Body::None)
            && base.contract.is_none()
            && !self.model.is_library(otherwise);
        if MAX_CASES.check(cases.len()).is_err()
            && self.member.contract.is_none()
            && !self.member.is_pure
        {
            let mut tags = self.smt.known_tags(st.path, receiver);
            tags.sort_unstable();
            tags.dedup();
            let presumption = Presumption::OfOverrides(call.member, tags, may_be_confined);
            self.journal.presume(presumption, call.span);
            let is_override = if is_closed {
                Term::TRUE
            } else {
                self.smt.fresh(Sort::BOOL)
            };
            return self.branch(st, is_override, |this, st, is_override| match is_override {
                true => work(this, st, Target::Anyone),
                false => this.descend(st, call, &[(Term::TRUE, Some(otherwise))], 0, &[], work),
            });
        }
        let is_undemanding = |this: &Self, case, may_be_confined| {
            is_undemanding(this.model, this.summaries, case, may_be_confined)
        };
        let demands: Vec<bool> = (cases.iter())
            .map(|&(_, case)| !is_undemanding(self, case, may_be_confined))
            .collect();
        let is_own = |case: MemberId| !self.model.is_library(case);
        let demanding = cases
            .iter()
            .zip(&demands)
            .filter(|&(&(_, case), &demands)| demands && is_own(case));
        let is_wide = MAX_DEMANDING.check(demanding.count()).is_err();
        let is_link = self.links.contains_key(&receiver);
        for (&(class, case), demands) in cases.iter().zip(demands) {
            // `Thread.run` needs nothing itself, and its target is one of the other cases.
            let is_presumed = demands
                && !self.model.is_library(case)
                && (is_wide || (is_link && self.leads_on(case, cases.len() > 1 || !is_closed)));
            if is_presumed {
                self.journal
                    .presume(Presumption::Of(call.member, case), call.span);
            }
            let is_exact =
                demands || (cases.len() <= MAX_EXACT_CASES && is_undemanding(self, case, true));
            if !is_exact || is_wide || is_presumed {
                lumped.push((class, case));
                continue;
            }
            let mut parts = vec![self.is_a(receiver, class)];
            let classes = &self.model.classes;
            for &(earlier, _) in lumped.iter().filter(|&&(earlier, _)| {
                classes.is_subtype(earlier, class)
                    || self.program[class].kind == ClassKind::Interface
            }) {
                let belongs = self.is_a(receiver, earlier);
                parts.push(self.smt.not(belongs));
            }
            branches.push((self.smt.all(&parts), Some(case)));
        }
        if !lumped.is_empty() {
            let is_one_of_them = match MAX_TESTS.check(lumped.len()) {
                Ok(()) => {
                    let tests: Vec<Term> = lumped
                        .iter()
                        .map(|&(class, _)| self.is_a(receiver, class))
                        .collect();
                    self.smt.any(&tests)
                }
                Err(Exceeded) => self.smt.fresh(Sort::BOOL),
            };
            branches.push((is_one_of_them, None));
        }
        match branches.last() {
            // The sources are the whole program, so one of their implementations runs.
            Some(_) if is_closed => {
                let conditions: Vec<Term> =
                    branches.iter().map(|&(condition, _)| condition).collect();
                let some = self.smt.any(&conditions);
                self.assume(st, some);
                let last = branches.len() - 1;
                self.descend(st, call, &branches, last, &lumped, work)
            }
            _ => {
                branches.push((Term::TRUE, Some(otherwise)));
                self.descend(st, call, &branches, branches.len() - 1, &lumped, work)
            }
        }
    }

    fn descend(
        &mut self,
        st: &mut State,
        call: &Call,
        branches: &[(Term, Option<MemberId>)],
        last: usize,
        lumped: &[(ClassId, MemberId)],
        work: &mut Work<'_, 'a>,
    ) -> Outcome<Term> {
        let (condition, case) = branches[0];
        if last == 0 {
            self.assume(st, condition);
        }
        self.branch(
            st,
            if last == 0 { Term::TRUE } else { condition },
            |this, st, is_chosen| match case {
                _ if !is_chosen => this.descend(st, call, &branches[1..], last - 1, lumped, work),
                Some(member) => {
                    let givens = if member == call.member {
                        call.givens.clone()
                    } else {
                        Vec::new()
                    };
                    work(
                        this,
                        st,
                        Target::One(&Call {
                            member,
                            givens,
                            ..call.clone()
                        }),
                    )
                }
                None => work(
                    this,
                    st,
                    Target::Undemanding(
                        &lumped.iter().map(|&(_, member)| member).collect::<Vec<_>>(),
                    ),
                ),
            },
        )
    }
}
