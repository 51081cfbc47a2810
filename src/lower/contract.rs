//! The contracts of members: written, inherited, and the fixed one of `run`.

use std::sync::Arc;

use super::formula::{fact, star};
use super::lowerer::{Lowered, Lowerer, type_error};
use super::share::whole;
use super::term::{Context, is_not_null, variable};
use crate::diagnostic::{Assumption, AssumptionKind, Span};
use crate::ir::{
    self, Contract, Formula, FormulaKind, Instance, MemberId, MemberKind, Signal, Var,
};
use crate::resolve::{Entry, Local, MemberInfo, Parameter, Scope, Source, Table, Ty};
use crate::syntax::ast::{self, ClauseKind, ExprKind, Modifier};

fn is_non_null(parameter: &Parameter) -> bool {
    parameter
        .modifiers
        .is_some_and(|modifiers| modifiers.has(Modifier::NonNull))
}

fn states_contract(member: &MemberInfo) -> bool {
    !member.clauses().is_empty()
        || member.has(Modifier::NonNull)
        || member.parameters.iter().any(is_non_null)
        || member.syntax().is_some_and(ast::Member::contract_is_broken)
}

/// Whether it has a contract even with no clause.
fn implies_contract(table: &Table, id: MemberId) -> bool {
    let member = table.member(id);
    table.is_pure(id)
        || member.kind == MemberKind::GhostMethod
        || member
            .syntax()
            .is_some_and(|syntax| super::member::is_trusted(&syntax.modifiers))
}

/// The member whose clauses make up this one's contract, if it has one.
pub fn origin(table: &Table, id: MemberId) -> Option<MemberId> {
    if states_contract(table.member(id)) {
        return Some(id);
    }
    let is_source = |id: &MemberId| !table.is_library(table.member(*id).class);
    if table.member(id).has(Modifier::Compiled) {
        return None;
    }
    let mut overridden = table.overrides(id).iter().copied().filter(is_source);
    let stating = overridden
        .clone()
        .find(|&other| states_contract(table.member(other)));
    stating
        .or_else(|| implies_contract(table, id).then_some(id))
        .or_else(|| overridden.find(|&other| implies_contract(table, other)))
}

/// `preFork` and `postJoin`, if this is a `run` whose contract they fix.
fn thread_predicates(table: &Table, member: &MemberInfo) -> Option<[MemberId; 2]> {
    let is_run =
        member.name == "run" && member.kind == MemberKind::Method && member.parameters.is_empty();
    if !is_run
        || member.is_static
        || table.is_library(member.class)
        || !table.is_subclass(member.class, table.known().runnable)
    {
        return None;
    }
    let declarations = |name| {
        let named = table
            .ancestors(member.class)
            .iter()
            .flat_map(move |&class| table.own_members(class, name));
        named.copied().filter(|&id| table.member(id).is_predicate())
    };
    let mut all = declarations("preFork").chain(declarations("postJoin"));
    all.find(|&id| !table.is_library(table.member(id).class))?;
    Some([
        declarations("preFork").next()?,
        declarations("postJoin").next()?,
    ])
}

fn repeats_fixed_contract(clause: &ast::Clause) -> bool {
    let (ClauseKind::Requires(formula) | ClauseKind::Ensures(formula)) = &clause.kind else {
        return false;
    };
    let ExprKind::Call(call) = &formula.kind else {
        return false;
    };
    let is_whole = |share: &ast::Expr| match &share.kind {
        ExprKind::Name(name) => name.as_str() == "write",
        other => *other == ExprKind::Literal(ast::Literal::Int(1)),
    };
    call.at_class.is_none()
        && call
            .target
            .iter()
            .all(|target| target.kind == ExprKind::This(None))
        && match (&clause.kind, call.name.as_str(), &call.args[..]) {
            (ClauseKind::Requires(_), "preFork", []) => true,
            (ClauseKind::Ensures(_), "postJoin", [share]) => is_whole(share),
            _ => false,
        }
}

pub fn trivial(origin: MemberId, span: Span) -> Contract {
    Contract {
        origin,
        givens: Vec::new(),
        yields: Vec::new(),
        requires: star(Vec::new(), span),
        ensures: star(Vec::new(), span),
        signals: Vec::new(),
        decreases: Vec::new(),
    }
}

