//! Virtual calls. A written contract speaks for every override; without one, a call is proved
//! against each implementation that its receiver may have.

use super::failure::Outcome;
use super::functions::Call;
use super::model::Intrinsic;
use super::state::State;
use super::verifier::Verifier;
use crate::ir::{Body, ClassId, ClassKind, Expr, ExprKind, MemberId, Node, Op, Var};
use crate::smt::{Hierarchy, Kind, Sort, Tag, Term};

/// Up to this many implementations are told apart even if they ask for nothing.
const MAX_EXACT_CASES: usize = 3;
/// A call with more demanding implementations than this meets the needs of none, and each of them
/// is left undecided instead. That costs one verdict for each, rather than one for each caller.
const MAX_DEMANDING: usize = 4;
/// Which of more implementations than this runs is not tied to the receiver's class.
const MAX_TESTS: usize = 8;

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
}

type Work<'w, 'a> = dyn FnMut(&mut Verifier<'a>, &mut State, Target) -> Outcome<Term> + 'w;

impl<'a> Verifier<'a> {
    pub fn dispatch(&mut self, st: &State, member: MemberId, receiver: Option<Term>) -> Dispatch {
        let mut dispatch = Dispatch {
            cases: Vec::new(),
            otherwise: member,
            is_certain: true,
        };
        let (overriders, classes) = (self.model.overriders(member), &self.model.classes);
        if overriders.is_empty() {
            return dispatch;
        }
        let tags = receiver.map_or(Vec::new(), |receiver| {
            self.smt.known_tags(st.path, receiver)
        });
        for &(class, implementation) in overriders {
            let own = classes.class_tag(class);
            if tags.iter().any(|&tag| classes.implies(tag, own)) {
                dispatch.otherwise = implementation;
                break;
            }
            if !tags.iter().any(|&tag| classes.excludes(tag, own)) {
                dispatch.is_certain = false;
                let runs_target = self.model.library.intrinsic(implementation)
                    == Some(Intrinsic::RunTarget)
                    && !self.is_in_target;
                if !self.model.is_library(implementation) || runs_target {
                    dispatch.cases.push((class, implementation));
                }
            }
        }
        dispatch
    }

    fn has_source_contract(&self, member: MemberId) -> bool {
        self.program[member].contract.is_some() && !self.model.is_library(member)
    }

    /// Whether a call needs no more than that the member does not fail.
    fn is_undemanding(&self, member: MemberId, may_be_confined: bool) -> bool {
        let declared = &self.program[member];
        let inferred = self.summaries.contracts[member.0 as usize]
            .as_ref()
            .map(|inferred| &inferred.contract);
        let is_lambda = self.program[declared.class].kind == ClassKind::Lambda;
        match (&declared.contract, inferred) {
            _ if declared.is_broken || self.model.is_library(member) => false,
            (Some(contract), _) => contract.requires.is_literally(true),
            // A lambda that asks for something is never stored, so it cannot come from the heap.
            (None, Some(contract)) => {
                contract.requires.is_literally(true) || (is_lambda && !may_be_confined)
            }
            (None, None) => matches!(declared.body, Body::None),
        }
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

    /// An object of a dependency's type is of no source class that has only source ancestors.
    fn is_unrelated(&self, tags: &[Tag], class: ClassId) -> bool {
        let classes = &self.model.classes;
        let is_opaque = |&tag: &Tag| {
            classes
                .class_of_tag(tag)
                .is_some_and(|it| self.program[it].kind == ClassKind::Opaque)
        };
        let is_self_made = |&class: &ClassId| {
            let is_known = |&parent: &ClassId| {
                parent == self.model.library.object || !self.model.is_library_class(parent)
            };
            !classes.has_opaque_ancestor(class) && classes.ancestors(class).iter().all(is_known)
        };
        tags.iter().any(is_opaque)
            && !tags
                .iter()
                .filter_map(|&tag| classes.class_of_tag(tag))
                .any(|known| is_self_made(&known) && known != self.model.library.object)
            && [class]
                .iter()
                .chain(classes.subtypes(class))
                .all(is_self_made)
    }

    /// Whether the object may be a lambda that has not been checked for running anywhere.
    fn may_be_confined(&mut self, st: &State, object: Term) -> bool {
        let object = self.smt.representative(st.path, object);
        if let Some((_, a, b)) = self.smt.as_ite(object) {
            return self.may_be_confined(st, a) || self.may_be_confined(st, b);
        }
        if self.is_in_target || matches!(self.smt.kind(object), Kind::Allocated(_)) {
            return true;
        }
        let arguments = self.entry.arguments.clone();
        let is_kept = |(position, &parameter): (usize, &Term)| {
            if self.smt.sort(parameter) != Sort::REF {
                return false;
            }
            let is_same = self.smt.eq(parameter, object);
            self.smt.glance(st.path, is_same) == Some(true)
                && !self.model.lets_go(self.id, position)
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
        if call.member == self.model.library.to_string {
            let tags = self.smt.known_tags(st.path, receiver);
            cases.retain(|&(class, _)| !self.is_unrelated(&tags, class));
        }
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
        let demands: Vec<bool> = (cases.iter())
            .map(|&(_, case)| !self.is_undemanding(case, may_be_confined))
            .collect();
        let is_own = |case: MemberId| !self.model.is_library(case);
        let demanding = cases
            .iter()
            .zip(&demands)
            .filter(|&(&(_, case), &demands)| demands && is_own(case));
        let is_wide = demanding.count() > MAX_DEMANDING;
        let is_link = self.links.contains_key(&receiver);
        for (&(class, case), demands) in cases.iter().zip(demands) {
            // `Thread.run` needs nothing itself, and its target is one of the other cases.
            let is_presumed = demands
                && !self.model.is_library(case)
                && (is_wide || (is_link && self.leads_on(case, cases.len() > 1 || !is_closed)));
            if is_presumed {
                self.presumed.entry(case).or_insert(call.span);
            }
            let is_exact =
                demands || (cases.len() <= MAX_EXACT_CASES && self.is_undemanding(case, true));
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
            let tests: Vec<Term> = lumped
                .iter()
                .take(MAX_TESTS)
                .map(|&(class, _)| self.is_a(receiver, class))
                .collect();
            branches.push((
                if lumped.len() < MAX_TESTS {
                    self.smt.any(&tests)
                } else {
                    self.smt.fresh(Sort::BOOL)
                },
                None,
            ));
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
