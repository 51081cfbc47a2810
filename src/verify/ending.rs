//! What an explored body ends with: what it still holds, what it has set, and what it throws.

use super::execute::{Exit, Leave, Raised};
use super::explore::{Need, What};
use super::state::{Resource, State};
use super::types::sort_of;
use super::verifier::Verifier;
use crate::ir::{
    Arithmetic, ClassId, Comparison, Constant, Expr, ExprKind, FieldId, FieldKind, Formula,
    MemberKind, Numeric, Op, Root, Route, Type, Var,
};
use crate::limit::Cutoff;
use crate::smt::{Kind, Sort, Symbol, Term};

/// Bounds on how far holdings are looked for, and on the size of a condition.
const MAX_ROUTE: Cutoff = 4;
const MAX_OBJECTS: Cutoff = 96;
const MAX_CONDITION: Cutoff = 24;
const MAX_THROWS: Cutoff = 8;
/// Each class of exception is one more path at each call.
const MAX_CLASSES: Cutoff = 5;

/// What is known of a value at every return.
#[derive(Clone, Debug, PartialEq)]
pub enum Known {
    Constant(Constant),
    /// It is what this route gave on entry.
    Entry(Route),
    Class(ClassId),
    NonNull,
}

pub struct Ending<'a> {
    verifier: Verifier<'a>,
    entry: State,
    returns: Vec<State>,
    /// One for each heap, and some of the rest, whose paths may leave a field with another value.
    throws: Vec<State>,
    other_throws: Vec<State>,
    raised: Vec<Raised>,
}

impl<'a> Ending<'a> {
    pub(super) fn new(verifier: Verifier<'a>, entry: State, exits: Vec<Exit>) -> Self {
        let (mut returns, mut throws, mut all_raised) =
            (Vec::new(), Vec::<State>::new(), Vec::new());
        let mut other_throws = Vec::new();
        for Exit {
            kind, mut state, ..
        } in exits
        {
            match kind {
                Leave::Return(value) => {
                    verifier
                        .member
                        .result
                        .iter()
                        .filter(|_| value != Term::UNIT)
                        .for_each(|&result| state.frame.set(result, value));
                    returns.push(state);
                }
                Leave::Throw(_, raised) => {
                    all_raised.extend(raised.into_iter().filter(|raised| !raised.is_foreign));
                    if throws.iter().all(|other| other.heap != state.heap) {
                        throws.push(state);
                    } else if other_throws.len() < MAX_THROWS {
                        other_throws.push(state);
                    }
                }
                Leave::Break(_) => {}
            }
        }
        Ending {
            verifier,
            entry,
            returns,
            throws,
            other_throws,
            raised: all_raised,
        }
    }

    pub fn has_failed(&self) -> bool {
        self.verifier.journal.has_failed()
    }

    pub fn is_exhausted(&self) -> bool {
        self.verifier.is_exhausted()
    }

