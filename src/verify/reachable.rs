//! The members that a static initialiser may run, by rapid type analysis: a virtual call reaches
//! only the classes that can have objects by then.
//!
//! Those are the classes that it has instantiated itself, and the classes of the *earlier* objects
//! that it can get at, which were made before it began.

use std::collections::VecDeque;

use fixedbitset::FixedBitSet;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Callbacks;
use super::model::{Model, Trigger};
use crate::ir::{ClassId, MemberId, Type};
use crate::limit::Limit;

/// A library's method with more overrides than this, such as `toString` in a large project, is only a
/// possible call of each. A fault in one is then listed.
const MAX_LIKELY_OVERRIDES: Limit = Limit::new(4);

pub struct Reach<'a> {
    model: &'a Model<'a>,
    initialiser: MemberId,
    follows_threads: bool,
    callbacks: Callbacks,
    followed: FxHashSet<Trigger>,
    called: FxHashSet<(MemberId, ClassId, Earlier)>,
    /// Each member that has been reached, with the one that it was first reached from.
    entered: FxHashMap<MemberId, MemberId>,
    /// The member whose triggers are being followed.
    current: MemberId,
    pending: VecDeque<MemberId>,
    instantiated: FixedBitSet,
    earlier: FixedBitSet,
    /// An earlier object of the library's is in reach, and may hold one of any class.
    is_any_earlier: bool,
    /// The calls that wait for their receiver's class to have an object, each with its caller.
    waiting: Vec<(MemberId, Call)>,
    has_new_objects: bool,
}

#[derive(Clone, Copy)]
struct Call {
    class: ClassId,
    target: MemberId,
    earlier: Earlier,
}

/// Which earlier objects a call may be made on.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Earlier {
    None,
    /// Those that fields of the sources lead to.
    Named,
    /// Also those that a library object may hold.
    Any,
}

