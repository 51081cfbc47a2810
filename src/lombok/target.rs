//! The class that is being expanded: what it has, and how it gains more.

use super::annotations::{self, Arguments};
use super::imports::Imports;
use super::refusal::{Expanded, refuse};
use super::template;
use crate::diagnostic::Span;
use crate::project::LombokConfig;
use crate::syntax::ast::{
    Annotation, Class, ClassKind, Member, MemberKind, Method, MethodKind, Modifier, Modifiers,
    Param, Primitive, Type, TypeKind,
};

pub struct Target<'a> {
    pub class: &'a mut Class,
    pub config: &'a LombokConfig,
    pub imports: &'a Imports,
    /// The `@Accessors` of this class and the enclosing ones, outermost first.
    pub accessors: &'a [Annotation],
    /// Where its first Lombok annotation is.
    pub first_use: Option<Span>,
}

/// A field, a record's component or a parameter. It is a copy, so the class may grow meanwhile.
#[derive(Clone)]
pub struct Variable {
    pub name: String,
    pub ty: Type,
    pub modifiers: Modifiers,
    pub has_initializer: bool,
    /// Of its name.
    pub span: Span,
}

impl Variable {
    pub fn of_param(param: &Param) -> Variable {
        Variable {
            name: param.name.as_str().into(),
            ty: param.ty.clone(),
            modifiers: param.modifiers.clone(),
            has_initializer: false,
            span: param.name.span,
        }
    }

    pub fn annotation(&self, name: &str) -> Option<&Annotation> {
        annotations::find(&self.modifiers, name)
    }

    pub fn type_text(&self) -> String {
        template::ty(&self.ty)
    }

    pub fn is_static(&self) -> bool {
        self.modifiers.has(Modifier::Static)
    }

    pub fn is_final(&self) -> bool {
        self.modifiers.has(Modifier::Final)
    }

    pub fn is_primitive(&self) -> bool {
        matches!(self.ty.kind, TypeKind::Primitive(_))
    }

    pub fn is_boolean(&self) -> bool {
        self.ty.kind == TypeKind::Primitive(Primitive::Boolean)
    }

    /// Whether an annotation on the class speaks for it.
    pub fn is_ordinary(&self) -> bool {
        !self.is_static() && !self.name.starts_with('$')
    }

    /// Whether a constructor can set it.
    pub fn is_settable(&self) -> bool {
        self.is_ordinary() && !(self.is_final() && self.has_initializer)
    }
}

