//! What running a member sets off, in a form that is quick to follow across a whole program.

use std::cell::LazyCell;

use rustc_hash::FxHashSet;

use super::Model;
use crate::facts::{Definitions, Origin};
use crate::ir::Intrinsic;
use crate::ir::{
    Atom, Body, ClassId, ClassKind, Command, CommandKind, Expr, ExprKind, FieldId, Invocation,
    Member, MemberId, MemberKind, Node, Op, Type, Var, each_command,
};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Trigger {
    /// Its code or its contract reads a static field of the class.
    Reads(ClassId),
    /// Its code gets an object from this static field.
    Loads(FieldId),
    Initialises(ClassId),
    Instantiates(ClassId),
    Runs(MemberId),
    /// A virtual call, on an object of this type.
    RunsOverride(MemberId, ClassId),
    /// A library gets an object of the second type as one of the first, and may call those methods.
    Hands(ClassId, ClassId),
    /// Unknown code gets an object of this type, and may run it.
    HandsToUnknown(ClassId),
    /// It runs a library's method on an object of this type, and so perhaps the object's overrides.
    Inherited(MemberId, ClassId),
    /// It uses a library object of this type, which may run the functions that it keeps. That object
    /// may be older than this member's call, or is surely not.
    Uses(ClassId, bool),
    /// It gets an object of this type from unknown code, or as by `Thread.currentThread()`.
    Finds(ClassId),
    Starts(ClassId),
    Locks,
}

/// A function that a library object may keep.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct KeptFunction {
    pub keeper: ClassId,
    pub method: MemberId,
    /// The type of the function's object.
    pub class: ClassId,
}

fn is_logical(member: &Member) -> bool {
    member.is_pure || member.formula().is_some()
}

