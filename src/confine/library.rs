//! The steps of a library call. Its contract says what it uses. It does not say where elements go,
//! so any that the call can get at may end up in any operand that it writes, and in its result.

use super::calls::Operand;
use super::regions::{Edge, Regions};
use super::steps::{EMPTY, SHARED, STATIC, Slot, Step, Writer};
use crate::ir::{
    Contract, Expr, ExprKind, Formula, FormulaKind, Location, Member, MemberId, MemberKind, Node,
    Op, Type, Var,
};
use crate::verify::{Intrinsic, Model, is_batch};

/// What a contract asks of one operand.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Use {
    None,
    Read,
    Write,
    Keep,
}

/// The variable that an expression is, through casts.
fn variable(expr: &Expr) -> Option<Var> {
    match &expr.kind {
        ExprKind::Var(var) => Some(*var),
        ExprKind::Op(Op::Cast(_) | Op::Retype(_), operands) => variable(&operands[0]),
        _ => None,
    }
}

/// Visits the object of each resource, and whether all of it is meant. False if the formula holds
/// anything but facts and the contents of variables.
fn each_resource(model: &Model, formula: &Formula, visit: &mut dyn FnMut(Var, bool)) -> bool {
    let is_whole = |share: &Expr| !matches!(share.kind, ExprKind::Read(_));
    let (object, is_whole) = match &formula.kind {
        FormulaKind::Fact(_) => return true,
        FormulaKind::Star(parts) => {
            return parts.iter().all(|part| each_resource(model, part, visit));
        }
        FormulaKind::If(_, a, b) => {
            return each_resource(model, a, visit) & each_resource(model, b, visit);
        }
        FormulaKind::Perm {
            location, share, ..
        } => match &**location {
            Location::Elements(array) | Location::Element(array, _) => {
                (Some(array), is_whole(share))
            }
            Location::Field(..) => return false,
        },
        FormulaKind::Predicate(instance) if model.is_contents(instance.predicate) => (
            instance.receiver.as_ref(),
            instance.arguments.iter().flatten().any(is_whole),
        ),
        _ => return false,
    };
    object
        .and_then(variable)
        .map(|var| visit(var, is_whole))
        .is_some()
}

/// What it asks of each operand. `None` if it asks for more than their contents.
fn uses(model: &Model, callee: &Member, contract: &Contract) -> Option<Vec<Use>> {
    let mut uses = vec![Use::None; 1 + callee.parameters.len()];
    let returned = contract.ensures.conjuncts();
    for part in contract.requires.conjuncts() {
        let is_returned = callee.is_pure || returned.iter().any(|other| other.span == part.span);
        let is_condition = |node| matches!(node, Node::Formula(own @ Formula { kind: FormulaKind::Fact(_) | FormulaKind::Perm { value: Some(_), .. }, .. }) if !own.is_literally(true));
        let mut is_plain = !Node::Formula(part).any(is_condition);
        let is_understood = each_resource(model, part, &mut |var, is_whole| {
            let own = match (is_returned, is_whole) {
                (false, _) => Use::Keep,
                (true, true) => Use::Write,
                (true, false) => Use::Read,
            };
            match callee.position_of(var) {
                Some(position) => uses[position] = uses[position].max(own),
                None => is_plain = false,
            }
        });
        (is_understood && is_plain).then_some(())?;
    }
    Some(uses)
}

/// The operand that the result is said to be, or to be a view of.
fn twin(model: &Model, callee: &Member, contract: &Contract) -> Option<usize> {
    let is_result = |expr: &Expr| match &expr.kind {
        ExprKind::Field(Some(view), field) if Some(*field) == model.library.view_source => {
            variable(view) == callee.result
        }
        _ => variable(expr) == callee.result,
    };
    contract
        .ensures
        .conjuncts()
        .into_iter()
        .find_map(|part| match &part.kind {
            FormulaKind::Fact(Expr {
                kind: ExprKind::Op(Op::Same, sides),
                ..
            }) if is_result(&sides[0]) => callee.position_of(variable(&sides[1])?),
            _ => None,
        })
}

