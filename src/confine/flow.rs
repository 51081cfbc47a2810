//! Where the objects of one body may be, given the footprints of what it calls.

use super::regions::{Edge, Footprint, Regions, Row};
use super::steps::{Body, Callee, Holder, RESULT, Step};
use crate::ir::FieldId;

pub struct Flow {
    slots: Vec<Regions>,
    /// By region. What is stored in any that nobody owns is kept under `SHARED`.
    rows: Vec<Row>,
    /// What is stored in any of the regions that may overlap.
    outside: Row,
    /// Callers in the sources know which do, and others must own all that is stored. But a member that
    /// may not ask for everything has to allow for each overlap.
    is_wary: bool,
    hides_leak: bool,
    uses: Regions,
    writes: Regions,
    given: Regions,
    is_demanded: bool,
    has_grown: bool,
}

/// What is known of the rest of the program.
pub trait World {
    fn footprint(&self, callee: Callee) -> &Footprint;
    fn taint(&self, holder: Holder) -> Regions;
}

impl Flow {
    pub fn new(body: &Body, world: &impl World, is_wary: bool) -> Flow {
        let mut flow = Flow {
            slots: body.slots.iter().map(|&(regions, _)| regions).collect(),
            rows: vec![Row::default(); u64::BITS as usize],
            outside: Row::default(),
            is_wary,
            hides_leak: false,
            uses: Regions::NONE,
            writes: Regions::NONE,
            given: Regions::NONE,
            is_demanded: false,
            has_grown: true,
        };
        while std::mem::take(&mut flow.has_grown) {
            for step in &body.steps {
                let Some((target, regions)) = flow.step(step, world) else {
                    continue;
                };
                flow.has_grown |= body.slots[target].1 && flow.slots[target].grow(regions);
            }
        }
        flow
    }

    /// Gives the slot that the step assigns, and the regions that it gains.
    fn step(&mut self, step: &Step, world: &impl World) -> Option<(usize, Regions)> {
        match *step {
            Step::Copy(target, source) => return Some((target, self.slots[source])),
            Step::Load(target, holder, edge) => {
                return Some((target, self.load(self.slots[holder], edge)));
            }
            Step::Reach(target, holder) => return Some((target, self.behind(self.slots[holder]))),
            Step::Store(holder, edge, value) => {
                let (holders, values) = (self.slots[holder], self.slots[value]);
                self.has_grown |= self.outside.add(
                    edge,
                    (values - Regions::OUTSIDE).when(holders.meets(Regions::OPERANDS)),
                );
                self.store(holders, edge, values);
            }
            Step::Read(object) => self.uses |= self.slots[object],
            Step::Write(object) => self.writes |= self.slots[object],
            Step::Give(object) => self.give(self.slots[object]),
            Step::Taint(object, holder) => {
                self.has_grown |= self.slots[object].grow(world.taint(holder))
            }
            Step::Call {
                callee,
                ref operands,
                result,
                site,
            } => {
                return Some((result, self.call(world.footprint(callee), operands, site)));
            }
        }
        None
    }

    fn may_overlap(&self, objects: Regions) -> bool {
        objects.meets(Regions::OPERANDS | Regions::STATIC.when(self.is_wary))
    }

    fn load(&self, holders: Regions, edge: Edge) -> Regions {
        let stored = (holders - Regions::UNOWNED)
            .each()
            .map(|holder| self.rows[holder.index()].get(edge));
        let overlapping = self.outside.get(edge).when(self.may_overlap(holders));
        stored.fold(holders.beyond() | overlapping, |all, more| all | more)
    }

    /// All that the objects reach in one step or more.
    fn behind(&self, objects: Regions) -> Regions {
        let (mut found, mut seen, mut pending) = (Regions::NONE, objects, objects);
        while !pending.is_empty() {
            let stored = (pending - Regions::UNOWNED)
                .each()
                .map(|holder| self.rows[holder.index()].all);
            let overlapping = self.outside.all.when(self.may_overlap(pending));
            found |= stored.fold(pending.beyond() | overlapping, |all, more| all | more);
            pending = found - seen;
            seen |= found;
        }
        found
    }

    fn store(&mut self, holders: Regions, edge: Edge, values: Regions) {
        if self.is_wary && self.may_overlap(holders) {
            self.has_grown |= self.outside.add(edge, values);
        }
        if holders.meets(Regions::UNOWNED) {
            self.has_grown |= self.rows[Regions::SHARED.index()].add(Edge::Any, values);
        }
        for holder in (holders - Regions::UNOWNED).each() {
            self.has_grown |= self.rows[holder.index()].add(edge, values);
        }
    }

    fn give(&mut self, objects: Regions) {
        self.given |= objects;
        self.store(Regions::SHARED, Edge::Any, objects);
    }

    /// Applies the callee's footprint, and gives the regions of its result.
    fn call(&mut self, callee: &Footprint, operands: &[usize], site: Regions) -> Regions {
        let mut meaning = [Regions::NONE; u64::BITS as usize];
        let mentioned = callee.mentions();
        for (position, &operand) in operands.iter().enumerate() {
            meaning[Regions::operand(position).index()] |= self.slots[operand];
            if mentioned.meets(Regions::behind(position)) {
                meaning[Regions::behind(position).index()] |= self.behind(self.slots[operand]);
            }
        }
        if mentioned.meets(Regions::STATIC) {
            meaning[Regions::STATIC.index()] = Regions::STATIC | self.behind(Regions::STATIC);
        }
        meaning[Regions::site(0).index()] = site;
        let translate = |regions: Regions| {
            let own = (regions - Regions::UNOWNED)
                .each()
                .map(|region| meaning[region.index()]);
            own.fold(regions & Regions::UNOWNED, |all, more| all | more)
        };
        self.uses |= translate(callee.uses);
        self.writes |= translate(callee.writes);
        self.is_demanded |= callee.is_demanding;
        self.hides_leak |= callee.hides_leak;
        self.give(translate(callee.gives));
        self.store(Regions::SHARED, Edge::Any, translate(callee.exposes));
        for (holder, row) in &callee.stores {
            for &(edge, values) in &row.edges {
                self.store(translate(*holder), edge, translate(values));
            }
        }
        translate(callee.result)
    }

