//! The annotations of a stub's method: the effects that they declare, and the clauses that these
//! stand for. Only a stub is believed, since nothing checks that source code keeps such a promise.

use super::formula::{fact, star};
use super::lowerer::{Lowered, Lowerer, type_error};
use super::share::whole;
use super::term::{field, is_not_null, operation, variable};
use super::term_operator::negated_if;
use crate::diagnostic::Span;
use crate::ir::{
    self, Access, Behaviour, Callback, Contract, Expr, Formula, FormulaKind, Instance, Intrinsic,
    Location, MemberId, Op, OperandUse, Returned, Var,
};
use crate::resolve::{Table, Ty};
use crate::syntax::ast::{self, Modifier};

const INTRINSICS: [(&str, &str, Intrinsic); 15] = [
    ("Acquires", "lock", Intrinsic::Lock),
    ("Acquires", "lock if true", Intrinsic::TryLock),
    ("Releases", "lock", Intrinsic::Unlock),
    ("Releases", "thread", Intrinsic::Start),
    ("Acquires", "thread", Intrinsic::Join),
    ("Waits", "thread", Intrinsic::TimedJoin),
    ("Acquires", "task", Intrinsic::Get),
    ("Waits", "monitor", Intrinsic::Wait),
    ("Waits", "condition", Intrinsic::Await),
    ("Waits", "argument", Intrinsic::WaitOnArgument),
    ("Notifies", "monitor", Intrinsic::Notify),
    ("Notifies", "condition", Intrinsic::Signal),
    ("Polls", "", Intrinsic::Poll),
    ("RunsTarget", "", Intrinsic::RunTarget),
    ("Clones", "", Intrinsic::Clone),
];

/// The annotations that a method can have and still be an unknown call.
const UNDESCRIBING: [&str; 4] = ["Assumes", "Calls", "Callback", "Printed"];

fn strings(annotation: &ast::Annotation) -> Vec<String> {
    annotation
        .strings()
        .map(|text| text.as_str().to_owned())
        .collect()
}

/// What is written on one method.
#[derive(Default)]
struct Written {
    behaviour: Behaviour,
    is_described: bool,
    is_unknown: bool,
}

impl Written {
    fn of(table: &Table, id: MemberId) -> Lowered<Written> {
        let (member, mut written) = (table.member(id), Written::default());
        let own = member.syntax().map(|syntax| &syntax.modifiers);
        for (position, modifiers) in [own]
            .into_iter()
            .chain(member.parameters.iter().map(|it| it.modifiers))
            .enumerate()
        {
            let mut operand = OperandUse::default();
            if modifiers.is_some_and(|it| it.has(Modifier::RunsDuringCall)) {
                operand.callback = Callback::Now;
            }
            for annotation in modifiers.iter().flat_map(|it| &it.annotations) {
                let is_effect = written.read_operand(annotation, position, &mut operand)?
                    || (position == 0 && written.read_method(annotation)?);
                written.is_described |=
                    is_effect && !UNDESCRIBING.contains(&annotation.name.as_str());
            }
            written.behaviour.operands.push(operand);
        }
        Ok(written)
    }