impl<'a> Writer<'a> {
    pub fn intrinsic(&mut self, id: MemberId, target: Slot, operands: &[Operand<'a>]) {
        match self.model.library.intrinsic(id) {
            Some(Intrinsic::Get | Intrinsic::Poll) => self.copy(target, SHARED),
            Some(Intrinsic::Clone) => {
                let (copy, inner) = (self.new_object(), self.constant(Regions::NONE));
                self.body.is_beyond = true;
                self.step(Step::Load(inner, operands[0].slot, Edge::Any));
                self.step(Step::Store(copy, Edge::Any, inner));
                self.copy(target, copy);
                self.copy(target, operands[0].slot);
            }
            Some(Intrinsic::Start | Intrinsic::Submit | Intrinsic::RunTarget) => {
                // A thread takes what its `run` needs of the static fields too.
                self.expose(STATIC);
                self.hand_over_all(target, operands);
                let (model, callee) = (self.model, &self.model.program[id]);
                let task = callee.parameters.first().map(|&task| callee.type_of(task));
                if let Some(method) =
                    task.map_or(Some(model.library.run), |ty| model.functional_method(ty))
                {
                    let own = Operand::plain(SHARED, model.program[method].type_of(Var::THIS));
                    self.dispatch(method, EMPTY, &[operands.get(1).cloned().unwrap_or(own)]);
                }
            }
            _ => {
                self.body.is_beyond = true;
                self.copy(target, SHARED);
            }
        }
    }

    pub fn library_call(
        &mut self,
        id: MemberId,
        contract: &'a Contract,
        target: Slot,
        operands: &[Operand<'a>],
    ) {
        let (model, callee) = (self.model, &self.model.program[id]);
        let is_thread = model.classes.is_subtype(callee.class, model.library.thread)
            && callee.kind == MemberKind::Constructor;
        let Some(mut uses) =
            uses(model, callee, contract).filter(|_| !is_thread && !is_batch(model.program, id))
        else {
            return self.hand_over_all(target, operands);
        };
        if callee.kind == MemberKind::Constructor && model.gives_state(id) {
            uses[0] = Use::Write;
        }
        if id == model.library.to_string && self.shapes.fixed(operands[0].ty) != Some(Regions::NONE)
        {
            self.admit_unknown(&callee.signature);
        }
        let (elements, has_functions) = self.gather(id, &uses, operands);
        for (operand, &own) in operands.iter().zip(&uses) {
            match own {
                Use::None => {}
                Use::Read => self.step(Step::Read(operand.slot)),
                Use::Write => {
                    self.step(Step::Write(operand.slot));
                    self.put_element(operand.slot, operand.ty, elements);
                    if self.is_home_made(operand) {
                        self.step(Step::Store(operand.slot, Edge::Any, elements));
                    }
                }
                Use::Keep => self.step(Step::Give(operand.slot)),
            }
        }
        // An object with no state to protect may still keep what it is given.
        if !callee.is_static && uses[0] == Use::None {
            operands[1..]
                .iter()
                .for_each(|operand| self.expose(operand.slot));
        }
        let Some(result) = callee.result else { return };
        let mut is_new = false;
        each_resource(model, &contract.ensures, &mut |var, is_whole| {
            is_new |= var == result && is_whole
        });
        let is_generic = |ty: &Type| matches!(*ty, Type::Class(class) if class == model.library.object || model.is_entry(class));
        if let Some(position) = twin(model, callee, contract) {
            self.copy(target, operands[position].slot);
            let mapped = self.constant(Regions::SAFE.when(has_functions));
            self.copy(target, mapped);
        } else if model.promises(id, model.library.shared) {
            let safe = self.constant(Regions::SAFE);
            self.copy(target, safe);
        } else if is_new {
            let object = self.new_object();
            self.put_element(object, callee.type_of(result), elements);
            self.copy(target, object);
            // Under a condition it may be an operand instead, or a view of one.
            let is_conditional = |part: &&Formula| {
                matches!(part.kind, FormulaKind::If(..))
                    && !part.is_pure()
                    && Node::Formula(part).any(
                        |node| matches!(node, Node::Expr(expr) if variable(expr) == Some(result)),
                    )
            };
            if contract.ensures.conjuncts().iter().any(is_conditional) {
                operands
                    .iter()
                    .for_each(|operand| self.copy(target, operand.slot));
            }
        } else {
            self.copy(
                target,
                if is_generic(callee.type_of(result)) {
                    elements
                } else {
                    SHARED
                },
            );
        }
    }

    /// All the elements that the call can get at, having run its callbacks on them. Also whether it is
    /// given a function that it may run later.
    fn gather(&mut self, id: MemberId, uses: &[Use], operands: &[Operand<'a>]) -> (Slot, bool) {
        let (model, callee) = (self.model, &self.model.program[id]);
        let is_entry = !callee.is_static && model.is_entry(callee.class);
        let has_source = is_entry
            || uses[usize::from(callee.is_static)..]
                .first()
                .is_some_and(|&own| own != Use::None);
        let elements = self.constant(Regions::SHARED.when(!has_source));
        let is_lookup = matches!(
            callee.name.as_str(),
            "get" | "getOrDefault" | "remove" | "contains" | "containsKey"
        );
        let mut has_functions = false;
        for (position, operand) in operands.iter().enumerate() {
            let parameter = position
                .checked_sub(1)
                .map(|position| callee.parameters[position]);
            let ty = parameter.map_or(operand.ty, |parameter| callee.type_of(parameter));
            if parameter.is_some_and(|parameter| callee.callbacks.contains(&parameter)) {
                self.call_back(operand, ty, elements);
            } else if uses[position] != Use::None || (is_entry && position == 0) {
                if self.is_home_made(operand) {
                    self.run_overrides(operand, elements);
                } else if !self.shapes.is_plain_array(ty) {
                    self.step(Step::Load(elements, operand.slot, Edge::Element));
                }
                // An entry is a view of its map.
                if !matches!(operand.ty, Type::Array(_)) {
                    self.copy(elements, operand.slot);
                }
            } else if parameter.is_some() && *ty == Type::Class(model.library.object) {
                self.collect(operand);
                self.copy(
                    elements,
                    if is_lookup && position == 1 {
                        EMPTY
                    } else {
                        operand.slot
                    },
                );
            } else if parameter.is_some() && self.shapes.fixed(ty) != Some(Regions::NONE) {
                self.hand_to_library(operand);
                has_functions |= !matches!(*ty, Type::Class(class) if Some(class) == model.library.class("java.util.Comparator"));
            }
        }
        self.copy(elements, if has_functions { SHARED } else { EMPTY });
        (elements, has_functions)
    }

    fn is_home_made(&self, operand: &Operand) -> bool {
        (operand.is_open && self.shapes.may_be_home_made(operand.ty))
            || operand
                .classes
                .iter()
                .any(|&class| !self.model.is_library_class(class))
    }

    /// The methods of a collection of the sources may use and return all that it reaches, and what the
    /// static fields do. If they hand out anything else, the collection is tainted where it is made.
    fn run_overrides(&mut self, operand: &Operand, elements: Slot) {
        let reach = self.constant(Regions::STATIC);
        self.step(Step::Reach(reach, operand.slot));
        self.step(Step::Read(reach));
        self.copy(elements, reach);
    }

    fn call_back(&mut self, operand: &Operand<'a>, ty: &'a Type, elements: Slot) {
        let (model, to_string) = (self.model, self.model.library.to_string);
        if let Type::Array(element) = ty {
            let printed = self.constant(Regions::NONE);
            self.step(Step::Load(printed, operand.slot, Edge::Element));
            return self.dispatch(to_string, EMPTY, &[Operand::plain(printed, element)]);
        }
        let Some(method) = model.functional_method(ty) else {
            return self.dispatch(to_string, EMPTY, std::slice::from_ref(operand));
        };
        let callee = &model.program[method];
        let arguments =
            callee
                .parameters
                .iter()
                .map(|&var| match self.shapes.fixed(callee.type_of(var)) {
                    Some(Regions::NONE) => Operand::plain(EMPTY, callee.type_of(var)),
                    _ => Operand::plain(elements, callee.type_of(var)),
                });
        let operands: Vec<Operand> = [operand.clone()].into_iter().chain(arguments).collect();
        self.dispatch(method, elements, &operands);
    }
}
