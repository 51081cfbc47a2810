//! The members that a static initialiser may run, by rapid type analysis: a virtual call reaches
//! only the classes that can have objects by then.
//!
//! Those are the classes that it has instantiated itself, and the classes of the *earlier* objects
//! that it can get at, which were made before it began.

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashSet;

use super::model::{Model, Trigger};
use crate::ir::{ClassId, ClassKind, MemberId, Type};

pub struct Reach<'a> {
    model: &'a Model<'a>,
    initialiser: MemberId,
    follows_threads: bool,
    followed: FxHashSet<Trigger>,
    entered: FixedBitSet,
    pending: Vec<MemberId>,
    instantiated: FixedBitSet,
    earlier: FixedBitSet,
    /// An earlier object of the library's is in reach, and may hold one of any class.
    is_any_earlier: bool,
    /// The calls that wait for their receiver's class to have an object.
    waiting: Vec<Call>,
    has_new_objects: bool,
}

#[derive(Clone, Copy)]
struct Call {
    class: ClassId,
    target: MemberId,
    may_be_on_earlier: bool,
}

impl<'a> Reach<'a> {
    pub fn new(model: &'a Model<'a>, initialiser: MemberId, follows_threads: bool) -> Self {
        let program = model.program;
        Reach {
            model,
            initialiser,
            follows_threads,
            followed: FxHashSet::default(),
            entered: FixedBitSet::with_capacity(program.members.len()),
            pending: Vec::new(),
            instantiated: FixedBitSet::with_capacity(program.classes.len()),
            earlier: FixedBitSet::with_capacity(program.classes.len()),
            is_any_earlier: false,
            waiting: Vec::new(),
            has_new_objects: false,
        }
    }

    fn class(&self) -> ClassId {
        self.model.program[self.initialiser].class
    }

    /// Lets each member be reached once more.
    pub fn forget_visits(&mut self) {
        self.followed.clear();
        self.entered.clear();
    }

    /// The next member that is reached.
    pub fn next(&mut self) -> Option<MemberId> {
        if self.pending.is_empty() && std::mem::take(&mut self.has_new_objects) {
            for call in std::mem::take(&mut self.waiting) {
                self.call(call);
            }
        }
        let id = self.pending.pop()?;
        for &trigger in self.model.triggers(id) {
            self.follow(trigger);
        }
        Some(id)
    }

    pub fn follow(&mut self, trigger: Trigger) {
        if !self.followed.insert(trigger) {
            return;
        }
        let (model, object) = (self.model, self.model.library.object);
        match trigger {
            Trigger::Runs(id) => self.enter(id),
            Trigger::Initialises(class) => model
                .initialisers(class)
                .iter()
                .for_each(|&id| self.enter(id)),
            Trigger::Instantiates(class) => {
                self.has_new_objects |= !self.instantiated.put(class.0 as usize);
            }
            Trigger::RunsOverride(id, ty) => {
                // Callers rely on the contract of the method that they name.
                if model.overriders(id).is_empty() || model.program[id].code().is_empty() {
                    self.enter(id);
                }
                self.call_virtually(id, ty, true);
            }
            // Of an earlier object that could be anything, a library calls back harmlessly.
            Trigger::Hands(role, ty) => {
                for id in model.methods_called_as(role, ty) {
                    self.call_virtually(id, ty, ty != object);
                }
            }
            // That unknown code does not run an object which could be anything is a listed assumption.
            Trigger::HandsToUnknown(ty) if ty != object => {
                for class in model.classes.family(ty) {
                    for target in model.callbacks_of(class) {
                        self.call(Call {
                            class,
                            target,
                            may_be_on_earlier: true,
                        });
                    }
                }
            }
            Trigger::Uses(ty) => {
                for &(keeper, call) in model.kept_functions() {
                    let is_narrower = ty != object && model.classes.is_subtype(keeper, ty);
                    if is_narrower || model.classes.is_subtype(ty, keeper) {
                        self.follow(call);
                    }
                }
            }
            Trigger::Starts(ty) if self.follows_threads => {
                self.follow(Trigger::RunsOverride(model.library.thread_run, ty));
            }
            Trigger::Loads(field) if model.program[field].class != self.class() => {
                self.see_earlier(&model.program[field].ty);
            }
            Trigger::Finds(class) => self.see_earlier(&Type::Class(class)),
            Trigger::Reads(_)
            | Trigger::Loads(_)
            | Trigger::Locks
            | Trigger::Starts(_)
            | Trigger::HandsToUnknown(_) => {}
        }
    }

    fn enter(&mut self, id: MemberId) {
        if id != self.initialiser && !self.entered.put(id.0 as usize) {
            self.pending.push(id);
        }
    }

    fn call_virtually(&mut self, id: MemberId, ty: ClassId, may_be_on_earlier: bool) {
        for (class, target) in self.model.targets(id, ty) {
            self.call(Call {
                class,
                target,
                may_be_on_earlier,
            });
        }
    }

    /// Enters the target as soon as there may be an object of exactly its receiver's class.
    fn call(&mut self, call: Call) {
        let (model, position) = (self.model, call.class.0 as usize);
        // An object whose making would have begun this initialisation is not an earlier one.
        let is_on_earlier = call.may_be_on_earlier
            && (self.is_any_earlier || self.earlier.contains(position))
            && !model.has_begun(self.class(), call.class);
        if is_on_earlier
            || self.instantiated.contains(position)
            || model.is_library_class(call.class)
        {
            self.enter(call.target);
        } else if !self.entered.contains(call.target.0 as usize) {
            self.waiting.push(call);
        }
    }

    /// There is an earlier object of this type, and so there are those that its fields lead to.
    fn see_earlier(&mut self, ty: &Type) {
        let (model, program) = (self.model, self.model.program);
        let mut types = vec![ty];
        while let Some(ty) = types.pop().filter(|_| !self.is_any_earlier) {
            let Some(class) = model.element_class(ty).filter(|_| !model.is_leaf(ty)) else {
                continue;
            };
            self.is_any_earlier = model.is_library_class(class);
            for class in model.classes.family(class) {
                if self.is_any_earlier || self.earlier.put(class.0 as usize) {
                    continue;
                }
                self.has_new_objects = true;
                // So may one that extends a library class, such as a list or a thread.
                let is_holder = |&parent: &ClassId| {
                    let declared = &program[parent];
                    let is_bare = parent == model.library.object
                        || ["java.lang.Enum", "java.lang.Record"].contains(&declared.name.as_str());
                    declared.is_library && declared.kind != ClassKind::Interface && !is_bare
                };
                self.is_any_earlier = model.classes.ancestors(class).iter().any(is_holder);
                let owners = model
                    .classes
                    .ancestors(class)
                    .iter()
                    .map(|&owner| &program[owner]);
                let fields = owners
                    .filter(|owner| !owner.is_library)
                    .flat_map(|owner| &owner.fields);
                types.extend(
                    fields
                        .map(|&id| &program[id])
                        .filter(|field| !field.is_static)
                        .map(|field| &field.ty),
                );
            }
            self.has_new_objects |= self.is_any_earlier;
        }
    }
}
