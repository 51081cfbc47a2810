//! Spec functions and pure methods: a value that depends only on the arguments and on the snapshot
//! of the precondition.

use super::failure::{Blame, Failure, Outcome};
use super::operators::Site;
use super::state::{Frame, Lineage, Past, State};
use super::types::sort_of;
use super::verifier::Verifier;
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::ir::{Contract, Expr, Invocation, MemberId, MemberKind, Type};
use crate::limit::Cutoff;
use crate::smt::{Kind, Late, Shape, Sort, Symbol, Term};

/// How deep a function is unfolded on constants, which costs the solver nothing.
const MAX_CONSTANT_DEPTH: Cutoff = 24;

/// A call with its operands evaluated.
#[derive(Clone)]
pub struct Call {
    pub member: MemberId,
    pub receiver: Option<Term>,
    pub arguments: Vec<Term>,
    pub is_direct: bool,
    pub givens: Vec<(usize, Term)>,
    pub span: Span,
}

impl Call {
    pub fn plain(member: MemberId, receiver: Term, arguments: Vec<Term>, span: Span) -> Call {
        Call {
            member,
            receiver: Some(receiver),
            arguments,
            is_direct: false,
            givens: Vec::new(),
            span,
        }
    }
}

impl<'a> Verifier<'a> {
    pub fn evaluate_givens(
        &mut self,
        st: &mut State,
        givens: &'a [(usize, Expr)],
    ) -> Outcome<Vec<(usize, Term)>> {
        givens
            .iter()
            .map(|(position, value)| Ok((*position, self.evaluate(st, value)?)))
            .collect()
    }

    pub fn evaluate_call(
        &mut self,
        st: &mut State,
        call: &'a Invocation<Expr>,
        span: Span,
    ) -> Outcome<Term> {
        let site = Site {
            span,
            is_code: false,
        };
        let receiver = call
            .receiver
            .as_ref()
            .filter(|_| !self.program[call.member].is_static);
        let receiver = receiver
            .map(|receiver| self.evaluate(st, receiver))
            .transpose()?;
        let (arguments, givens) = (
            self.evaluate_all(st, &call.arguments)?,
            self.evaluate_givens(st, &call.givens)?,
        );
        receiver
            .iter()
            .try_for_each(|&receiver| self.dereference(st, receiver, site))?;
        let call = Call {
            member: call.member,
            receiver,
            arguments,
            is_direct: call.is_direct,
            givens,
            span,
        };
        self.apply_function(st, &call, st.frame.is_checked)
    }

    pub fn callee_frame(&mut self, st: &State, call: &Call, contract: &Contract) -> Frame {
        let mut frame = self.frame(call.member, call.receiver, &call.arguments);
        call.givens
            .iter()
            .for_each(|&(position, value)| frame.set(contract.givens[position], value));
        // A method with no written contract is proved only with its object's whole predicates.
        let callee = &self.program[call.member];
        let has_views = callee.contract.is_some() || callee.kind == MemberKind::Constructor;
        frame.view = (call.is_direct && has_views).then(|| {
            self.model
                .super_view(self.program[st.frame.member].class, call.member)
        });
        frame
    }

    /// That the receiver exists and the operands lie in their types, which a contract's may not.
    pub fn operands_fit(&mut self, call: &Call, contract: &Contract) -> Term {
        let callee = &self.program[call.member];
        let givens = call
            .givens
            .iter()
            .map(|&(position, value)| (contract.givens[position], value));
        let mut parts = Vec::from_iter(call.receiver.map(|receiver| self.smt.non_null(receiver)));
        for (var, value) in callee
            .parameters
            .iter()
            .copied()
            .zip(call.arguments.iter().copied())
            .chain(givens)
        {
            if matches!(callee.type_of(var), Type::Int(_) | Type::Frac) {
                parts.push(self.has_type(value, callee.type_of(var)));
            }
        }
        self.smt.all(&parts)
    }

