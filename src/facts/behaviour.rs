//! What a method with no source does: what its stub declares, what its clauses say of its operands,
//! and the safe default for all that these leave out.

use super::Facts;
use crate::ir::{
    Access, Behaviour, Body, Callback, ClassId, ClassKind, Contract, Expr, ExprKind, Formula,
    FormulaKind, Intrinsic, Location, Member, MemberId, MemberKind, Node, Op, OperandUse, Returned,
    Type, UnknownCall, Var,
};

pub(super) fn complete_all(facts: Facts) -> Vec<Option<Box<Behaviour>>> {
    facts
        .member_ids()
        .map(|id| facts.complete(id).map(Box::new))
        .collect()
}

/// The variable that an expression is, through casts.
fn variable(expr: &Expr) -> Option<Var> {
    match &expr.kind {
        ExprKind::Var(var) => Some(*var),
        ExprKind::Op(Op::Cast(_) | Op::Retype(_), operands) => variable(&operands[0]),
        _ => None,
    }
}

impl<'a> Facts<'a> {
    /// `None` for a member with code, and for one of the sources with a contract.
    pub fn behaviour(&self, id: MemberId) -> Option<&'a Behaviour> {
        self.tables.behaviours.get(id.0 as usize)?.as_deref()
    }

    pub fn intrinsic(&self, id: MemberId) -> Option<Intrinsic> {
        self.program[id].behaviour.as_ref()?.intrinsic
    }

    /// What its result is, or for a constructor its object.
    pub fn returned(&self, id: MemberId) -> Returned {
        self.behaviour(id).map_or(Returned::Unknown, |it| it.result)
    }

    /// When the argument at this position, counted from 0, is called back.
    pub fn callback(&self, id: MemberId, position: usize) -> Callback {
        self.behaviour(id)
            .map_or(Callback::Never, |it| it.operands[position + 1].callback)
    }

    /// Whether it surely calls no override on its own object.
    pub fn calls_nothing(&self, id: MemberId) -> bool {
        let calls = self.behaviour(id).and_then(|it| it.calls.as_ref());
        calls.map_or(
            self.program[id].kind == MemberKind::Constructor,
            Vec::is_empty,
        )
    }

    /// Whether a library member gives an object of the library's own making.
    pub fn is_fresh(&self, id: MemberId) -> bool {
        let is_made = matches!(
            self.returned(id),
            Returned::Fresh
                | Returned::FreshOrOperand
                | Returned::Shared
                | Returned::Synchronized
                | Returned::View(_)
        );
        self.is_library(id) && (is_made || self.program[id].kind == MemberKind::Constructor)
    }

    /// Whether the predicate stands for what is inside a library object.
    pub fn is_contents(&self, predicate: MemberId) -> bool {
        let mut all = [predicate]
            .into_iter()
            .chain(self.program[predicate].overrides.iter().copied());
        all.any(|id| id == self.library.state || self.library.cursors().any(|it| it == id))
    }

    /// That of code whose very signature is unknown.
    pub fn behaviour_of_unknown(&self, call: &UnknownCall) -> Behaviour {
        let receiver = OperandUse {
            access: if call.receiver.is_some() {
                Access::Write
            } else {
                Access::None
            },
            ..OperandUse::default()
        };
        let argument = OperandUse {
            access: Access::Write,
            callback: Callback::Concurrent,
            ..OperandUse::default()
        };
        Behaviour {
            operands: [receiver]
                .into_iter()
                .chain(call.arguments.iter().map(|_| argument.clone()))
                .collect(),
            result: if call.allocates {
                Returned::Fresh
            } else {
                Returned::Unknown
            },
            is_silent: true,
            may_throw: true,
            ..Behaviour::default()
        }
    }

    fn complete(&self, id: MemberId) -> Option<Behaviour> {
        let member = &self.program[id];
        let is_code = matches!(member.kind, MemberKind::Method | MemberKind::Constructor);
        let is_unknown = matches!(member.body, Body::None) && member.contract.is_none();
        if !is_code || !(self.is_library(id) || is_unknown) {
            return None;
        }
        let mut behaviour = member
            .behaviour
            .as_deref()
            .cloned()
            .unwrap_or_else(|| Behaviour {
                operands: vec![OperandUse::default(); 1 + member.parameters.len()],
                is_silent: is_unknown,
                may_throw: is_unknown,
                ..Behaviour::default()
            });
        if let Some(contract) = &member.contract {
            self.read_uses(member, contract, &mut behaviour);
            if behaviour.result == Returned::Unknown {
                behaviour.result = self.read_result(member, contract);
            }
        }
        behaviour.asks_more |= behaviour.unsupported.is_some();
        self.add_defaults(member, &mut behaviour);
        Some(behaviour)
    }

    /// Visits the object of each resource, and whether all of it is meant. False if the formula holds
    /// anything but facts and the contents of variables.
    fn each_resource(&self, formula: &Formula, visit: &mut dyn FnMut(Var, bool)) -> bool {
        let is_whole = |share: &Expr| !matches!(share.kind, ExprKind::Read(_));
        let (object, is_whole) = match &formula.kind {
            FormulaKind::Fact(_) => return true,
            FormulaKind::Star(parts) => {
                return parts.iter().all(|part| self.each_resource(part, visit));
            }
            FormulaKind::If(_, a, b) => {
                return self.each_resource(a, visit) & self.each_resource(b, visit);
            }
            FormulaKind::Perm {
                location, share, ..
            } => match &**location {
                Location::Elements(array) | Location::Element(array, _) => {
                    (Some(array), is_whole(share))
                }
                Location::Field(..) => return false,
            },
            FormulaKind::Predicate(instance) if self.is_contents(instance.predicate) => (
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

    /// `context list.state(read)` reads `list`, and `requires list.state(1)` takes it.
    fn read_uses(&self, member: &Member, contract: &Contract, behaviour: &mut Behaviour) {
        let returned = contract.ensures.conjuncts();
        for part in contract.requires.conjuncts() {
            let is_cursor = matches!(&part.kind, FormulaKind::Predicate(it) if self.library.cursors().any(|cursor| cursor == it.predicate));
            let is_returned =
                member.is_pure || is_cursor || returned.iter().any(|other| other.span == part.span);
            let is_condition = |node| match node {
                Node::Formula(own) => {
                    matches!(
                        own.kind,
                        FormulaKind::Fact(_) | FormulaKind::Perm { value: Some(_), .. }
                    ) && !own.is_literally(true)
                }
                _ => false,
            };
            let mut is_plain = !Node::Formula(part).any(is_condition);
            let is_understood = self.each_resource(part, &mut |var, is_whole| {
                let access = match (is_returned, is_whole) {
                    (false, _) => Access::Take,
                    (true, true) => Access::Write,
                    (true, false) => Access::Read,
                };
                match member
                    .position_of(var)
                    .map(|position| &mut behaviour.operands[position])
                {
                    Some(operand) => {
                        (operand.access, operand.is_in_contract) =
                            (operand.access.max(access), true)
                    }
                    None => is_plain = false,
                }
            });
            behaviour.asks_more |= !(is_understood && is_plain);
        }
    }

    fn read_result(&self, member: &Member, contract: &Contract) -> Returned {
        let Some(made) = member
            .result
            .or((member.kind == MemberKind::Constructor).then_some(Var::THIS))
        else {
            return Returned::Unknown;
        };
        let (parts, library) = (contract.ensures.conjuncts(), &self.library);
        let stated = |part: &&Formula| {
            let FormulaKind::Fact(Expr {
                kind: ExprKind::Op(op, sides),
                ..
            }) = &part.kind
            else {
                return None;
            };
            let is_made = |expr: &Expr| variable(expr) == Some(made);
            let other = || member.position_of(variable(&sides[1])?);
            match (op, &sides.first()?.kind) {
                (Op::Same, ExprKind::Field(Some(view), field))
                    if Some(*field) == library.view_source && is_made(view) =>
                {
                    other().map(Returned::View)
                }
                _ if !is_made(&sides[0]) => None,
                (Op::Same, _) => other().map(Returned::Operand),
                (Op::InstanceOf(Type::Class(class)), _) if Some(*class) == library.shared => {
                    Some(Returned::Shared)
                }
                (Op::InstanceOf(Type::Class(class)), _) if Some(*class) == library.synchronized => {
                    Some(Returned::Synchronized)
                }
                _ => None,
            }
        };
        let gives = |part: &Formula| {
            let mut does = false;
            self.each_resource(part, &mut |var, is_whole| does |= var == made && is_whole);
            does
        };
        let mut giving = parts.iter().filter(|part| gives(part));
        let is_conditional = |part: &&Formula| match &part.kind {
            FormulaKind::If(condition, ..) => !is_null_test(condition),
            _ => false,
        };
        match parts.iter().find_map(stated) {
            Some(returned) => returned,
            None if giving.clone().any(is_conditional) => Returned::FreshOrOperand,
            None if giving.next().is_some() => Returned::Fresh,
            None => Returned::Unknown,
        }
    }

    /// A method on which the stubs are silent writes its receiver and its mutable arguments, and links
    /// them with its result. Whatever else it is given, it may call on any thread.
    fn add_defaults(&self, member: &Member, behaviour: &mut Behaviour) {
        let class = &self.program[member.class];
        let is_constructor = member.kind == MemberKind::Constructor;
        let receiver = &mut behaviour.operands[0];
        if behaviour.is_silent
            && !member.is_static
            && !is_constructor
            && receiver.access == Access::None
        {
            receiver.access = Access::Write;
            receiver.is_iterated |=
                !class.safety.is_declared_safe() && self.is_mutable(&Type::Class(member.class));
        }
        // The code behind `Consumer.accept` is not the JDK's, and that it keeps nothing is listed.
        let keeps = !behaviour.is_silent || (class.is_platform && !self.is_task_type(member.class));
        let operands = (1..).zip(&mut behaviour.operands[1..]);
        for (&var, (position, operand)) in member.parameters.iter().zip(operands) {
            let ty = member.type_of(var);
            let is_array = matches!(ty, Type::Array(_));
            let is_element = matches!(*ty, Type::Class(it) if it == self.library.object || self.classes.is_subtype(it, self.library.throwable));
            let is_result = matches!(behaviour.result, Returned::Operand(it) | Returned::View(it) if it == position);
            let is_unseen =
                matches!(*ty, Type::Class(it) if self.program[it].kind == ClassKind::Opaque);
            let is_forgotten =
                class.is_platform && (self.is_mutable(ty) || is_unseen) && !is_result;
            if *operand == OperandUse::default() && (is_array || !self.is_leaf(ty)) {
                (operand.access, operand.callback) = match (behaviour.is_silent, is_element) {
                    (true, true) => (Access::Read, Callback::Later),
                    (true, false) if is_array || self.is_mutable(ty) => {
                        (Access::Write, Callback::Never)
                    }
                    (true, false) => (Access::Write, Callback::Concurrent),
                    (false, true) => (Access::None, Callback::Never),
                    (false, false) if is_forgotten => (Access::Write, Callback::Never),
                    (false, false) => (Access::None, Callback::Concurrent),
                };
                operand.is_kept = is_element && keeps;
            }
            // A method that asks for a `StringBuffer` knows what that needs.
            let is_wrapper = matches!(*ty, Type::Class(it) if self.is_synchronized(it));
            let is_walked = operand.access != Access::None
                && !is_wrapper
                && !(is_element && behaviour.is_silent);
            operand.is_iterated |= is_walked && !operand.is_copied;
            if operand.is_compared {
                operand.access = operand.access.max(Access::Read);
            }
        }
        if behaviour.may_throw && behaviour.result == Returned::Unknown {
            self.add_default_result(member, behaviour);
        }
    }

    fn add_default_result(&self, member: &Member, behaviour: &mut Behaviour) {
        let is_constructor = member.kind == MemberKind::Constructor;
        let made = member.result.or(is_constructor.then_some(Var::THIS));
        let Some(ty) = made
            .map(|var| member.type_of(var))
            .filter(|_| self.is_library_class(member.class))
        else {
            return;
        };
        let class = &self.program[member.class];
        let is_used =
            |&(position, _): &(usize, Var)| behaviour.operands[position].access != Access::None;
        let used: Vec<(usize, Var)> = member.operands().enumerate().filter(is_used).collect();
        let source = used
            .iter()
            .find(|&&(_, var)| self.is_mutable(member.type_of(var)));
        // `new Formatter(appendable)`
        let is_role = |&&(_, var): &&(usize, Var)| matches!(*member.type_of(var), Type::Class(it) if self.program[it].kind == ClassKind::Interface);
        let source = source.or(used.iter().find(is_role).filter(|_| is_constructor));
        behaviour.result = match source {
            Some(&(position, _)) if self.is_mutable(ty) => Returned::Linked(position),
            _ if is_constructor && self.is_mutable(ty) => Returned::Fresh,
            // That a jar returns objects which nobody else uses is listed.
            _ if behaviour.is_silent
                && !class.is_platform
                && (self.is_mutable(ty) || matches!(ty, Type::Array(_))) =>
            {
                Returned::Fresh
            }
            _ => Returned::Unknown,
        };
        // What a new object may wrap and cannot be linked with, it takes: `new ByteArrayInputStream(bytes)`.
        for (position, var) in used
            .into_iter()
            .filter(|_| is_constructor && self.is_mutable(ty) && class.is_platform)
        {
            let is_data = self.is_mutable(member.type_of(var))
                || matches!(member.type_of(var), Type::Array(_));
            if is_data && behaviour.result != Returned::Linked(position) {
                behaviour.operands[position].access = Access::Take;
            }
        }
    }

    /// What is done to the objects in an array, as in varargs: the same as if each were an argument.
    pub fn access_to_elements(&self, used: &OperandUse, array: &Type) -> Access {
        match array {
            Type::Array(element)
                if self.is_mutable(element) || matches!(**element, Type::Array(_)) =>
            {
                used.access.min(Access::Write)
            }
            _ => used.access.min(Access::Read),
        }
    }

    /// The type as which a library knows an operand.
    pub fn role_of(&self, ty: &Type) -> ClassId {
        match *ty {
            Type::Class(class) if !self.is_own_class(class) => class,
            _ => self.library.object,
        }
    }
}

fn is_null_test(condition: &Expr) -> bool {
    match &condition.kind {
        ExprKind::Op(Op::Not, inner) => is_null_test(&inner[0]),
        ExprKind::Op(Op::Same, sides) => {
            sides[1].kind == ExprKind::Constant(crate::ir::Constant::Null)
        }
        _ => false,
    }
}
