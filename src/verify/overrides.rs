//! Inheritance: a body holds for each class that inherits it, and an override refines what it
//! overrides (method subtyping).

use super::calls::Spec;
use super::execute::{Exit, Leave};
use super::failure::{Failure, Outcome};
use super::functions::Call;
use super::journal::Mark;
use super::methods::Receivers;
use super::verifier::Verifier;
use crate::diagnostic::{AssumptionKind, Code, Diagnostic, Related, Span};
use crate::ir::{
    ClassId, ClassKind, Contract, Expr, ExprKind, FieldKind, Formula, FormulaKind, Member,
    MemberId, MemberKind, Node, Type, ValueArgument, Var, Visibility,
};
use crate::smt::Term;

impl<'a> Verifier<'a> {
    /// The proofs that the body needs, each with the subclass that makes it necessary.
    pub fn receiver_cases(&self) -> Vec<(Receivers, Option<ClassId>)> {
        let (member, model) = (self.member, self.model);
        if member.is_static || member.contract.is_none() || member.kind == MemberKind::Constructor {
            return vec![(Receivers::default(), None)];
        }
        let subtypes = model.classes.subtypes(member.class);
        let has_layer = |&&class: &&ClassId| {
            self.program[class]
                .members
                .iter()
                .any(|&id| matches!(self.program[id].kind, MemberKind::Predicate { .. }))
        };
        let extenders: Vec<ClassId> = subtypes.iter().filter(has_layer).copied().collect();
        let mut cases: Vec<(Receivers, Option<ClassId>)> = Vec::new();
        for &heir in [member.class]
            .iter()
            .chain(subtypes)
            .filter(|&&heir| model.implementation(self.id, heir) == self.id)
        {
            let classes: Vec<(ClassId, bool)> = extenders
                .iter()
                .map(|&class| (class, model.classes.is_subtype(heir, class)))
                .collect();
            if cases.iter().all(|(earlier, _)| earlier.classes != classes) {
                cases.push((
                    Receivers {
                        classes,
                        view: None,
                    },
                    Some(heir).filter(|&heir| heir != member.class),
                ));
            }
        }
        cases.extend(self.super_cases().map(|receivers| {
            let heir = receivers.view;
            (receivers, heir)
        }));
        cases
    }

