//! Classes of every kind, and the contract comments between their members.

use super::Reader;
use super::tree::{Kind, Node, Role};
use crate::diagnostic::{Diagnostic, Span};
use crate::syntax::ast::*;
use crate::syntax::contract::{Declaration, Parser, Prefix, join};
use crate::syntax::{Parsed, syntax_error};

const CLASS_MODIFIERS: &[Modifier] = &[
    Modifier::Trusted,
    Modifier::CodeJavaMath,
    Modifier::CodeSafeMath,
    Modifier::CodeBigintMath,
];

pub(super) fn class_kind(node: Node) -> Option<ClassKind> {
    match node.kind() {
        Kind::ClassDeclaration => Some(ClassKind::Class),
        Kind::InterfaceDeclaration => Some(ClassKind::Interface),
        Kind::EnumDeclaration => Some(ClassKind::Enum),
        Kind::RecordDeclaration => Some(ClassKind::Record),
        Kind::AnnotationTypeDeclaration => Some(ClassKind::Annotation),
        _ => None,
    }
}

/// The members of a class, as they are gathered.
#[derive(Default)]
pub(super) struct Members {
    pub list: Vec<Member>,
    /// Where its lock invariant and its static one are in `list`.
    invariants: [Option<usize>; 2],
}

impl Members {
    pub fn declare(&mut self, declaration: Declaration) {
        let member = match declaration {
            Declaration::Member(member) => return self.list.push(*member),
            Declaration::LockInvariant(member) => *member,
        };
        let slot = &mut self.invariants[usize::from(member.modifiers.has(Modifier::Static))];
        match *slot {
            Some(at) => extend_invariant(&mut self.list[at], member),
            None => {
                *slot = Some(self.list.len());
                self.list.push(member);
            }
        }
    }
}

/// VerCors declares these outside any class. They become static members of the class that follows.
fn can_stand_alone(member: &Member) -> bool {
    match &member.kind {
        MemberKind::Function(_) | MemberKind::Method(_) => true,
        MemberKind::Predicate(predicate) => !predicate.params.is_empty(),
        _ => false,
    }
}

fn extend_invariant(first: &mut Member, mut next: Member) {
    fn formula(member: &mut Member) -> Option<&mut Expr> {
        match &mut member.kind {
            MemberKind::Predicate(predicate) => predicate.body.as_mut(),
            MemberKind::StaticLockInvariant(formula) => Some(formula),
            _ => None,
        }
    }
    if let (Some(left), Some(right)) = (formula(first), formula(&mut next)) {
        let take = |expr: &mut Expr| {
            std::mem::replace(
                expr,
                Expr {
                    kind: ExprKind::Error,
                    span: expr.span,
                },
            )
        };
        *left = join(BinaryOp::Star, take(left), take(right));
    }
    first
        .contract_diagnostics
        .append(&mut next.contract_diagnostics);
    first.body_diagnostics.append(&mut next.body_diagnostics);
}

impl Reader<'_, '_> {
    /// A class that is no member of another.
    pub(super) fn standalone_class(&mut self, node: Node) -> Parsed<Class> {
        self.class(node, Prefix::default(), None)
    }

    pub(super) fn local_class(&mut self, node: Node) -> Parsed<StmtKind> {
        let class = self.standalone_class(node)?;
        self.hoist_errors(&class);
        Ok(StmtKind::Class(Box::new(class)))
    }

    pub(super) fn anonymous_class(&mut self, body: Node) -> Class {
        let name = Ident {
            text: "".into(),
            span: self.source.span(body.start(), body.start() + 1),
        };
        let mut class = empty_class(ClassKind::Class, name, self.span(body));
        self.class_body(body, &mut class, Members::default());
        self.hoist_errors(&class);
        class
    }

    /// An error in a class inside a body is an error of that body too.
    fn hoist_errors(&mut self, class: &Class) {
        for member in &class.members {
            let found = member
                .contract_diagnostics
                .iter()
                .chain(&member.body_diagnostics);
            self.diagnostics
                .extend(found.filter(|diagnostic| diagnostic.is_error()).cloned());
            if let MemberKind::Class(inner) = &member.kind {
                self.hoist_errors(inner);
            }
        }
    }