    /// Whether all that it uses is its caller's or its own, and stays so.
    pub fn is_confined(&self) -> bool {
        let trusts_operands = self.is_wary
            && self.hides_leak
            && (self.uses | self.writes).meets(Regions::OUTSIDE.beyond());
        let changed = self.writes | self.given;
        let is_at_risk =
            (self.uses | changed).meets(Regions::SHARED) || changed.meets(Regions::PUBLISHED);
        let gives = self.given.meets(Regions::OUTSIDE | Regions::MADE);
        !(self.is_demanded || trusts_operands || is_at_risk || gives)
    }

    /// The objects that it makes and that a lock or a thread may have taken.
    fn lost(&self, is_confined: bool) -> Regions {
        let exposed = self.exposed();
        // The main prover may know that a shared object is one of these.
        let aliases = Regions::MADE.when((exposed | self.writes).meets(Regions::SHARED));
        ((exposed & Regions::MADE) | aliases).when(!is_confined)
    }

    /// Adds what the main prover lets a member do with the permissions that it asks for, which it may
    /// know under other names than this analysis does.
    pub fn add_demands(&self, footprint: &mut Footprint, demands: &Footprint) {
        let gives = demands.gives.when(!self.exposed().is_empty());
        footprint.join(
            &Footprint {
                gives,
                ..demands.clone()
            },
            true,
        );
        for holder in demands
            .writes
            .when(self.writes.meets(Regions::SHARED))
            .each()
        {
            footprint.store(
                holder,
                Edge::Any,
                Self::export(self.rows[Regions::SHARED.index()].all, self.lost(false)),
            );
        }
    }

    /// Whether a thread may have taken fields of the receiver. A constructor has them without asking.
    pub fn may_give_receiver(&self) -> bool {
        let exposed = self.exposed();
        exposed.meets(Regions::operand(0))
            || (exposed.meets(Regions::STATIC) && exposed.meets(Regions::SHARED))
    }

    /// The regions as its callers see them.
    fn export(regions: Regions, lost: Regions) -> Regions {
        (regions - Regions::MADE)
            | Regions::SHARED.when(regions.meets(lost))
            | Regions::site(0).when((regions - lost).meets(Regions::MADE))
    }

    fn exposed(&self) -> Regions {
        let shared = self.rows[Regions::SHARED.index()].all;
        shared | self.behind(shared)
    }

    /// The fields that it sets to nothing but objects that nobody owns. No caller of another method
    /// could own what lies behind those.
    pub fn shared_settings(&self, body: &Body) -> Vec<(FieldId, Regions)> {
        let setting = |step: &Step| match *step {
            Step::Store(_, Edge::Field(field), value) => Some((field, self.slots[value])),
            _ => None,
        };
        let settings = body.steps.iter().filter_map(setting);
        settings
            .filter(|&(_, values)| (values - Regions::UNOWNED).is_empty())
            .collect()
    }

    /// Whether a static initialiser leaves anything in or behind its field that nobody owns, and if so
    /// whether that may be the field's own object.
    pub fn leaves_shared(
        &self,
        field: FieldId,
        is_own: &dyn Fn(FieldId) -> bool,
        is_confined: bool,
    ) -> Regions {
        let row = &self.rows[Regions::STATIC.index()];
        let (lost, objects) = (self.lost(is_confined), row.get(Edge::Field(field)));
        let is_deeper = |edge: Edge| !matches!(edge, Edge::Field(other) if is_own(other));
        let deeper = row
            .edges
            .iter()
            .filter(|&&(edge, _)| is_deeper(edge))
            .fold(Regions::NONE, |all, &(_, more)| all | more);
        let mut reached = (objects | deeper) - Regions::STATIC;
        let mut pending = reached & Regions::MADE;
        while !pending.is_empty() {
            let stored = pending.each().fold(Regions::NONE, |all, holder| {
                all | self.rows[holder.index()].all
            });
            pending = (stored - reached) & Regions::MADE;
            reached |= stored;
        }
        Regions::SHARED.when(objects.meets(lost | Regions::SHARED))
            | (objects & Regions::PUBLISHED)
            | Regions::SAFE.when(reached.meets(lost | Regions::UNOWNED))
    }

    /// What its callers see. Unless it `is_confined`, a lock or a thread may have taken what it has
    /// exposed, and its needs are not among what is found here.
    pub fn footprint(&self, is_confined: bool) -> Footprint {
        let (exposed, lost) = (self.exposed(), self.lost(is_confined));
        let export = |regions: Regions| Self::export(regions, lost);
        let mut footprint = Footprint {
            hides_leak: self.hides_leak,
            uses: ((self.uses | self.writes) & Regions::OUTSIDE).when(is_confined),
            writes: (self.writes & Regions::OUTSIDE).when(is_confined),
            exposes: (exposed & Regions::OUTSIDE)
                | export(exposed & Regions::MADE).when(is_confined),
            result: export(self.slots[RESULT]),
            ..Footprint::default()
        };
        let visible = self.slots[RESULT] | Regions::OUTSIDE;
        for holder in ((visible | self.behind(visible)) - Regions::UNOWNED - lost).each() {
            for &(edge, values) in &self.rows[holder.index()].edges {
                footprint.store(export(holder), edge, export(values));
            }
        }
        footprint
    }
}
