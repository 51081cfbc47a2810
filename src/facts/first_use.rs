//! Which static initialisers a command sets off (JLS 12.4), also through the code that javac adds.

use super::{Classes, Facts};
use crate::ir::{
    Atom, ClassId, ClassKind, Command, CommandKind, Constant, Member, MemberId, MemberKind,
    Program, Type, each_command,
};

/// For each class, the static initialisers that its first use runs, in any order (JLS 12.4.2): its
/// own, and for a class those of its superclasses and of its interfaces with a default method.
pub(super) fn initialisers(
    program: &Program,
    classes: &Classes,
    switched_enums: &[(ClassId, ClassId)],
) -> Vec<Vec<MemberId>> {
    let members = |class: ClassId| program[class].members.iter().copied();
    let own: Vec<Option<MemberId>> = (0..program.classes.len() as u32)
        .map(|class| {
            members(ClassId(class)).find(|&id| program[id].kind == MemberKind::StaticInitializer)
        })
        .collect();
    // The flag for an interface's assertions is in the same hidden class as the tables for switches.
    let hidden = |class: ClassId| {
        let mut asserts = false;
        for id in members(class).filter(|_| program[class].kind == ClassKind::Interface) {
            each_command(program[id].code(), &mut |command| {
                asserts |= matches!(command.kind, CommandKind::Assert(..))
            });
        }
        let nest = outermost(program, class);
        let enums = switched_enums
            .iter()
            .filter(|&&(own, _)| asserts && own == nest);
        enums
            .filter_map(|&(_, class)| own[class.0 as usize])
            .collect::<Vec<_>>()
    };
    let direct: Vec<Vec<MemberId>> = (0..)
        .map(ClassId)
        .zip(&own)
        .map(|(class, own)| own.iter().copied().chain(hidden(class)).collect())
        .collect();
    let of_class = |class: ClassId| {
        let ancestors = classes.ancestors(class).iter();
        ancestors
            .filter(|&&parent| {
                !direct[parent.0 as usize].is_empty() && initialises(program, class, parent)
            })
            .flat_map(|parent| &direct[parent.0 as usize])
            .copied()
            .collect()
    };
    (0..program.classes.len() as u32)
        .map(ClassId)
        .map(of_class)
        .collect()
}

fn outermost(program: &Program, class: ClassId) -> ClassId {
    let nest = std::iter::successors(Some(class), |&class| program[class].outer);
    nest.last().unwrap_or(class)
}

/// Each top-level class with each enum that a `switch` in it has. javac keeps the tables for all of
/// them in one hidden class, so the first such `switch` initialises them all.
pub(super) fn switched_enums(program: &Program) -> Vec<(ClassId, ClassId)> {
    let mut all = Vec::new();
    for member in &program.members {
        each_command(member.code(), &mut |command| match command.kind {
            CommandKind::Initialize(class) if program[class].kind == ClassKind::Enum => {
                all.push((outermost(program, member.class), class))
            }
            _ => {}
        });
    }
    all.sort_unstable();
    all.dedup();
    all
}

/// Whether initialising a class initialises this ancestor of it.
fn initialises(program: &Program, class: ClassId, ancestor: ClassId) -> bool {
    let is_default = |&id: &MemberId| {
        let member = &program[id];
        // javac adds a default method as a bridge where an override changes the erasure.
        member.kind == MemberKind::Method
            && !member.is_static
            && (!member.is_abstract || !member.overrides.is_empty())
    };
    let is_class = |class: ClassId| program[class].kind != ClassKind::Interface;
    class == ancestor
        || (is_class(class)
            && (is_class(ancestor) || program[ancestor].members.iter().any(is_default)))
}