    pub fn apply_function(
        &mut self,
        st: &mut State,
        call: &Call,
        is_checked: bool,
    ) -> Outcome<Term> {
        self.rely_on(st, call.member)?;
        self.spend(st)?;
        let (mut own, mut is_certain, mut refined) = (call.clone(), true, None);
        if !call.is_direct {
            let dispatch = self.dispatch(st, call.member, call.receiver);
            let (target, is_alike) = (
                dispatch.otherwise,
                self.model.is_library(dispatch.otherwise) == self.model.is_library(call.member),
            );
            let origin = |id: MemberId| {
                self.program[id]
                    .contract
                    .as_ref()
                    .map(|contract| contract.origin)
            };
            is_certain = dispatch.is_certain && origin(target) == origin(call.member);
            if origin(target) == origin(call.member) {
                own.member = target;
            } else if is_alike && self.program[target].is_pure {
                refined = Some(Call {
                    member: target,
                    givens: Vec::new(),
                    ..call.clone()
                });
            }
        }
        let saved = (
            self.demands.take(),
            self.conditions.take(),
            self.lineages.take(),
            self.sees_all,
            self.is_entering,
            std::mem::take(&mut self.is_lending),
        );
        (self.sees_all, self.is_entering) = (self.sees_all || !is_checked, false);
        let result = self.function_value(st, &own, is_checked, is_certain);
        (
            self.demands,
            self.conditions,
            self.lineages,
            self.sees_all,
            self.is_entering,
            self.is_lending,
        ) = saved;
        let (value, is_defined) = result?;
        if let Some(refined) = refined {
            let exact = self.under(st, is_defined, |this, st| {
                this.apply_function(st, &refined, false)
            })?;
            let agrees = self.smt.eq(value, exact);
            self.assume_if(st, is_defined, agrees);
        }
        Ok(value)
    }

    /// The application, and the condition under which it means something.
    fn function_value(
        &mut self,
        st: &mut State,
        call: &Call,
        is_checked: bool,
        is_certain: bool,
    ) -> Outcome<(Term, Term)> {
        let callee = &self.program[call.member];
        let (Some(contract), Some(result)) = (&callee.contract, callee.result) else {
            return self.unsupported(st, call.span, "the value of a method that is not pure");
        };
        // A precondition may name its own function.
        self.smt.check_stack();
        let leads_back = self.must_descend(call);
        let mut scratch = State {
            heap: st.readable(),
            ..st.clone()
        };
        let (mut frame, fits) = (
            self.callee_frame(st, call, contract),
            self.operands_fit(call, contract),
        );
        frame.old = Some(std::rc::Rc::new(Past {
            heap: scratch.heap.clone(),
            lockset: st.lockset,
        }));
        self.conditions = (!is_checked).then(|| vec![fits]);
        self.lineages = (is_checked && leads_back).then(Vec::new);
        let variables = [&callee.parameters[..], &contract.givens].concat();
        let mut snapshot = if is_checked {
            self.establish(&mut scratch, fits, call.span)
                .map(|()| Term::UNIT)
        } else {
            Ok(Term::UNIT)
        };
        if snapshot.is_ok() {
            snapshot = self.within(&mut scratch, &mut frame, |this, st| {
                this.consume_for(st, &contract.requires, &variables)
            });
        }
        let (conditions, lineages) = (
            self.conditions.take().unwrap_or_default(),
            self.lineages.take(),
        );
        let snapshot = match snapshot {
            Err(failure) if !is_checked && !failure.is_final() => {
                return Ok((self.fresh(sort_of(callee.type_of(result))), Term::FALSE));
            }
            snapshot => snapshot.map_err(|failure| self.blame_precondition(failure, call))?,
        };
        st.path = scratch.path;
        frame.reading = frame.old.as_ref().map(|old| old.heap.clone());
        if let Some(lineages) = lineages {
            self.check_descent(st, call, &mut frame, &lineages)?;
        }
        let mut operands = Vec::new();
        for (position, &var) in contract
            .givens
            .iter()
            .enumerate()
            .filter(|&(_, &var)| self.model.reads_given(call.member, var))
        {
            // Matching may find several values, and caller and callee must mean the same one.
            if call.givens.iter().all(|&(passed, _)| passed != position)
                && !self.model.heap_decides(&contract.requires, var)
            {
                let message = format!(
                    "the value of `{}` depends on its `given {}`, which the heap does not decide",
                    callee.name, callee.variables[var.0 as usize].name
                );
                return Err(Failure::error(
                    Diagnostic::error(Code::Type, call.span, message)
                        .with_help("make it a parameter, or pass it by hand"),
                    st,
                ));
            }
            operands.extend(frame.get(var));
        }
        operands.extend(
            call.receiver
                .iter()
                .chain(&call.arguments)
                .chain(Some(&snapshot).filter(|_| !contract.requires.is_pure())),
        );
        if self.model.may_give_static(contract.origin) {
            // Like the static field, its value may be an object that is made later.
            let statics = self.smt.app(Symbol("statics", 0), &[], Sort::SNAPSHOT);
            self.smt.mark_late(statics, Late::Itself);
            operands.push(statics);
        }
        let is_overridden = call.is_direct && !self.model.overriders(call.member).is_empty();
        let symbol = if is_overridden {
            Symbol("super", call.member.0)
        } else {
            Symbol("function", contract.origin.0)
        };
        let value = self
            .smt
            .app(symbol, &operands, sort_of(callee.type_of(result)));
        let is_defined = self.smt.all(&conditions);
        // A function that is being proved may not lean on itself, except where it descends.
        if is_checked || !leads_back {
            frame.set(result, value);
            self.within(st, &mut frame, |this, st| {
                this.under(st, is_defined, |this, st| {
                    this.reveal(st, call, value, is_certain)
                })
            })?;
        }
        Ok((value, is_defined))
    }