    /// The receivers that reach the body through `super`, in code or in a contract.
    pub fn super_cases(&self) -> impl Iterator<Item = Receivers> + use<'a> {
        self.model
            .super_views(self.id)
            .iter()
            .map(|&view| Receivers {
                classes: vec![(view, true)],
                view: Some(view),
            })
    }

    /// Turns the failures so far into errors of inheritance.
    fn reframe(&mut self, code: Code, span: Span, message: &str) {
        for failure in self.journal.failures_since(Mark::default()) {
            let inner = failure.headline.take().filter(|_| !failure.is_final());
            failure.headline = Some(match inner {
                Some(inner) if inner.code.leaves_undecided() => inner,
                Some(inner) => {
                    let mut error = Diagnostic::error(code, span, message);
                    error.related.extend((inner.span != span).then(|| Related {
                        span: inner.span,
                        message: inner.message.clone(),
                    }));
                    error.with_note(inner.message)
                }
                None => Diagnostic::error(code, span, message),
            });
        }
    }

    pub fn blame_heir(&mut self, heir: ClassId, is_by_super: bool) {
        let (name, heir) = (&self.member.name, self.model.simple_name(heir));
        let message = match is_by_super {
            true => format!(
                "`{name}` is called through `super`, and does not meet its contract with its predicates read at `{heir}`"
            ),
            false => format!(
                "`{heir}` inherits `{name}`, which does not meet its contract with that class's predicates"
            ),
        };
        self.reframe(Code::Override, self.member.name_span, &message);
    }

    pub fn verify_overrides(&mut self) {
        let (member, class) = (self.member, &self.program[self.member.class]);
        if matches!(
            member.kind,
            MemberKind::Method | MemberKind::GhostMethod | MemberKind::Function
        ) {
            let mut seen = Vec::from_iter(member.contract.as_ref().map(|contract| contract.origin));
            for &overridden in &member.overrides {
                self.check_override(
                    self.id,
                    overridden,
                    member.class,
                    member.name_span,
                    &mut seen,
                );
            }
        }
        // One member answers for the class as a whole. A lambda has only its method.
        let is_first = |&&id: &&MemberId| {
            self.program[id].kind == MemberKind::Constructor || class.kind == ClassKind::Lambda
        };
        if class.members.iter().find(is_first) != Some(&self.id) {
            return;
        }
        if !class.is_abstract {
            self.check(Self::require_ghost_implementations);
            self.trust_unseen_implementations();
        }
        for &(implementation, implemented) in &class.inherited_implementations {
            let mut seen = Vec::from_iter(
                self.program[implementation]
                    .contract
                    .as_ref()
                    .map(|contract| contract.origin),
            );
            self.check_override(
                implementation,
                implemented,
                member.class,
                class.span,
                &mut seen,
            );
        }
        if class.is_thread_safe || class.is_immutable {
            self.check_inherited_safety();
        }
        let (library, model) = (&self.model.library, self.model);
        let run = model.implementation(library.run, member.class);
        if !self.journal.has_failed()
            && !class.is_abstract
            && model.has_thread_predicates(member.class)
            && !model.runs_on_predicates(run)
        {
            self.check(|this| this.refine(run, library.run, member.class));
            let message = format!(
                "`{}` inherits a `run` that does not lead from its `preFork` to its `postJoin`",
                model.simple_name(member.class)
            );
            self.reframe(Code::Override, class.span, &message);
        }
    }

    /// A superclass from outside the sources may implement an interface's method, unseen.
    fn trust_unseen_implementations(&mut self) {
        let (model, program, class) = (self.model, self.program, self.member.class);
        let Some(base) = model.library_base(class) else {
            return;
        };
        for &id in model
            .classes
            .ancestors(class)
            .iter()
            .flat_map(|&parent| &program[parent].members)
        {
            let (method, target) = (&program[id], &program[model.implementation(id, class)]);
            if method.kind == MemberKind::Method
                && !method.is_static
                && method.visibility != Visibility::Private
                && method
                    .contract
                    .as_ref()
                    .is_some_and(|contract| contract.origin == id)
                && !model.is_library(id)
                && program[target.class].kind == ClassKind::Interface
            {
                let message = format!(
                    "any `{}` that `{}` inherits from `{}` meets the contract of `{}`",
                    method.name,
                    model.simple_name(class),
                    program[base].name,
                    method.signature
                );
                self.trust(AssumptionKind::Trusted, program[class].span, message);
            }
        }
    }

    /// A lemma or a function that promises something must be implemented like any abstract method.
    fn require_ghost_implementations(&mut self) -> Outcome<()> {
        let (model, program, class) = (self.model, self.program, self.member.class);
        let is_missing = |&id: &MemberId| {
            let member = &program[id];
            let promises = |contract: &Contract| !contract.ensures.is_literally(true);
            member.kind != MemberKind::Method
                && !model.is_library(id)
                && member.contract.as_ref().is_some_and(promises)
                && model.must_be_implemented(id)
                && model.implementation(id, class) == id
        };
        let ancestors = model.classes.ancestors(class).iter();
        let Some(missing) = ancestors
            .flat_map(|&parent| &program[parent].members)
            .copied()
            .find(is_missing)
        else {
            return Ok(());
        };
        let message = format!(
            "`{}` does not implement `{}`",
            model.simple_name(class),
            program[missing].signature
        );
        let error = Diagnostic::error(Code::Override, program[class].span, message)
            .with_related(program[missing].name_span, "callers rely on this contract")
            .with_help("implement it in this class, or give it a body where it is declared");
        Err(Failure::error(
            error,
            &self.begin_member(self.id, &Receivers::default())?,
        ))
    }

    fn check_override(
        &mut self,
        own: MemberId,
        overridden: MemberId,
        class: ClassId,
        span: Span,
        seen: &mut Vec<MemberId>,
    ) {
        let (method, parent) = (&self.program[own], &self.program[overridden]);
        if self.journal.has_failed()
            || parent.is_broken
            || self.model.is_library(own) && self.model.is_library(overridden)
        {
            return;
        }
        if let Some(problem) = self.mismatch(own, overridden) {
            let error = Diagnostic::error(
                Code::Override,
                span,
                format!("`{}` {problem} `{}`", method.signature, parent.signature),
            );
            return self.check(|this| {
                Err(Failure::error(
                    error,
                    &this.begin_member(own, &Receivers::default())?,
                ))
            });
        }
        match parent
            .contract
            .as_ref()
            .filter(|_| !self.model.is_library(overridden))
        {
            Some(contract)
                if seen.contains(&contract.origin)
                    && self.throws_no_more(own, contract)
                    && !narrows_integers(method, parent) =>
            {
                return;
            }
            Some(contract) => {
                seen.push(contract.origin);
                self.check(|this| this.refine(own, overridden, class));
            }
            None if self.model.runs_on_predicates(own) => return,
            None => self.check(|this| this.refuse_conditions(own)),
        }
        self.reframe(
            Code::Override,
            span,
            &format!(
                "`{}` may ask more or promise less than `{}`",
                method.signature, parent.signature
            ),
        );
    }

    /// An override's own `throws` clause adds to the contract that it inherits.
    fn throws_no_more(&self, own: MemberId, overridden: &Contract) -> bool {
        self.program[own].throws.iter().all(|&thrown| {
            let mut allowed = overridden.signals.iter();
            allowed.any(|signal| self.model.classes.is_subtype(thrown, signal.class))
        })
    }

    /// What is wrong with an override whatever its contract says.
    fn mismatch(&self, own: MemberId, overridden: MemberId) -> Option<&'static str> {
        let (method, parent) = (&self.program[own], &self.program[overridden]);
        match (method.kind, parent.kind) {
            (MemberKind::Function | MemberKind::GhostMethod, MemberKind::Method) => {
                return Some("exists only for the proof, so it cannot override");
            }
            (MemberKind::Method, MemberKind::GhostMethod) if !method.is_pure => {
                return Some("is Java code, so it cannot implement the lemma");
            }
            _ => {}
        }
        if parent.is_pure && !method.is_pure && !self.model.is_library(overridden) {
            return Some("is not pure, but implements the pure");
        }
        let spelled = |member: &Member, var: Var| -> Vec<(String, String)> {
            let spell = |argument: &ValueArgument| {
                (
                    self.program[argument.parameter].name.clone(),
                    self.skeleton(member, &argument.value),
                )
            };
            member.variables[var.0 as usize]
                .arguments
                .iter()
                .map(spell)
                .collect()
        };
        let covers = |wider: Vec<_>, narrower: Vec<_>| {
            narrower.iter().all(|argument| wider.contains(argument))
        };
        let asks_no_more = method
            .parameters
            .iter()
            .zip(&parent.parameters)
            .all(|(&a, &b)| covers(spelled(parent, b), spelled(method, a)));
        let gives_no_less = method
            .result
            .zip(parent.result)
            .is_none_or(|(a, b)| covers(spelled(method, a), spelled(parent, b)));
        (!asks_no_more || !gives_no_less).then_some("has other value arguments than")
    }

    /// A value argument with its parameters by position, so that two members' can be compared.
    fn skeleton(&self, member: &Member, expr: &Expr) -> String {
        let mut text = String::new();
        Node::Expr(expr).walk(&mut |node| {
            let Node::Expr(expr) = node else { return };
            text += &match &expr.kind {
                ExprKind::Var(var) => format!(
                    "{:?}",
                    member
                        .parameters
                        .iter()
                        .position(|parameter| parameter == var)
                ),
                ExprKind::Field(_, field)
                    if self.program[*field].kind == FieldKind::ValueParameter =>
                {
                    self.program[*field].name.clone()
                }
                ExprKind::Field(_, field) => format!("{field:?}"),
                ExprKind::Op(op, _) => format!("{op:?}"),
                other => format!("{other:?}"),
            };
        });
        text
    }

    /// A thread-safe class answers for the methods that it inherits, too.
    fn check_inherited_safety(&mut self) {
        let (model, id) = (self.model, self.member.class);
        let parents = model.classes.ancestors(id).iter().filter(|&&parent| {
            parent != id
                && !self.program[parent].is_thread_safe
                && !self.program[parent].is_immutable
        });
        let is_unsafe = |&method: &MemberId| {
            let (member, inferred) = (&self.program[method], self.summaries.contract(method));
            let is_own = |node| {
                matches!(
                    node,
                    Node::Expr(Expr {
                        kind: ExprKind::Var(Var::THIS),
                        ..
                    })
                )
            };
            let is_inherited = member.kind == MemberKind::Method
                && !member.is_static
                && member.visibility != Visibility::Private
                && member.guarded_by.is_none();
            is_inherited
                && model.implementation(method, id) == method
                && inferred
                    .is_some_and(|inferred| Node::Formula(&inferred.contract.requires).any(is_own))
        };
        let Some(method) = parents
            .flat_map(|&parent| &self.program[parent].members)
            .copied()
            .find(is_unsafe)
        else {
            return;
        };
        let message = format!(
            "possible data race: `{}` is marked thread-safe, but inherits `{}`, which uses its state with no lock",
            model.simple_name(id),
            self.program[method].name
        );
        let error = Diagnostic::error(Code::Permission, self.program[id].span, message)
            .with_related(self.program[method].name_span, "inherited from here")
            .with_help("override it with a method that takes a lock");
        self.check(|this| {
            Err(Failure::error(
                error,
                &this.begin_member(this.id, &Receivers::default())?,
            ))
        });
    }

    /// Callers through a supertype with no contract can pass permissions on, but prove nothing.
    fn refuse_conditions(&mut self, own: MemberId) -> Outcome<()> {
        let Some(contract) = self.program[own]
            .contract
            .as_ref()
            .filter(|contract| contract.origin == own && !self.model.is_library(own))
        else {
            return Ok(());
        };
        let mut condition = None;
        Node::Formula(&contract.requires).walk(&mut |node| {
            if let Node::Formula(
                formula @ Formula {
                    kind: FormulaKind::Fact(_) | FormulaKind::Perm { value: Some(_), .. },
                    ..
                },
            ) = node
            {
                condition =
                    condition.or(Some(formula).filter(|formula| !formula.is_literally(true)));
            }
        });
        let Some(condition) = condition else {
            return Ok(());
        };
        let st = self.begin_member(own, &Receivers::default())?;
        let message =
            "an override of a method with no contract may require permissions, but no condition";
        Err(Failure::error(
            Diagnostic::error(Code::Override, condition.span, message),
            &st,
        ))
    }

    /// Proves the overridden contract of a body that does nothing but call the override.
    fn refine(&mut self, own: MemberId, overridden: MemberId, class: ClassId) -> Outcome<()> {
        let (method, parent) = (&self.program[own], &self.program[overridden]);
        let Some(contract) = &parent.contract else {
            return Ok(());
        };
        let subtypes = self.model.classes.subtypes(class).iter();
        let others = subtypes.filter(|&&subtype| {
            self.model.implementation(overridden, subtype) != own
                && !self
                    .model
                    .classes
                    .subtypes(subtype)
                    .iter()
                    .any(|&heir| self.model.implementation(overridden, heir) == own)
        });
        let classes = [(class, true)]
            .into_iter()
            .chain(others.map(|&subtype| (subtype, false)))
            .collect();
        (self.is_refining, self.is_strict) = (true, true);
        let mut st = self.enter(
            overridden,
            Some(contract),
            &Receivers {
                classes,
                view: None,
            },
            false,
        )?;
        let (span, entry) = (method.name_span, st.clone());
        if self.model.is_recursive(own) && self.model.is_measured(own) {
            // Callers descend by the overridden measure, so the override's may be no larger.
            let mut frame = self.frame(own, self.entry.receiver, &self.entry.arguments.clone());
            let measure = method
                .contract
                .as_ref()
                .map_or(&[][..], |own| &own.decreases);
            let (now, before) = (
                self.within(&mut st, &mut frame, |this, st| {
                    this.evaluate_measure(st, measure)
                })?,
                self.measure.clone().unwrap_or_default(),
            );
            let parts: Vec<Term> = now
                .iter()
                .zip(&before)
                .map(|(&now, &before)| self.smt.le(now, before))
                .collect();
            let is_no_larger = if now.len() == before.len() {
                self.smt.all(&parts)
            } else {
                Term::FALSE
            };
            self.require(&mut st, is_no_larger, span, |_| {
                Diagnostic::error(
                    Code::Termination,
                    span,
                    "its measure may be larger than the overridden one",
                )
            })?;
        }
        let by_name = |own: &[Var], theirs: &[Var]| -> Vec<(usize, Var)> {
            let twin = |var: &Var| {
                theirs.iter().copied().find(|other| {
                    let (a, b) = (
                        &method.variables[var.0 as usize],
                        &parent.variables[other.0 as usize],
                    );
                    a.name == b.name && a.ty == b.ty
                })
            };
            own.iter()
                .enumerate()
                .filter_map(|(position, var)| Some((position, twin(var)?)))
                .collect()
        };
        let (givens, yields) = method.contract.as_ref().map_or(Default::default(), |own| {
            (
                by_name(&own.givens, &contract.givens),
                by_name(&own.yields, &contract.yields),
            )
        });
        let givens = givens
            .into_iter()
            .filter_map(|(position, var)| Some((position, st.frame.get(var)?)))
            .collect();
        let call = Call {
            member: own,
            receiver: self.entry.receiver,
            arguments: self.entry.arguments.clone(),
            is_direct: false,
            givens,
            span,
        };
        let by_matching = Call {
            givens: Vec::new(),
            ..call.clone()
        };
        let value = self
            .attempt(&mut st, |this, st| this.perform(st, &call, &yields))
            .or_else(|_| self.perform(&mut st, &by_matching, &yields))?;
        if let Some(result) = parent.result {
            self.require_arguments(
                &mut st,
                value,
                &parent.variables[result.0 as usize].arguments,
                span,
            )?;
        }
        let mut exits = self.journal.take_exits(Mark::default(), |_| true);
        exits.push(Exit {
            kind: Leave::Return(if parent.result.is_some() {
                value
            } else {
                Term::UNIT
            }),
            state: st,
            span,
        });
        self.check_exits(exits, Some(Spec::Written(contract)), &entry);
        Ok(())
    }
}

/// A lemma or a spec function takes any integer, and a Java method only those that fit.
fn narrows_integers(method: &Member, parent: &Member) -> bool {
    let mut pairs = method.parameters.iter().zip(&parent.parameters);
    pairs.any(|(&own, &other)| {
        matches!(method.type_of(own), Type::Int(_)) && method.type_of(own) != parent.type_of(other)
    })
}