impl Facts<'_> {
    pub fn initialisers(&self, class: ClassId) -> &[MemberId] {
        &self.initialisers[class.0 as usize]
    }

    /// Whether an object of the class `of` shows that `class`'s initialisation has begun. That of an
    /// interface need not have, since a superclass's initialiser comes first and may make one.
    pub fn is_begun_by(&self, class: ClassId, of: ClassId) -> bool {
        // Only code of the class around a lambda or an anonymous class can make its objects.
        let outer = |&of: &ClassId| self.program[of].outer.filter(|_| self.is_closure(of));
        self.program[class].kind != ClassKind::Interface
            && std::iter::successors(Some(of), outer).any(|of| self.classes.is_subtype(of, class))
    }

    /// Whether `class`'s initialisation has surely begun when `user` runs.
    pub fn has_begun(&self, class: ClassId, user: &Member) -> bool {
        (user.is_static && user.class == class) || self.is_begun_by(class, user.class)
    }

    /// The static initialisers that the command may set off. Any use may be the first.
    pub fn initialisers_of(&self, user: &Member, command: &Command) -> Vec<MemberId> {
        let mut all = Vec::new();
        self.first_uses(user, command, &mut |class| {
            all.extend(self.initialisers(class))
        });
        all.retain(|&id: &MemberId| !self.has_begun(self.program[id].class, user));
        all
    }

    /// The classes that the command initialises (JLS 12.4.1).
    pub fn first_uses(&self, user: &Member, command: &Command, note: &mut impl FnMut(ClassId)) {
        let program = self.program;
        match &command.kind {
            CommandKind::Get(_, None, field) | CommandKind::Set(None, field, _) => {
                note(program[*field].class)
            }
            CommandKind::Initialize(class) => note(*class),
            CommandKind::New(_, new) => note(new.class),
            CommandKind::Call(_, call) if program[call.member].is_static => {
                note(program[call.member].class)
            }
            CommandKind::Unknown(_, call) => {
                for operand in &call.arguments {
                    match *operand {
                        Atom::Constant(Constant::Class(class)) if self.is_source_enum(class) => {
                            note(class)
                        }
                        _ => {}
                    }
                }
            }
            _ => {}
        }
        self.listed_enums(user, command).into_iter().for_each(note);
    }

    fn is_source_enum(&self, class: ClassId) -> bool {
        self.program[class].kind == ClassKind::Enum && !self.program[class].is_library
    }

    /// The enums whose `values()` the command may call, unseen: by a `switch`, or by a library that gets
    /// the class, as in `EnumSet.allOf(Colour.class)`.
    pub fn listed_enums(&self, user: &Member, command: &Command) -> Vec<ClassId> {
        let (program, mut all) = (self.program, Vec::new());
        if let CommandKind::Initialize(class) = command.kind
            && (self.is_source_enum(class) || self.is_library_class(class))
        {
            let nest = outermost(program, user.class);
            let together = self.switched_enums.iter().filter(|&&(own, _)| own == nest);
            all.extend(together.map(|&(_, class)| class));
        }
        let Some(call) = command
            .invocation()
            .filter(|call| self.is_library(call.member))
        else {
            return all;
        };
        let callee = &program[call.member];
        let receiver = call.receiver.iter().map(|receiver| (0, receiver));
        for (position, operand) in receiver.chain((1..).zip(&call.arguments)) {
            let takes = |name| {
                let class = self.library.class(name).map(Type::Class);
                position > 0
                    && class.as_ref() == Some(callee.type_of(callee.parameters[position - 1]))
            };
            let is_listed = self.behaviour(call.member).is_some_and(|it| {
                it.operands[position].lists_constants || (it.is_silent && takes("java.lang.Enum"))
            });
            if !is_listed && !takes("java.lang.Class") {
                continue;
            }
            match *operand {
                Atom::Constant(Constant::Class(class)) => all.push(class),
                Atom::Constant(_) => {}
                Atom::Var(var) => match *user.type_of(var) {
                    Type::Class(class) if program[class].kind == ClassKind::Enum => all.push(class),
                    _ => all.extend((0..program.classes.len() as u32).map(ClassId)),
                },
            }
        }
        all.retain(|&class| self.is_source_enum(class));
        all
    }
}
