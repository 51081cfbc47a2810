//! What `@Builder` and `@SuperBuilder` share: the properties, and a builder's fields and setters.

use super::annotations::Arguments;
use super::naming::{Naming, capitalised, prefixed};
use super::null_checks;
use super::object_methods::{self, Part};
use super::refusal::Expanded;
use super::singular::Singular;
use super::target::{self, Target, Variable, has_field, has_method};
use crate::diagnostic::Span;
use crate::syntax::ast::{Annotation, Class};

/// One value that a builder gathers.
pub struct Property {
    /// The field or parameter that it is for.
    pub source: Variable,
    name: String,
    /// The method that sets it, or that adds many elements.
    setter: String,
    /// Of `@Singular`, with the method that adds one element.
    singular: Option<(Singular, String)>,
    /// The call that gives its `@Builder.Default`.
    default: Option<String>,
    /// The setter's check of its parameter.
    check: String,
}

impl Property {
    /// One for each field that a constructor can set.
    pub fn of_fields(target: &Target, annotation: &Annotation) -> Expanded<Vec<Property>> {
        let property = |field: Variable| {
            let name = Naming::of(target, &field)
                .base
                .unwrap_or(field.name.clone());
            Property::new(target, field, name, annotation)
        };
        target.settable_fields().into_iter().map(property).collect()
    }

    pub fn new(
        target: &Target,
        source: Variable,
        name: String,
        builder: &Annotation,
    ) -> Expanded<Property> {
        let verb = builder.text("setterPrefix").unwrap_or_default();
        let singular = source
            .annotation("Singular")
            .map(|it| Singular::new(target, &source, &name, it));
        let singular = singular.transpose()?.map(|it| {
            let adder = prefixed(verb, &it.name, target.config);
            (it, adder)
        });
        let parameter = Variable {
            name: name.clone(),
            ..source.clone()
        };
        Ok(Property {
            setter: prefixed(verb, &name, target.config),
            check: match singular {
                Some(_) => null_checks::check(target, "all"),
                None => null_checks::of(target, &parameter),
            },
            default: super::builder::default_of(&source)
                .map(|it| format!("{}.{it}", target.name())),
            singular,
            source,
            name,
        })
    }

    /// The builder's field that holds it.
    fn field(&self) -> String {
        match self.default {
            Some(_) => format!("{}$value", self.name),
            None => self.name.clone(),
        }
    }

    /// The variable that [`Property::fetch`] declares.
    pub fn variable(&self) -> String {
        format!("{}$", self.name)
    }

    /// Statements that work its value out from the fields of `builder`.
    pub fn fetch(&self, builder: &str) -> String {
        let (ty, result) = (self.source.type_text(), self.variable());
        let stored = format!("{builder}.{}", self.field());
        match (&self.singular, &self.default) {
            (Some((singular, _)), _) => singular.build(&ty, &result, &stored),
            (None, Some(default)) => {
                let is_set = format!("{builder}.{}$set", self.name);
                format!("{ty} {result} = {stored}; if (!{is_set}) {result} = {default};")
            }
            (None, None) => format!("{ty} {result} = {stored};"),
        }
    }

    /// The null check of that variable, if it needs one.
    pub fn check_fetched(&self, target: &Target) -> String {
        let fetched = Variable {
            name: self.variable(),
            ..self.source.clone()
        };
        null_checks::of(target, &fetched)
    }

    /// A statement that hands its value in `instance` to `builder`.
    pub fn copy(&self, instance: &str, builder: &str) -> String {
        let value = format!("{instance}.{}", self.source.name);
        let call = format!("{builder}.{}({value});", self.setter);
        match self.singular {
            Some(_) => format!("if ({value} != null) {call}"),
            None => call,
        }
    }
}

/// A builder's class, of which the user may have written any part.
pub struct BuilderClass<'a> {
    pub class: &'a mut Class,
    pub origin: Span,
    /// The modifiers and result type of a setter.
    pub setter_head: String,
    /// What a setter returns.
    pub this: &'a str,
}

