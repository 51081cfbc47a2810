//! What a command or a member may run: its callees, initialisers, and what a library calls back.

use super::Facts;
use super::keys::{Key, Keys};
use super::sources::Sources;
use crate::ir::{
    Atom, Callback, ClassId, Command, CommandKind, Intrinsic, MemberId, MemberKind, Type,
    each_command,
};

/// A member that a command may run.
#[derive(Clone)]
pub struct Site<'a> {
    pub member: MemberId,
    /// Any override of it may run instead.
    pub is_virtual: bool,
    pub receiver: Option<&'a Atom>,
    /// Empty where the library chooses them.
    pub arguments: &'a [Atom],
    /// It is run by another thread, or only has its contract looked at.
    pub is_elsewhere: bool,
}

pub fn sites<'a>(sources: &Sources<'a>, command: &'a Command) -> Vec<Site<'a>> {
    let (facts, program, library) = (sources.facts, sources.facts.program, &sources.facts.library);
    let mut sites = Vec::new();
    let mut call = |member: MemberId,
                    receiver: Option<&'a Atom>,
                    arguments: &'a [Atom],
                    is_direct: bool,
                    is_elsewhere: bool| {
        let is_virtual = !is_direct && !facts.overriders(member).is_empty();
        let site = Site {
            member,
            is_virtual,
            receiver,
            arguments,
            is_elsewhere,
        };
        let known = receiver.filter(|_| {
            is_virtual && (program[member].contract.is_none() || facts.is_library(member))
        });
        let classes: Option<Vec<ClassId>> = known.and_then(|receiver| {
            let declared = if let Type::Class(class) = *sources.type_of(receiver) {
                Some(class).filter(|&class| program[class].is_final)
            } else {
                None
            };
            declared.map(|class| vec![class]).or_else(|| {
                sources
                    .of(receiver)
                    .iter()
                    .map(|source| sources.exact_class(source))
                    .collect()
            })
        });
        match classes {
            Some(classes) => sites.extend(classes.into_iter().map(|class| Site {
                member: facts.implementation(member, class),
                is_virtual: false,
                ..site.clone()
            })),
            None => sites.push(site),
        }
    };
    for initialiser in facts.initialisers_of(sources.member, command) {
        call(initialiser, None, &[], true, false);
    }
    if let CommandKind::New(_, new) = &command.kind {
        closure_methods(facts, new.class).for_each(|method| call(method, None, &[], true, true));
    }
    if let Some(own) = command.invocation() {
        call(
            own.member,
            own.receiver.as_ref(),
            &own.arguments,
            own.is_direct,
            false,
        );
    }
    for (method, object, is_direct, is_elsewhere) in callbacks(sources, command) {
        call(method, object, &[], is_direct, is_elsewhere);
    }
    // `Thread.run` runs a target that the text does not show.
    let runs_target = |site: &Site| {
        site.member == library.thread_run || (site.member == library.run && site.is_virtual)
    };
    let targets: Vec<bool> = sites
        .iter()
        .filter(|site| runs_target(site))
        .map(|site| site.is_elsewhere)
        .collect();
    sites.extend(targets.into_iter().map(|is_elsewhere| Site {
        member: library.run,
        is_virtual: true,
        receiver: None,
        arguments: &[],
        is_elsewhere,
    }));
    sites
}

/// A method that a library may call, its receiver, whether no override can run instead, and whether
/// another thread runs it.
type Callee<'a> = (MemberId, Option<&'a Atom>, bool, bool);

