//! The footprints of all members, found together, and which members are confined.

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::demands;
use super::flow::{Flow, World};
use super::regions::{Footprint, Regions};
use super::shapes::Shapes;
use super::steps::{self, Body, Callee, Fate, Holder, Step};
use crate::facts::Graph;
use crate::facts::Worklist;
use crate::ir::{ClassId, ClassKind, FieldId, MemberId, MemberKind, Summaries, Visibility};
use crate::limit::Limit;
use crate::smt::{Hierarchy, Tag};
use crate::verify::Model;

/// A call with more implementations than this is wide: one that leaks does not spoil it for the rest.
const MAX_NARROW: Limit = Limit::new(8);

/// A member, or after all members a set of overrides.
#[derive(Default)]
pub struct Node {
    pub body: Body,
    pub footprint: Footprint,
    demands: Footprint,
    /// Those that run it and meet its needs.
    pub callers: Vec<usize>,
    /// The sets of overrides that it is in, each with whether that takes on its needs.
    joints: Vec<(usize, bool)>,
    is_wide: bool,
    /// The main prover has not proved it.
    pub is_unproved: bool,
    /// It does nothing that needs the main prover, and uses only what it may ask for.
    pub is_confined: bool,
}

pub struct Solution<'a> {
    shapes: Shapes<'a>,
    pub nodes: Vec<Node>,
    /// Callees first.
    members: Vec<MemberId>,
    joints: FxHashMap<Callee, usize>,
    fates: FxHashMap<ClassId, Fate>,
    /// The methods that the library may run on any thread.
    tasks: FxHashSet<MemberId>,
    /// Each with the members that ask about it.
    taints: FxHashMap<Holder, (Regions, Vec<usize>)>,
    worklist: Worklist,
}

impl World for Solution<'_> {
    fn footprint(&self, callee: Callee) -> &Footprint {
        match callee {
            Callee::One(id) => &self.nodes[id.0 as usize].footprint,
            Callee::Any { .. } => &self.nodes[self.joints[&callee]].footprint,
        }
    }

    fn taint(&self, holder: Holder) -> Regions {
        self.taints[&holder].0
    }
}

impl<'a> Solution<'a> {
    pub fn new(
        model: &'a Model<'a>,
        graph: &Graph,
        summaries: &Summaries,
        is_unproved: &dyn Fn(MemberId) -> bool,
    ) -> Self {
        let shapes = Shapes::new(model);
        let is_run = |&id: &MemberId| {
            let member = &model.program[id];
            let is_code = matches!(
                member.kind,
                MemberKind::Method | MemberKind::Constructor | MemberKind::StaticInitializer
            );
            is_code && !member.is_abstract && !model.is_library(id)
        };
        let members: Vec<MemberId> = graph.members().filter(is_run).collect();
        let describe = |&id: &MemberId| Node {
            body: steps::of(&shapes, id),
            demands: demands::of(&shapes, summaries, id),
            ..Node::default()
        };
        let described: Vec<Node> = members.par_iter().map(describe).collect();
        // What is outside the graph may do anything.
        let unknown = |_| Node {
            footprint: Footprint {
                is_demanding: true,
                result: Regions::SHARED,
                ..Footprint::default()
            },
            ..Node::default()
        };
        let mut solution = Solution {
            shapes,
            nodes: model.member_ids().map(unknown).collect(),
            worklist: Worklist::new(members.iter().map(|id| id.0 as usize)),
            members,
            joints: FxHashMap::default(),
            fates: FxHashMap::default(),
            tasks: FxHashSet::default(),
            taints: FxHashMap::default(),
        };
        for (&id, node) in solution.members.iter().zip(described) {
            for &(class, fate) in &node.body.closures {
                // A field's initialiser makes its lambda in each constructor.
                let known = solution.fates.entry(class).or_insert(fate);
                *known = fate.max(*known);
            }
            solution.nodes[id.0 as usize] = Node {
                is_confined: !node.body.is_beyond,
                is_unproved: is_unproved(id),
                ..node
            };
        }
        let is_loose = |class: &ClassId| {
            solution
                .fates
                .get(class)
                .is_none_or(|&fate| fate == Fate::Loose)
        };
        let classes = (0..model.program.classes.len() as u32).map(ClassId);
        solution.tasks = classes
            .filter(is_loose)
            .flat_map(|class| model.callbacks_of(class, model.library.object))
            .collect();
        solution.connect();
        solution.settle();
        solution
    }

