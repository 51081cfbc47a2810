//! What is worked out once for a program: subtyping, dispatch, and which model stands for which
//! library class. The model of `java.util.ArrayList` is `jverify.model.ArrayListModel`.

use std::cell::{OnceCell, RefCell};
use std::iter::successors;

use rustc_hash::FxHashMap;

use crate::ir::{
    Body, ClassId, ClassKind, FieldId, FieldKind, MemberId, MemberKind, Program, Type, Visibility,
};

const MODEL_PACKAGE: &str = "jverify.model";

pub struct Linked<'p> {
    pub(super) program: &'p Program,
    pub(super) known: Known,
    is_model: Vec<bool>,
    /// The library's classes and the models.
    by_name: FxHashMap<&'p str, ClassId>,
    ancestors: Vec<OnceCell<Vec<ClassId>>>,
    initializers: Vec<OnceCell<Vec<(ClassId, MemberId)>>>,
    targets: RefCell<FxHashMap<(ClassId, MemberId), Option<MemberId>>>,
    guards: FxHashMap<FieldId, MemberId>,
}

/// What the machine itself uses of the library and the models.
pub(super) struct Known {
    pub object: ClassId,
    pub string: ClassId,
    pub class: ClassId,
    pub throwable: ClassId,
    pub lock: ClassId,
    pub boot: MemberId,
    pub live: MemberId,
    pub message: FieldId,
    pub is_open: FieldId,
}

impl<'p> Linked<'p> {
    /// `Err` if a spec of the user's hides a part of the library that the machine needs.
    pub fn new(program: &'p Program) -> Result<Self, String> {
        let classes = || (0..).map(ClassId).zip(&program.classes);
        let is_model: Vec<bool> = classes()
            .map(|(_, class)| class.package == MODEL_PACKAGE)
            .collect();
        let by_name: FxHashMap<&str, ClassId> = classes()
            .filter(|(id, class)| class.is_library || is_model[id.0 as usize])
            .map(|(id, class)| (class.name.as_str(), id))
            .collect();
        let known = Known::find(program, &by_name).ok_or("the models of the JDK are incomplete")?;
        let members = (0..).map(MemberId).zip(&program.members);
        let guards = members.filter_map(|(id, member)| match member.kind {
            MemberKind::Guards(field) => Some((field, id)),
            _ => None,
        });
        Ok(Linked {
            program,
            known,
            is_model,
            by_name,
            ancestors: classes().map(|_| OnceCell::new()).collect(),
            initializers: classes().map(|_| OnceCell::new()).collect(),
            targets: RefCell::default(),
            guards: guards.collect(),
        })
    }

    /// Each `public static void main(String[])` of the sources.
    pub fn mains(&self) -> Vec<MemberId> {
        let strings = Type::Array(Box::new(Type::Class(self.known.string)));
        let members = (0..).map(MemberId).zip(&self.program.members);
        let mains = members.filter(|(_, member)| {
            member.name == "main"
                && member.is_static
                && member.visibility == Visibility::Public
                && member.result.is_none()
                && matches!(member.body, Body::Code(_))
                && matches!(member.parameters[..], [only] if *member.type_of(only) == strings)
        });
        mains.map(|(id, _)| id).collect()
    }

    pub(super) fn is_model(&self, class: ClassId) -> bool {
        self.is_model[class.0 as usize]
    }

    pub(super) fn library_class(&self, name: &str) -> Option<ClassId> {
        self.by_name.get(name).copied()
    }