    /// Assumes an application's postcondition and, a level at a time, its definition.
    fn reveal(
        &mut self,
        st: &mut State,
        call: &Call,
        value: Term,
        is_certain: bool,
    ) -> Outcome<()> {
        let callee = &self.program[call.member];
        let (Some(contract), Some(result)) = (&callee.contract, callee.result) else {
            return Ok(());
        };
        let is_constant = !call.arguments.is_empty()
            && call
                .arguments
                .iter()
                .all(|&argument| matches!(self.smt.kind(argument), Kind::Number(_) | Kind::SeqOf))
            && self.revealing.len() < MAX_CONSTANT_DEPTH;
        let costs = self.model.is_recursive(call.member) && !is_constant;
        let level = self.revealing.iter().filter(|&&costs| costs).count() as u32;
        let is_known =
            |&(path, known): &(_, u32)| known <= level && self.smt.descends_from(st.path, path);
        if (costs && level > self.fuel)
            || self
                .applications
                .get(&(value, call.member))
                .is_some_and(is_known)
        {
            return Ok(());
        }
        self.revealing.push(costs);
        let was_seeing = std::mem::replace(&mut self.sees_all, true);
        let result = (|| {
            self.assume_declared(st, result)?;
            let mut returns = Term::TRUE;
            for signal in &contract.signals {
                self.havoc(st, &[signal.exception])?;
                let throws = self.facts_of(st, &signal.formula)?;
                let passes = self.smt.not(throws);
                returns = self.smt.and(returns, passes);
            }
            self.under(st, returns, |this, st| {
                this.produce_facts(st, &contract.ensures)
            })?;
            match callee.definition.as_ref().filter(|_| is_certain) {
                Some(_) if costs && level == self.fuel => self.has_run_dry = true,
                Some(definition) => {
                    let body = self.under(st, returns, |this, st| this.evaluate(st, definition))?;
                    let agrees = self.smt.eq(value, body);
                    self.assume_if(st, returns, agrees);
                }
                None => {}
            }
            Ok(())
        })();
        self.sees_all = was_seeing;
        self.revealing.pop();
        if is_certain {
            self.applications
                .insert((value, call.member), (st.path, level));
        }
        result
    }