    fn connect(&mut self) {
        let program = self.shapes.model.program;
        for id in self.members.clone() {
            let (caller, body) = (id.0 as usize, &self.nodes[id.0 as usize].body);
            let made = body
                .closures
                .iter()
                .flat_map(|&(class, _)| &program[class].members);
            let mut called: Vec<Callee> = body
                .tasks
                .iter()
                .chain(made)
                .copied()
                .map(Callee::One)
                .collect();
            for step in &body.steps {
                match *step {
                    Step::Call { callee, .. } => called.push(callee),
                    Step::Taint(_, holder) => self.taints.entry(holder).or_default().1.push(caller),
                    _ => {}
                }
            }
            for callee in called {
                let node = match callee {
                    Callee::One(id) => id.0 as usize,
                    Callee::Any { .. } if self.joints.contains_key(&callee) => self.joints[&callee],
                    Callee::Any {
                        member,
                        class,
                        is_passed,
                    } => self.add_joint(member, class, is_passed),
                };
                let callers = &mut self.nodes[node].callers;
                callers.extend((callers.last() != Some(&caller)).then_some(caller));
            }
        }
        // The initialiser of a class whose members are all out of scope has not been looked at.
        for (holder, (taint, _)) in &mut self.taints {
            if let Holder::Field(field) = *holder
                && program[field].is_static
            {
                let is_unseen = |&id: &MemberId| {
                    program[id].kind == MemberKind::StaticInitializer
                        && self.nodes[id.0 as usize].body.slots.is_empty()
                };
                *taint = Regions::SHARED
                    .when(program[program[field].class].members.iter().any(is_unseen));
            }
        }
        for id in self.shapes.model.member_ids() {
            if self.nodes[id.0 as usize].footprint.is_demanding {
                self.tell_callers(id);
            }
        }
    }

    fn add_joint(&mut self, member: MemberId, class: ClassId, is_passed: bool) -> usize {
        let (model, joint) = (self.shapes.model, self.nodes.len());
        self.joints.insert(
            Callee::Any {
                member,
                class,
                is_passed,
            },
            joint,
        );
        let may_be_it = |heir: ClassId| {
            let exact = Tag {
                is_exact: true,
                ..model.classes.class_tag(heir)
            };
            !model
                .classes
                .excludes(exact, model.classes.class_tag(class))
        };
        let mut width = 0;
        for &(owner, id) in model.overriders(member) {
            let is_lambda = model.program[owner].kind == ClassKind::Lambda;
            let is_absent = model.is_library(id)
                || model.program[id].is_abstract
                || self.fates.get(&owner) == Some(&Fate::Local);
            if is_absent || !model.classes.family(owner).any(may_be_it) {
                continue;
            }
            let (own, is_needy) = (&mut self.nodes[id.0 as usize], is_passed || !is_lambda);
            own.joints.push((joint, is_needy));
            own.callers.extend(is_needy.then_some(joint));
            width += 1;
        }
        self.nodes.push(Node {
            is_confined: true,
            is_wide: MAX_NARROW.check(width).is_err(),
            ..Node::default()
        });
        joint
    }

    fn settle(&mut self) {
        while let Some(node) = self.worklist.pop() {
            let id = MemberId(node as u32);
            if self.revisit(id) {
                self.tell_callers(id);
            }
        }
    }

