//! The members that Java supplies.

use super::arguments::Operand;
use super::constructor::initializes;
use super::contract::trivial;
use super::formula::{fact, star};
use super::lowerer::{Lowered, Lowerer, Value};
use super::share::whole;
use super::term::{constant, field, is_not_null, operation, variable};
use crate::diagnostic::Span;
use crate::ir::{
    self, Atom, Body, CommandKind, Constant, Contract, Formula, FormulaKind, Location, Op, Signal,
    Var,
};
use crate::limit::Cutoff;
use crate::resolve::{Source, Ty};
use crate::syntax::ast;

/// With more constants than this, the contract of an enum's `values()` names none.
const MAX_LISTED_CONSTANTS: Cutoff = 64;

impl Lowerer<'_> {
    pub fn implicit_member(&mut self, member: &mut ir::Member) {
        let info = self.table.member(self.member);
        let span = info.name_span;
        let is_library = self.table.is_library(self.class);
        self.begin(member, None);
        // An inherited contract is proved of an implicit method as of any other.
        let has_postcondition = member
            .contract
            .iter()
            .any(|contract| !contract.ensures.is_literally(true));
        let promises = || has_postcondition || (member.is_pure && !self.has_fixed_result());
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
                member.contract = Some(self.supplied_contract(member));
                let constants = self.table.enum_constants(self.class).into_iter();
                let constants = constants.map(|id| self.get(None, id, span).atom).collect();
                let array = self.pack(info.result.clone(), constants, span);
                self.emit(CommandKind::Return(Some(array.atom)), span);
            }
            Source::RecordMethod
                if !is_library && (promises() || !self.object_components().is_empty()) =>
            {
                let result = self.record_method(member, span);
                self.recover(result);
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

    /// Whether a record's implicit method depends on nothing that can change, and makes no object.
    fn has_fixed_result(&self) -> bool {
        let table = self.table;
        let is_value = |&id: &ir::FieldId| {
            let ty = &table.field(id).ty;
            table.unboxed(ty).is_some() || table.is_string(ty)
        };
        !table.member(self.member).result.is_reference()
            && table.components(self.class).iter().all(is_value)
    }

    /// The components whose `equals`, `hashCode` or `toString` may read mutable state. One that may
    /// hold anything, or this record again, is treated like an element of a collection.
    fn object_components(&self) -> Vec<ir::FieldId> {
        let table = self.table;
        let mutable = table.library_class("jverify.Mutable");
        let mut components = table.components(self.class);
        components.retain(|&id| match table.field(id).ty {
            Ty::Class(class, _) if table.is_library(class) => table.is_subclass(class, mutable),
            Ty::Class(class, _) => {
                !table.is_opaque(class) && !table.is_interface(class) && !self.leads_back(class)
            }
            _ => false,
        });
        components
    }

    /// Whether a chain of record components goes from `start` to this record.
    fn leads_back(&self, start: ir::ClassId) -> bool {
        let table = self.table;
        let mut reached = vec![start];
        let mut next = 0;
        while let Some(&class) = reached.get(next) {
            next += 1;
            if table.class(class).kind != ir::ClassKind::Record {
                continue;
            }
            for id in table.components(class) {
                match table.field(id).ty {
                    Ty::Class(inner, _) if !reached.contains(&inner) => reached.push(inner),
                    _ => {}
                }
            }
        }
        reached.contains(&self.class)
    }

    /// A record's `equals`, `hashCode` or `toString` calls that of each component.
    fn record_method(&mut self, member: &ir::Member, span: Span) -> Lowered<()> {
        let table = self.table;
        let info = table.member(self.member);
        for id in self.object_components() {
            let own = self.get(Some(Atom::Var(Var::THIS)), id, span);
            match (info.name, &member.parameters[..]) {
                (_, &[other]) => {
                    let (other, ty) = (Value::var(other, table.object()), Ty::class(self.class));
                    let is_alike = self.instance_of(&other, &ty, span);
                    let compare = self.nested_block(|this| {
                        let other = this.retype(other, ty, span);
                        let theirs = this.get(Some(other.atom), id, span);
                        this.objects_equals(Operand::all(vec![own, theirs], span), span)
                            .map(drop)
                    })?;
                    self.emit(CommandKind::If(is_alike, compare, Vec::new()), span);
                }
                ("hashCode", _) => drop(self.objects_hash(Operand::all(vec![own], span), span)?),
                _ => drop(self.printable(own, span)?),
            }
        }
        let mut result = self.arbitrary(info.result.clone(), span);
        if info.result.is_reference() {
            // A concatenation is never null.
            result = self.concatenate(result.clone(), result, span);
        }
        self.emit(CommandKind::Return(Some(result.atom)), span);
        Ok(())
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
            if !table.is_library(self.class) {
                contract.ensures = star(
                    vec![contract.ensures, self.lists_constants(result, span)],
                    span,
                );
            }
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

    /// That `array` holds this enum's constants, in order.
    fn lists_constants(&self, array: Var, span: Span) -> Formula {
        let constants = self.table.enum_constants(self.class);
        let number = |n: usize| constant(Constant::Int(n as i128), span);
        let same = |left, right| fact(operation(Op::Same, vec![left, right], span));
        let length = operation(Op::Length, vec![variable(array, span)], span);
        let mut facts = vec![same(length, number(constants.len()))];
        let is_listed = constants.len() <= MAX_LISTED_CONSTANTS;
        for (position, id) in constants.into_iter().enumerate().filter(|_| is_listed) {
            let kind =
                ir::ExprKind::Element(Box::new(variable(array, span)), Box::new(number(position)));
            facts.push(same(ir::Expr { kind, span }, field(None, id, span)));
        }
        star(facts, span)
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