impl BuilderClass<'_> {
    pub fn add_properties(&mut self, properties: &[Property]) -> Expanded {
        properties
            .iter()
            .try_for_each(|property| match &property.singular {
                Some((singular, adder)) => self.add_collection(property, singular, adder),
                None => self.add_value(property),
            })
    }

    fn add_value(&mut self, property: &Property) -> Expanded {
        let Property { name, check, .. } = property;
        let (ty, field) = (property.source.type_text(), property.field());
        self.add_field(&ty, &field)?;
        let mut body = format!("{check} this.{field} = {name};");
        if property.default.is_some() {
            self.add_field("boolean", &format!("{name}$set"))?;
            body += &format!("this.{name}$set = true;");
        }
        match self.is_written(&property.setter) {
            true => Ok(()),
            false => self.add_setter(&property.setter, &format!("{ty} {name}"), &body),
        }
    }

    fn add_collection(
        &mut self,
        property: &Property,
        singular: &Singular,
        adder: &str,
    ) -> Expanded {
        let Property { name, check, .. } = property;
        let store = singular.store();
        self.add_field(&store, name)?;
        let adding = |call| {
            format!("if (this.{name} == null) this.{name} = new {store}(); this.{name}.{call};")
        };
        let ((one, add_one), (all, add_all)) = (singular.add_one(), singular.add_all());
        let add_all = match singular.ignores_null {
            true => format!("if (all != null) {{ {} }}", adding(add_all)),
            false => format!("{check} {}", adding(add_all)),
        };
        let clear = format!("if (this.{name} != null) this.{name}.clear();");
        let methods = [
            (adder.to_owned(), one, adding(add_one)),
            (property.setter.clone(), all, add_all),
            (format!("clear{}", capitalised(name)), String::new(), clear),
        ];
        // The first two may have one name, so look before adding either.
        let missing: Vec<_> = methods
            .iter()
            .filter(|it| !self.is_written(&it.0))
            .collect();
        (missing.into_iter())
            .try_for_each(|(name, parameters, body)| self.add_setter(name, parameters, body))
    }

    fn is_written(&self, name: &str) -> bool {
        target::methods(self.class).any(|(member, _)| member.name.as_str() == name)
    }

    fn add_field(&mut self, ty: &str, name: &str) -> Expanded {
        match has_field(self.class, name) {
            true => Ok(()),
            false => target::add(self.class, &format!("private {ty} {name};"), self.origin),
        }
    }

    fn add_setter(&mut self, name: &str, parameters: &str, body: &str) -> Expanded {
        let (head, this) = (&self.setter_head, self.this);
        let text = format!("{head} {name}({parameters}) {{ {body} return {this}; }}");
        target::add(self.class, &text, self.origin)
    }

    /// Adds the method `text`, unless one with its name and number of parameters is there.
    pub fn add_method(&mut self, name: &str, arguments: usize, text: &str) -> Expanded {
        match has_method(self.class, name, arguments) {
            true => Ok(()),
            false => target::add(self.class, text, self.origin),
        }
    }

    pub fn add_to_string(&mut self, properties: &[Property], calls_super: bool) -> Expanded {
        let part = |property: &Property| Part {
            label: property.field(),
            access: property.field(),
            ty: property.source.ty.clone(),
        };
        let parts: Vec<Part> = properties.iter().map(part).collect();
        let title = format!("\"{}\"", self.class.name.as_str());
        match has_method(self.class, "toString", 0) {
            true => Ok(()),
            false => {
                let text = object_methods::to_string(&title, calls_super, &parts, true);
                object_methods::add_reader(self.class, &text, &parts, self.origin)
            }
        }
    }
}

/// The name of the builder of what is called `built`.
pub fn name_for(target: &Target, built: &str) -> String {
    let pattern = target.config.get("lombok.builder.className");
    pattern.unwrap_or("*Builder").replace('*', built)
}