    fn tell_callers(&mut self, id: MemberId) {
        let (model, node) = (self.shapes.model, &self.nodes[id.0 as usize]);
        let (narrow, wide) = (node.footprint.clone(), node.footprint.behind_receiver());
        let mut changed = vec![id.0 as usize];
        let mut is_hidden = self.shapes.is_called_by_library(id);
        for (joint, is_needy) in node.joints.clone() {
            let node = &mut self.nodes[joint];
            is_hidden |= node.is_wide;
            let is_news = node
                .footprint
                .join(if node.is_wide { &wide } else { &narrow }, is_needy);
            changed.extend(is_news.then_some(joint));
        }
        for &caller in changed.iter().flat_map(|&node| &self.nodes[node].callers) {
            self.worklist.push(caller);
        }
        if is_hidden && narrow.leaks() {
            let heirs = model.classes.family(model.program[id].class);
            for heir in heirs.filter(|&heir| model.implementation(id, heir) == id) {
                self.add_taint(Holder::Class(heir), Regions::SAFE);
            }
        }
    }

    fn add_taint(&mut self, holder: Holder, regions: Regions) {
        if let Some((taint, readers)) = self.taints.get_mut(&holder)
            && taint.grow(regions)
        {
            readers
                .iter()
                .for_each(|&reader| self.worklist.push(reader));
        }
    }

    /// True if the member's footprint has grown.
    fn revisit(&mut self, id: MemberId) -> bool {
        let (program, node) = (self.shapes.model.program, &self.nodes[id.0 as usize]);
        let may_ask = self.may_ask(id);
        let flow = Flow::new(&node.body, self, may_ask != Regions::OUTSIDE);
        let mut footprint = flow.footprint(true);
        let is_confined = node.is_confined
            && flow.is_confined()
            && node.body.tasks.iter().all(|&task| self.needs_nothing(task))
            && (footprint.uses - may_ask).is_empty();
        if !is_confined {
            footprint = flow.footprint(false);
            flow.add_demands(&mut footprint, &node.demands);
            let is_lost = program[id].kind == MemberKind::Constructor && flow.may_give_receiver();
            footprint.gives |= (Regions::operand(0) | Regions::behind(0)).when(is_lost);
            // It is reported, so like any other that fails it does not make its callers fail too.
            if node.is_unproved {
                (footprint.stores, footprint.gives, footprint.exposes) = Default::default();
            }
        }
        for (field, regions) in flow.shared_settings(&node.body) {
            self.add_taint(Holder::Field(field), regions);
        }
        if program[id].kind == MemberKind::StaticInitializer {
            let is_own = |field: FieldId| program[field].is_static;
            for &field in &program[program[id].class].fields {
                self.add_taint(
                    Holder::Field(field),
                    flow.leaves_shared(field, &is_own, is_confined),
                );
            }
        }
        let node = &mut self.nodes[id.0 as usize];
        node.is_confined = is_confined;
        node.footprint.join(&footprint, true)
    }

    fn needs_nothing(&self, id: MemberId) -> bool {
        let footprint = &self.nodes[id.0 as usize].footprint;
        footprint.uses.is_empty() && !footprint.is_demanding
    }

    /// What the member may expect its caller to own.
    fn may_ask(&self, id: MemberId) -> Regions {
        let (model, member) = (self.shapes.model, &self.shapes.model.program[id]);
        let is_thread_safe = |class: ClassId| {
            model.program[class].is_thread_safe || model.program[class].is_immutable
        };
        let is_internal =
            member.visibility == Visibility::Private || model.is_closure(member.class);
        let is_hook = model.is_hook(id) || model.is_collection_hook(id);
        match member.kind {
            MemberKind::StaticInitializer => Regions::NONE,
            _ if is_hook || self.tasks.contains(&id) => Regions::NONE,
            _ if is_internal || !model.classes.family(member.class).any(is_thread_safe) => {
                Regions::OUTSIDE
            }
            MemberKind::Constructor => Regions::OPERANDS,
            _ => Regions::OPERANDS - Regions::operand(0) - Regions::behind(0),
        }
    }
}
