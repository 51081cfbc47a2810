//! Who calls whom, among the members that the checked ones reach.

use rayon::prelude::*;

use super::Facts;
use super::sources::Sources;
use crate::ir::Callback;
use crate::ir::Intrinsic;
use crate::ir::{Atom, ClassId, Command, CommandKind, MemberId, MemberKind, Type, each_command};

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
    methods
        .map(|method| (method, Some(object), true, true))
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

/// Its nodes are the members, and after them, for each member, "it or any override of it".
pub struct Graph {
    callees: Vec<Vec<u32>>,
    callers: Vec<Vec<u32>>,
    /// Callees before callers, except around cycles.
    order: Vec<u32>,
    levels: Vec<Vec<MemberId>>,
}

impl Graph {
    pub fn new(facts: &Facts, roots: &[MemberId]) -> Graph {
        let count = facts.program.members.len() as u32;
        let edges = |node: u32| -> Vec<u32> {
            let id = MemberId(node % count);
            if node >= count {
                return [id.0]
                    .into_iter()
                    .chain(
                        facts
                            .overriders(id)
                            .iter()
                            .map(|&(_, overrider)| overrider.0),
                    )
                    .collect();
            }
            let (member, mut targets) = (&facts.program[id], Vec::new());
            if !member.code().is_empty() {
                let sources = Sources::new(facts, member);
                each_command(member.code(), &mut |command| {
                    targets.extend(
                        sites(&sources, command)
                            .iter()
                            .map(|site| site.member.0 + count * u32::from(site.is_virtual)),
                    );
                });
            }
            if member.kind == MemberKind::Constructor {
                let class = &facts.program[member.class];
                let inherited = facts
                    .classes
                    .ancestors(member.class)
                    .iter()
                    .filter(|_| class.is_thread_safe || class.is_immutable)
                    .filter(|&&parent| !facts.is_library_class(parent));
                targets.extend(
                    inherited
                        .flat_map(|&parent| &facts.program[parent].members)
                        .map(|id| id.0)
                        .filter(|&other| other != id.0),
                );
                targets.extend(
                    class
                        .inherited_implementations
                        .iter()
                        .map(|&(implementation, _)| implementation.0),
                );
                targets.extend(
                    facts
                        .has_thread_predicates(member.class)
                        .then(|| facts.implementation(facts.library.run, member.class).0),
                );
            }
            targets.sort_unstable();
            targets.dedup();
            targets
        };
        let mut graph = Graph {
            callees: vec![Vec::new(); 2 * count as usize],
            callers: vec![Vec::new(); 2 * count as usize],
            order: Vec::new(),
            levels: Vec::new(),
        };
        let mut is_reached = vec![false; graph.callees.len()];
        let mut frontier: Vec<u32> = roots.iter().map(|id| id.0).collect();
        while !frontier.is_empty() {
            frontier.retain(|&node| !std::mem::replace(&mut is_reached[node as usize], true));
            let found: Vec<Vec<u32>> = frontier.par_iter().map(|&node| edges(node)).collect();
            for (node, targets) in std::mem::take(&mut frontier).into_iter().zip(found) {
                targets
                    .iter()
                    .for_each(|&target| graph.callers[target as usize].push(node));
                frontier.extend(&targets);
                graph.callees[node as usize] = targets;
            }
        }
        graph.sort(count, &is_reached);
        graph
    }

    /// Orders the nodes depth first. A cycle is cut at a virtual call where it has one, since most
    /// overrides ask for nothing, and so what was inferred on that hope tends to stand.
    fn sort(&mut self, count: u32, is_reached: &[bool]) {
        const NARROW: usize = 9;
        let (mut level, mut is_seen) = (
            vec![None::<usize>; self.callees.len()],
            vec![false; self.callees.len()],
        );
        for root in (0..2 * count).filter(|&node| is_reached[node as usize]) {
            let mut stack = vec![(root, 0)];
            while let Some((node, next)) = stack.pop() {
                let callees = &self.callees[node as usize];
                if next == 0 && std::mem::replace(&mut is_seen[node as usize], true) {
                    continue;
                }
                match callees
                    .get(next)
                    .filter(|_| node < count || callees.len() <= NARROW)
                {
                    Some(&callee) => stack.extend([(node, next + 1), (callee, 0)]),
                    None => {
                        let below = callees
                            .iter()
                            .filter_map(|&callee| level[callee as usize])
                            .max()
                            .filter(|_| node < count || callees.len() <= NARROW);
                        let own = below.map_or(0, |below| below + usize::from(node < count));
                        level[node as usize] = Some(own);
                        self.order.push(node);
                        if node < count {
                            self.levels
                                .resize(self.levels.len().max(own + 1), Vec::new());
                            self.levels[own].push(MemberId(node));
                        }
                    }
                }
            }
        }
    }

    fn count(&self) -> u32 {
        self.callees.len() as u32 / 2
    }

    pub fn members(&self) -> impl Iterator<Item = MemberId> + '_ {
        self.levels.iter().flatten().copied()
    }

    /// Members that do not call each other, callees first.
    pub fn levels(&self) -> &[Vec<MemberId>] {
        &self.levels
    }

    /// Each node as its member and whether it is virtual, callees first.
    pub fn nodes(&self) -> impl Iterator<Item = (MemberId, bool)> + '_ {
        self.order
            .iter()
            .map(|&node| (MemberId(node % self.count()), node >= self.count()))
    }

    pub fn direct_callers(
        &self,
        id: MemberId,
        is_virtual: bool,
    ) -> impl Iterator<Item = (MemberId, bool)> + '_ {
        let callers = &self.callers[(id.0 + self.count() * u32::from(is_virtual)) as usize];
        callers
            .iter()
            .map(|&node| (MemberId(node % self.count()), node >= self.count()))
    }

    pub fn calls_virtually(&self, caller: MemberId, called: MemberId) -> bool {
        self.callees[caller.0 as usize]
            .binary_search(&(called.0 + self.count()))
            .is_ok()
    }

    /// The members that call it, also through a method that it overrides.
    pub fn callers(&self, id: MemberId) -> impl Iterator<Item = MemberId> + '_ {
        self.direct_callers(id, false)
            .flat_map(|(caller, is_virtual)| {
                let through = self.direct_callers(caller, true).map(|(member, _)| member);
                (!is_virtual)
                    .then_some(caller)
                    .into_iter()
                    .chain(through.take(if is_virtual { usize::MAX } else { 0 }))
            })
    }
}