impl<'a> Lowerer<'a> {
    /// Also brings the `given` and `yields` names into scope. `working` are the variables that
    /// the body uses for its parameters.
    pub fn contract(&mut self, member: &ir::Member, working: &[Var]) -> Option<Contract> {
        let table = self.table;
        let info = table.member(self.member);
        if let Some(predicates) = thread_predicates(table, info) {
            return Some(self.thread_contract(info, predicates));
        }
        let stated =
            origin(table, self.member).or(self.settings.is_trusted.then_some(self.member))?;
        let origin = table.member(stated);
        let (scope, class, reported) = (self.scope.clone(), self.class, self.diagnostics.len());
        self.class = origin.class;
        self.scope = origin.scope.clone();
        let (mut contract, logical) = self.clauses(stated, member, working);
        if matches!(info.source, Source::Lambda) {
            self.add_other_promises(&mut contract, member, working);
        }
        (self.scope, self.class) = (
            logical
                .into_iter()
                .rev()
                .fold(scope, |s, entry| s.with(entry)),
            class,
        );
        if stated != self.member {
            // The member that states the contract takes the blame for it.
            self.diagnostics.truncate(reported);
            self.is_broken |= origin.syntax().is_some_and(ast::Member::contract_is_broken);
        }
        self.allow_declared(&mut contract, member);
        Some(contract)
    }

    /// It needs and promises nothing.
    pub fn bare_contract(&mut self, member: &ir::Member) -> Contract {
        let mut contract = trivial(self.member, member.name_span);
        self.allow_declared(&mut contract, member);
        contract
    }

    fn allow_declared(&mut self, contract: &mut Contract, member: &ir::Member) {
        let table = self.table;
        for &class in &member.throws {
            if !contract
                .signals
                .iter()
                .any(|signal| table.is_subclass(class, signal.class))
            {
                let exception = self.variable("", ir::Type::Class(class));
                contract.signals.push(Signal {
                    class,
                    exception,
                    formula: star(Vec::new(), member.name_span),
                });
            }
        }
    }

    /// A lambda cannot state a contract that refines those of all its interfaces, so it gets the facts
    /// that the others promise unconditionally.
    fn add_other_promises(
        &mut self,
        contract: &mut Contract,
        member: &ir::Member,
        working: &[Var],
    ) {
        let (table, stated) = (self.table, contract.origin);
        for &other in table.overrides(self.member) {
            let origin = table.member(other);
            if other == stated
                || table.overrides(stated).contains(&other)
                || table.is_library(origin.class)
                || !states_contract(origin)
            {
                continue;
            }
            let givens = self.givens.clone();
            (self.class, self.scope) = (origin.class, origin.scope.clone());
            let (more, _) = self.clauses(other, member, working);
            self.givens = givens;
            if more.requires.is_literally(true)
                && more.ensures.is_pure()
                && more.givens.is_empty()
                && more.yields.is_empty()
            {
                contract.ensures = star(
                    vec![contract.ensures.clone(), more.ensures],
                    member.name_span,
                );
            }
        }
    }

    fn thread_contract(
        &mut self,
        run: &MemberInfo,
        [pre_fork, post_join]: [MemberId; 2],
    ) -> Contract {
        if let Some(clause) = run
            .clauses()
            .iter()
            .find(|clause| !repeats_fixed_contract(clause))
        {
            let message = "with `preFork` or `postJoin` defined, the contract of `run` is fixed: `requires preFork(); ensures postJoin(1);`";
            self.or_broken::<()>(type_error(clause.span, message));
        }
        let span = run.name_span;
        let instance = |predicate: MemberId, mut first: Option<ir::Expr>| {
            let arguments = self
                .table
                .member(predicate)
                .parameters
                .iter()
                .map(|_| first.take())
                .collect();
            let instance = Instance {
                predicate,
                receiver: Some(variable(Var::THIS, span)),
                at: None,
                arguments,
            };
            Formula {
                kind: FormulaKind::Predicate(Box::new(instance)),
                span,
            }
        };
        Contract {
            requires: instance(pre_fork, None),
            ensures: instance(post_join, Some(whole(span))),
            ..trivial(self.member, span)
        }
    }

    /// Binds the parameter names of `origin` to this member's variables.
    pub fn bind_parameters(&mut self, origin: &MemberInfo, variables: &[Var], entry: &[Var]) {
        for ((parameter, &var), &entry) in origin.parameters.iter().zip(variables).zip(entry) {
            self.bind_all(&[Arc::new(Local {
                name: parameter.name.into(),
                ty: parameter.ty.clone(),
                member: self.member,
                var,
                entry: Some(entry),
                constant: None,
                is_ghost: origin.is_logical(),
            })]);
        }
    }

    fn bind_clause_variables(&mut self, origin: &MemberInfo, are_givens: bool) -> Vec<Var> {
        let bind = |clause: &ast::Clause| match (&clause.kind, are_givens) {
            (ClauseKind::Given(binder), true) | (ClauseKind::Yields(binder), false) => {
                let bound = self.bind_logical(binder);
                self.or_broken(bound)
            }
            _ => None,
        };
        origin.clauses().iter().filter_map(bind).collect()
    }