impl<'a> Reach<'a> {
    pub fn new(
        model: &'a Model<'a>,
        initialiser: MemberId,
        follows_threads: bool,
        callbacks: Callbacks,
    ) -> Self {
        let program = model.program;
        Reach {
            model,
            initialiser,
            follows_threads,
            callbacks,
            followed: FxHashSet::default(),
            called: FxHashSet::default(),
            entered: FxHashMap::default(),
            current: initialiser,
            pending: VecDeque::new(),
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
        self.called.clear();
        self.entered.clear();
        self.waiting.clear();
    }

    /// The next member that is reached.
    pub fn next(&mut self) -> Option<MemberId> {
        if self.pending.is_empty() && std::mem::take(&mut self.has_new_objects) {
            for (caller, call) in std::mem::take(&mut self.waiting) {
                self.current = caller;
                self.call(call);
            }
        }
        let next = self.pending.pop_front();
        if let Some(id) = next {
            self.current = id;
            self.model
                .triggers(id)
                .iter()
                .for_each(|&trigger| self.follow(trigger));
        }
        self.current = self.initialiser;
        next
    }

    /// The members from the initialiser to this one.
    pub fn path_to(&self, id: MemberId) -> Vec<MemberId> {
        let callers = std::iter::successors(Some(id), |id| self.entered.get(id).copied());
        let mut path: Vec<MemberId> = callers.take_while(|&id| id != self.initialiser).collect();
        path.reverse();
        path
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
                let own = model
                    .overriders(id)
                    .iter()
                    .filter(|&&(_, it)| !model.is_library(it));
                let earlier = match MAX_LIKELY_OVERRIDES.check(own.count()) {
                    Ok(()) => Earlier::Any,
                    Err(_) => self.earlier_receivers(id, ty),
                };
                self.call_virtually(id, ty, earlier);
            }
            Trigger::Hands(role, ty) => {
                let mut methods = model.methods_called_as(role);
                if self.callbacks == Callbacks::Possible && role == object {
                    let comparable = model.library.class("java.lang.Comparable");
                    methods.extend(
                        comparable
                            .iter()
                            .flat_map(|&role| model.methods_called_as(role)),
                    );
                    methods.push(model.library.to_string);
                }
                for id in methods {
                    let earlier = if ty == object {
                        Earlier::None
                    } else {
                        self.earlier_receivers(id, ty)
                    };
                    self.call_virtually(id, ty, earlier);
                }
            }
            Trigger::Inherited(id, ty) => {
                let earlier = if model.is_library_class(ty) {
                    Earlier::Named
                } else {
                    Earlier::Any
                };
                for (class, target) in model.inherited_callbacks(id, ty) {
                    self.call(Call {
                        class,
                        target,
                        earlier,
                    });
                }
            }
            // That unknown code does not run an object which could be anything is a listed assumption.
            Trigger::HandsToUnknown(ty) if ty != object => {
                for class in model.classes.family(ty) {
                    for target in model.callbacks_of(class, object) {
                        self.call(Call {
                            class,
                            target,
                            earlier: Earlier::Any,
                        });
                    }
                }
            }
            Trigger::Uses(ty, may_be_earlier) => {
                let earlier = if may_be_earlier {
                    Earlier::Any
                } else {
                    Earlier::None
                };
                for kept in model.kept_functions() {
                    let is_narrower = ty != object && model.classes.is_subtype(kept.keeper, ty);
                    // Only `start` and `run` itself run a thread's target.
                    if kept.keeper != model.library.thread
                        && (is_narrower || model.classes.is_subtype(ty, kept.keeper))
                    {
                        self.call_virtually(kept.method, kept.class, earlier);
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
        if id != self.initialiser && !self.entered.contains_key(&id) {
            self.entered.insert(id, self.current);
            self.pending.push_back(id);
        }
    }

    /// A list or an `Object` that the code calls is hardly ever an earlier object of the sources.
    fn earlier_receivers(&self, id: MemberId, ty: ClassId) -> Earlier {
        let is_likely = !self.model.is_library_class(ty) || self.model.is_task_method(id);
        if is_likely || self.callbacks == Callbacks::Possible {
            Earlier::Any
        } else {
            Earlier::Named
        }
    }

    fn call_virtually(&mut self, id: MemberId, ty: ClassId, earlier: Earlier) {
        if self.called.insert((id, ty, earlier)) {
            for (class, target) in self.model.targets(id, ty) {
                // Of an opaque type such as `Class`, it is merely not known that `class` is no subtype.
                let is_followed = self.callbacks == Callbacks::Possible
                    || self.model.classes.is_subtype(class, ty);
                let earlier = if is_followed { earlier } else { Earlier::None };
                self.call(Call {
                    class,
                    target,
                    earlier,
                });
            }
        }
    }

    /// Enters the target as soon as there may be an object of exactly its receiver's class.
    fn call(&mut self, call: Call) {
        let (model, position) = (self.model, call.class.0 as usize);
        let is_in_reach = match call.earlier {
            Earlier::None => false,
            Earlier::Named => self.earlier.contains(position),
            Earlier::Any => self.is_any_earlier || self.earlier.contains(position),
        };
        // An object whose making would have begun this initialisation is not an earlier one.
        let is_on_earlier = is_in_reach && !model.is_begun_by(self.class(), call.class);
        if is_on_earlier
            || self.instantiated.contains(position)
            || model.is_library_class(call.class)
        {
            self.enter(call.target);
        } else if !self.entered.contains_key(&call.target) {
            self.waiting.push((self.current, call));
        }
    }

    /// There is an earlier object of this type, and so there are those that its fields lead to.
    fn see_earlier(&mut self, ty: &Type) {
        let (model, program) = (self.model, self.model.program);
        let mut types = vec![ty];
        while let Some(ty) = types.pop() {
            let Some(class) = model.element_class(ty).filter(|_| !model.is_leaf(ty)) else {
                continue;
            };
            if model.is_library_class(class) {
                self.see_any_earlier();
                continue;
            }
            for class in model.classes.family(class) {
                if self.earlier.put(class.0 as usize) {
                    continue;
                }
                self.has_new_objects = true;
                // One that extends a library class, such as a list or a thread, may hold anything too.
                if model.library_base(class).is_some() {
                    self.see_any_earlier();
                }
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
        }
    }

    fn see_any_earlier(&mut self) {
        self.has_new_objects |= !std::mem::replace(&mut self.is_any_earlier, true);
    }
}
