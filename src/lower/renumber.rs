//! Replaces the table's ids, which depend on the schedule, by positions in the program.

use std::cell::Cell;

use crate::diagnostic::{Code, Diagnostic};
use crate::ir::{
    Atom, Block, Body, Class, ClassId, CommandKind, Constant, Expr, ExprKind, Field, FieldId,
    FieldKind, Formula, FormulaKind, Instance, Invocation, Location, Member, MemberId, MemberKind,
    Op, Proof, Type, ValueArgument,
};

pub struct Renumbering {
    classes: Vec<Option<u32>>,
    fields: Vec<Option<u32>>,
    members: Vec<Option<u32>>,
}

fn positions(ids: impl Iterator<Item = u32> + Clone) -> Vec<Option<u32>> {
    let mut positions = vec![None; ids.clone().max().map_or(0, |max| max as usize + 1)];
    ids.zip(0..)
        .for_each(|(id, position)| positions[id as usize] = Some(position));
    positions
}

impl Renumbering {
    pub fn new(classes: &[ClassId], fields: &[FieldId], members: &[MemberId]) -> Self {
        Renumbering {
            classes: positions(classes.iter().map(|id| id.0)),
            fields: positions(fields.iter().map(|id| id.0)),
            members: positions(members.iter().map(|id| id.0)),
        }
    }

    fn pass(&self) -> Pass<'_> {
        Pass {
            ids: self,
            has_dangled: Cell::new(false),
        }
    }

    pub fn class(&self, class: &mut Class) {
        let pass = self.pass();
        let related = class
            .outer
            .iter_mut()
            .chain(&mut class.superclass)
            .chain(&mut class.interfaces);
        related
            .chain(class.permits.iter_mut().flatten())
            .for_each(|id| pass.class(id));
        class.fields.iter_mut().for_each(|id| pass.field(id));
        let implementations = class
            .inherited_implementations
            .iter_mut()
            .flat_map(|(a, b)| [a, b]);
        class
            .members
            .iter_mut()
            .chain(implementations)
            .for_each(|id| pass.member(id));
        pass.arguments(&mut class.supertype_arguments);
    }

    pub fn field(&self, field: &mut Field) {
        let pass = self.pass();
        pass.class(&mut field.class);
        pass.ty(&mut field.ty);
        pass.arguments(&mut field.arguments);
        pass.exprs(&mut field.guarded_by);
        if let FieldKind::Constant(constant) = &mut field.kind {
            pass.constant(constant);
        }
    }

    pub fn member(&self, member: &mut Member) {
        let pass = self.pass();
        std::iter::once(&mut member.class)
            .chain(&mut member.throws)
            .for_each(|id| pass.class(id));
        member
            .overrides
            .iter_mut()
            .chain(&mut member.enclosing)
            .for_each(|id| pass.member(id));
        if let MemberKind::Guards(field) = &mut member.kind {
            pass.field(field);
        }
        for variable in &mut member.variables {
            pass.ty(&mut variable.ty);
            pass.arguments(&mut variable.arguments);
        }
        if let Some(contract) = &mut member.contract {
            pass.member(&mut contract.origin);
            pass.formula(&mut contract.requires);
            pass.formula(&mut contract.ensures);
            pass.exprs(&mut contract.decreases);
            for signal in &mut contract.signals {
                pass.class(&mut signal.class);
                pass.formula(&mut signal.formula);
            }
        }
        pass.exprs(member.guarded_by.iter_mut().chain(&mut member.definition));
        match &mut member.body {
            Body::None => {}
            Body::Code(block) => pass.block(block),
            Body::Formula(formula) => pass.formula(formula),
        }
        if pass.has_dangled.get() {
            let message = "this member refers to a local class that could not be lowered";
            member.diagnostics.push(Diagnostic::error(
                Code::Unsupported,
                member.name_span,
                message,
            ));
            member.is_broken = true;
        }
    }
}

/// A walk over one declaration.
struct Pass<'r> {
    ids: &'r Renumbering,
    /// It met something that was declared only during a trial.
    has_dangled: Cell<bool>,
}

