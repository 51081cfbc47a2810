//! What the types of values and the declarations of fields say about their regions.

use super::regions::Regions;
use crate::facts::Origin;
use crate::infer::Policy;
use crate::ir::Returned;
use crate::ir::Safety;
use crate::ir::{
    ClassId, ClassKind, FieldId, FieldKind, Holding, Keeper, MemberId, MemberKind, Type, Visibility,
};
use crate::verify::Model;

/// How a field leads to its object.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Link {
    /// Whoever owns the holder owns the object.
    Open,
    /// The object lies here, whoever owns the holder.
    Fixed(Regions),
    /// A lock keeps the field or its object.
    Guarded,
}

pub struct Shapes<'a> {
    pub model: &'a Model<'a>,
    policy: Policy<'a>,
    /// By class: its region, if all its objects have the same. None at all if nothing that they
    /// reach through open links can change.
    fixed: Vec<Option<Regions>>,
    /// By class: it has or inherits a written predicate, which may say anything about its objects.
    is_specified: Vec<bool>,
    /// Some class extends one such as `AbstractList`, which has no spec, and so may be any collection.
    has_hidden_collections: bool,
}

fn extends_hidden_collection(model: &Model, class: ClassId) -> bool {
    let is_hidden = |&parent: &ClassId| {
        let parent = &model.program[parent];
        parent.kind == ClassKind::Opaque
            && matches!(parent.safety, Safety::NotThreadSafe | Safety::Unclassified)
    };
    model.program[class].kind != ClassKind::Opaque
        && !model.is_library_class(class)
        && model.classes.ancestors(class).iter().any(is_hidden)
}

