//! Methods, fields, initialisers and enum constants, each with the errors that arise in it.

use std::ops::Range;

use super::Reader;
use super::class::Members;
use super::tree::{Kind, Node, Role};
use crate::diagnostic::{Diagnostic, Span};
use crate::syntax::Parsed;
use crate::syntax::ast::*;
use crate::syntax::contract::{Prefix, join};

const CODE_MODIFIERS: &[Modifier] = &[
    Modifier::Pure,
    Modifier::Trusted,
    Modifier::NonNull,
    Modifier::CodeJavaMath,
    Modifier::CodeSafeMath,
    Modifier::CodeBigintMath,
];

impl Reader<'_, '_> {
    /// Fails when not even the member's signature can be read.
    pub(super) fn member(
        &mut self,
        node: Node,
        prefix: Prefix,
        members: &mut Members,
    ) -> Parsed<()> {
        match node.kind() {
            Kind::MethodDeclaration
            | Kind::ConstructorDeclaration
            | Kind::CompactConstructorDeclaration
            | Kind::AnnotationTypeElementDeclaration => self.method(node, prefix, members),
            Kind::FieldDeclaration | Kind::ConstantDeclaration => {
                self.fields(node, prefix, members)
            }
            Kind::Block | Kind::StaticInitializer => self.initializer(node, prefix, members),
            Kind::EnumConstant => self.enum_constant(node, prefix, members),
            _ => Err(self.malformed(node)),
        }
    }

    /// Runs `rule` on the code in `range`, and gives all that goes wrong there.
    fn contained<T>(
        &mut self,
        range: Range<usize>,
        rule: impl FnOnce(&mut Self) -> Parsed<T>,
    ) -> (Option<T>, Vec<Diagnostic>) {
        if self.has_fault(range.clone()) {
            return (None, self.leftovers(range));
        }
        let outer = std::mem::take(&mut self.diagnostics);
        let result = rule(self);
        let mut diagnostics = std::mem::replace(&mut self.diagnostics, outer);
        let leftovers = self.leftovers(range);
        match result {
            Ok(value) => {
                diagnostics.extend(leftovers);
                (Some(value), diagnostics)
            }
            Err(error) => {
                diagnostics.push(*error);
                (None, diagnostics)
            }
        }
    }

    fn body(&mut self, node: Node) -> (Block, Vec<Diagnostic>) {
        let span = self.span(node);
        let (block, diagnostics) = self.contained(self.inside(node), |reader| reader.block(node));
        let broken = || Block {
            stmts: vec![Stmt {
                kind: StmtKind::Error,
                span,
            }],
            span,
        };
        (block.unwrap_or_else(broken), diagnostics)
    }

    fn header_contracts(
        &mut self,
        range: Range<usize>,
        prefix: &mut Prefix,
        members: &mut Members,
    ) {
        for declaration in self.read_prefix(range, prefix) {
            members.declare(declaration);
        }
    }

    fn full_span(&self, node: Node, prefix: &Prefix) -> Span {
        prefix
            .start
            .map_or(self.span(node), |start| start.to(self.span(node)))
    }

    fn method(&mut self, node: Node, mut prefix: Prefix, members: &mut Members) -> Parsed<()> {
        let name = self.need(node, Role::Name)?;
        let body = node.get(Role::Body);
        let known = self.diagnostics.len();
        let mut method = self.signature(node, name)?;
        prefix.diagnostics.extend(self.diagnostics.drain(known..));

        self.header_contracts(node.start()..name.start() + 1, &mut prefix, members);
        let header_end = body.map_or(node.end(), |body| body.start() + 1);
        self.header_contracts(header_end - 1..header_end, &mut prefix, members);
        let header = body.map_or(self.inside(node), |body| node.start()..body.start());
        prefix.diagnostics.extend(self.leftovers(header));

        let mut modifiers = self.modifiers(node);
        prefix.apply_modifiers(CODE_MODIFIERS, "a Java method", &mut modifiers);
        method.contract = prefix.take_contract();
        let (body, body_diagnostics) = body.map(|body| self.body(body)).unzip();
        method.body = body;
        members.list.push(Member {
            kind: MemberKind::Method(method),
            name: self.ident(name),
            modifiers,
            span: self.full_span(node, &prefix),
            contract_diagnostics: prefix.finish(),
            body_diagnostics: body_diagnostics.unwrap_or_default(),
        });
        Ok(())
    }