    /// The contract, and the scope entries of its logical variables.
    fn clauses(
        &mut self,
        stated: MemberId,
        member: &ir::Member,
        working: &[Var],
    ) -> (Contract, Vec<Entry>) {
        let origin = self.table.member(stated);
        let mut contract = trivial(stated, member.name_span);
        self.bind_parameters(origin, &member.parameters, &member.parameters);
        let with_parameters = self.scope.clone();
        contract.givens = self.bind_clause_variables(origin, true);
        self.givens = contract.givens.clone();
        let before = self.scope.clone();
        contract.yields = self.bind_clause_variables(origin, false);
        self.mutable.extend(&contract.yields);
        let after = self.scope.clone();

        let is_constructor = origin.kind == MemberKind::Constructor;
        let on_throw = Context {
            is_constructor_contract: is_constructor,
            ..Context::default()
        };
        let on_entry = Context {
            lacks_old_state: true,
            lacks_this: is_constructor,
            ..on_throw.clone()
        };
        let on_return = Context {
            result: member.result.map(|var| (var, origin.result.clone())),
            ..on_throw.clone()
        };
        let (mut requires, mut ensures) = self.non_null_clauses(origin, member);
        for clause in origin.clauses() {
            match &clause.kind {
                ClauseKind::Requires(formula) => {
                    requires.extend(self.clause(formula, &before, &on_entry))
                }
                ClauseKind::Ensures(formula) => {
                    ensures.extend(self.clause(formula, &after, &on_return))
                }
                ClauseKind::Context(formula) | ClauseKind::ContextEverywhere(formula) => {
                    requires.extend(self.clause(formula, &before, &on_entry));
                    ensures.extend(self.clause(formula, &before, &on_return));
                    if matches!(clause.kind, ClauseKind::ContextEverywhere(_)) {
                        self.bind_parameters(origin, working, &member.parameters);
                        let invariant = self.clause(formula, &self.scope.clone(), &on_throw);
                        self.everywhere.extend(invariant);
                    }
                }
                ClauseKind::Signals { ty, name, formula } => {
                    self.scope = after.clone();
                    let signal = self.within(on_throw.clone(), |this| {
                        this.signal(ty, name.as_ref(), formula)
                    });
                    contract.signals.extend(self.or_broken(signal));
                }
                ClauseKind::Decreases(measures) if measures.is_empty() => {
                    // Pure and ghost code is proved to end in any case.
                    if !member.is_pure && origin.kind != MemberKind::GhostMethod {
                        let message = format!("`{}` ends", member.name);
                        self.assumptions.push(Assumption {
                            span: clause.span,
                            kind: AssumptionKind::Assume,
                            message,
                        });
                    }
                }
                ClauseKind::Decreases(measures) => {
                    self.scope = before.clone();
                    let measures = self.within(on_entry.clone(), |this| this.measures(measures));
                    contract
                        .decreases
                        .extend(self.or_broken(measures).into_iter().flatten());
                }
                ClauseKind::Given(_) | ClauseKind::Yields(_) => {}
            }
        }
        contract.requires = star(requires, member.name_span);
        contract.ensures = star(ensures, member.name_span);
        (contract, after.since(&with_parameters))
    }

    fn clause(&mut self, formula: &ast::Expr, scope: &Scope, context: &Context) -> Option<Formula> {
        self.scope = scope.clone();
        let formula = self.within(context.clone(), |this| this.formula(formula));
        self.or_broken(formula)
    }

    fn non_null_clauses(
        &mut self,
        origin: &MemberInfo,
        member: &ir::Member,
    ) -> (Vec<Formula>, Vec<Formula>) {
        let mut clause = |var: Option<Var>, ty: &Ty, span: Span| {
            let checked = match var.filter(|_| ty.is_reference()) {
                Some(var) => Ok(fact(is_not_null(var, span))),
                None => type_error(span, "`non_null` applies only to a reference"),
            };
            self.or_broken(checked)
        };
        let marked = origin
            .parameters
            .iter()
            .zip(&member.parameters)
            .filter(|(parameter, _)| is_non_null(parameter));
        let span = |parameter: &Parameter| {
            parameter
                .written_type
                .map_or(origin.name_span, |ty| ty.span)
        };
        let requires = marked
            .filter_map(|(parameter, var)| clause(Some(*var), &parameter.ty, span(parameter)))
            .collect();
        let ensures = origin
            .has(Modifier::NonNull)
            .then(|| clause(member.result, &origin.result, origin.name_span));
        (requires, ensures.flatten().into_iter().collect())
    }

    fn signal(
        &mut self,
        ty: &ast::Type,
        name: Option<&ast::Ident>,
        formula: &ast::Expr,
    ) -> Lowered<Signal> {
        let class = self.exception_class(&self.resolve(ty), ty.span)?;
        let local = self.local(name.map_or("_", ast::Ident::as_str), Ty::class(class), true);
        let exception = self.bind(local);
        Ok(Signal {
            class,
            exception,
            formula: self.formula(formula)?,
        })
    }
}