    /// False if it is not about an operand. On a method, these speak of the receiver.
    fn read_operand(
        &mut self,
        annotation: &ast::Annotation,
        position: usize,
        operand: &mut OperandUse,
    ) -> Lowered<bool> {
        let words = strings(annotation);
        match annotation.name.as_str() {
            "Reads" => operand.access = Access::Read,
            "Writes" => operand.access = Access::Write,
            "Takes" => operand.access = Access::Take,
            "Copies" => {
                (operand.access, operand.is_copied) = (operand.access.max(Access::Read), true)
            }
            "Keeps" => (operand.is_kept, operand.is_repeated) = (true, words == ["many times"]),
            "Inspects" => operand.is_inspected = true,
            "Compares" => operand.is_compared = true,
            "Iterates" => operand.is_iterated = true,
            "ListsConstants" => operand.lists_constants = true,
            "TakesResult" => operand.takes_result = true,
            "Printed" => (operand.callback, operand.methods) = (Callback::Printed, words),
            "Callback" => (operand.callback, operand.methods) = (Callback::Now, words),
            "Later" => operand.callback = Callback::Later,
            "Concurrent" => operand.callback = Callback::Concurrent,
            "ForksEach" => operand.callback = Callback::EachForked,
            "Target" => operand.callback = Callback::Target,
            "Forks" if position == 1 => {
                (operand.callback, self.behaviour.intrinsic) =
                    (Callback::Forked, Some(Intrinsic::Submit))
            }
            "Forks" => {
                return type_error(annotation.span, "only the first parameter can be `@Forks`");
            }
            "Returned" => self.behaviour.result = Returned::Operand(position),
            "Linked" => self.behaviour.result = Returned::Linked(position),
            "View" => {
                self.behaviour.may_reuse_view = words == ["or itself"];
                self.behaviour.result = match (words.concat().as_str(), position) {
                    ("" | "or itself", _) => Returned::View(position),
                    ("read lock", 0) => Returned::ReadLock,
                    ("write lock", 0) => Returned::WriteLock,
                    _ => {
                        return type_error(
                            annotation.span,
                            "`@View` takes nothing, \"or itself\", or on a method \"read lock\" or \"write lock\"",
                        );
                    }
                }
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn read_method(&mut self, annotation: &ast::Annotation) -> Lowered<bool> {
        let (name, words, behaviour) = (
            annotation.name.as_str(),
            strings(annotation),
            &mut self.behaviour,
        );
        match name {
            "Fresh" => behaviour.result = Returned::Fresh,
            "Shared" => behaviour.result = Returned::Shared,
            "Calls" => behaviour.calls = Some(words),
            "CallsElements" => behaviour.element_calls = words,
            "Refuses" => behaviour.refusals = words,
            "Releases" if words.is_empty() => behaviour.releases = true,
            "Acquires" if words.is_empty() => behaviour.acquires = true,
            "Unsupported" => behaviour.unsupported = Some(words.concat()),
            "Assumes" => behaviour.assumptions = words,
            "Harmless" => {}
            "Unknown" => self.is_unknown = true,
            _ => {
                let forms = INTRINSICS.iter().filter(|form| form.0 == name);
                if forms.clone().next().is_none() {
                    return Ok(false);
                }
                let Some(form) = forms.clone().find(|form| form.1 == words.concat()) else {
                    let allowed =
                        Vec::from_iter(forms.map(|form| format!("{:?}", form.1))).join(", ");
                    return type_error(
                        annotation.span,
                        format!("`@{name}` takes one of {allowed}"),
                    );
                };
                behaviour.intrinsic = Some(form.2);
            }
        }
        Ok(true)
    }
}

/// An override, or a user's stub in place of a built-in one, need not repeat what the method is for.
fn inherit(own: &mut Behaviour, other: Behaviour, is_override: bool) {
    // An override of `Object.clone` or `Thread.run` does something else.
    let is_kept =
        |it: &Intrinsic| !is_override || !matches!(it, Intrinsic::Clone | Intrinsic::RunTarget);
    own.intrinsic = own.intrinsic.or(other.intrinsic.filter(is_kept));
    own.releases |= other.releases;
    own.acquires |= other.acquires;
    if own.element_calls.is_empty() {
        own.element_calls = other.element_calls;
    }
    if own.result == Returned::Unknown
        && matches!(other.result, Returned::ReadLock | Returned::WriteLock)
    {
        own.result = other.result;
    }
    for (own, other) in own.operands.iter_mut().zip(other.operands) {
        own.is_kept |= other.is_kept;
        own.is_repeated |= other.is_repeated;
        own.is_copied |= other.is_copied;
        own.is_compared |= other.is_compared;
        own.is_iterated |= other.is_iterated;
        if own.callback == Callback::Never && !other.callback.is_immediate() {
            own.callback = other.callback;
        }
    }
}

impl Lowerer<'_> {
    /// Gives a library's method its behaviour, and adds to its contract what that stands for.
    pub fn declare_behaviour(&mut self, member: &mut ir::Member) -> Lowered<()> {
        let table = self.table;
        let Written {
            mut behaviour,
            is_described,
            is_unknown,
        } = Written::of(table, self.member)?;
        let others = table
            .replaced(self.member)
            .into_iter()
            .chain(table.overrides(self.member).iter().copied());
        for other in others.filter(|&other| table.is_library(table.member(other).class)) {
            // A mistake in it is reported where it stands.
            inherit(
                &mut behaviour,
                Written::of(table, other).unwrap_or_default().behaviour,
                table.replaced(self.member) != Some(other),
            );
        }
        self.check_intrinsic(member, behaviour.intrinsic)?;
        let has_clauses = member.contract.is_some();
        behaviour.may_throw = !has_clauses && behaviour.intrinsic.is_none();
        behaviour.is_silent = behaviour.may_throw && (is_unknown || !is_described);
        if has_clauses || (behaviour.may_throw && !behaviour.is_silent) {
            let mut contract = member
                .contract
                .take()
                .unwrap_or_else(|| self.bare_contract(member));
            self.add_clauses(&mut contract, member, &behaviour);
            member.contract = Some(contract);
        }
        member.behaviour = Some(Box::new(behaviour));
        Ok(())
    }

    fn check_intrinsic(&self, member: &ir::Member, intrinsic: Option<Intrinsic>) -> Lowered<()> {
        let info = self.table.member(self.member);
        let is_a = |name| {
            !member.is_static
                && self
                    .table
                    .is_subclass(info.class, self.table.library_class(name))
        };
        let needed = match intrinsic {
            None => return Ok(()),
            Some(Intrinsic::Submit | Intrinsic::WaitOnArgument) => (!info
                .parameters
                .first()
                .is_some_and(|first| first.ty.is_reference()))
            .then_some("an object as its first parameter"),
            Some(Intrinsic::TryLock) if info.result != Ty::BOOLEAN => Some("a `boolean` result"),
            Some(Intrinsic::Get | Intrinsic::Clone) if !info.result.is_reference() => {
                Some("an object as its result")
            }
            Some(Intrinsic::Await | Intrinsic::Signal) => {
                (!is_a("java.util.concurrent.locks.Condition"))
                    .then_some("a `Condition` as its receiver")
            }
            Some(
                Intrinsic::Start | Intrinsic::Join | Intrinsic::TimedJoin | Intrinsic::RunTarget,
            ) => (!is_a("java.lang.Thread")).then_some("a `Thread` as its receiver"),
            Some(_) => member.is_static.then_some("a receiver"),
        };
        needed.map_or(Ok(()), |what| {
            type_error(
                member.name_span,
                format!("with this effect, `{}` needs {what}", member.name),
            )
        })
    }

    /// `Void` for a receiver that there is not, or not yet.
    fn operand_type(&self, position: usize) -> Ty {
        let info = self.table.member(self.member);
        match position.checked_sub(1) {
            Some(index) => self.table.raw(&info.parameters[index].ty),
            None if info.is_static || info.kind == ir::MemberKind::Constructor => Ty::Void,
            None => Ty::class(info.class),
        }
    }

    /// A share of the contents of a variable, if its type has any.
    fn contents(&self, var: Var, ty: &Ty, share: Expr, span: Span) -> Option<Formula> {
        let (table, object) = (self.table, variable(var, span));
        let mutable = table.library_class("jverify.Mutable");
        let kind = match self.table.raw(ty) {
            Ty::Array(_) => {
                let kind = FormulaKind::Perm {
                    location: Box::new(Location::Elements(object)),
                    share,
                    value: None,
                };
                return Some(only_if(is_not_null(var, span), Formula { kind, span }));
            }
            Ty::Class(class, _) if table.is_subclass(class, mutable) => {
                FormulaKind::Predicate(Box::new(Instance {
                    predicate: *table.own_members(mutable, "state").first()?,
                    receiver: Some(object),
                    at: None,
                    arguments: vec![Some(share)],
                }))
            }
            _ => return None,
        };
        Some(Formula { kind, span })
    }

    fn add_clauses(&mut self, contract: &mut Contract, member: &ir::Member, behaviour: &Behaviour) {
        let info = self.table.member(self.member);
        let operands: Vec<Var> = member.operands().collect();
        let (mut requires, mut ensures) = (Vec::new(), Vec::new());
        for (position, own) in behaviour.operands.iter().enumerate() {
            // A clause that is given back is known by its span, so each needs its own.
            let span = position
                .checked_sub(1)
                .and_then(|index| info.parameters[index].written_type)
                .map_or(member.name_span, |ty| ty.span);
            let (var, ty) = (operands[position], self.operand_type(position));
            let share = match own.access {
                Access::None => continue,
                Access::Read => self.read_share(span),
                Access::Write | Access::Take => whole(span),
            };
            let Some(mut formula) = self.contents(var, &ty, share, span) else {
                continue;
            };
            // `list.addAll(list)` needs the list only once.
            for (other, stronger) in behaviour.operands.iter().enumerate() {
                let is_covering = stronger.access >= Access::Write
                    && (stronger.access, position) > (own.access, other);
                let other_type = self.operand_type(other);
                let is_alike = matches!(
                    (&ty, &other_type),
                    (Ty::Array(_), Ty::Array(_)) | (Ty::Class(..), Ty::Class(..))
                );
                if is_covering
                    && is_alike
                    && self
                        .contents(operands[other], &other_type, whole(span), span)
                        .is_some()
                {
                    formula = only_if(
                        negated_if(true, same(variable(var, span), operands[other])),
                        formula,
                    );
                }
            }
            ensures.extend((own.access != Access::Take).then(|| formula.clone()));
            requires.push(formula);
        }
        ensures.extend(self.result_clause(member, behaviour, &operands));
        for (added, formula) in [
            (requires, &mut contract.requires),
            (ensures, &mut contract.ensures),
        ] {
            if !added.is_empty() {
                let written = formula.conjuncts().into_iter().cloned();
                *formula = star(added.into_iter().chain(written).collect(), member.name_span);
            }
        }
    }

    fn result_clause(
        &self,
        member: &ir::Member,
        behaviour: &Behaviour,
        operands: &[Var],
    ) -> Option<Formula> {
        let returned = behaviour.result;
        let (table, info) = (self.table, self.table.member(self.member));
        let span = Span {
            end: member.name_span.start,
            ..member.name_span
        };
        if info.kind == ir::MemberKind::Constructor {
            let is_owned = returned == Returned::Fresh || info.clauses().is_empty();
            return self
                .contents(Var::THIS, &Ty::class(info.class), whole(span), span)
                .filter(|_| is_owned);
        }
        let result = member.result.filter(|_| info.result.is_reference())?;
        let is_a = |class| {
            operation(
                Op::InstanceOf(ir::Type::Class(class)),
                vec![variable(result, span)],
                span,
            )
        };
        // No object of a final class or an array could have the marker, which would prove anything.
        let can_be_marked =
            matches!(table.raw(&info.result), Ty::Class(class, _) if !table.is_final(class));
        match returned {
            Returned::Fresh => self.contents(result, &info.result, whole(span), span),
            Returned::Operand(position) if self.operand_type(position).is_reference() => {
                Some(fact(same(variable(result, span), operands[position])))
            }
            Returned::Shared if can_be_marked => {
                Some(fact(is_a(table.library_class("jverify.Shared"))))
            }
            Returned::View(position)
                if can_be_marked && matches!(self.operand_type(position), Ty::Class(..)) =>
            {
                let view = table.library_class("jverify.View");
                let source = field(
                    Some(variable(result, span)),
                    table.own_field(view, "source")?,
                    span,
                );
                Some(star(
                    vec![
                        fact(is_a(if behaviour.may_reuse_view {
                            table.library_class("jverify.Unmodifiable")
                        } else {
                            view
                        })),
                        fact(same(source, operands[position])),
                    ],
                    span,
                ))
            }
            _ => None,
        }
    }
}

fn same(value: Expr, var: Var) -> Expr {
    let span = value.span;
    operation(Op::Same, vec![value, variable(var, span)], span)
}

fn only_if(condition: Expr, formula: Formula) -> Formula {
    let span = formula.span;
    Formula {
        kind: FormulaKind::If(
            condition,
            Box::new(formula),
            Box::new(star(Vec::new(), span)),
        ),
        span,
    }
}
