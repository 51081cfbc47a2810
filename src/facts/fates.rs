//! What becomes of an argument, however deep it is passed on. A helper that takes an `Object` or a
//! `Runnable` cannot tell what that needs, so the caller that knows its class answers for it.

use rayon::prelude::*;
use serde::Serialize;

use super::{Facts, Worklist, hands_over};
use crate::ir::{
    Access, Atom, Behaviour, Body, Callback, ClassId, ClassKind, Command, CommandKind, Invocation,
    Member, MemberId, OperandUse, Part, Reader, Type, Var, each_command,
};
use crate::limit::Limit;

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Fate {
    /// It may be stored, returned, thrown, captured or handed to unknown code.
    pub escapes: bool,
    /// What a library does to it under a type that does not show it to be mutable.
    pub access: Access,
    /// A library walks it while the callee does not hold its monitor.
    pub is_iterated: bool,
    /// The types as which a library may call it on any thread. Sorted.
    pub roles: Vec<ClassId>,
}

impl Fate {
    /// True if that adds anything.
    pub fn join(&mut self, other: &Fate) -> bool {
        let before = (
            self.escapes,
            self.access,
            self.is_iterated,
            self.roles.len(),
        );
        self.escapes |= other.escapes;
        self.access = self.access.max(other.access);
        self.is_iterated |= other.is_iterated;
        for role in &other.roles {
            if let Err(position) = self.roles.binary_search(role) {
                self.roles.insert(position, *role);
            }
        }
        before
            != (
                self.escapes,
                self.access,
                self.is_iterated,
                self.roles.len(),
            )
    }
}

/// Each parameter has two nodes: for the member alone, and for it or any override of it.
#[derive(Default)]
pub(super) struct Fates {
    first_node: Vec<usize>,
    nodes: Vec<Fate>,
}

/// A parameter is passed on to this node.
struct Edge {
    to: usize,
    /// Its type there is not mutable, so the member's own proof does not ask for its state.
    is_disguised: bool,
    /// The member takes its monitor.
    is_locked: bool,
}

impl Fates {
    pub fn new(facts: &Facts) -> Fates {
        let (mut fates, mut count) = (Fates::default(), 0);
        for member in &facts.program.members {
            fates.first_node.push(count);
            count += 2 * member.parameters.len();
        }
        let of_member = |id: u32| {
            let (id, fates) = (MemberId(id), &fates);
            (0..facts.program[id].parameters.len())
                .flat_map(move |at| [fates.own(facts, id, at), fates.joint(facts, id, at)])
        };
        let ids = (0..facts.program.members.len() as u32).into_par_iter();
        let (mut nodes, edges): (Vec<Fate>, Vec<Vec<Edge>>) = ids.flat_map_iter(of_member).unzip();
        let mut passers = vec![Vec::new(); count];
        for (node, edges) in edges.iter().enumerate() {
            edges.iter().for_each(|edge| passers[edge.to].push(node));
        }
        let mut worklist = Worklist::new(0..count);
        while let Some(node) = worklist.pop() {
            let mut has_grown = false;
            for edge in &edges[node] {
                let passed = edge.seen(nodes[edge.to].clone());
                has_grown |= nodes[node].join(&passed);
            }
            if has_grown {
                passers[node]
                    .iter()
                    .for_each(|&passer| worklist.push(passer));
            }
        }
        Fates { nodes, ..fates }
    }

    fn node(&self, id: MemberId, position: usize, is_virtual: bool) -> usize {
        self.first_node[id.0 as usize] + 2 * position + usize::from(is_virtual)
    }

    fn joint(&self, facts: &Facts, id: MemberId, position: usize) -> (Fate, Vec<Edge>) {
        let overriders = facts.overriders(id).iter().map(|&(_, id)| id);
        let members = overriders
            .filter(|&own| !facts.is_library(own) || !facts.is_library(id))
            .chain([id]);
        let members = members.filter(|&own| position < facts.program[own].parameters.len());
        let edge = |own| Edge {
            to: self.node(own, position, false),
            is_disguised: true,
            is_locked: false,
        };
        (Fate::default(), members.map(edge).collect())
    }

    fn own(&self, facts: &Facts, id: MemberId, position: usize) -> (Fate, Vec<Edge>) {
        let member = &facts.program[id];
        let parameter = member.parameters[position];
        if !matches!(member.body, Body::Code(_)) {
            if !facts.is_library(id) && !facts.overriders(id).is_empty() {
                return Default::default();
            }
            let used = facts.behaviour(id).map(|it| &it.operands[position + 1]);
            let mut fate = used.map_or_else(Fate::default, |used| {
                facts.fate_of(used, member.type_of(parameter))
            });
            fate.escapes = !used.is_some_and(|used| used.callback.is_immediate());
            return (fate, Vec::new());
        }
        let (mut fate, mut edges) = (
            Fate {
                escapes: member.has_errors(),
                ..Fate::default()
            },
            Vec::new(),
        );
        if facts.is_leaf(member.type_of(parameter)) {
            return (fate, edges);
        }
        let is_alias = facts.aliases(member, &[parameter], &|_, _| false);
        let holds = |atom: &Atom| atom.var().is_some_and(|var| is_alias[var.0 as usize]);
        let mut is_locked = false;
        each_command(member.code(), &mut |command| {
            is_locked |= matches!(&command.kind, CommandKind::Lock(it) if holds(it))
        });
        let edge = |to, atom: &Atom| Edge {
            to,
            is_disguised: atom
                .var()
                .is_some_and(|var| !facts.is_mutable(member.type_of(var))),
            is_locked,
        };
        each_command(member.code(), &mut |command| {
            fate.escapes |= hands_over(command, &holds);
            for (atom, used) in facts.direct_uses(member, command, &holds) {
                fate.join(&edge(0, atom).seen(used));
            }
            if let Some(Invocation {
                member: callee,
                receiver,
                arguments,
                is_direct,
                ..
            }) = command.invocation()
            {
                fate.escapes |=
                    receiver.as_ref().is_some_and(holds) && facts.may_keep_receiver(*callee, 0);
                let passed = arguments
                    .iter()
                    .enumerate()
                    .filter(|(_, argument)| holds(argument));
                edges.extend(
                    passed.map(|(to, atom)| edge(self.node(*callee, to, !is_direct), atom)),
                );
            }
        });
        (fate, edges)
    }
}