impl Pass<'_> {
    fn replace(&self, id: &mut u32, positions: &[Option<u32>]) {
        let position = positions.get(*id as usize).copied().flatten();
        self.has_dangled
            .set(self.has_dangled.get() || position.is_none());
        *id = position.unwrap_or(0);
    }

    fn class(&self, id: &mut ClassId) {
        self.replace(&mut id.0, &self.ids.classes);
    }

    fn field(&self, id: &mut FieldId) {
        self.replace(&mut id.0, &self.ids.fields);
    }

    fn member(&self, id: &mut MemberId) {
        self.replace(&mut id.0, &self.ids.members);
    }

    fn ty(&self, ty: &mut Type) {
        match ty {
            Type::Class(id) => self.class(id),
            Type::Array(element) | Type::Seq(element) => self.ty(element),
            Type::Bool
            | Type::Int(_)
            | Type::Float
            | Type::Double
            | Type::Unknown
            | Type::Frac
            | Type::Lockset => {}
        }
    }

    fn constant(&self, constant: &mut Constant) {
        if let Constant::Class(id) = constant {
            self.class(id);
        }
    }

    fn atoms<'t>(&self, atoms: impl IntoIterator<Item = &'t mut Atom>) {
        for atom in atoms {
            if let Atom::Constant(constant) = atom {
                self.constant(constant);
            }
        }
    }

    fn op(&self, op: &mut Op) {
        match op {
            Op::Box(_, class) => self.class(class),
            Op::InstanceOf(ty)
            | Op::HasClass(ty)
            | Op::Cast(ty)
            | Op::Retype(ty)
            | Op::Arbitrary(ty)
            | Op::SeqOf(ty) => self.ty(ty),
            _ => {}
        }
    }

    fn arguments(&self, arguments: &mut [ValueArgument]) {
        for argument in arguments {
            self.field(&mut argument.parameter);
            self.expr(&mut argument.value);
        }
    }

    fn callee<T>(&self, invocation: &mut Invocation<T>) {
        self.member(&mut invocation.member);
        self.exprs(invocation.givens.iter_mut().map(|given| &mut given.1));
    }

    fn call(&self, invocation: &mut Invocation<Atom>) {
        self.callee(invocation);
        self.atoms(
            invocation
                .receiver
                .iter_mut()
                .chain(&mut invocation.arguments),
        );
    }

    fn exprs<'t>(&self, exprs: impl IntoIterator<Item = &'t mut Expr>) {
        exprs.into_iter().for_each(|expr| self.expr(expr));
    }

    fn expr(&self, expr: &mut Expr) {
        match &mut expr.kind {
            ExprKind::Constant(constant) => self.constant(constant),
            ExprKind::Var(_) | ExprKind::Read(_) => {}
            ExprKind::Field(object, field) => {
                self.exprs(object.as_deref_mut());
                self.field(field);
            }
            ExprKind::Element(a, b)
            | ExprKind::Quantified {
                range: a, body: b, ..
            } => self.exprs([&mut **a, b]),
            ExprKind::Op(op, operands) => {
                self.op(op);
                self.exprs(operands);
            }
            ExprKind::If(a, b, c) => self.exprs([&mut **a, b, c]),
            ExprKind::Old(inner) => self.expr(inner),
            ExprKind::Call(invocation) => {
                self.callee(invocation);
                self.exprs(
                    invocation
                        .receiver
                        .iter_mut()
                        .chain(&mut invocation.arguments),
                );
            }
        }
    }

    fn instance(&self, instance: &mut Instance) {
        self.member(&mut instance.predicate);
        instance.at.iter_mut().for_each(|id| self.class(id));
        self.exprs(
            instance
                .receiver
                .iter_mut()
                .chain(instance.arguments.iter_mut().flatten()),
        );
    }

    fn formula(&self, formula: &mut Formula) {
        match &mut formula.kind {
            FormulaKind::Fact(e)
            | FormulaKind::Idle(e)
            | FormulaKind::Fresh(e)
            | FormulaKind::Lockset(e) => self.expr(e),
            FormulaKind::Perm {
                location,
                share,
                value,
            } => {
                match &mut **location {
                    Location::Field(object, field) => {
                        self.exprs(object);
                        self.field(field);
                    }
                    Location::Element(array, index) => self.exprs([array, index]),
                    Location::Elements(array) => self.expr(array),
                }
                self.exprs(value.iter_mut().chain([share]));
            }
            FormulaKind::Star(parts) => parts.iter_mut().for_each(|part| self.formula(part)),
            FormulaKind::If(condition, a, b) => {
                self.expr(condition);
                self.formula(a);
                self.formula(b);
            }
            FormulaKind::Wand(a, b) | FormulaKind::Both(a, b) | FormulaKind::Either(a, b) => {
                self.formula(a);
                self.formula(b);
            }
            FormulaKind::Exists(_, body) => self.formula(body),
            FormulaKind::Each {
                range: expr, body, ..
            }
            | FormulaKind::Scaled(expr, body) => {
                self.expr(expr);
                self.formula(body);
            }
            FormulaKind::Predicate(instance) => self.instance(instance),
            FormulaKind::Join(thread, share) => self.exprs([thread, share]),
        }
    }

    fn block(&self, block: &mut Block) {
        block
            .iter_mut()
            .for_each(|command| self.command(&mut command.kind));
    }

    fn command(&self, command: &mut CommandKind) {
        match command {
            CommandKind::Copy(_, a)
            | CommandKind::Throw(a)
            | CommandKind::Lock(a)
            | CommandKind::Unlock(a) => self.atoms([a]),
            CommandKind::Op(_, op, operands) => {
                self.op(op);
                self.atoms(operands);
            }
            CommandKind::Get(_, object, field) => {
                self.atoms(object);
                self.field(field);
            }
            CommandKind::Set(object, field, value) => {
                self.atoms(object.iter_mut().chain([value]));
                self.field(field);
            }
            CommandKind::Load(_, array, index) => self.atoms([array, index]),
            CommandKind::Store(array, index, value) => self.atoms([array, index, value]),
            CommandKind::New(_, allocation) => {
                self.class(&mut allocation.class);
                for (field, value) in &mut allocation.captures {
                    self.field(field);
                    self.atoms([value]);
                }
                self.arguments(&mut allocation.arguments);
                allocation
                    .constructor
                    .iter_mut()
                    .for_each(|constructor| self.call(constructor));
            }
            CommandKind::NewArray(_, ty, atoms) | CommandKind::ArrayOf(_, ty, atoms) => {
                self.ty(ty);
                self.atoms(atoms);
            }
            CommandKind::Call(_, invocation) => self.call(invocation),
            CommandKind::Unknown(_, call) => {
                self.atoms(call.receiver.iter_mut().chain(&mut call.arguments))
            }
            CommandKind::If(condition, a, b) | CommandKind::Assert(a, condition, b) => {
                self.atoms([condition]);
                self.block(a);
                self.block(b);
            }
            CommandKind::Loop(looped) => {
                self.formula(&mut looped.invariant);
                self.exprs(&mut looped.decreases);
                self.block(&mut looped.body);
            }
            CommandKind::Labelled(_, block) | CommandKind::Ghost(block) => self.block(block),
            CommandKind::Initialize(class) => self.class(class),
            CommandKind::Exit(_) | CommandKind::Unreachable => {}
            CommandKind::Return(value) => self.atoms(value),
            CommandKind::Try(tried) => {
                self.block(&mut tried.body);
                for catch in &mut tried.catches {
                    catch.classes.iter_mut().for_each(|id| self.class(id));
                    self.block(&mut catch.body);
                }
                self.block(&mut tried.finally);
            }
            CommandKind::Proof(proof) => self.proof(proof),
        }
    }

    fn proof(&self, proof: &mut Proof) {
        match proof {
            Proof::Let(_, expr) | Proof::Refute(expr) | Proof::Commit(expr) => self.expr(expr),
            Proof::Assert(f) | Proof::Assume(f) | Proof::Exhale(f) | Proof::Apply(f) => {
                self.formula(f)
            }
            Proof::Fold(instance) | Proof::Unfold(instance) => self.instance(instance),
            Proof::Package(wand, steps) => {
                self.formula(wand);
                self.block(steps);
            }
            Proof::Use {
                axiom,
                receiver,
                arguments,
            } => {
                self.member(axiom);
                self.exprs(receiver.iter_mut().chain(arguments));
            }
        }
    }
}