impl<'a> Shapes<'a> {
    pub fn new(model: &'a Model<'a>) -> Self {
        let program = model.program;
        let mut shapes = Shapes {
            model,
            policy: Policy::new(model),
            has_hidden_collections: (0..program.classes.len() as u32)
                .any(|class| extends_hidden_collection(model, ClassId(class))),
            fixed: vec![None; program.classes.len()],
            is_specified: vec![false; program.classes.len()],
        };
        for member in &program.members {
            let is_logical = matches!(
                member.kind,
                MemberKind::Predicate { .. } | MemberKind::Guards(_) | MemberKind::ClassInvariant
            );
            if is_logical && !member.is_implicit && !model.is_library_class(member.class) {
                for class in model.classes.family(member.class) {
                    shapes.is_specified[class.0 as usize] = true;
                }
            }
        }
        let classes = || (0..program.classes.len() as u32).map(ClassId);
        shapes.fixed = classes().map(|class| shapes.at_best(class)).collect();
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for class in classes()
                .filter(|&class| shapes.has_open_state(class))
                .collect::<Vec<_>>()
            {
                for &parent in model.classes.ancestors(class) {
                    has_changed |= shapes.fixed[parent.0 as usize].take().is_some();
                }
            }
        }
        shapes
    }

    /// The class's region unless it or a subtype turns out to have open state.
    fn at_best(&self, id: ClassId) -> Option<Regions> {
        let (model, class) = (self.model, &self.model.program[id]);
        let is_extended =
            || (model.classes.subtypes(id).iter()).any(|&it| !model.is_library_class(it));
        match class.kind {
            ClassKind::Opaque => (!is_extended()).then_some(Regions::SHARED),
            _ if class.is_library && self.is_safe(id) => (!is_extended()).then_some(Regions::SAFE),
            _ if model.classes.is_subtype(id, model.library.mutable)
                || id == model.library.object =>
            {
                None
            }
            ClassKind::Interface if class.is_library || !is_extended() => None,
            _ => Some(Regions::NONE),
        }
    }

    fn has_open_state(&self, id: ClassId) -> bool {
        let (model, program) = (self.model, self.model.program);
        let is_open = |&field: &FieldId| {
            !program[field].is_static
                && (program[field].kind == FieldKind::Plain
                    || (self.link(field) == Link::Open && self.fixed(&program[field].ty).is_none()))
        };
        let is_own =
            |class: ClassId| !program[class].is_library && program[class].kind != ClassKind::Opaque;
        let has_state = model.classes.is_subtype(id, model.library.mutable)
            && (is_own(id) || !self.is_safe(id));
        has_state
            || (model.classes.ancestors(id).iter())
                .any(|&class| is_own(class) && program[class].fields.iter().any(is_open))
    }

    /// The region of every value of the type, if there is one.
    pub fn fixed(&self, ty: &Type) -> Option<Regions> {
        match ty {
            Type::Class(class) => self.fixed[class.0 as usize],
            Type::Array(_) | Type::Unknown => None,
            _ => Some(Regions::NONE),
        }
    }

    /// Whether every use of its library state is thread-safe. To iterate over a `Hashtable` is not.
    pub fn is_safe(&self, class: ClassId) -> bool {
        self.model.has_no_state(class) && !self.model.is_synchronized(class)
    }

    pub fn is_specified(&self, class: ClassId) -> bool {
        self.is_specified[class.0 as usize]
    }

    /// Whether the class claims that the methods it inherits from the sources are thread-safe.
    pub fn answers_for_parents(&self, id: ClassId) -> bool {
        let (model, class) = (self.model, &self.model.program[id]);
        let is_parent = |&parent: &ClassId| parent != id && !model.is_library_class(parent);
        (class.is_thread_safe || class.is_immutable)
            && model.classes.ancestors(id).iter().any(is_parent)
    }

    fn covers_source_class(&self, class: ClassId) -> bool {
        let mut heirs = self.model.classes.family(class);
        heirs.any(|heir| !self.model.is_library_class(heir))
    }

    /// Whether a collection of this type may be of a class of the sources, whose methods the library calls.
    pub fn may_be_home_made(&self, ty: &Type) -> bool {
        let (model, &Type::Class(class)) = (self.model, ty) else {
            return false;
        };
        (self.has_hidden_collections && model.program[class].kind == ClassKind::Interface)
            || self.covers_source_class(class)
    }

    /// Whether it is a method through which the library may get at such a collection.
    pub fn is_called_by_library(&self, id: MemberId) -> bool {
        let (model, member) = (self.model, &self.model.program[id]);
        let is_collections = |&other: &MemberId| {
            model.is_library(other)
                && model.program[other].class != model.library.object
                && !(model.is_task_type(model.program[other].class))
        };
        member.kind == MemberKind::Method
            && !member.is_static
            && !member.is_abstract
            && !model.is_library(id)
            && member.visibility >= Visibility::Protected
            && (member.overrides.iter().any(is_collections)
                || extends_hidden_collection(model, member.class))
    }

    /// Whether no object at all is worth following into an array of this type.
    pub fn is_plain_array(&self, ty: &Type) -> bool {
        let Type::Array(element) = ty else {
            return false;
        };
        self.fixed(element) == Some(Regions::NONE)
            && !matches!(**element, Type::Class(class) if self.covers_source_class(class))
    }

    /// Whether the library's own state of an object of this type needs protecting.
    pub fn has_contents(&self, ty: &Type) -> bool {
        match *ty {
            Type::Class(class) => self
                .model
                .classes
                .is_subtype(class, self.model.library.mutable),
            _ => matches!(ty, Type::Array(_)),
        }
    }

    pub fn link(&self, id: FieldId) -> Link {
        let (model, field) = (self.model, &self.model.program[id]);
        if self.policy.is_guarded(id)
            || self.is_specified(field.class)
            || !field.arguments.is_empty()
        {
            return Link::Guarded;
        }
        let all = |test: &dyn Fn(&Origin) -> bool| {
            !model.origins(id).is_empty() && model.origins(id).iter().all(test)
        };
        let is_library = |origin: &Origin| match *origin {
            Origin::New(Type::Class(class), _) => model.is_library_class(class),
            _ => matches!(origin, Origin::New(..)),
        };
        let makes = |origin: &Origin, returned: Returned| matches!(*origin, Origin::Factory(method, ..) if model.returned(method) == returned);
        let is_safe = |origin: &Origin| {
            makes(origin, Returned::Shared)
                || matches!(*origin, Origin::New(Type::Class(class), _) if model.is_library_class(class) && self.is_safe(class))
        };
        match field
            .contents
            .map(|contents| (contents.keeper, contents.holding))
        {
            Some((Keeper::Lock { .. }, _)) => Link::Guarded,
            Some((Keeper::Everyone, holding))
                if holding == Holding::Elements || all(&is_library) =>
            {
                Link::Fixed(Regions::PUBLISHED)
            }
            Some(_) => Link::Fixed(Regions::SHARED),
            None if all(&is_safe) => Link::Fixed(Regions::SAFE),
            None if field.kind == FieldKind::Volatile
                || model.is_library_class(field.class)
                || (model.origins(id).iter())
                    .any(|origin| is_safe(origin) || makes(origin, Returned::Synchronized)) =>
            {
                Link::Fixed(Regions::SHARED)
            }
            None => Link::Open,
        }
    }
}