impl Edge {
    /// What is left of the callee's fate for the member's own callers to answer for.
    fn seen(&self, mut fate: Fate) -> Fate {
        if !self.is_disguised {
            fate.access = Access::None;
        }
        fate.is_iterated &= !self.is_locked;
        fate
    }
}

impl Facts<'_> {
    /// Of an argument of this very member, or with `is_virtual` of any override too.
    pub fn fate(&self, id: MemberId, position: usize, is_virtual: bool) -> &Fate {
        &self.fates.nodes[self.fates.node(id, position, is_virtual)]
    }

    /// For work that is cached, which must note what it reads of other bodies.
    pub fn read_fate(
        &self,
        reader: &Reader,
        id: MemberId,
        position: usize,
        is_virtual: bool,
    ) -> &Fate {
        reader.note(Part::Fate(id, position, is_virtual));
        self.fate(id, position, is_virtual)
    }

    fn fate_of(&self, used: &OperandUse, ty: &Type) -> Fate {
        let is_printed = used.callback == Callback::Printed && !matches!(ty, Type::Array(_));
        let is_handed = matches!(used.callback, Callback::Later | Callback::Concurrent);
        Fate {
            escapes: false,
            access: match used.access {
                _ if used.is_in_contract => Access::None,
                Access::None if is_printed => Access::Read,
                access => access.min(Access::Write),
            },
            is_iterated: used.is_iterated,
            roles: Vec::from_iter(is_handed.then(|| self.role_of(ty))),
        }
    }

    /// What the command does to the operands for which no parameter of a callee stands.
    fn direct_uses<'c>(
        &self,
        member: &Member,
        command: &'c Command,
        holds: &dyn Fn(&Atom) -> bool,
    ) -> Vec<(&'c Atom, Fate)> {
        let of = |behaviour: &Behaviour, position: usize, atom: &'c Atom, ty: &Type| {
            (atom, self.fate_of(&behaviour.operands[position], ty))
        };
        match &command.kind {
            CommandKind::Unknown(_, call)
                if call.receiver.iter().chain(&call.arguments).any(holds) =>
            {
                let behaviour = self.behaviour_of_unknown(call);
                let operands = call
                    .receiver
                    .iter()
                    .map(|it| (0, it))
                    .chain((1..).zip(&call.arguments));
                operands
                    .filter(|it| holds(it.1))
                    .map(|(position, atom)| of(&behaviour, position, atom, &Type::Unknown))
                    .collect()
            }
            CommandKind::Call(_, call) if self.is_library(call.member) => {
                let receiver = call
                    .receiver
                    .as_ref()
                    .filter(|it| holds(it))
                    .zip(self.behaviour(call.member));
                Vec::from_iter(receiver.map(|(atom, behaviour)| {
                    of(
                        behaviour,
                        0,
                        atom,
                        &Type::Class(self.program[call.member].class),
                    )
                }))
            }
            // Into a varargs array, which is mostly printed.
            CommandKind::ArrayOf(target, _, values)
                if *member.type_of(*target)
                    == Type::Array(Box::new(Type::Class(self.library.object))) =>
            {
                let read = Fate {
                    access: Access::Read,
                    ..Fate::default()
                };
                values
                    .iter()
                    .filter(|it| holds(it))
                    .map(|atom| (atom, read.clone()))
                    .collect()
            }
            _ => Vec::new(),
        }
    }

    /// Whether it is a default method that may let go of the lambda that it is called on.
    fn may_keep_receiver(&self, id: MemberId, depth: usize) -> bool {
        const MAX_DEPTH: Limit = Limit::new(3);
        let method = &self.program[id];
        if method.is_abstract || self.program[method.class].kind != ClassKind::Interface {
            return false;
        }
        if self.is_library(id) {
            return method
                .result
                .is_some_and(|result| matches!(method.type_of(result), Type::Class(_)));
        }
        let is_alias = self.aliases(method, &[Var::THIS], &|_, _| false);
        let holds = |atom: &Atom| atom.var().is_some_and(|var| is_alias[var.0 as usize]);
        let mut may = MAX_DEPTH.check(depth + 1).is_err() || method.has_errors();
        each_command(method.code(), &mut |command| {
            may = may
                || hands_over(command, &holds)
                || command.invocation().is_some_and(|call| {
                    call.arguments.iter().any(holds)
                        || (call.receiver.as_ref().is_some_and(holds)
                            && self.may_keep_receiver(call.member, depth + 1))
                });
        });
        may
    }
}
