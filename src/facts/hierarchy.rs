//! Subtyping, and a numbering of classes under which the subclasses of each form an interval.

use super::Library;
use crate::ir::{ClassId, ClassKind, IntType, Program, Type};
use crate::smt::{Hierarchy, Sort, Tag};

struct Entry {
    /// Sorted, with the class itself.
    ancestors: Vec<ClassId>,
    subtypes: Vec<ClassId>,
    /// Absent for interfaces, and where a superclass is opaque.
    interval: Option<(u32, u32)>,
    kind: ClassKind,
    is_final: bool,
    is_library: bool,
    has_opaque_ancestor: bool,
}

pub struct Classes {
    entries: Vec<Entry>,
    object: ClassId,
    /// The types besides `Object` that every array has.
    array_parents: Vec<ClassId>,
}

/// Primitive element types take the tags from here up.
const PRIMITIVES: u32 = u32::MAX - 16;

impl Classes {
    pub fn new(program: &Program, library: &Library) -> Classes {
        let ids = (0..program.classes.len() as u32).map(ClassId);
        let entry = |id: ClassId| {
            let ancestors = ancestors(program, id, library.object);
            let class = &program[id];
            Entry {
                has_opaque_ancestor: ancestors
                    .iter()
                    .any(|&other| program[other].kind == ClassKind::Opaque),
                ancestors,
                subtypes: Vec::new(),
                interval: None,
                kind: class.kind,
                is_final: class.is_final,
                is_library: class.is_library,
            }
        };
        let mut entries: Vec<Entry> = ids.clone().map(entry).collect();
        let mut children = vec![Vec::new(); entries.len()];
        for id in ids {
            for ancestor in entries[id.0 as usize].ancestors.clone() {
                entries[ancestor.0 as usize]
                    .subtypes
                    .extend((ancestor != id).then_some(id));
            }
            if let Some(parent) = program[id].superclass {
                children[parent.0 as usize].push(id);
            }
        }
        number(&mut entries, &children, library.object, &mut 0);
        let array_parents = ["java.lang.Cloneable", "java.io.Serializable"];
        let array_parents = array_parents
            .iter()
            .filter_map(|name| library.class(name))
            .collect();
        Classes {
            entries,
            object: library.object,
            array_parents,
        }
    }

    fn entry(&self, class: ClassId) -> &Entry {
        &self.entries[class.0 as usize]
    }

    pub fn is_subtype(&self, class: ClassId, ancestor: ClassId) -> bool {
        self.entry(class).ancestors.binary_search(&ancestor).is_ok()
    }

    pub fn ancestors(&self, class: ClassId) -> &[ClassId] {
        &self.entry(class).ancestors
    }

    /// All that are declared anywhere, without the class itself.
    pub fn subtypes(&self, class: ClassId) -> &[ClassId] {
        &self.entry(class).subtypes
    }

