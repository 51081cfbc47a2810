//! Descriptors and generic signatures (JVMS 4.3, 4.7.9.1) as written types.

use rustc_hash::FxHashMap;

use crate::diagnostic::Span;
use crate::syntax::MAX_NESTING;
use crate::syntax::ast::{Ident, Primitive, Type, TypeKind, TypeParam, TypeSegment, Variance};

/// What the types of one class file are read against.
pub struct Context<'a> {
    /// The outer class and simple name of each member class that it names. A `$` alone proves
    /// nothing, since other names may have one.
    pub nesting: FxHashMap<&'a str, (&'a str, &'a str)>,
    /// Its type parameters, with what its stub calls them.
    pub renamed: Vec<(String, &'a str)>,
    pub span: Span,
    /// The classes that the types so far name.
    pub named: Vec<String>,
}

pub struct MethodSignature {
    pub type_params: Vec<TypeParam>,
    pub parameters: Vec<Type>,
    pub result: Type,
    pub throws: Vec<Type>,
}

impl Context<'_> {
    pub fn ident(&self, text: &str) -> Ident {
        Ident {
            text: text.into(),
            span: self.span,
        }
    }

    fn of(&self, kind: TypeKind) -> Type {
        Type {
            kind,
            span: self.span,
        }
    }

    fn segment(&self, name: &str, type_args: Option<Vec<Type>>) -> TypeSegment {
        TypeSegment {
            name: self.ident(name),
            type_args,
            value_args: Vec::new(),
        }
    }

    /// `java/util/Map$Entry` as `java.util.Map.Entry`.
    pub fn path(&mut self, class: &str) -> Vec<Ident> {
        self.named.push(class.to_owned());
        let (mut top, mut inner) = (class, Vec::new());
        while let Some(&(outer, name)) = self.nesting.get(top).filter(|it| it.0.len() < top.len()) {
            inner.insert(0, name);
            top = outer;
        }
        top.split('/')
            .chain(inner)
            .map(|name| self.ident(name))
            .collect()
    }

    pub fn class(&mut self, class: &str, type_args: Option<Vec<Type>>) -> Type {
        let path = self.path(class);
        let mut segments: Vec<_> = path
            .iter()
            .map(|name| self.segment(name.as_str(), None))
            .collect();
        if let Some(last) = segments.last_mut() {
            last.type_args = type_args;
        }
        self.of(TypeKind::Named(segments))
    }

    pub fn field_signature(&mut self, mut text: &str) -> Option<Type> {
        self.ty(&mut text, 0)
    }

    /// The type parameters, then the superclass and the interfaces.
    pub fn class_signature(&mut self, mut text: &str) -> Option<(Vec<TypeParam>, Vec<Type>)> {
        let type_params = self.type_params(&mut text)?;
        let mut supertypes = Vec::new();
        while !text.is_empty() {
            supertypes.push(self.ty(&mut text, 0)?);
        }
        Some((type_params, supertypes))
    }

    pub fn method_signature(&mut self, mut text: &str) -> Option<MethodSignature> {
        let text = &mut text;
        let type_params = self.type_params(text)?;
        let (mut parameters, mut throws) = (Vec::new(), Vec::new());
        eat(text, '(').then_some(())?;
        while !eat(text, ')') {
            parameters.push(self.ty(text, 0)?);
        }
        let result = self.ty(text, 0)?;
        while eat(text, '^') {
            throws.push(self.ty(text, 0)?);
        }
        Some(MethodSignature {
            type_params,
            parameters,
            result,
            throws,
        })
    }

    fn type_params(&mut self, text: &mut &str) -> Option<Vec<TypeParam>> {
        let mut all = Vec::new();
        if !eat(text, '<') {
            return Some(all);
        }
        while !eat(text, '>') {
            let (name, mut bounds) = (until(text, &[':'])?, Vec::new());
            while eat(text, ':') {
                // With only interfaces for bounds, the place of the class is left empty.
                if !text.starts_with(':') {
                    bounds.push(self.ty(text, 0)?);
                }
            }
            all.push(TypeParam {
                name: self.variable(name),
                bounds,
            });
        }
        Some(all)
    }

    fn variable(&self, name: &str) -> Ident {
        match self.renamed.iter().find(|(own, _)| own == name) {
            Some((_, in_stub)) => self.ident(in_stub),
            // A method's own parameter must not hide one that has been renamed.
            None if self.renamed.iter().any(|(_, in_stub)| *in_stub == name) => {
                self.ident(&format!("{name}$"))
            }
            None => self.ident(name),
        }
    }

    fn ty(&mut self, text: &mut &str, depth: usize) -> Option<Type> {
        MAX_NESTING.check(depth).ok()?;
        let first = text.chars().next()?;
        eat(text, first);
        let mut bound = |variance| {
            Some(TypeKind::Wildcard(Some((
                variance,
                self.ty(text, depth + 1)?.into(),
            ))))
        };
        let kind = match first {
            'V' => TypeKind::Void,
            'Z' => TypeKind::Primitive(Primitive::Boolean),
            'B' => TypeKind::Primitive(Primitive::Byte),
            'S' => TypeKind::Primitive(Primitive::Short),
            'C' => TypeKind::Primitive(Primitive::Char),
            'I' => TypeKind::Primitive(Primitive::Int),
            'J' => TypeKind::Primitive(Primitive::Long),
            'F' => TypeKind::Primitive(Primitive::Float),
            'D' => TypeKind::Primitive(Primitive::Double),
            '*' => TypeKind::Wildcard(None),
            '+' => bound(Variance::Extends)?,
            '-' => bound(Variance::Super)?,
            '[' => TypeKind::Array(self.ty(text, depth + 1)?.into()),
            'T' => {
                let name = self.variable(until(text, &[';'])?);
                eat(text, ';');
                TypeKind::Named(vec![self.segment(name.as_str(), None)])
            }
            'L' => return self.class_type(text, depth),
            _ => return None,
        };
        Some(self.of(kind))
    }

    /// Of `Outer<A>.Inner<B>` only the last arguments are kept, as in any other type.
    fn class_type(&mut self, text: &mut &str, depth: usize) -> Option<Type> {
        let mut name = String::new();
        loop {
            name += until(text, &['<', '.', ';'])?;
            let mut arguments = Vec::new();
            if eat(text, '<') {
                while !eat(text, '>') {
                    arguments.push(self.ty(text, depth + 1)?);
                }
            }
            if eat(text, ';') {
                return Some(self.class(&name, (!arguments.is_empty()).then_some(arguments)));
            }
            eat(text, '.').then_some(())?;
            name.push('$');
        }
    }
}

fn eat(text: &mut &str, letter: char) -> bool {
    text.strip_prefix(letter).map(|rest| *text = rest).is_some()
}

/// Takes a name that is not empty, and leaves what ends it.
fn until<'t>(text: &mut &'t str, ends: &[char]) -> Option<&'t str> {
    let (name, rest) = text.split_at(text.find(ends)?);
    *text = rest;
    (!name.is_empty()).then_some(name)
}