    /// For each slot, the first of its formulas that holds at every return, or at every throw,
    /// besides those chosen before it. `is_open` says whether a slot may follow those. The first
    /// formulas of the first `given` slots are together all that was held on entry.
    pub fn choose(
        &mut self,
        slots: &[&'a [Formula]],
        given: usize,
        at_throws: bool,
        is_open: impl Fn(usize, &[Option<usize>]) -> bool,
    ) -> Vec<Option<usize>> {
        let mut states = if at_throws {
            let others = self.other_throws.iter().filter(|_| slots.len() > given);
            self.throws.iter().chain(others).cloned().collect()
        } else {
            self.returns.clone()
        };
        let heaps: Vec<_> = states.iter().map(|st| st.heap.clone()).collect();
        let mut chosen = Vec::new();
        let mut rest = states.clone();
        if given > 0
            && rest
                .iter_mut()
                .all(|st| self.verifier.take_back(st, &self.entry.heap).is_ok())
        {
            (states, chosen) = (rest, vec![Some(0); given]);
        }
        for (position, &slot) in slots.iter().enumerate().skip(chosen.len()) {
            let mut holds = |formula: &'a Formula| {
                if self.verifier.is_exhausted() {
                    return false;
                }
                let mut after = states.clone();
                let does = after.iter_mut().zip(&heaps).all(|(st, heap)| {
                    let mut consume = |this: &mut Verifier<'a>, st: &mut State| {
                        this.matching(st, |this, st| {
                            st.frame.reading = Some(heap.clone());
                            this.consume_part(st, formula).map(drop)
                        })
                    };
                    // Which array a field has, after some paths have replaced it, may take the solver.
                    match given {
                        0 => self.verifier.thriftily(st, &mut consume).is_ok(),
                        _ => consume(&mut self.verifier, st).is_ok(),
                    }
                });
                if does {
                    states = after;
                }
                does
            };
            chosen.push(if is_open(position, &chosen) {
                slot.iter().position(&mut holds)
            } else {
                None
            });
        }
        chosen
    }

    /// What is held at the end, by routes that are followed in the final state.
    pub fn holdings(&mut self, at_throws: bool) -> Vec<Need> {
        let mut found: Vec<Need> = Vec::new();
        let states = if at_throws {
            &self.throws
        } else {
            &self.returns
        };
        for st in states
            .iter()
            .rev()
            .filter(|st| !st.heap.is_empty())
            .take(MAX_THROWS)
        {
            for need in self.verifier.holdings(st, at_throws) {
                found.extend(
                    found
                        .iter()
                        .all(|other| (&other.route, other.what) != (&need.route, need.what))
                        .then_some(need),
                );
            }
        }
        found
    }

    /// What is plainly true at every return of the result and of the receiver's own fields.
    pub fn facts(&mut self, written: &[FieldId]) -> Vec<(Route, Known)> {
        let (member, program) = (self.verifier.member, self.verifier.program);
        let mut routes = Vec::from_iter(member.result.map(|result| Route::new(Root::Var(result))));
        let mut fields = written.to_vec();
        if member.kind == MemberKind::Constructor {
            let inherited = self
                .verifier
                .model
                .classes
                .ancestors(member.class)
                .iter()
                .flat_map(|&class| &program[class].fields);
            fields.extend(inherited.filter(|&&field| {
                matches!(program[field].kind, FieldKind::Final | FieldKind::Frozen)
                    && !program[field].is_static
            }));
        }
        routes.extend(
            fields
                .into_iter()
                .map(|field| Route::new(Root::Var(Var::THIS)).then(field)),
        );
        let mut facts = Vec::new();
        for route in routes {
            let mut each = self
                .returns
                .iter()
                .map(|st| self.verifier.known(st, &route));
            let Some(mut common) = each.next() else { break };
            each.for_each(|known| common.retain(|fact| known.contains(fact)));
            facts.extend(common.into_iter().next().map(|known| (route, known)));
        }
        facts
    }

    /// Leaves out the classes that another covers, and of too many keeps only a common parent.
    fn widen(&self, by_class: &mut Vec<(ClassId, Vec<Vec<Term>>)>) {
        let (classes, library) = (&self.verifier.model.classes, &self.verifier.model.library);
        let is_within =
            |class, wider| wider == library.throwable || classes.is_subtype(class, wider);
        for parent in [
            None,
            library.exception("RuntimeException"),
            Some(library.throwable),
        ] {
            if let Some(parent) = parent.filter(|_| by_class.len() > MAX_CLASSES) {
                by_class.retain(|&(class, _)| class != parent);
                by_class.push((parent, vec![Vec::new()]));
            }
            let certain = by_class
                .iter()
                .filter(|(_, cases)| cases.len() > MAX_THROWS || cases.iter().any(Vec::is_empty));
            let certain: Vec<ClassId> = certain.map(|&(class, _)| class).collect();
            by_class.retain(|&(class, _)| {
                !certain
                    .iter()
                    .any(|&wider| wider != class && is_within(class, wider))
            });
        }
    }

    /// The classes that may be thrown, each with a condition on the entry state that it implies.
    pub fn throws(&mut self) -> Vec<(ClassId, Expr)> {
        let span = self.verifier.member.name_span;
        let constant = |value| Expr {
            kind: ExprKind::Constant(Constant::Bool(value)),
            span,
        };
        let choose = |condition, a, b| Expr {
            kind: ExprKind::If(Box::new(condition), Box::new(a), Box::new(b)),
            span,
        };
        let mut by_class: Vec<(ClassId, Vec<Vec<Term>>)> = Vec::new();
        for &raised in &self.raised {
            let class = raised.class;
            let mut conditions = self.verifier.smt.decisions(self.entry.path, raised.path);
            conditions.retain(|&condition| {
                self.verifier
                    .express(&self.entry, condition, &mut { MAX_CONDITION })
                    .is_some()
            });
            conditions.drain(..conditions.len().saturating_sub(3));
            match by_class.iter_mut().find(|(other, _)| *other == class) {
                Some((_, cases)) => {
                    cases.extend((!cases.contains(&conditions)).then_some(conditions))
                }
                None => by_class.push((class, vec![conditions])),
            }
        }
        by_class.sort_by_key(|&(class, _)| class);
        self.widen(&mut by_class);
        let mut condition_of = |cases: Vec<Vec<Term>>| {
            if cases.len() > MAX_THROWS || cases.iter().any(Vec::is_empty) {
                return constant(true);
            }
            let mut conjunction = |case: &Vec<Term>| {
                let parts: Vec<Expr> = case
                    .iter()
                    .filter_map(|&term| {
                        self.verifier
                            .express(&self.entry, term, &mut { MAX_CONDITION })
                    })
                    .collect();
                parts
                    .into_iter()
                    .rev()
                    .reduce(|rest, part| choose(part, rest, constant(false)))
            };
            let disjuncts: Vec<Expr> = cases.iter().filter_map(&mut conjunction).collect();
            disjuncts
                .into_iter()
                .rev()
                .reduce(|rest, part| choose(part, constant(true), rest))
                .unwrap_or(constant(true))
        };
        by_class
            .into_iter()
            .map(|(class, cases)| (class, condition_of(cases)))
            .collect()
    }
}