    /// The class and its subtypes.
    pub fn family(&self, class: ClassId) -> impl Iterator<Item = ClassId> + '_ {
        [class]
            .into_iter()
            .chain(self.subtypes(class).iter().copied())
    }

    pub fn has_opaque_ancestor(&self, class: ClassId) -> bool {
        self.entry(class).has_opaque_ancestor
    }

    /// The sort of the elements, if the tag is of arrays.
    pub fn element_sort(&self, tag: Tag) -> Option<Sort> {
        match (tag.dimensions, tag.class) {
            (0, _) => None,
            (1, PRIMITIVES) => Some(Sort::BOOL),
            (1, PRIMITIVES..) => Some(Sort::INT),
            _ => Some(Sort::REF),
        }
    }

    pub fn class_tag(&self, class: ClassId) -> Tag {
        Tag {
            class: class.0,
            dimensions: 0,
            is_exact: self.entry(class).is_final,
        }
    }

    /// `None` for a type that says nothing of an object's class.
    pub fn tag(&self, ty: &Type) -> Option<Tag> {
        let primitive = |number: u32| Tag {
            class: PRIMITIVES + number,
            dimensions: 0,
            is_exact: true,
        };
        Some(match ty {
            Type::Class(class) => self.class_tag(*class),
            Type::Array(element) => {
                let element = self.tag(element)?;
                Tag {
                    dimensions: element.dimensions.checked_add(1)?,
                    ..element
                }
            }
            Type::Bool => primitive(0),
            Type::Float => primitive(1),
            Type::Double => primitive(2),
            Type::Int(IntType::Math)
            | Type::Unknown
            | Type::Frac
            | Type::Lockset
            | Type::Seq(_) => return None,
            Type::Int(width) => primitive(3 + *width as u32),
        })
    }

    pub fn are_disjoint(&self, a: &Type, b: &Type) -> bool {
        self.tag(a)
            .zip(self.tag(b))
            .is_some_and(|(a, b)| self.excludes(a, b))
    }

    pub fn class_of_tag(&self, tag: Tag) -> Option<ClassId> {
        (tag.dimensions == 0 && tag.class < PRIMITIVES).then_some(ClassId(tag.class))
    }

    fn element_class(&self, tag: Tag) -> Option<ClassId> {
        self.class_of_tag(Tag {
            dimensions: 0,
            ..tag
        })
    }

    fn holds_arrays(&self, class: ClassId) -> bool {
        class == self.object || self.array_parents.contains(&class)
    }

    /// Whether `class` is surely no subtype of `other`. Opaque types may extend the library's.
    fn is_outside(&self, class: ClassId, other: ClassId) -> bool {
        let (entry, wider) = (self.entry(class), self.entry(other));
        !self.is_subtype(class, other)
            && entry.kind != ClassKind::Opaque
            && wider.kind != ClassKind::Opaque
            && !(wider.is_library
                && entry.has_opaque_ancestor
                && (entry.interval.is_none() || wider.kind == ClassKind::Interface))
    }
}

impl Hierarchy for Classes {
    fn interval(&self, tag: Tag) -> Option<(u32, u32)> {
        let class = self.class_of_tag(tag)?;
        let (low, high) = self.entry(class).interval?;
        match (tag.is_exact, class == self.object) {
            (true, _) => Some((low, low)),
            (false, true) => None,
            (false, false) => Some((low, high)),
        }
    }

    fn implies(&self, tag: Tag, wider: Tag) -> bool {
        if tag == wider || wider.is_exact {
            return tag == wider;
        }
        let Some(ancestor) = self.element_class(wider) else {
            return false;
        };
        match tag.dimensions.cmp(&wider.dimensions) {
            std::cmp::Ordering::Less => false,
            std::cmp::Ordering::Equal => self
                .element_class(tag)
                .is_some_and(|class| self.is_subtype(class, ancestor)),
            std::cmp::Ordering::Greater => self.holds_arrays(ancestor),
        }
    }

    fn excludes(&self, tag: Tag, other: Tag) -> bool {
        if tag.dimensions > other.dimensions {
            return self.excludes(other, tag);
        }
        let is_opaque = |class| self.entry(class).kind == ClassKind::Opaque;
        if tag.dimensions < other.dimensions {
            let may_hold = |class| self.holds_arrays(class) || is_opaque(class);
            return tag.is_exact || !self.element_class(tag).is_some_and(may_hold);
        }
        let (Some(a), Some(b)) = (self.element_class(tag), self.element_class(other)) else {
            return tag.class != other.class;
        };
        let is_class = |class| self.entry(class).kind != ClassKind::Interface;
        match (tag.is_exact, other.is_exact) {
            (true, true) => a != b && !is_opaque(a) && !is_opaque(b),
            (true, false) => self.is_outside(a, b),
            (false, true) => self.is_outside(b, a),
            (false, false) => {
                is_class(a) && is_class(b) && self.is_outside(a, b) && self.is_outside(b, a)
            }
        }
    }
}

fn ancestors(program: &Program, class: ClassId, object: ClassId) -> Vec<ClassId> {
    let mut found = vec![class];
    let mut next = 0;
    while let Some(&current) = found.get(next) {
        let parents = program[current]
            .superclass
            .iter()
            .chain(&program[current].interfaces);
        for &parent in parents.chain([&object]) {
            if !found.contains(&parent) {
                found.push(parent);
            }
        }
        next += 1;
    }
    found.sort_unstable();
    found
}

fn number(entries: &mut [Entry], children: &[Vec<ClassId>], class: ClassId, next: &mut u32) {
    let low = *next;
    // The second number stands for the subclasses that are declared elsewhere.
    *next += 2;
    for &child in &children[class.0 as usize] {
        number(entries, children, child, next);
    }
    entries[class.0 as usize].interval = Some((low, *next - 1));
}