impl Target<'_> {
    pub fn name(&self) -> String {
        self.class.name.as_str().into()
    }

    /// `Box<T>`
    pub fn own_type(&self) -> String {
        self.name() + &template::applied(&self.class.type_params)
    }

    pub fn annotation(&self, name: &str) -> Option<Annotation> {
        annotations::find(&self.class.modifiers, name).cloned()
    }

    /// The first of these that the class has.
    pub fn any_annotation(&self, names: &[&str]) -> Option<Annotation> {
        names.iter().find_map(|name| self.annotation(name))
    }

    pub fn fields(&self) -> Vec<Variable> {
        let components = self.class.record_components.iter().map(|component| {
            let mut field = Variable::of_param(component);
            field.modifiers.insert(Modifier::Final);
            field
        });
        let declared = self.class.members.iter().filter_map(|member| {
            let MemberKind::Field(field) = &member.kind else {
                return None;
            };
            (!member.modifiers.has(Modifier::Ghost)).then(|| Variable {
                name: member.name.as_str().into(),
                ty: field.ty.clone(),
                modifiers: member.modifiers.clone(),
                has_initializer: field.init.is_some(),
                span: member.name.span,
            })
        });
        components.chain(declared).collect()
    }

    /// The fields that an all-arguments constructor takes.
    pub fn settable_fields(&self) -> Vec<Variable> {
        let mut fields = self.fields();
        fields.retain(Variable::is_settable);
        fields
    }

    /// `this.x`, or `C.x` for a static field.
    pub fn place(&self, field: &Variable) -> String {
        match field.is_static() {
            true => format!("{}.{}", self.name(), field.name),
            false => format!("this.{}", field.name),
        }
    }

    pub fn has_superclass(&self) -> bool {
        let written = self.class.superclass.as_ref().map(template::ty);
        written.is_some_and(|name| !matches!(name.as_str(), "Object" | "java.lang.Object"))
    }

    pub fn add(&mut self, text: &str, origin: Span) -> Expanded {
        add(self.class, text, origin)
    }

    /// Lombok puts its fields first, so they are set before the user's initialisers run.
    pub fn add_field(&mut self, text: &str, origin: Span) -> Expanded {
        let is_constant = |it: &Member| matches!(it.kind, MemberKind::EnumConstant(_));
        let members = &mut self.class.members;
        let at = members.iter().rposition(is_constant).map_or(0, |at| at + 1);
        members.insert(at, template::member(text, origin)?);
        Ok(())
    }

    /// The annotations that `onMethod` or the like asks for, as text. They may tell that a framework
    /// calls the member.
    pub fn passed_on(&self, annotation: &Annotation, argument: &str) -> Expanded<String> {
        let mut texts = Vec::new();
        for text in annotation.list(argument).unwrap_or_default() {
            let holder = template::member(&format!("{text} int holder;"), annotation.span)?;
            for written in &holder.modifiers.annotations {
                // javac 7 needs them wrapped, as in `@__({@A, @B})`.
                let is_wrapper = written.name.text.chars().all(|it| "_xX".contains(it));
                texts.push(match is_wrapper {
                    true => self.passed_on(written, "value")?,
                    false => text.into(),
                });
                if annotations::recognise_one(&mut written.clone(), self.imports).is_some() {
                    return refuse(annotation.span, format!("`{text}` in `{argument}`"));
                }
            }
        }
        Ok(texts.join(" "))
    }

    pub fn is(&self, kind: ClassKind) -> bool {
        self.class.kind == kind
    }
}

pub fn add(class: &mut Class, text: &str, origin: Span) -> Expanded {
    class.members.push(template::member(text, origin)?);
    Ok(())
}

/// The methods and constructors that Lombok takes notice of.
fn noticed(class: &Class) -> impl Iterator<Item = (&Member, &Method)> {
    class.members.iter().filter_map(|member| {
        let MemberKind::Method(method) = &member.kind else {
            return None;
        };
        let modifiers = &member.modifiers;
        let is_hidden = modifiers.has(Modifier::Ghost) || annotations::has(modifiers, "Tolerate");
        (!is_hidden).then_some((member, method))
    })
}

pub fn methods(class: &Class) -> impl Iterator<Item = (&Member, &Method)> {
    noticed(class).filter(|(_, method)| method.kind == MethodKind::Method)
}

pub fn constructors(class: &Class) -> impl Iterator<Item = &Method> {
    let all = noticed(class).map(|(_, method)| method);
    all.filter(|method| method.kind != MethodKind::Method)
}

/// Whether a method keeps Lombok from making its own. It ignores the name's case and the types.
pub fn has_method(class: &Class, name: &str, arguments: usize) -> bool {
    methods(class).any(|(member, method)| {
        let takes_them = match method.params.last() {
            Some(last) if last.is_varargs => arguments + 1 >= method.params.len(),
            _ => arguments == method.params.len(),
        };
        takes_them && member.name.text.eq_ignore_ascii_case(name)
    })
}

pub fn has_field(class: &Class, name: &str) -> bool {
    let mut members = class.members.iter();
    members.any(|it| matches!(it.kind, MemberKind::Field(_)) && it.name.as_str() == name)
}

/// The member class with this name, which the user may have begun. If not, `text` declares it.
pub fn member_class<'a>(
    class: &'a mut Class,
    name: &str,
    text: &str,
    origin: Span,
) -> Expanded<&'a mut Class> {
    let is_it = |it: &Member| matches!(it.kind, MemberKind::Class(_)) && it.name.as_str() == name;
    if !class.members.iter().any(is_it) {
        add(class, text, origin)?;
    }
    match class
        .members
        .iter_mut()
        .find(|it| is_it(it))
        .map(|it| &mut it.kind)
    {
        Some(MemberKind::Class(inner)) => Ok(inner),
        _ => refuse(origin, format!("the class name `{name}`")),
    }
}
