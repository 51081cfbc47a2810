//! Constructors and initialisers.

use super::allocation::{Construction, Creation};
use super::arguments::{Operand, Site};
use super::lowerer::{Lowered, Lowerer, Target, Value, type_error, unsupported};
use super::walk::{self, Node};
use crate::diagnostic::Span;
use crate::ir::{Atom, ClassId, ClassKind, CommandKind, FieldId, MemberId, MemberKind, Var};
use crate::resolve::{Source, Table, Ty};
use crate::syntax::ast::{self, Modifier, StmtKind};

const THIS: Atom = Atom::Var(Var::THIS);

impl<'a> Lowerer<'a> {
    /// `body` is `None` for an implicit constructor.
    pub fn constructor_body(&mut self, body: Option<&'a ast::Block>) {
        let info = self.table.member(self.member);
        let statements = body.map_or(&[][..], |body| &body.stmts);
        let is_call =
            |statement: &ast::Stmt| matches!(statement.kind, StmtKind::ConstructorCall { .. });
        if !statements.iter().any(is_call) {
            let called = self.call_constructor(true, Vec::new(), Site::implicit(info.name_span));
            self.recover(called);
            self.initializers(false);
        }
        self.scoped(|this| this.statements(statements));
        let is_compact = matches!(info.source, Source::Method(_, method) if method.kind == ast::MethodKind::CompactConstructor);
        if is_compact || body.is_none() {
            let assigned = self.assign_components(info.name_span);
            self.recover(assigned);
        }
    }

    fn assign_components(&mut self, span: Span) -> Lowered<()> {
        for field in self.table.components(self.class) {
            let name = ast::Ident {
                text: self.table.field(field).name.as_str().into(),
                span,
            };
            let parameter = self
                .named(&name, false)?
                .expect("each component has a parameter");
            let place = self.named_place(parameter, span);
            let value = self.read(&place);
            self.emit(CommandKind::Set(Some(THIS), field, value.atom), span);
        }
        Ok(())
    }

    pub fn constructor_call(
        &mut self,
        is_super: bool,
        call: &'a ast::Call,
        span: Span,
    ) -> Lowered<()> {
        if self.table.member(self.member).kind != MemberKind::Constructor {
            return type_error(span, "only a constructor can call a constructor");
        }
        if call.target.is_some() {
            // Allocations have bound the superclass's enclosing instance already.
            self.is_broken = true;
            return unsupported(span, "a qualified superclass constructor call");
        }
        let site = Site {
            type_args: &call.type_args,
            ghost: Some(&call.ghost),
            target: Target::None,
            span,
        };
        let called = self.full(&call.args, |this| {
            let operands = this.operands(&call.args)?;
            this.call_constructor(is_super, operands, site)
        });
        if is_super {
            self.initializers(false);
        }
        called
    }

    fn call_constructor(
        &mut self,
        is_super: bool,
        operands: Vec<Operand<'a>>,
        site: Site<'_, 'a>,
    ) -> Lowered<()> {
        let table = self.table;
        let mut ty = match table.class(self.class).kind {
            _ if !is_super => table.this_type(self.class),
            // `Enum` and `Record` have no state that a proof can see being set.
            ClassKind::Enum | ClassKind::Record => table.object(),
            _ if table.parents(self.class).superclass.is_none() => return Ok(()),
            _ => self.super_type(None).1,
        };
        let construction = self.construct(&mut ty, false, operands, site)?;
        self.emit_construction(construction, &ty, site.span);
        Ok(())
    }

    pub fn emit_construction(&mut self, construction: Construction, ty: &Ty, span: Span) {
        match construction {
            Construction::Known(mut invocation) => {
                (invocation.receiver, invocation.is_direct) = (Some(THIS), true);
                self.emit_call(invocation, span);
            }
            Construction::Unknown(values) => {
                let name = format!(
                    "new {}",
                    self.table.class(self.table.classes_of(ty)[0]).name
                );
                self.unknown(
                    name,
                    None,
                    values.into_iter().map(|value| value.atom).collect(),
                    span,
                );
            }
        }
    }

