//! Classes from stubs and class files: their safety, their annotations, and which stub speaks for a
//! method.

use super::scope::Scope;
use super::table::{Parents, Table};
use crate::classpath::Safeties;
use crate::ir::{self, ClassId, ClassKind, MemberId, Safety};
use crate::syntax::ast::{self, AnnotationValue, Modifier};

/// Annotations that declare a safety go by their simple names, since many packages have them.
const DECLARATIONS: [(&str, Safety); 4] = [
    ("NotThreadSafe", Safety::NotThreadSafe),
    ("Immutable", Safety::Immutable),
    ("ThreadSafe", Safety::ThreadSafe),
    ("Role", Safety::Role),
];

impl Table<'_> {
    /// It is known only from its class file.
    pub fn is_compiled(&self, id: ClassId) -> bool {
        self.class(id).has(Modifier::Compiled)
    }

    /// Whether its class file has been read, so that the table has each member that the sources name.
    pub fn is_complete(&self, id: ClassId) -> bool {
        self.is_compiled(id) || self.class(id).has(Modifier::Completed)
    }

    /// Whether it is of the JDK. Nothing else may be in a package `java`.
    pub fn is_platform(&self, id: ClassId) -> bool {
        let class = self.class(id);
        (self.is_library(id) || self.is_opaque(id))
            && (class.has(Modifier::Platform) || class.name.starts_with("java."))
    }

    pub fn safety(&self, id: ClassId) -> Safety {
        self.safety_under(id, self.parents(id))
    }

    fn safety_under(&self, id: ClassId, parents: &Parents) -> Safety {
        let class = self.class(id);
        if !self.is_library(id) && !self.is_opaque(id) {
            return Safety::Unstated;
        }
        let annotated = || {
            let modifiers = &class.syntax?.modifiers;
            // A jar may well have a `@Role` of its own.
            let is_read = |name: &str| name != "Role" || !self.is_compiled(id);
            let found = DECLARATIONS
                .iter()
                .find(|(name, _)| is_read(name) && modifiers.annotation(name).is_some());
            let is_denied = || self.is_meta_annotated(modifiers, "NotThreadSafe");
            found
                .map(|it| it.1)
                .or_else(|| is_denied().then_some(Safety::NotThreadSafe))
        };
        let declared = self.safeties.set_by_user(&class.name).or_else(annotated);
        if let Some(safety) = declared.or_else(|| Safeties::built_in(&class.name)) {
            return safety;
        }
        let Some(syntax) = class.syntax.filter(|_| self.is_compiled(id)) else {
            let is_unseen = self.is_opaque(id) && self.is_platform(id);
            return if is_unseen {
                Safety::Unclassified
            } else {
                Safety::Unstated
            };
        };
        let abstracts = syntax
            .members
            .iter()
            .filter(|member| member.modifiers.has(Modifier::Abstract));
        let is_hidden = !class.has(Modifier::Public) && !class.has(Modifier::Protected);
        match syntax.kind {
            ast::ClassKind::Annotation => Safety::Immutable,
            _ if !self.is_platform(id) => Safety::Assumed,
            ast::ClassKind::Enum => Safety::Immutable,
            ast::ClassKind::Interface if abstracts.count() <= 1 => Safety::Role,
            _ if is_hidden => Safety::Role,
            _ if self.inherits_from(parents, self.known().throwable) => Safety::ThreadSafe,
            _ => Safety::Unclassified,
        }
    }

    /// Whether the declaration of one of a class file's annotations has this one. It is not asked of
    /// `@Immutable`, which an annotation may well say of itself.
    fn is_meta_annotated(&self, modifiers: &ast::Modifiers, name: &str) -> bool {
        let declaration = |it: &ast::Annotation| {
            let path = it
                .qualifier
                .iter()
                .chain([&it.name])
                .map(ast::Ident::as_str);
            self.class(self.find_library_class(&Vec::from_iter(path).join("."))?)
                .syntax
        };
        let mut declarations = modifiers.annotations.iter().filter_map(declaration);
        declarations.any(|class| class.modifiers.annotation(name).is_some())
    }

    /// For use while parents are still being found, when `is_subclass` would keep a wrong answer.
    fn inherits_from(&self, parents: &Parents, ancestor: ClassId) -> bool {
        parents
            .iter()
            .any(|parent| parent == ancestor || self.inherits_from(self.parents(parent), ancestor))
    }

    /// The interface by which the logic knows the class's safety, unless it has that already:
    /// `Mutable` gives its objects a `state`, and `Shared` makes that trivial.
    pub(super) fn safety_marker(&self, id: ClassId, parents: &Parents) -> Option<ClassId> {
        let safety = self.safety_under(id, parents);
        if matches!(safety, Safety::Unstated | Safety::Assumed | Safety::Role) {
            return None;
        }
        let mutable = self.find_library_class("jverify.Mutable")?;
        let mut members = self
            .class(id)
            .syntax
            .iter()
            .flat_map(|class| &class.members);
        let defines_state = members.any(|member| {
            matches!(member.kind, ast::MemberKind::Predicate(_)) && member.name.as_str() == "state"
        });
        match (
            safety.is_declared_safe(),
            self.inherits_from(parents, mutable),
        ) {
            (false, false) => Some(mutable),
            (true, true) if !defines_state => self.find_library_class("jverify.Shared"),
            _ => None,
        }
    }

    /// Whether a stub may return its objects as a `jverify.View` or the like, as `Map.keySet` does a
    /// `KeySetView`. Such a class is not final for a proof, which would rule those results out.
    pub fn may_be_marked(&self, id: ClassId) -> bool {
        let Some(mutable) = self
            .find_library_class("jverify.Mutable")
            .filter(|_| self.is_library(id))
        else {
            return false;
        };
        self.ancestors(id).iter().any(|&parent| {
            self.is_interface(parent)
                && self.is_subclass(parent, mutable)
                && !self.class(parent).name.starts_with("jverify.")
        })
    }

    /// The method that a call of this one runs, as far as a proof can tell. That is the stub which a
    /// compiled method overrides, as `List.size` for `AbstractList.size`, and else the method itself.
    pub fn specified(&self, id: MemberId) -> MemberId {
        let member = self.member(id);
        if !member.has(Modifier::Compiled) {
            return id;
        }
        // `Runnable.run` knows nothing of the state that a mutable class brings.
        let mutable = self.library_class("jverify.Mutable");
        let has_state = self.is_subclass(member.class, mutable)
            && !self.safety(member.class).is_declared_safe();
        let is_stub = |&other: &MemberId| {
            let other = self.member(other);
            self.is_library(other.class)
                && !other.has(Modifier::Compiled)
                && (!has_state || self.is_subclass(other.class, mutable))
        };
        let throws_no_more = |&stub: &MemberId| {
            let is_allowed = |thrown| {
                member
                    .throws
                    .iter()
                    .any(|own| self.subtype(thrown, own) == super::Fit::Yes)
            };
            self.member(stub).throws.iter().all(is_allowed)
        };
        self.overrides(id)
            .iter()
            .copied()
            .find(is_stub)
            .filter(throws_no_more)
            .unwrap_or(id)
    }

    /// Whether a stub speaks for it, and it has nothing to add. In code a narrower result counts.
    pub(super) fn is_shadow(&self, id: MemberId, is_in_contract: bool) -> bool {
        let stub = self.specified(id);
        let view = || self.this_type(self.member(id).class);
        stub != id
            && (is_in_contract
                || self.same_erasure(
                    &self.member(id).result,
                    &self.signature(&view(), stub).result,
                ))
    }

    /// The same method in the built-in stub that a user's stub replaces.
    pub fn replaced(&self, id: MemberId) -> Option<MemberId> {
        let member = self.member(id);
        let twins = self.top_level.get(&self.class(member.class).name)?;
        let built_in = *twins
            .iter()
            .find(|&&class| self.is_library(class))
            .filter(|&&class| class != member.class)?;
        self.contents(built_in)
            .members
            .iter()
            .copied()
            .find(|&other| {
                let other = self.member(other);
                let mut pairs = other.parameters.iter().zip(&member.parameters);
                (other.name, other.parameters.len()) == (member.name, member.parameters.len())
                    && pairs.all(|(a, b)| self.same_erasure(&a.ty, &b.ty))
            })
    }

    /// Those that are written, and then those on the annotations' own declarations, at any depth: a
    /// `@RestController` is a `@Controller`, and so a `@Component`.
    pub fn annotations(&self, modifiers: &ast::Modifiers, scope: &Scope) -> Vec<ir::Annotation> {
        let mut all: Vec<(ClassId, &ast::Annotation)> = Vec::new();
        all.extend(
            modifiers
                .annotations
                .iter()
                .map(|it| (self.annotation_class(it, scope), it)),
        );
        let mut next = 0;
        while let Some(&(id, _)) = all.get(next) {
            next += 1;
            let class = self.class(id);
            for meta in class
                .syntax
                .iter()
                .flat_map(|syntax| &syntax.modifiers.annotations)
            {
                let found = self.annotation_class(meta, &class.scope);
                // `@Retention` and its like speak of the annotation, not of what has it.
                if !self.class(found).name.starts_with("java.lang.")
                    && all.iter().all(|it| it.0 != found)
                {
                    all.push((found, meta));
                }
            }
        }
        let value =
            |(AnnotationValue::String(text) | AnnotationValue::Other(text)): &AnnotationValue| {
                text.as_str().to_owned()
            };
        let argument = |it: &ast::AnnotationArgument| {
            (it.name.to_string(), it.values.iter().map(value).collect())
        };
        let named = |(class, it): (ClassId, &ast::Annotation)| ir::Annotation {
            name: self.class(class).name.clone(),
            arguments: it.arguments.iter().map(argument).collect(),
        };
        all.into_iter().map(named).collect()
    }

    fn annotation_class(&self, annotation: &ast::Annotation, scope: &Scope) -> ClassId {
        let path = annotation.qualifier.iter().chain([&annotation.name]);
        match self.named_type(&Vec::from_iter(path.map(ast::Ident::as_str)), scope) {
            super::Ty::Class(id, _)
                if matches!(
                    self.class(id).kind,
                    ClassKind::Interface | ClassKind::Opaque
                ) =>
            {
                id
            }
            _ => self.opaque(annotation.name.as_str()),
        }
    }
}
