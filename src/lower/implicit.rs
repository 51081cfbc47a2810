//! The members that Java supplies.

use super::constructor::initializes;
use super::contract::trivial;
use super::formula::{fact, star};
use super::lowerer::Lowerer;
use super::share::whole;
use super::term::{field, is_not_null, variable};
use crate::diagnostic::Span;
use crate::ir::{
    self, Atom, Body, CommandKind, Contract, Formula, FormulaKind, Location, Signal, Var,
};
use crate::resolve::Source;
use crate::syntax::ast;

impl Lowerer<'_> {
    pub fn implicit_member(&mut self, member: &mut ir::Member) {
        let info = self.table.member(self.member);
        let span = info.name_span;
        let is_library = self.table.is_library(self.class);
        self.begin(member, None);
        match info.source {
            Source::StaticInitializer => {
                self.initializers(true);
                member.span = self.static_initializer_span().unwrap_or(span);
            }
            Source::ImplicitConstructor => self.constructor_body(None),
            Source::AnonymousConstructor(inherited) => {
                let result = self.anonymous_constructor_body(inherited, &member.parameters);
                self.recover(result);
            }
            Source::Accessor(id) => {
                let value = self.get(Some(Atom::Var(Var::THIS)), id, span);
                self.emit(CommandKind::Return(Some(value.atom)), span);
                member.definition = Some(field(Some(variable(Var::THIS, span)), id, span));
            }
            Source::EnumValues if !is_library => {
                let constants = self.table.enum_constants(self.class).into_iter();
                let constants = constants.map(|id| self.get(None, id, span).atom).collect();
                let array = self.pack(info.result.clone(), constants, span);
                self.emit(CommandKind::Return(Some(array.atom)), span);
            }
            _ => {
                member.contract = member
                    .contract
                    .take()
                    .or_else(|| Some(self.supplied_contract(member)));
                return;
            }
        }
        if !is_library {
            member.body = Body::Code(std::mem::take(&mut self.block));
        }
    }

    /// Of `valueOf`, a library enum's `values`, and a record's `equals`, `hashCode` and `toString`.
    fn supplied_contract(&mut self, member: &ir::Member) -> Contract {
        let table = self.table;
        let info = table.member(self.member);
        let span = info.name_span;
        let mut contract = trivial(self.member, span);
        let Some(result) = member.result.filter(|_| info.result.is_reference()) else {
            return contract;
        };
        contract.ensures = fact(is_not_null(result, span));
        if matches!(info.source, Source::EnumValues) {
            let location = Box::new(Location::Elements(variable(result, span)));
            let kind = FormulaKind::Perm {
                location,
                share: whole(span),
                value: None,
            };
            contract.ensures = star(vec![contract.ensures, Formula { kind, span }], span);
        }
        if matches!(info.source, Source::EnumValueOf) {
            let is_null =
                super::term_operator::negated_if(true, is_not_null(member.parameters[0], span));
            for (name, formula) in [
                ("IllegalArgumentException", star(Vec::new(), span)),
                ("NullPointerException", fact(is_null)),
            ] {
                let class = table.library_class(&format!("java.lang.{name}"));
                contract.signals.push(Signal {
                    class,
                    exception: self.variable("", ir::Type::Class(class)),
                    formula,
                });
            }
        }
        contract
    }

    /// One unbroken run of static initialisers, so that the span holds no other member: the first
    /// that has a block, or else the first.
    fn static_initializer_span(&self) -> Option<Span> {
        let members = &self.table.class(self.class).syntax?.members;
        let is_part =
            |member: &&ast::Member| initializes(self.table, self.class, member) == Some(true);
        let is_other_member = |member: &ast::Member| match &member.kind {
            ast::MemberKind::Field(field) => field.guards.is_some(),
            _ => !is_part(&member),
        };
        let mut runs = members
            .split(is_other_member)
            .filter(|run| run.iter().any(|member| is_part(&member)));
        let has_block = |run: &&[ast::Member]| {
            run.iter()
                .any(|m| matches!(m.kind, ast::MemberKind::Initializer(_)))
        };
        let run = runs.clone().find(has_block).or(runs.next())?;
        run.iter()
            .filter(is_part)
            .map(|member| member.span)
            .reduce(Span::to)
    }
}