impl Verifier<'_> {
    fn holdings(&mut self, st: &State, at_throws: bool) -> Vec<Need> {
        let member = self.member;
        let has_receiver = !(at_throws && member.kind == MemberKind::Constructor);
        let roots = [Var::THIS]
            .into_iter()
            .filter(|_| has_receiver)
            .chain(member.parameters.iter().copied())
            .chain(member.result.filter(|_| !at_throws));
        let mut objects: Vec<(Term, Route, &Type)> = roots
            .filter_map(|var| {
                Some((
                    st.frame.get(var)?,
                    Route::new(Root::Var(var)),
                    member.type_of(var),
                ))
            })
            .collect();
        for chunk in st.heap.iter() {
            if let Kind::Unique(number) = *self.smt.kind(chunk.subject())
                && number % 2 == 0
                && objects.iter().all(|(other, ..)| *other != chunk.subject())
            {
                objects.push((
                    chunk.subject(),
                    Route::new(Root::Class(ClassId(number / 2))),
                    &Type::Unknown,
                ));
            }
        }
        let (mut found, mut next, mut seen) = (Vec::new(), 0, Vec::new());
        while let Some((object, route, ty)) =
            objects.get(next).filter(|_| next < MAX_OBJECTS).cloned()
        {
            next += 1;
            if self.smt.sort(object) != Sort::REF || object == Term::NULL {
                continue;
            }
            let object = self.smt.simplify(st.path, object);
            if let Some((_, a, b)) = self.smt.as_ite(object) {
                objects.extend([a, b].map(|side| (side, route.clone(), ty)));
                continue;
            }
            let root = self.smt.representative(st.path, object);
            if seen.contains(&root) {
                continue;
            }
            seen.push(root);
            for chunk in st.heap.iter() {
                let Some(what) = self
                    .what_of(&chunk.claim)
                    .filter(|_| self.smt.representative(st.path, chunk.subject()) == root)
                else {
                    continue;
                };
                if what == What::Elements && !matches!(ty, Type::Array(_)) {
                    continue;
                }
                found.push(Need {
                    route: route.clone(),
                    what,
                    writes: true,
                    span: member.name_span,
                });
                if let (Resource::Field(field), true) =
                    (chunk.resource(), route.fields.len() < MAX_ROUTE)
                {
                    objects.push((chunk.value, route.then(field), &self.program[field].ty));
                }
            }
            let class = self
                .exact_class(st, object)
                .or(if let Type::Class(class) = *ty {
                    Some(class)
                } else {
                    None
                });
            for &ancestor in class
                .filter(|_| route.fields.len() < MAX_ROUTE)
                .map_or(&[][..], |class| self.model.classes.ancestors(class))
            {
                for &id in &self.program[ancestor].fields {
                    let field = &self.program[id];
                    if self.model.is_constant(id)
                        && !field.is_static
                        && sort_of(&field.ty) == Sort::REF
                        && !self.program[ancestor].is_library
                    {
                        objects.push((
                            self.smt.app(Symbol("field", id.0), &[root], Sort::REF),
                            route.then(id),
                            &field.ty,
                        ));
                    }
                }
            }
        }
        found
    }

    /// What is known of a value, the most telling first.
    fn known(&mut self, st: &State, route: &Route) -> Vec<Known> {
        let Root::Var(root) = route.root else {
            return Vec::new();
        };
        let (Some(object), field) = (st.frame.get(root), route.fields.first()) else {
            return Vec::new();
        };
        let held = |field| {
            st.heap
                .iter()
                .find(|chunk| {
                    chunk.resource() == Resource::Field(field) && chunk.subject() == object
                })
                .map(|chunk| chunk.value)
        };
        let (value, ty) = match field {
            None => (Some(object), self.member.type_of(root)),
            Some(&field) if self.model.is_constant(field) => {
                (Some(self.raw_field(object, field)), &self.program[field].ty)
            }
            Some(&field) => (held(field), &self.program[field].ty),
        };
        let Some(value) = value else {
            return Vec::new();
        };
        let mut known = Vec::new();
        match self.smt.sort(value) {
            Sort::BOOL => known.extend(
                self.smt
                    .glance(st.path, value)
                    .map(|truth| Known::Constant(Constant::Bool(truth))),
            ),
            Sort::INT if matches!(ty, Type::Int(_)) => {
                let pinned = self.smt.pinned(st.path, value);
                known.extend(
                    self.smt
                        .as_int(pinned)
                        .map(|number| Known::Constant(Constant::Int(number))),
                );
            }
            Sort::REF if self.smt.representative(st.path, value) == Term::NULL => {
                return vec![Known::Constant(Constant::Null)];
            }
            Sort::REF => {}
            _ => return known,
        }
        let result = self
            .member
            .result
            .as_ref()
            .filter(|_| field.is_some() && self.smt.sort(value) == Sort::REF);
        let arguments = self
            .member
            .parameters
            .iter()
            .zip(self.entry.arguments.clone())
            .chain(result.and_then(|result| Some((result, st.frame.get(*result)?))));
        for (&var, argument) in arguments
            .filter(|&(_, argument)| self.smt.sort(argument) == self.smt.sort(value))
            .collect::<Vec<_>>()
        {
            let is_same = self.smt.eq(argument, value);
            known.extend(
                self.is_evident(st, is_same)
                    .then(|| Known::Entry(Route::new(Root::Var(var)))),
            );
        }
        let simple = self.smt.simplify(st.path, value);
        if self.smt.as_ite(simple).is_none() && self.member.kind != MemberKind::Constructor {
            known.extend(self.routes(st, simple).into_iter().map(Known::Entry));
        }
        let exists = (self.smt.sort(value) == Sort::REF).then(|| self.smt.non_null(value));
        if exists.is_some_and(|exists| self.is_evident(st, exists)) {
            known.extend(self.exact_class(st, value).map(Known::Class));
            known.push(Known::NonNull);
        }
        known
    }

    /// The term as an expression over the entry state, if it is one and is small.
    fn express(&mut self, entry: &State, term: Term, budget: &mut usize) -> Option<Expr> {
        *budget = budget.checked_sub(1)?;
        let (span, operands, kind) = (
            self.member.name_span,
            self.smt.operands(term),
            self.smt.kind(term).clone(),
        );
        let make = |kind| Expr { kind, span };
        let number = |value: crate::smt::Number| {
            Some(make(ExprKind::Constant(Constant::Int(value.as_whole()?))))
        };
        let compute = |operation, a, b| {
            make(ExprKind::Op(
                Op::Arithmetic(operation, Numeric::Math),
                vec![a, b],
            ))
        };
        if matches!(kind, Kind::Var(_) | Kind::App(Symbol("field", _))) {
            let [route] = &self.routes(entry, term)[..] else {
                return None;
            };
            return (self.member.kind != MemberKind::Constructor
                || route.root != Root::Var(Var::THIS))
            .then(|| route.expr(span));
        }
        let mut parts: Vec<Expr> = operands
            .iter()
            .map(|&operand| self.express(entry, operand, budget))
            .collect::<Option<_>>()?;
        let op = match kind {
            Kind::Null => return Some(make(ExprKind::Constant(Constant::Null))),
            Kind::Number(value) if self.smt.sort(term) == Sort::INT => return number(value),
            Kind::Ite => {
                return Some(make(ExprKind::If(
                    Box::new(parts.remove(0)),
                    Box::new(parts.remove(0)),
                    Box::new(parts.remove(0)),
                )));
            }
            Kind::Sum(factors) => {
                let scaled = parts
                    .into_iter()
                    .zip(factors.iter())
                    .map(|(part, &factor)| Some(compute(Arithmetic::Mul, number(factor)?, part)));
                return scaled
                    .collect::<Option<Vec<_>>>()?
                    .into_iter()
                    .try_fold(number(factors[operands.len()])?, |sum, part| {
                        Some(compute(Arithmetic::Add, sum, part))
                    });
            }
            Kind::AtMost(limit) | Kind::Equals(limit)
                if self.smt.sort(operands[0]) == Sort::INT =>
            {
                parts.push(number(limit)?);
                Op::Compare(
                    if matches!(kind, Kind::AtMost(_)) {
                        Comparison::LessEqual
                    } else {
                        Comparison::Equal
                    },
                    Numeric::Math,
                )
            }
            Kind::Not => Op::Not,
            Kind::And => Op::And,
            Kind::Same => Op::Same,
            Kind::App(Symbol("length", _)) => Op::Length,
            _ => return None,
        };
        Some(make(ExprKind::Op(op, parts)))
    }
}
