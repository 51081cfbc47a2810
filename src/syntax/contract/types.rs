//! Types, binders and value parameters inside contract comments.

use super::{Parser, TokenKind, keywords};
use crate::syntax::ast::{Binder, Expr, Type, TypeKind, TypeParam, TypeSegment, Variance};
use crate::syntax::{MAX_NESTING, Parsed};

impl Parser<'_> {
    pub(super) fn ty(&mut self) -> Parsed<Type> {
        self.attempt(Self::try_type)
            .ok_or_else(|| self.expected("a type"))
    }

    /// Builds no diagnostic, since most attempts at a type are meant to fail.
    pub(super) fn try_type(&mut self) -> Option<Type> {
        let element = self.try_element_type()?;
        Some(self.dimensions(element))
    }

    pub(super) fn try_element_type(&mut self) -> Option<Type> {
        let start = self.here();
        let kind = if let Some(primitive) = keywords::primitive(self.peek()) {
            self.bump();
            TypeKind::Primitive(primitive)
        } else if self.eat("void") {
            TypeKind::Void
        } else {
            let mut segments = vec![self.try_segment()?];
            while let Some(next) = self.attempt(|p| p.eat(".").then(|| p.try_segment())?) {
                segments.push(next);
            }
            TypeKind::Named(segments)
        };
        Some(Type {
            kind,
            span: self.since(start),
        })
    }

    pub(super) fn dimensions(&mut self, mut ty: Type) -> Type {
        for count in 1.. {
            // Brackets that are left over are a syntax error.
            if self.peek() != "[" || self.ahead(1).text != "]" || MAX_NESTING.check(count).is_err()
            {
                break;
            }
            self.at += 2;
            let span = self.since(ty.span);
            ty = Type {
                kind: TypeKind::Array(Box::new(ty)),
                span,
            };
        }
        ty
    }

    fn try_segment(&mut self) -> Option<TypeSegment> {
        let name = self.at_name().then(|| self.name().ok())??;
        let type_args = self.attempt(Self::try_type_args);
        let value_args = self.attempt(Self::try_value_args).unwrap_or_default();
        Some(TypeSegment {
            name,
            type_args,
            value_args,
        })
    }

    pub(super) fn try_type_args(&mut self) -> Option<Vec<Type>> {
        if MAX_NESTING.check(self.nesting + 1).is_err() || !self.eat("<") {
            return None;
        }
        self.nesting += 1;
        let mut args = Vec::new();
        while let Some(arg) = self.try_type_arg() {
            args.push(arg);
            if !self.eat(",") {
                break;
            }
        }
        self.nesting -= 1;
        self.eat(">").then_some(args)
    }

    fn try_type_arg(&mut self) -> Option<Type> {
        let start = self.here();
        if !self.eat("?") {
            return self.attempt(Self::try_type);
        }
        let variance = match self.peek() {
            "extends" => Some(Variance::Extends),
            "super" => Some(Variance::Super),
            _ => None,
        };
        let bound = match variance {
            Some(variance) => {
                self.bump();
                Some((variance, Box::new(self.try_type()?)))
            }
            None => None,
        };
        Some(Type {
            kind: TypeKind::Wildcard(bound),
            span: self.since(start),
        })
    }

    /// `<this>` or `<null, x>`: single tokens, not all of them names. Plain names have been read
    /// as type arguments, and only name resolution can tell that they are values.
    fn try_value_args(&mut self) -> Option<Vec<Expr>> {
        let is_atom =
            |at: usize| !matches!(self.ahead(at).kind, TokenKind::Symbol | TokenKind::End);
        let mut at = 1;
        while is_atom(at) && self.ahead(at + 1).text == "," {
            at += 2;
        }
        let fits = self.peek() == "<" && is_atom(at) && self.ahead(at + 1).text == ">";
        fits.then(|| self.value_args().ok())?
    }

    pub fn value_args(&mut self) -> Parsed<Vec<Expr>> {
        self.bracketed(["<", ">"], Self::arithmetic)
    }

    pub fn value_params(&mut self) -> Parsed<Vec<Binder>> {
        self.bracketed(["<", ">"], Self::binder)
    }

    pub(super) fn binder(&mut self) -> Parsed<Binder> {
        self.eat("final");
        let ty = self.ty()?;
        let name = self.name()?;
        Ok(Binder {
            ty: self.dimensions(ty),
            name,
        })
    }

    /// `int i, j, long k`: a name with no type has that of the one before it.
    pub(super) fn next_binder(&mut self, last: Option<&Binder>) -> Parsed<Binder> {
        match last {
            Some(last) if matches!(self.ahead(1).text, "," | ";" | "=") => Ok(Binder {
                ty: last.ty.clone(),
                name: self.name()?,
            }),
            _ => self.binder(),
        }
    }

    pub(super) fn type_params(&mut self) -> Parsed<Vec<TypeParam>> {
        if self.peek() != "<" {
            return Ok(Vec::new());
        }
        self.bracketed(["<", ">"], |parser| {
            let name = parser.name()?;
            let mut bounds = Vec::new();
            while parser.eat(if bounds.is_empty() { "extends" } else { "&" }) {
                bounds.push(parser.ty()?);
            }
            Ok(TypeParam { name, bounds })
        })
    }
}