    fn signature(&mut self, node: Node, name: Node) -> Parsed<Method> {
        let kind = match node.kind() {
            Kind::ConstructorDeclaration => MethodKind::Constructor,
            Kind::CompactConstructorDeclaration => MethodKind::CompactConstructor,
            _ => MethodKind::Method,
        };
        let result = match node.get(Role::Type) {
            Some(result) => self.ty(result)?,
            None => Type {
                kind: TypeKind::Void,
                span: self.span(name),
            },
        };
        Ok(Method {
            kind,
            type_params: self.type_params(node)?,
            result: self.with_dimensions(result, node)?,
            params: self.params(node.get(Role::Parameters))?,
            throws: self.types(node.child(Kind::Throws))?,
            contract: Contract::default(),
            body: None,
        })
    }

    fn initializer(&mut self, node: Node, mut prefix: Prefix, members: &mut Members) -> Parsed<()> {
        let is_static = node.kind() == Kind::StaticInitializer;
        let block = if is_static { self.last(node)? } else { node };
        self.header_contracts(node.start()..block.start() + 1, &mut prefix, members);
        let mut modifiers = Modifiers::default();
        if is_static {
            modifiers.insert(Modifier::Static);
        }
        prefix.apply_modifiers(CODE_MODIFIERS, "an initialiser", &mut modifiers);
        let (body, body_diagnostics) = self.body(block);
        let text = if is_static { "<clinit>" } else { "<init>" }.into();
        members.list.push(Member {
            kind: MemberKind::Initializer(Initializer {
                contract: prefix.take_contract(),
                body,
            }),
            name: Ident {
                text,
                span: self.source.span(node.start(), block.start() + 1),
            },
            modifiers,
            span: self.full_span(node, &prefix),
            contract_diagnostics: prefix.finish(),
            body_diagnostics,
        });
        Ok(())
    }

    fn fields(&mut self, node: Node, mut prefix: Prefix, members: &mut Members) -> Parsed<()> {
        let ty = self.ty(self.need(node, Role::Type)?)?;
        let first = self.need(node, Role::Declarator)?;
        self.header_contracts(node.start()..first.start() + 1, &mut prefix, members);
        let mut modifiers = self.modifiers(node);
        prefix.apply_modifiers(&[Modifier::Trusted], "a field", &mut modifiers);
        let span = self.full_span(node, &prefix);
        let mut guards = None;
        if node.all(Role::Declarator).count() == 1 {
            guards = prefix
                .guards
                .drain(..)
                .reduce(|left, right| join(BinaryOp::Star, left, right));
        }
        let mut contract_diagnostics = prefix.finish();
        for declarator in node.all(Role::Declarator) {
            let value = declarator.get(Role::Value);
            let range = declarator.start()..declarator.end();
            let (init, body_diagnostics) = self.contained(range, |reader| reader.optional(value));
            let broken = || {
                value.map(|value| Expr {
                    kind: ExprKind::Error,
                    span: self.span(value),
                })
            };
            let init = init.unwrap_or_else(broken);
            let ty = self.with_dimensions(ty.clone(), declarator)?;
            members.list.push(Member {
                kind: MemberKind::Field(Field {
                    ty,
                    init,
                    guards: guards.take(),
                }),
                name: self.ident(self.need(declarator, Role::Name)?),
                modifiers: modifiers.clone(),
                span,
                contract_diagnostics: std::mem::take(&mut contract_diagnostics),
                body_diagnostics,
            });
        }
        Ok(())
    }

    fn enum_constant(&mut self, node: Node, prefix: Prefix, members: &mut Members) -> Parsed<()> {
        let name = self.ident(self.need(node, Role::Name)?);
        let (constant, body_diagnostics) = self.contained(node.start()..node.end(), |reader| {
            let args = reader.arguments(node)?;
            let body = node
                .get(Role::Body)
                .map(|body| Box::new(reader.anonymous_class(body)));
            Ok(EnumConstant { args, body })
        });
        let broken = || EnumConstant {
            args: vec![Expr {
                kind: ExprKind::Error,
                span: name.span,
            }],
            body: None,
        };
        members.list.push(Member {
            kind: MemberKind::EnumConstant(constant.unwrap_or_else(broken)),
            name,
            modifiers: self.modifiers(node),
            span: self.full_span(node, &prefix),
            contract_diagnostics: prefix.finish(),
            body_diagnostics,
        });
        Ok(())
    }
}