    fn class(
        &mut self,
        node: Node,
        mut prefix: Prefix,
        mut outer: Option<&mut Members>,
    ) -> Parsed<Class> {
        let known = self.diagnostics.len();
        let kind = class_kind(node).ok_or_else(|| self.malformed(node))?;
        let (name, body) = (self.need(node, Role::Name)?, self.need(node, Role::Body)?);
        let mut class = empty_class(kind, self.ident(name), self.span(node));
        let mut members = Members::default();
        for declaration in self.read_prefix(node.start()..name.start() + 1, &mut prefix) {
            match (declaration, &mut outer) {
                (Declaration::LockInvariant(member), Some(outer))
                    if member.modifiers.has(Modifier::Static) =>
                {
                    outer.declare(Declaration::LockInvariant(member));
                }
                (invariant @ Declaration::LockInvariant(_), _) => members.declare(invariant),
                (declaration, Some(outer)) => outer.declare(declaration),
                (Declaration::Member(mut member), None) if can_stand_alone(&member) => {
                    member.modifiers.insert(Modifier::Static);
                    members.list.push(*member);
                }
                (Declaration::Member(member), None) => {
                    let error =
                        syntax_error(member.name.span, "this declaration belongs inside a class");
                    self.diagnostics.push(*error);
                }
            }
        }
        class.span = members
            .list
            .iter()
            .fold(class.span, |span, member| span.to(member.span));
        class.modifiers = self.modifiers(node);
        prefix.apply_modifiers(CLASS_MODIFIERS, "a class", &mut class.modifiers);
        self.diagnostics.extend(prefix.finish());
        let header = self.class_header(node, name, &mut class);
        let mut errors = self.leftovers(node.start()..body.start() + 1);
        if errors.is_empty() {
            errors.extend(header.err().map(|error| *error));
        }
        self.diagnostics.extend(errors);
        class.is_damaged = self.diagnostics[known..].iter().any(Diagnostic::is_error);
        self.class_body(body, &mut class, members);
        Ok(class)
    }

    fn class_header(&mut self, node: Node, name: Node, class: &mut Class) -> Parsed<()> {
        for anchor in [name].into_iter().chain(node.child(Kind::TypeParameters)) {
            class
                .value_params
                .extend(self.suffix(anchor, &["<"], Parser::value_params)?);
        }
        class.type_params = self.type_params(node)?;
        class.superclass = self.types(node.get(Role::Superclass))?.pop();
        let interfaces = node
            .child(Kind::SuperInterfaces)
            .or(node.child(Kind::ExtendsInterfaces));
        class.interfaces = self.types(interfaces.and_then(|clause| clause.children().next()))?;
        class.permits = self.types(node.all(Role::Permits).flat_map(Node::children).next())?;
        class.record_components = self.params(node.get(Role::Parameters))?;
        Ok(())
    }

    fn class_body(&mut self, body: Node, class: &mut Class, mut members: Members) {
        let is_tail = |node: &Node| node.kind() == Kind::EnumBodyDeclarations;
        let tail = body.children().filter(is_tail).flat_map(Node::children);
        let mut gap = body.start() + 1;
        for node in body.children().filter(|node| !is_tail(node)).chain(tail) {
            let mut prefix = Prefix::default();
            let is_class = class_kind(node).is_some();
            // A nested class reads the run before it itself, for its lock invariant.
            let end = node.start() + usize::from(!is_class);
            for declaration in self.read_prefix(gap..end, &mut prefix) {
                members.declare(declaration);
            }
            let outcome = if is_class {
                self.member_class(node, prefix, &mut members)
            } else if node.kind() == Kind::Error {
                Err(self.malformed(node))
            } else {
                self.member(node, prefix, &mut members)
            };
            if let Err(error) = outcome {
                class.is_damaged = true;
                let errors = self.leftovers(self.inside(node));
                let has_fault = self.has_fault(self.inside(node)) && !errors.is_empty();
                self.diagnostics
                    .extend(if has_fault { errors } else { vec![*error] });
            }
            gap = node.end();
        }
        let mut prefix = Prefix::default();
        for declaration in self.read_prefix(gap..body.end(), &mut prefix) {
            members.declare(declaration);
        }
        class.is_damaged |= prefix.diagnostics.iter().any(Diagnostic::is_error);
        self.diagnostics.extend(prefix.finish());
        let errors = self.leftovers(self.inside(body));
        class.is_damaged |= !errors.is_empty();
        self.diagnostics.extend(errors);
        class.members = members.list;
    }

    fn member_class(&mut self, node: Node, prefix: Prefix, members: &mut Members) -> Parsed<()> {
        let class = self.class(node, prefix, Some(members))?;
        members.list.push(Member {
            name: class.name.clone(),
            modifiers: class.modifiers.clone(),
            span: class.span,
            kind: MemberKind::Class(class),
            contract_diagnostics: Vec::new(),
            body_diagnostics: Vec::new(),
        });
        Ok(())
    }
}

fn empty_class(kind: ClassKind, name: Ident, span: Span) -> Class {
    Class {
        kind,
        name,
        modifiers: Modifiers::default(),
        type_params: Vec::new(),
        value_params: Vec::new(),
        superclass: None,
        interfaces: Vec::new(),
        permits: Vec::new(),
        record_components: Vec::new(),
        members: Vec::new(),
        is_damaged: false,
        span,
    }
}