impl Model<'_> {
    /// The class of a reference type, or of the innermost elements of an array.
    pub fn element_class(&self, ty: &Type) -> Option<ClassId> {
        match ty {
            Type::Array(element) => self.element_class(element),
            Type::Class(class) => Some(*class),
            Type::Unknown => Some(self.library.object),
            _ => None,
        }
    }

    /// The types that the atom's object may have: the exact ones where the text shows them.
    fn types_of(&self, definitions: &Definitions, member: &Member, atom: &Atom) -> Vec<ClassId> {
        let Some(var) = atom.var() else {
            return Vec::new();
        };
        let exact = |source: Result<&Command, _>| match &source.ok()?.kind {
            CommandKind::New(_, new) => Some(new.class),
            CommandKind::Get(_, _, field) => match self.origins(*field) {
                [Origin::New(Type::Class(class), _)] => Some(*class),
                _ => None,
            },
            _ => None,
        };
        let Some(declared) = self.element_class(member.type_of(var)) else {
            return Vec::new();
        };
        let exact: Option<Vec<ClassId>> = definitions.sources(var).into_iter().map(exact).collect();
        exact
            .filter(|classes| !classes.is_empty())
            .unwrap_or(vec![declared])
    }

    pub fn triggers_of_command(
        &self,
        definitions: &Definitions,
        command: &Command,
        note: &mut impl FnMut(Trigger),
    ) {
        let member = definitions.member;
        self.first_uses(member, command, &mut |class| {
            note(Trigger::Initialises(class))
        });
        for class in self.listed_enums(member, command) {
            let is_values = |&&id: &&MemberId| {
                let it = &self.program[id];
                it.name == "values" && it.is_static && it.parameters.is_empty()
            };
            self.program[class]
                .members
                .iter()
                .filter(is_values)
                .for_each(|&id| note(Trigger::Runs(id)));
        }
        for node in command.specifications() {
            node.walk(&mut |node| self.triggers_of_node(node, note));
        }
        match &command.kind {
            CommandKind::Get(_, None, field)
                if !self.is_library_class(self.program[*field].class) =>
            {
                note(Trigger::Reads(self.program[*field].class));
                note(Trigger::Loads(*field));
            }
            CommandKind::Lock(_) => note(Trigger::Locks),
            CommandKind::New(_, new) => note(Trigger::Instantiates(new.class)),
            CommandKind::Unknown(_, call) => {
                for operand in call.receiver.iter().chain(&call.arguments) {
                    for class in self.types_of(definitions, member, operand) {
                        note(Trigger::Hands(self.library.object, class));
                        note(Trigger::HandsToUnknown(class));
                        note(Trigger::Uses(class, false));
                    }
                }
            }
            // What a callback returns is the library's to compare, and to use as what it asked for.
            CommandKind::Return(Some(value))
                if member.overrides.iter().any(|&id| self.is_library(id)) =>
            {
                let overridden = member.overrides.iter().filter(|&&id| self.is_library(id));
                let role = |&id: &MemberId| {
                    let it = &self.program[id];
                    self.element_class(it.type_of(it.result?))
                };
                let roles: Vec<ClassId> = overridden
                    .filter_map(role)
                    .chain([self.library.object])
                    .collect();
                for class in self.types_of(definitions, member, value) {
                    roles
                        .iter()
                        .for_each(|&role| note(Trigger::Hands(role, class)));
                }
            }
            CommandKind::Op(target, Op::Cast(_) | Op::Retype(_), _) => {
                let is_unknown = |source: &&Command| match &source.kind {
                    CommandKind::Unknown(_, call) => !call.allocates,
                    _ => false,
                };
                if definitions
                    .sources(*target)
                    .iter()
                    .flatten()
                    .any(is_unknown)
                {
                    self.element_class(member.type_of(*target))
                        .into_iter()
                        .for_each(|class| note(Trigger::Finds(class)));
                }
            }
            _ => {}
        }
        let Some(call) = command.invocation() else {
            return;
        };
        let receivers = call
            .receiver
            .iter()
            .flat_map(|it| self.types_of(definitions, member, it));
        let receivers: Vec<ClassId> = receivers.collect();
        if call.is_direct || call.receiver.is_none() {
            note(Trigger::Runs(call.member));
        } else {
            receivers
                .iter()
                .for_each(|&class| note(Trigger::RunsOverride(call.member, class)));
        }
        if !matches!(self.program[call.member].body, Body::Code(_)) {
            self.triggers_of_library_call(definitions, call, &receivers, note);
        }
    }

    fn triggers_of_library_call(
        &self,
        definitions: &Definitions,
        call: &Invocation<Atom>,
        receivers: &[ClassId],
        note: &mut impl FnMut(Trigger),
    ) {
        let (callee, object) = (&self.program[call.member], self.library.object);
        if !self.is_library(call.member) && callee.is_abstract {
            return;
        }
        // What a library has just made, such as a stream, keeps only functions that this code gave it.
        let is_made_here = |source: &Result<&Command, Var>| {
            let maker = source
                .ok()
                .and_then(Command::invocation)
                .map(|call| &self.program[call.member]);
            maker.is_some_and(|maker| {
                self.is_library_class(maker.class)
                    && maker
                        .result
                        .is_none_or(|result| *maker.type_of(result) != Type::Class(object))
            })
        };
        let may_be_earlier = |atom: &Atom| {
            !atom
                .var()
                .is_some_and(|var| definitions.sources(var).iter().all(is_made_here))
        };
        for &class in receivers {
            match self.intrinsic(call.member) {
                Some(Intrinsic::Start) => note(Trigger::Starts(class)),
                Some(Intrinsic::Lock | Intrinsic::TryLock) => note(Trigger::Locks),
                _ => note(Trigger::Inherited(call.member, class)),
            }
            if self
                .behaviour(call.member)
                .is_none_or(|it| it.calls.is_none())
                && callee.kind != MemberKind::Constructor
            {
                note(Trigger::Uses(
                    class,
                    call.receiver.iter().any(may_be_earlier),
                ));
            }
        }
        let is_factory = callee.is_static || callee.kind == MemberKind::Constructor;
        for (position, (&parameter, argument)) in
            callee.parameters.iter().zip(&call.arguments).enumerate()
        {
            // `ThreadLocal.withInitial(supplier)` runs nothing until its result is used.
            if is_factory && self.keeper(call.member, parameter).is_some() {
                continue;
            }
            let role = match *callee.type_of(parameter) {
                Type::Class(role) => role,
                _ => object,
            };
            for class in self.types_of(definitions, definitions.member, argument) {
                note(Trigger::Hands(role, class));
                note(Trigger::Uses(class, may_be_earlier(argument)));
                // An exception makes its message from its cause.
                let is_cause =
                    role == self.library.throwable && callee.kind == MemberKind::Constructor;
                if is_cause
                    || (role == object && self.callback(call.member, position).is_immediate())
                {
                    let methods = self
                        .methods_run(call.member, position + 1)
                        .into_iter()
                        .chain([self.library.to_string]);
                    methods.for_each(|method| note(Trigger::RunsOverride(method, class)));
                } else if let Some(comparable) = self
                    .library
                    .class("java.lang.Comparable")
                    .filter(|_| !is_factory)
                {
                    note(Trigger::Hands(comparable, class));
                }
                if self.program[role].kind == ClassKind::Opaque
                    || self.behaviour(call.member).is_none_or(|it| it.is_silent)
                {
                    note(Trigger::HandsToUnknown(class));
                }
            }
        }
        let is_leaf = |&var| self.is_leaf(callee.type_of(var));
        if callee.is_static && callee.parameters.iter().all(is_leaf) && !self.is_fresh(call.member)
        {
            let class = callee
                .result
                .and_then(|result| self.element_class(callee.type_of(result)));
            class
                .into_iter()
                .for_each(|class| note(Trigger::Finds(class)));
        }
    }

    fn triggers_of_node(&self, node: Node, note: &mut impl FnMut(Trigger)) {
        match node {
            Node::Expr(expr) => match &expr.kind {
                ExprKind::Field(None, field) => note(Trigger::Reads(self.program[*field].class)),
                ExprKind::Call(call) => {
                    let overriders = self
                        .overriders(call.member)
                        .iter()
                        .filter(|_| !call.is_direct);
                    note(Trigger::Runs(call.member));
                    overriders
                        .filter(|&&(_, id)| self.program[id].is_pure)
                        .for_each(|&(_, id)| note(Trigger::Runs(id)));
                }
                _ => {}
            },
            Node::Instance(instance) => {
                let layers = &self.predicates.family_of(instance.predicate).layers;
                layers.iter().for_each(|&layer| note(Trigger::Runs(layer)));
            }
            Node::Formula(_) | Node::Command(_) => {}
        }
    }

    /// Those of its contract and of all its commands, each once.
    pub fn triggers(&self, id: MemberId) -> &[Trigger] {
        self.triggers[id.0 as usize].get_or_init(|| {
            let (member, mut all) = (&self.program[id], Vec::new());
            let mut note = |trigger| all.push(trigger);
            if id == self.library.thread_run {
                note(Trigger::RunsOverride(
                    self.library.run,
                    self.program[self.library.run].class,
                ));
            }
            // A record's implicit method calls that of each component, which its code may leave out.
            if let Some(method) = self.implicit_record_method(id) {
                let fields = self.program[member.class]
                    .fields
                    .iter()
                    .map(|&id| &self.program[id]);
                for field in fields.filter(|field| !field.is_static) {
                    if let Type::Class(class) = field.ty {
                        note(Trigger::RunsOverride(method, class));
                    }
                }
            }
            if !self.is_library(id) {
                let definitions = Definitions::new(member);
                member.walk_declaration(&mut |node| self.triggers_of_node(node, &mut note));
                each_command(member.code(), &mut |command| {
                    self.triggers_of_command(&definitions, command, &mut note)
                });
            }
            all.sort_unstable();
            all.dedup();
            all
        })
    }

    /// If the parameter of a library member is a function that outlives the call: the type of what
    /// keeps it, and its method.
    fn keeper(&self, id: MemberId, parameter: Var) -> Option<(ClassId, MemberId)> {
        let callee = &self.program[id];
        let method = self.functional_method(callee.type_of(parameter))?;
        let keeper = match callee.result.map(|result| callee.type_of(result)) {
            _ if !callee.is_static => callee.class,
            Some(&Type::Class(class)) if class != self.library.object => class,
            _ => return None,
        };
        let is_kept = self.is_library(id)
            && self.intrinsic(id).is_none()
            && callee
                .position_of(parameter)
                .is_some_and(|position| !self.callback(id, position - 1).is_immediate());
        (is_kept && self.is_task_method(method)).then_some((keeper, method))
    }

    /// Every function that the sources give a library object to keep, as in `future.thenRun(task)`.
    pub fn kept_functions(&self) -> &[KeptFunction] {
        self.kept_functions.get_or_init(|| {
            let mut all = Vec::new();
            for member in self
                .program
                .members
                .iter()
                .filter(|member| !member.code().is_empty())
            {
                let definitions = LazyCell::new(|| Definitions::new(member));
                each_command(member.code(), &mut |command| {
                    let Some(call) = command
                        .invocation()
                        .filter(|call| self.is_library(call.member))
                    else {
                        return;
                    };
                    let callee = &self.program[call.member];
                    for (&parameter, argument) in callee.parameters.iter().zip(&call.arguments) {
                        if let Some((keeper, method)) = self.keeper(call.member, parameter) {
                            let types = self.types_of(&definitions, member, argument).into_iter();
                            all.extend(types.map(|class| KeptFunction {
                                keeper,
                                method,
                                class,
                            }));
                        }
                    }
                });
            }
            all.sort_unstable();
            all.dedup();
            all
        })
    }

    /// The members that pass the test and are run or named, by the triggers or by each other.
    fn callees(&self, mut triggers: Vec<Trigger>, test: impl Fn(&Member) -> bool) -> Vec<MemberId> {
        let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
        while let Some(trigger) = triggers.pop() {
            let members = match trigger {
                Trigger::Runs(id) => vec![id],
                Trigger::RunsOverride(id, _) => self.implementations(id),
                Trigger::Locks => self.predicates.family_of(self.library.inv).layers.clone(),
                _ => continue,
            };
            for id in members
                .into_iter()
                .filter(|&id| test(&self.program[id]) && seen.insert(id))
            {
                found.push(id);
                triggers.extend(self.triggers(id));
            }
        }
        found
    }

    /// The fields that a call of a function, or a predicate, may read of any object.
    pub fn fields_read_by(&self, node: Node) -> Vec<FieldId> {
        let mut triggers = Vec::new();
        self.triggers_of_node(node, &mut |trigger| triggers.push(trigger));
        self.fields_read_in(self.callees(triggers, is_logical))
    }

    /// The fields that the code and the contracts which the triggers lead to may read.
    pub fn fields_read_through(&self, triggers: Vec<Trigger>) -> Vec<FieldId> {
        self.fields_read_in(self.callees(triggers, |_| true))
    }

    fn fields_read_in(&self, members: Vec<MemberId>) -> Vec<FieldId> {
        let mut fields = Vec::new();
        for id in members {
            self.program[id].walk(&mut |node| match node {
                Node::Expr(Expr {
                    kind: ExprKind::Field(_, field),
                    ..
                })
                | Node::Command(Command {
                    kind: CommandKind::Get(_, _, field),
                    ..
                }) => fields.push(*field),
                _ => {}
            });
        }
        fields
    }

    /// Whether a function or a pure method may give an object that it found in a static field.
    pub fn may_give_static(&self, id: MemberId) -> bool {
        let member = &self.program[id];
        let gives_object = member.result.is_some_and(|result| {
            !matches!(
                member.type_of(result),
                Type::Bool | Type::Int(_) | Type::Float | Type::Double | Type::Frac
            )
        });
        if !member.is_pure || !gives_object || self.is_library(id) {
            return false;
        }
        let start = self
            .implementations(id)
            .into_iter()
            .map(Trigger::Runs)
            .collect();
        let reads_static = |&id: &MemberId| {
            self.triggers(id)
                .iter()
                .any(|it| matches!(it, Trigger::Reads(_)))
        };
        self.callees(start, is_logical).iter().any(reads_static)
    }
}