    pub fn evaluate_measure(&mut self, st: &mut State, measure: &'a [Expr]) -> Outcome<Vec<Term>> {
        let values = self.evaluate_all(st, measure)?;
        let as_number = |value: Term| match self.smt.sort(value).shape() {
            Shape::Seq(_) => self.smt.seq_length(value),
            _ => value,
        };
        let values: Vec<Term> = values.into_iter().map(as_number).collect();
        match values
            .iter()
            .position(|&value| self.smt.sort(value) != Sort::INT)
        {
            Some(position) => self.unsupported(
                st,
                measure[position].span,
                "a measure that is no integer or sequence",
            ),
            None => Ok(values),
        }
    }

    /// Lexicographically smaller, at a position where the larger is not negative.
    pub fn is_smaller(&mut self, now: &[Term], before: &[Term]) -> Term {
        now.iter()
            .zip(before)
            .rev()
            .fold(Term::FALSE, |later, (&now, &before)| {
                let parts = [self.smt.lt(now, before), self.smt.le(Term::ZERO, before)];
                let (here, same) = (self.smt.all(&parts), self.smt.eq(now, before));
                let deeper = self.smt.and(same, later);
                self.smt.or(here, deeper)
            })
    }

    pub fn must_descend(&self, call: &Call) -> bool {
        let is_bound = self.must_end()
            || !matches!(
                self.member.kind,
                MemberKind::Method | MemberKind::Constructor
            );
        if self.is_refining {
            // Callers descend by the overridden precondition, so the override's may be no larger.
            let callee = &self.program[call.member];
            return (callee.is_pure || callee.kind != MemberKind::Method)
                && self.model.is_recursive(call.member)
                && !self.model.is_measured(call.member);
        }
        is_bound && self.model.leads_back(self.id, call.member, call.is_direct)
    }

    /// A recursive call must lower the measure, or else work on what came out of opening a
    /// predicate of the precondition.
    pub fn check_descent(
        &mut self,
        st: &mut State,
        call: &Call,
        frame: &mut Frame,
        taken: &[Option<Lineage>],
    ) -> Outcome<()> {
        let callee = &self.program[call.member];
        let error = |help: &str| {
            Diagnostic::error(
                Code::Termination,
                call.span,
                format!("this recursive call of `{}` may never end", callee.name),
            )
            .with_help(help)
        };
        if !self.is_refining && self.model.is_measured(self.id) {
            let measure = callee
                .contract
                .as_ref()
                .map_or(&[][..], |contract| &contract.decreases);
            let before = self.measure.clone().unwrap_or_default();
            if measure.is_empty() || measure.len() != before.len() {
                return Err(Failure::error(
                    error(
                        "give every member of the cycle a `decreases` clause of the same length, and call none from a precondition",
                    ),
                    st,
                ));
            }
            let now = self.within(st, frame, |this, st| this.evaluate_measure(st, measure))?;
            let descends = self.is_smaller(&now, &before);
            return self.establish(st, descends, call.span).blame(|| {
                error(
                    "make the `decreases` measure smaller at the call, and not negative before it",
                )
            });
        }
        let pieces: Option<Vec<Lineage>> = taken.iter().copied().collect();
        let is_injective = |pieces: &Vec<Lineage>| {
            (1..pieces.len()).all(|at| {
                pieces[..at]
                    .iter()
                    .all(|other| other.root != pieces[at].root)
            })
        };
        let pieces = pieces.filter(is_injective);
        let mut shrunk = Vec::new();
        if self.is_refining {
            shrunk.extend(pieces.map(|_| Term::TRUE));
        } else if let Some(pieces) = pieces.filter(|_| self.measure.is_some()) {
            let is_passed_on = |root| {
                pieces.contains(&Lineage {
                    root,
                    is_inner: false,
                })
            };
            shrunk.extend(
                (0..self.roots.len())
                    .filter(|&root| !is_passed_on(root))
                    .map(|root| self.roots[root]),
            );
        }
        let descends = self.smt.any(&shrunk);
        self.establish(st, descends, call.span)
            .blame(|| error("add a `decreases` clause, or recurse only on a predicate that came from opening one in the precondition"))
    }
}