    pub(super) fn short_name(&self, class: ClassId) -> &'p str {
        let name = &self.program[class].name;
        name.rsplit('.').next().unwrap_or(name)
    }

    pub(super) fn guards(&self, field: FieldId) -> Option<MemberId> {
        self.guards.get(&field).copied()
    }

    pub(super) fn enum_constants(&self, class: ClassId) -> impl Iterator<Item = FieldId> {
        let fields = self.program[class].fields.iter().copied();
        fields.filter(|&field| matches!(self.program[field].kind, FieldKind::EnumConstant { .. }))
    }

    /// From the class itself upwards.
    pub(super) fn superclasses(&self, class: ClassId) -> impl Iterator<Item = ClassId> {
        successors(Some(class), |&class| self.program[class].superclass)
    }

    /// A library class's model and that model's superclasses.
    fn models(&self, class: ClassId) -> impl Iterator<Item = ClassId> {
        let declared = &self.program[class];
        let name = format!("{MODEL_PACKAGE}.{}Model", self.short_name(class));
        let is_jdk = declared.is_library
            && (declared.package.starts_with("java.") || declared.package == "jverify");
        let model = self.library_class(&name).filter(|_| is_jdk);
        let chain = model.into_iter().flat_map(|model| self.superclasses(model));
        chain.filter(|&class| self.is_model(class))
    }

    /// The class itself and all its supertypes, with the models of those from the library.
    fn ancestors(&self, class: ClassId) -> &[ClassId] {
        self.ancestors[class.0 as usize].get_or_init(|| {
            let (mut found, mut next) = (vec![class], 0);
            while let Some(&class) = found.get(next) {
                let declared = &self.program[class];
                let parents = declared.superclass.iter().chain(&declared.interfaces);
                for parent in parents.copied().chain(self.models(class)) {
                    if !found.contains(&parent) {
                        found.push(parent);
                    }
                }
                next += 1;
            }
            found
        })
    }

    pub(super) fn is_subclass(&self, class: ClassId, of: ClassId) -> bool {
        class == of || of == self.known.object || self.ancestors(class).contains(&of)
    }

    pub(super) fn is_subtype(&self, ty: &Type, of: &Type) -> bool {
        match (ty, of) {
            (Type::Class(class), Type::Class(of)) => self.is_subclass(*class, *of),
            (Type::Array(element), Type::Array(of)) => self.is_subtype(element, of),
            (Type::Array(_), Type::Class(of)) => matches!(
                self.program[*of].name.as_str(),
                "java.lang.Object" | "java.lang.Cloneable" | "java.io.Serializable"
            ),
            _ => ty == of,
        }
    }

    /// Whether only code that cannot be seen knows if a value is of this type.
    pub(super) fn is_opaque(&self, ty: &Type) -> bool {
        match ty {
            Type::Class(class) => self.program[*class].kind == ClassKind::Opaque,
            Type::Array(element) => self.is_opaque(element),
            other => *other == Type::Unknown,
        }
    }

    /// The static initialisers that a use of the class sets off (JLS 12.4.2), last to run first.
    pub(super) fn initializers(&self, class: ClassId) -> &[(ClassId, MemberId)] {
        self.initializers[class.0 as usize].get_or_init(|| {
            let program = self.program;
            let members = |class: ClassId| program[class].members.iter().copied();
            let has_default = |&interface: &ClassId| {
                program[interface].kind == ClassKind::Interface
                    && members(interface)
                        .any(|id| !program[id].is_static && !program[id].code().is_empty())
            };
            let mut classes = Vec::new();
            for class in self.superclasses(class) {
                classes.push(class);
                if program[class].kind != ClassKind::Interface {
                    let direct = program[class].interfaces.iter().rev();
                    let all = direct.flat_map(|&interface| self.ancestors(interface));
                    classes.extend(all.copied().filter(has_default));
                }
            }
            let mut found = Vec::new();
            for class in classes.into_iter().rev() {
                let is_initializer =
                    |&id: &MemberId| program[id].kind == MemberKind::StaticInitializer;
                let entry = members(class).find(is_initializer).map(|id| (class, id));
                let is_new = |entry: &_| !program[class].is_library && !found.contains(entry);
                found.extend(entry.filter(is_new));
            }
            found.reverse();
            found
        })
    }

    /// What runs when `method` is called on an object of `class`. For a static, direct or
    /// constructor call, `class` is the member's own.
    pub(super) fn target(&self, class: ClassId, method: MemberId) -> Option<MemberId> {
        if let Some(&known) = self.targets.borrow().get(&(class, method)) {
            return known;
        }
        let member = &self.program[method];
        let found = match member.kind {
            MemberKind::Constructor if self.program[class].is_library => {
                // The JDK's exceptions add nothing to `Throwable`.
                let is_throwable = self.is_subclass(class, self.known.throwable);
                let class = [class, self.known.throwable][usize::from(is_throwable)];
                let model = self.models(class).next();
                model.and_then(|model| self.modelled_in(model, method))
            }
            MemberKind::Constructor => Some(method),
            _ if member.visibility == Visibility::Private => Some(method),
            _ => self.dispatch(class, method),
        };
        self.targets.borrow_mut().insert((class, method), found);
        found
    }

    fn dispatch(&self, class: ClassId, method: MemberId) -> Option<MemberId> {
        let program = self.program;
        let is_method = |id: MemberId| id == method || program[id].overrides.contains(&method);
        let declared = |class: ClassId| {
            let mut members = program[class].members.iter().copied();
            members.find(|&id| is_method(id) && !program[id].is_abstract)
        };
        let modelled =
            |class: ClassId| (self.models(class)).find_map(|model| self.modelled_in(model, method));
        for above in self.superclasses(class) {
            if let Some(found) = modelled(above) {
                return Some(found);
            }
            match declared(above) {
                Some(_) if program[above].is_library => return None,
                // Lowering keeps only what a proof needs of a record's `equals` and its like.
                Some(id) if program[id].is_implicit && self.overrides_object(id) => continue,
                Some(id) => return Some(id),
                None => {}
            }
            let mut inherited = program[above].inherited_implementations.iter();
            if let Some(&(implementation, _)) = inherited.find(|pair| is_method(pair.1)) {
                return self.dispatch(class, implementation);
            }
        }
        let ancestors = self.ancestors(class).iter().copied();
        let defaults: Vec<(ClassId, MemberId)> = ancestors
            .filter(|&above| program[above].kind == ClassKind::Interface)
            .filter_map(|above| match program[above].is_library {
                true => Some((above, modelled(above)?)),
                false => Some((above, declared(above)?)),
            })
            .collect();
        let is_nearest = |(owner, _): &&(ClassId, MemberId)| {
            !(defaults.iter()).any(|(other, _)| other != owner && self.is_subclass(*other, *owner))
        };
        defaults.iter().find(is_nearest).map(|(_, id)| *id)
    }

    fn overrides_object(&self, id: MemberId) -> bool {
        let mut overridden = self.program[id].overrides.iter();
        overridden.any(|&other| self.program[other].class == self.known.object)
    }

    /// The first member of the model that takes the arguments of `wanted`. A parameter of type
    /// `Object` takes primitives too, and a name may end in `_` where Java forbids an override.
    fn modelled_in(&self, model: ClassId, wanted: MemberId) -> Option<MemberId> {
        let wanted = &self.program[wanted];
        if !self.program[wanted.class].is_library && !self.is_model(wanted.class) {
            return None;
        }
        let object = Type::Class(self.known.object);
        let mut members = self.program[model].members.iter().copied();
        members.find(|&id| {
            let member = &self.program[id];
            let mut pairs = wanted.parameters.iter().zip(&member.parameters);
            member.kind == wanted.kind
                && member.is_static == wanted.is_static
                && !member.is_abstract
                && (member.kind == MemberKind::Constructor
                    || member.name.trim_end_matches('_') == wanted.name.trim_end_matches('_'))
                && member.parameters.len() == wanted.parameters.len()
                && pairs.all(|(&given, &taken)| {
                    let taken = member.type_of(taken);
                    *taken == object || self.is_subtype(wanted.type_of(given), taken)
                })
        })
    }
}

impl Known {
    fn find(program: &Program, by_name: &FxHashMap<&str, ClassId>) -> Option<Known> {
        let class = |name: &str| by_name.get(name).copied();
        let model = |name: &str| Some(&program[class(&format!("{MODEL_PACKAGE}.{name}"))?]);
        let field = |owner: &str, name: &str| {
            let mut fields = model(owner)?.fields.iter().copied();
            fields.find(|&id| program[id].name == name)
        };
        let thread_method = |name: &str| {
            let mut members = model("ThreadModel")?.members.iter().copied();
            members.find(|&id| program[id].name == name)
        };
        Some(Known {
            object: class("java.lang.Object")?,
            string: class("java.lang.String")?,
            class: class("java.lang.Class")?,
            throwable: class("java.lang.Throwable")?,
            lock: class("java.util.concurrent.locks.Lock")?,
            boot: thread_method("boot")?,
            live: thread_method("live")?,
            message: field("ThrowableModel", "message")?,
            is_open: field("Gate", "isOpen")?,
        })
    }
}