fn callbacks<'a>(sources: &Sources<'a>, command: &'a Command) -> Vec<Callee<'a>> {
    let (facts, mut all) = (sources.facts, Vec::new());
    if let CommandKind::Unknown(_, call) = &command.kind {
        for operand in call.receiver.iter().chain(&call.arguments) {
            all.extend(handed(
                sources,
                operand,
                facts.role_of(sources.type_of(operand)),
            ));
        }
    }
    let Some(call) = command.invocation() else {
        return all;
    };
    let (id, callee) = (call.member, &facts.program[call.member]);
    for (position, argument) in call.arguments.iter().enumerate() {
        for &role in &facts.fate(id, position, !call.is_direct).roles {
            all.extend(handed(sources, argument, role));
        }
    }
    let Some(behaviour) = facts.behaviour(id) else {
        return all;
    };
    if callee.kind == MemberKind::Constructor && call.is_direct {
        let methods = facts.called_back(id, sources.member.class).into_iter();
        all.extend(methods.map(|method| (method, call.receiver.as_ref(), false, false)));
    }
    if behaviour.intrinsic == Some(Intrinsic::Start) {
        all.push((
            facts.library.thread_run,
            call.receiver.as_ref(),
            false,
            true,
        ));
    }
    let operands = [call.receiver.as_ref()]
        .into_iter()
        .chain(call.arguments.iter().map(Some));
    for (position, (var, operand)) in callee.operands().zip(operands).enumerate() {
        let Some(operand) = operand else { continue };
        let (ty, callback) = (callee.type_of(var), behaviour.operands[position].callback);
        let mut methods = facts.methods_run(id, position);
        match callback {
            Callback::Forked => methods.extend(facts.functional_method(ty)),
            Callback::Later | Callback::Concurrent if position == 0 => {
                all.extend(handed(sources, operand, facts.role_of(ty)))
            }
            _ => {}
        }
        let task = facts
            .task_of(facts.role_of(ty))
            .filter(|_| callback == Callback::Concurrent);
        all.extend(task.map(|method| (method, Some(operand), false, true)));
        for class in classes_of(sources, operand)
            .into_iter()
            .filter(|&class| facts.is_own_class(class))
        {
            methods.extend(facts.overrides_run(id, position, class));
        }
        let object = Some(operand).filter(|_| !matches!(ty, Type::Array(_)));
        all.extend(
            methods
                .into_iter()
                .map(|method| (method, object, false, false)),
        );
    }
    all
}

/// Its declared class, and those that the text shows it to have.
fn classes_of(sources: &Sources, object: &Atom) -> Vec<ClassId> {
    let declared = match *sources.type_of(object) {
        Type::Class(class) => Some(class),
        Type::Unknown => None,
        _ => return Vec::new(),
    };
    let exact = sources
        .of(object)
        .into_iter()
        .filter_map(|source| sources.exact_class(&source));
    exact.chain(declared).collect()
}

fn handed<'a>(sources: &Sources<'a>, object: &'a Atom, role: ClassId) -> Vec<Callee<'a>> {
    let methods = classes_of(sources, object)
        .into_iter()
        .flat_map(|class| sources.facts.callbacks_of(class, role));
    // It may run at once, under the caller's locks, as well as later.
    methods
        .map(|method| (method, Some(object), true, false))
        .collect()
}

fn closure_methods<'a>(
    facts: &Facts<'a>,
    class: ClassId,
) -> impl Iterator<Item = MemberId> + use<'a> {
    let (program, is_closure) = (facts.program, facts.is_closure(class));
    program[class]
        .members
        .iter()
        .copied()
        .filter(move |&id| is_closure && program[id].kind == MemberKind::Method)
}

/// An edge of the call graph. It holds no position, so it outlasts edits to other members.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Call {
    pub is_virtual: bool,
    pub callee: Key,
}

impl Facts<'_> {
    /// The members whose contracts the proof of this one reads, sorted.
    pub fn calls(&self, keys: &Keys, id: MemberId) -> Vec<Call> {
        let (member, mut all) = (&self.program[id], Vec::new());
        let mut add = |callee, is_virtual| {
            let callee = keys.key(callee);
            all.push(Call { is_virtual, callee });
        };
        if !member.code().is_empty() {
            let sources = Sources::new(self, member);
            each_command(member.code(), &mut |command| {
                for site in sites(&sources, command) {
                    add(site.member, site.is_virtual);
                }
            });
        }
        if member.kind == MemberKind::Constructor {
            for other in self.checked_with_constructor(member.class) {
                if other != id {
                    add(other, false);
                }
            }
        }
        all.sort_unstable();
        all.dedup();
        all
    }

    /// A constructor answers for what its class inherits, and for the `run` of a thread.
    fn checked_with_constructor(&self, id: ClassId) -> Vec<MemberId> {
        let (class, mut all) = (&self.program[id], Vec::new());
        if class.is_thread_safe || class.is_immutable {
            let parents = self.classes.ancestors(id).iter();
            for &parent in parents.filter(|&&parent| !self.is_library_class(parent)) {
                all.extend(&self.program[parent].members);
            }
        }
        all.extend(class.inherited_implementations.iter().map(|pair| pair.0));
        if self.has_thread_predicates(id) {
            all.push(self.implementation(self.library.run, id));
        }
        all
    }
}
