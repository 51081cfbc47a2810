//! The steps of a library call. Its stub says what it uses. It does not say where elements go, so any
//! that the call can get at may end up in any operand that it writes, and in its result.

use super::calls::Operand;
use super::regions::{Edge, Regions};
use super::steps::{EMPTY, SHARED, STATIC, Slot, Step, Writer};
use crate::facts::Facts;
use crate::ir::{
    Access, Behaviour, Callback, Intrinsic, MemberId, MemberKind, OperandUse, Returned, Type, Var,
};

/// An access that no contract asks for counts only for what may be mutable, but a mere `Object`.
fn access(facts: &Facts, used: &OperandUse, operand: &Operand) -> Access {
    let may_hide = matches!(*operand.ty, Type::Class(it) if facts.hides_state(it) && it != facts.library.object);
    if used.is_in_contract || operand.has_contents || may_hide {
        used.access
    } else {
        Access::None
    }
}

impl<'a> Writer<'a> {
    pub fn intrinsic(&mut self, id: MemberId, target: Slot, operands: &[Operand<'a>]) {
        match self.model.intrinsic(id) {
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
        behaviour: &'a Behaviour,
        target: Slot,
        operands: &[Operand<'a>],
    ) {
        let (model, callee) = (self.model, &self.model.program[id]);
        let is_constructor = callee.kind == MemberKind::Constructor;
        let is_beyond = |used: &OperandUse| {
            used.takes_result || matches!(used.callback, Callback::Target | Callback::EachForked)
        };
        if behaviour.asks_more
            || behaviour.operands.iter().any(is_beyond)
            || (is_constructor && model.classes.is_subtype(callee.class, model.library.thread))
        {
            return self.hand_over_all(target, operands);
        }
        let mut uses: Vec<Access> = behaviour
            .operands
            .iter()
            .zip(operands)
            .map(|(used, operand)| access(model, used, operand))
            .collect();
        if is_constructor && behaviour.result != Returned::Unknown {
            uses[0] = Access::Write;
        }
        self.admit(behaviour.assumptions.clone());
        if behaviour.is_silent {
            self.admit(crate::verify::silent_call(model, id));
        } else if id == model.library.to_string
            && self.shapes.fixed(operands[0].ty) != Some(Regions::NONE)
        {
            self.admit_unknown(&callee.signature);
        }
        let is_unchecked = |(operand, access): (&Operand, &Access)| {
            let is_object =
                *operand.ty == Type::Class(model.library.object) || *operand.ty == Type::Unknown;
            is_object && *access == Access::None
        };
        if (behaviour.is_silent || id == model.library.to_string)
            && operands.iter().zip(&uses).any(is_unchecked)
        {
            self.admit(vec![crate::verify::hidden_state("java.lang.Object")]);
        }
        let (elements, has_functions) = self.gather(id, behaviour, &uses, operands);
        for (position, (operand, &own)) in operands.iter().zip(&uses).enumerate() {
            self.access(operand, own, elements);
            if behaviour.operands[position].is_iterated && operand.has_contents {
                self.step(Step::Read(operand.slot));
            }
            if behaviour.is_silent
                && let Type::Array(element) = operand.ty
                && (self.shapes.has_contents(element) || operand.holds_contents)
            {
                let inner = self.constant(Regions::NONE);
                self.step(Step::Load(inner, operand.slot, Edge::Any));
                self.access(
                    &Operand::plain(inner, element),
                    model.access_to_elements(&behaviour.operands[position], operand.ty),
                    elements,
                );
            }
            self.call_overrides(id, position, operand);
        }
        // An object with no state to protect may still keep what it is given.
        let keeps = !behaviour.is_silent || behaviour.operands.iter().any(|used| used.is_kept);
        if !callee.is_static && uses[0] == Access::None && keeps {
            let is_kept =
                |(_, used): &(&Operand, &OperandUse)| !behaviour.is_silent || used.is_kept;
            operands
                .iter()
                .zip(&behaviour.operands)
                .skip(1)
                .filter(is_kept)
                .for_each(|(operand, _)| self.expose(operand.slot));
        }
        match (callee.result, behaviour.result) {
            (Some(result), _) => self.give_result(
                target,
                callee.type_of(result),
                behaviour,
                operands,
                (elements, has_functions),
            ),
            // The callers of a subclass's constructor would not know of the link.
            (None, Returned::Linked(position)) if operands[0].is_passed => {
                self.step(Step::Give(operands[position].slot))
            }
            (None, Returned::Linked(position)) => {
                self.copy(operands[0].slot, operands[position].slot)
            }
            (None, _) => {}
        }
    }

    pub fn access(&mut self, operand: &Operand, access: Access, elements: Slot) {
        match access {
            Access::None => {}
            Access::Read => self.step(Step::Read(operand.slot)),
            Access::Write => {
                self.step(Step::Write(operand.slot));
                self.put_element(operand.slot, operand.ty, elements);
                if self.is_home_made(operand) {
                    self.step(Step::Store(operand.slot, Edge::Any, elements));
                }
            }
            Access::Take => self.step(Step::Give(operand.slot)),
        }
    }

    fn give_result(
        &mut self,
        target: Slot,
        ty: &Type,
        behaviour: &Behaviour,
        operands: &[Operand],
        (elements, has_functions): (Slot, bool),
    ) {
        let model = self.model;
        let is_generic = matches!(*ty, Type::Class(class) if class == model.library.object || model.is_entry(class));
        let source = match behaviour.result {
            Returned::Operand(position) | Returned::View(position) | Returned::Linked(position) => {
                self.copy(target, operands[position].slot);
                self.constant(Regions::SAFE.when(has_functions))
            }
            Returned::Shared => self.constant(Regions::SAFE),
            Returned::Fresh | Returned::FreshOrOperand => {
                let object = self.new_object();
                self.put_element(object, ty, elements);
                for operand in operands
                    .iter()
                    .filter(|_| behaviour.result == Returned::FreshOrOperand)
                {
                    self.copy(target, operand.slot);
                }
                object
            }
            _ if is_generic && !behaviour.is_silent => elements,
            _ => SHARED,
        };
        self.copy(target, source);
    }

    /// All the elements that the call can get at, having run its callbacks on them. Also whether it is
    /// given a function that it may run later.
    fn gather(
        &mut self,
        id: MemberId,
        behaviour: &Behaviour,
        uses: &[Access],
        operands: &[Operand<'a>],
    ) -> (Slot, bool) {
        let (model, callee) = (self.model, &self.model.program[id]);
        let is_entry = !callee.is_static && model.is_entry(callee.class);
        let has_source = is_entry
            || uses[usize::from(callee.is_static)..]
                .first()
                .is_some_and(|&own| own != Access::None);
        let elements = self.constant(Regions::SHARED.when(!has_source));
        let mut has_functions = false;
        for (position, (operand, var)) in operands.iter().zip(callee.operands()).enumerate() {
            let (used, ty) = (
                &behaviour.operands[position],
                if position == 0 {
                    operand.ty
                } else {
                    callee.type_of(var)
                },
            );
            if used.callback.is_immediate() {
                self.call_back(id, position, operand, elements);
            } else if uses[position] != Access::None || (is_entry && position == 0) {
                if self.is_home_made(operand) && !behaviour.is_silent {
                    self.run_overrides(operand, elements);
                } else if !self.shapes.is_plain_array(ty) {
                    self.step(Step::Load(elements, operand.slot, Edge::Element));
                }
                // An entry is a view of its map.
                if !matches!(operand.ty, Type::Array(_)) {
                    self.copy(elements, operand.slot);
                }
            }
            if used.is_kept {
                self.collect(operand);
                self.copy(elements, operand.slot);
            }
            if matches!(used.callback, Callback::Later | Callback::Concurrent) {
                self.hand_to_library(operand, model.role_of(callee.type_of(var)));
                let is_comparator = matches!(*ty, Type::Class(class) if Some(class) == model.library.class("java.util.Comparator"));
                has_functions |=
                    !is_comparator && self.shapes.fixed(ty) != Some(Regions::NONE) && !used.is_kept;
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

    /// Those that the main prover calls, since a proof here withdraws its errors.
    fn call_overrides(&mut self, id: MemberId, position: usize, operand: &Operand<'a>) {
        // What a library's method calls back in turn is among what the first one does.
        if self.is_in_callback {
            return;
        }
        let model = self.model;
        let declared = match *operand.ty {
            Type::Class(class) => Some(class),
            _ => None,
        };
        let is_super =
            position == 0 && operand.is_passed && model.program[id].kind == MemberKind::Constructor;
        for class in operand
            .classes
            .iter()
            .copied()
            .chain(declared)
            .filter(|&class| model.is_own_class(class))
        {
            for method in if is_super {
                model.called_back(id, class)
            } else {
                model.overrides_run(id, position, class)
            } {
                self.call_with(method, operand, EMPTY, EMPTY);
            }
        }
    }

    fn call_back(&mut self, id: MemberId, position: usize, operand: &Operand<'a>, elements: Slot) {
        let (model, callee) = (self.model, &self.model.program[id]);
        let ty = callee.type_of(callee.operands().nth(position).unwrap_or(Var::THIS));
        let object = match ty {
            Type::Array(element) => {
                let printed = self.constant(Regions::NONE);
                self.step(Step::Load(printed, operand.slot, Edge::Element));
                Operand {
                    has_contents: operand.holds_contents,
                    ..Operand::plain(printed, element)
                }
            }
            _ => operand.clone(),
        };
        for method in model.methods_run(id, position) {
            let is_function = Some(method) == model.functional_method(ty);
            let data = if is_function { elements } else { EMPTY };
            self.call_with(method, &object, data, data);
        }
    }

    /// A virtual call whose arguments all come from one slot.
    fn call_with(
        &mut self,
        method: MemberId,
        receiver: &Operand<'a>,
        arguments: Slot,
        result: Slot,
    ) {
        let callee = &self.model.program[method];
        let arguments =
            callee
                .parameters
                .iter()
                .map(|&var| match self.shapes.fixed(callee.type_of(var)) {
                    Some(Regions::NONE) => Operand::plain(EMPTY, callee.type_of(var)),
                    _ => Operand::plain(arguments, callee.type_of(var)),
                });
        let operands: Vec<Operand> = [receiver.clone()].into_iter().chain(arguments).collect();

        let was_in_callback = std::mem::replace(&mut self.is_in_callback, true);
        self.dispatch(method, result, &operands);
        self.is_in_callback = was_in_callback;
    }
}