    /// Runs the field initialisers and initialiser blocks, in textual order.
    pub fn initializers(&mut self, are_static: bool) {
        let table = self.table;
        let members = table
            .class(self.class)
            .syntax
            .iter()
            .flat_map(|class| &class.members);
        let scope = std::mem::replace(&mut self.scope, table.body_scope(self.class));
        let (returns, everywhere) = (self.returns.take(), std::mem::take(&mut self.everywhere));
        let class = self.class;
        for member in members.filter(|member| initializes(table, class, member) == Some(are_static))
        {
            self.diagnostics
                .extend(member.body_diagnostics.iter().cloned());
            let result = self.initializer(member);
            self.recover(result);
        }
        (self.scope, self.returns, self.everywhere) = (scope, returns, everywhere);
    }

    fn initializer(&mut self, member: &'a ast::Member) -> Lowered<()> {
        let field = self.table.own_field(self.class, member.name.as_str());
        match (&member.kind, field) {
            (ast::MemberKind::Initializer(initializer), _) => {
                self.diagnostics
                    .extend(member.contract_diagnostics.iter().cloned());
                walk::collect_assigned(Node::Block(&initializer.body), None, &mut self.assigned);
                self.scoped(|this| this.statements(&initializer.body.stmts));
                match initializer.contract.clauses.first() {
                    Some(clause) => unsupported(clause.span, "a contract on an initialiser block"),
                    None => Ok(()),
                }
            }
            (ast::MemberKind::EnumConstant(constant), Some(field)) => {
                let creation = Creation {
                    body: constant.body.as_deref(),
                    ..Creation::of(Ty::class(self.class))
                };
                let operands = self.operands(&constant.args)?;
                let value = self.create(creation, operands, Site::implicit(member.name.span))?;
                self.emit(CommandKind::Set(None, field, value.atom), member.name.span);
                Ok(())
            }
            (
                ast::MemberKind::Field(ast::Field {
                    init: Some(init), ..
                }),
                Some(field),
            ) => {
                walk::collect_assigned(Node::Expr(init), None, &mut self.assigned);
                if !self.table.field(field).is_ghost {
                    return self.initialize_field(field, init);
                }
                let block = self.as_ghost(|this| {
                    let result = this.initialize_field(field, init);
                    this.recover(result);
                });
                self.emit(CommandKind::Ghost(block), init.span);
                Ok(())
            }
            _ => Ok(()),
        }
    }

    fn initialize_field(&mut self, id: FieldId, init: &'a ast::Expr) -> Lowered<()> {
        let field = self.table.field(id);
        let atom = self.full_expression_as(init, &field.ty)?;
        self.emit(
            CommandKind::Set((!field.is_static).then_some(THIS), id, atom),
            field.span,
        );
        Ok(())
    }

    /// The constructor of an anonymous class passes its parameters on.
    pub fn anonymous_constructor_body(
        &mut self,
        inherited: Option<MemberId>,
        parameters: &[Var],
    ) -> Lowered<()> {
        let info = self.table.member(self.member);
        let construction = match inherited {
            Some(member) => Construction::Known(self.invocation(
                member,
                None,
                parameters.iter().copied().map(Atom::Var).collect(),
                None,
            )?),
            None => Construction::Unknown(
                parameters
                    .iter()
                    .map(|var| Value::var(*var, Ty::Unknown))
                    .collect(),
            ),
        };
        self.emit_construction(construction, &self.super_type(None).1, info.name_span);
        self.initializers(false);
        Ok(())
    }
}

/// Whether a declaration is run by the static initialiser or by constructors, if it is run at all.
pub fn initializes(table: &Table, class: ClassId, member: &ast::Member) -> Option<bool> {
    match &member.kind {
        ast::MemberKind::Initializer(_) => Some(member.modifiers.has(Modifier::Static)),
        ast::MemberKind::EnumConstant(_) => Some(true),
        ast::MemberKind::Field(field) => {
            let id = table.own_field(class, member.name.as_str())?;
            let runs = field.init.is_some() && table.field_constant(id).is_none();
            (runs || !member.body_diagnostics.is_empty()).then_some(table.field(id).is_static)
        }
        _ => None,
    }
}
