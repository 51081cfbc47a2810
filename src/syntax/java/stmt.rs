//! Java statements, and the contract comments among them.

use std::ops::Range;

use super::class::class_kind;
use super::tree::{Kind, Node, Role};
use super::{Reader, repair};
use crate::syntax::ast::*;
use crate::syntax::contract::{LoopClauses, Parser, Statement};
use crate::syntax::{Parsed, syntax_error};

impl Reader<'_, '_> {
    pub(super) fn block(&mut self, node: Node) -> Parsed<Block> {
        let stmts = self.sequence(node.children(), node.start() + 1..node.end())?;
        Ok(Block {
            stmts,
            span: self.span(node),
        })
    }

    /// The statements `nodes`, with the contract comments before any token in `range`.
    fn sequence<'t>(
        &mut self,
        nodes: impl Iterator<Item = Node<'t>>,
        mut range: Range<usize>,
    ) -> Parsed<Vec<Stmt>> {
        let mut stmts = Vec::new();
        for node in nodes {
            let clauses = self.contract_statements(range.start..node.start() + 1, &mut stmts);
            let mut stmt = self.stmt(node)?;
            self.attach(clauses, &mut stmt);
            stmts.push(stmt);
            range.start = node.end();
        }
        let clauses = self.contract_statements(range, &mut stmts);
        self.diagnostics
            .extend(clauses.map(|clauses| *clauses.dangling()));
        stmts.shrink_to_fit();
        Ok(stmts)
    }

    /// Adds the statements to `stmts`, and gives the loop clauses that they end with.
    fn contract_statements(
        &mut self,
        range: Range<usize>,
        stmts: &mut Vec<Stmt>,
    ) -> Option<LoopClauses> {
        let mut pending: Option<LoopClauses> = None;
        for tokens in self.take_runs(range) {
            let mut parser = Parser::new(self.source, tokens);
            for item in parser.statements() {
                match item {
                    Statement::Stmt(mut stmt) => {
                        self.attach(pending.take(), &mut stmt);
                        stmts.push(stmt);
                    }
                    Statement::Loop(clauses) => {
                        let earlier = pending.replace(clauses);
                        self.diagnostics
                            .extend(earlier.map(|earlier| *earlier.dangling()));
                    }
                    Statement::Broken(error) => {
                        pending = None;
                        stmts.push(Stmt {
                            kind: StmtKind::Error,
                            span: error.span,
                        });
                        self.diagnostics.push(*error);
                    }
                }
            }
            self.diagnostics.append(&mut parser.warnings);
        }
        pending
    }

    fn attach(&mut self, clauses: Option<LoopClauses>, stmt: &mut Stmt) {
        if let Some(Err(error)) = clauses.map(|clauses| clauses.attach(stmt)) {
            self.diagnostics.push(*error);
        }
    }

    /// The loop clauses before a statement that is in no block. Other contracts cannot stand
    /// there, because Java would not take them for the body.
    fn clauses_before(&mut self, node: Node) -> Option<LoopClauses> {
        let mut strays = Vec::new();
        let clauses = self.contract_statements(node.start()..node.start() + 1, &mut strays);
        if let Some(stray) = strays.iter().find(|stmt| stmt.kind != StmtKind::Error) {
            let error = syntax_error(stray.span, "a contract statement must stand inside a block");
            self.diagnostics
                .push(error.with_help("put braces around it and the statement after it"));
        }
        clauses
    }

    fn substatement(&mut self, node: Node) -> Parsed<Box<Stmt>> {
        let clauses = self.clauses_before(node);
        let mut stmt = Box::new(self.stmt(node)?);
        self.attach(clauses, &mut stmt);
        Ok(stmt)
    }

    fn stmt(&mut self, node: Node) -> Parsed<Stmt> {
        let label = || node.children().next().map(|label| self.ident(label));
        let kind = match node.kind() {
            Kind::Semicolon => Ok(StmtKind::Empty),
            Kind::Block => self.block(node).map(StmtKind::Block),
            Kind::LocalVariableDeclaration => self.locals(node).map(StmtKind::Local),
            Kind::ExpressionStatement => self.expression_statement(node),
            Kind::ExplicitConstructorInvocation => self.constructor_call(node),
            Kind::IfStatement => self.if_statement(node),
            Kind::WhileStatement
            | Kind::DoStatement
            | Kind::ForStatement
            | Kind::EnhancedForStatement => {
                return self.loop_statement(node);
            }
            Kind::BreakStatement => Ok(StmtKind::Break(label())),
            Kind::ContinueStatement => Ok(StmtKind::Continue(label())),
            Kind::LabeledStatement => self.labeled(node),
            Kind::ReturnStatement => self.optional(node.children().next()).map(StmtKind::Return),
            Kind::YieldStatement | Kind::ThrowStatement => self.yield_or_throw(node),
            Kind::SwitchExpression => self.switch(node, false).map(StmtKind::Switch),
            Kind::SynchronizedStatement => self.synchronized(node),
            Kind::TryStatement | Kind::TryWithResourcesStatement => self.try_statement(node),
            Kind::AssertStatement => self.assertion(node),
            _ if class_kind(node).is_some() => self.local_class(node),
            _ => Err(self.malformed(node)),
        };
        Ok(Stmt {
            kind: kind?,
            span: self.span(node),
        })
    }

    fn expression_statement(&mut self, node: Node) -> Parsed<StmtKind> {
        let inner = self.first(node)?;
        match inner.kind() {
            _ if repair::is_false_use_of_yield(node, self.code) => {
                Ok(StmtKind::Unsupported("this `yield`"))
            }
            // A switch statement with an empty statement after it.
            Kind::SwitchExpression => self.switch(inner, false).map(StmtKind::Switch),
            Kind::AssignmentExpression
            | Kind::UpdateExpression
            | Kind::MethodInvocation
            | Kind::ObjectCreationExpression => self.expr(inner).map(StmtKind::Expr),
            _ => Err(syntax_error(
                self.span(node),
                "this expression is not a statement",
            )),
        }
    }

    fn constructor_call(&mut self, node: Node) -> Parsed<StmtKind> {
        let call = self.call(node, Role::Constructor)?;
        Ok(StmtKind::ConstructorCall {
            is_super: call.name.as_str() == "super",
            call,
        })
    }

    fn locals(&mut self, node: Node) -> Parsed<Vec<Local>> {
        let ty = self.variable_type(self.need(node, Role::Type)?)?;
        self.each(node.all(Role::Declarator), |reader, declarator| {
            let init = reader.optional(declarator.get(Role::Value))?;
            reader.local(node, declarator, ty.clone(), init)
        })
    }

    fn local(
        &mut self,
        owner: Node,
        declarator: Node,
        ty: Type,
        init: Option<Expr>,
    ) -> Parsed<Local> {
        let name = self.need(declarator, Role::Name)?;
        // `final /*@ nullable @*/ T x` says nothing, and anything else there is out of place.
        let mut strays = Vec::new();
        let header = owner.start()..self.need(owner, Role::Type)?.start() + 1;
        let clauses = self.contract_statements(header, &mut strays);
        if let Some(span) = strays
            .first()
            .map(|stmt| stmt.span)
            .or(clauses.map(|clauses| clauses.span))
        {
            return Err(syntax_error(span, "this contract is attached to nothing"));
        }
        let ty = self.with_dimensions(ty, declarator)?;
        Ok(Local {
            modifiers: self.modifiers(owner),
            ty,
            name: self.ident(name),
            init,
        })
    }

    fn if_statement(&mut self, node: Node) -> Parsed<StmtKind> {
        let condition = *self.operand(node, Role::Condition)?;
        let then = self.substatement(self.need(node, Role::Consequence)?)?;
        let otherwise = node
            .get(Role::Alternative)
            .map(|stmt| self.substatement(stmt))
            .transpose()?;
        Ok(StmtKind::If {
            condition,
            then,
            otherwise,
        })
    }

    fn labeled(&mut self, node: Node) -> Parsed<StmtKind> {
        let label = self.ident(self.first(node)?);
        Ok(StmtKind::Labeled(
            label,
            self.substatement(self.last(node)?)?,
        ))
    }

    fn yield_or_throw(&mut self, node: Node) -> Parsed<StmtKind> {
        let value = self.expr(self.first(node)?)?;
        let is_yield = self.text(node).starts_with("yield");
        Ok(if is_yield {
            StmtKind::Yield(value)
        } else {
            StmtKind::Throw(value)
        })
    }

    fn synchronized(&mut self, node: Node) -> Parsed<StmtKind> {
        let lock = self.expr(self.first(node)?)?;
        Ok(StmtKind::Synchronized(
            lock,
            self.block(self.need(node, Role::Body)?)?,
        ))
    }

    fn assertion(&mut self, node: Node) -> Parsed<StmtKind> {
        let condition = self.expr(self.first(node)?)?;
        Ok(StmtKind::JavaAssert(
            condition,
            self.optional(node.children().nth(1))?.map(Box::new),
        ))
    }

    fn loop_statement(&mut self, node: Node) -> Parsed<Stmt> {
        let kind = match node.kind() {
            Kind::WhileStatement => LoopKind::While(*self.operand(node, Role::Condition)?),
            Kind::DoStatement => LoopKind::DoWhile(*self.operand(node, Role::Condition)?),
            Kind::ForStatement => LoopKind::For {
                init: self.each(node.all(Role::Init), Self::for_init)?,
                condition: self.optional(node.get(Role::Condition))?,
                update: self.each(node.all(Role::Update), Self::expr)?,
            },
            _ => {
                let ty = self.variable_type(self.need(node, Role::Type)?)?;
                let variable = self.local(node, node, ty, None)?;
                LoopKind::ForEach {
                    variable,
                    iterable: *self.operand(node, Role::Value)?,
                }
            }
        };
        let body = self.need(node, Role::Body)?;
        // VerCors also takes a loop's clauses between its header and its block.
        let clauses = if body.kind() == Kind::Block {
            self.clauses_before(body)
        } else {
            None
        };
        let body = *self.substatement(body)?;
        let kind = StmtKind::Loop(Box::new(Loop {
            kind,
            contract: LoopContract::default(),
            body,
        }));
        let mut stmt = Stmt {
            kind,
            span: self.span(node),
        };
        self.attach(clauses, &mut stmt);
        Ok(stmt)
    }

    fn for_init(&mut self, node: Node) -> Parsed<Stmt> {
        match node.kind() {
            Kind::LocalVariableDeclaration => self.stmt(node),
            _ => Ok(Stmt {
                kind: StmtKind::Expr(self.expr(node)?),
                span: self.span(node),
            }),
        }
    }

    fn try_statement(&mut self, node: Node) -> Parsed<StmtKind> {
        let catches = node
            .children()
            .filter(|child| child.kind() == Kind::CatchClause);
        let finally = node
            .child(Kind::FinallyClause)
            .and_then(|clause| clause.child(Kind::Block));
        Ok(StmtKind::Try(Box::new(Try {
            resources: self.each(
                node.all(Role::Resources).flat_map(Node::children),
                Self::resource,
            )?,
            body: self.block(self.need(node, Role::Body)?)?,
            catches: self.each(catches, Self::catch)?,
            finally: finally.map(|block| self.block(block)).transpose()?,
        })))
    }

    fn resource(&mut self, node: Node) -> Parsed<Resource> {
        let Some(ty) = node.get(Role::Type) else {
            return self.expr(self.first(node)?).map(Resource::Existing);
        };
        let ty = self.variable_type(ty)?;
        let init = self.optional(node.get(Role::Value))?;
        self.local(node, node, ty, init).map(Resource::Declared)
    }

    fn catch(&mut self, node: Node) -> Parsed<Catch> {
        let param = node
            .child(Kind::CatchFormalParameter)
            .ok_or_else(|| self.malformed(node))?;
        Ok(Catch {
            types: self.types(param.child(Kind::CatchType))?,
            name: self.ident(self.need(param, Role::Name)?),
            body: self.block(self.need(node, Role::Body)?)?,
            span: self.span(node),
        })
    }

    pub(super) fn switch(&mut self, node: Node, has_value: bool) -> Parsed<Box<Switch>> {
        let selector = *self.operand(node, Role::Condition)?;
        let block = self.need(node, Role::Body)?;
        let mut cases = Vec::new();
        if block.child(Kind::SwitchRule).is_some() {
            for rule in block.children() {
                let body = vec![self.rule_body(self.last(rule)?, has_value)?];
                cases.push(self.case(self.first(rule)?, true, body)?);
            }
            return Ok(Box::new(Switch { selector, cases }));
        }
        let parts: Vec<Node> = block.children().flat_map(Node::children).collect();
        let mut groups = parts
            .chunk_by(|_, next| next.kind() != Kind::SwitchLabel)
            .peekable();
        while let Some([label, stmts @ ..]) = groups.next() {
            let end = groups
                .peek()
                .map_or(block.end(), |next| next[0].start() + 1);
            let body = self.sequence(stmts.iter().copied(), label.end() + 1..end)?;
            cases.push(self.case(*label, false, body)?);
        }
        Ok(Box::new(Switch { selector, cases }))
    }

    fn rule_body(&mut self, node: Node, has_value: bool) -> Parsed<Stmt> {
        if has_value && node.kind() == Kind::ExpressionStatement {
            let kind = StmtKind::Yield(self.expr(self.first(node)?)?);
            return Ok(Stmt {
                kind,
                span: self.span(node),
            });
        }
        self.stmt(node)
    }

    fn case(&mut self, label: Node, is_arrow: bool, body: Vec<Stmt>) -> Parsed<Case> {
        let written = label.children().filter(|part| part.kind() != Kind::Guard);
        let mut labels = self.each(written, |reader, part| match part.kind() {
            Kind::Pattern => reader.pattern(part).map(CaseLabel::Pattern),
            // The grammar reads the end of `case null, default` as a name.
            _ if reader.text(part) == "default" => Ok(CaseLabel::Default),
            // And `case Empty()` as a call, which no constant is.
            Kind::MethodInvocation => reader.call_as_pattern(part).map(CaseLabel::Pattern),
            _ => reader.expr(part).map(CaseLabel::Constant),
        })?;
        if labels.is_empty() {
            labels.push(CaseLabel::Default);
        }
        let guard = self.optional(
            label
                .child(Kind::Guard)
                .and_then(|guard| guard.children().next()),
        )?;
        let span = body
            .iter()
            .fold(self.span(label), |span, stmt| span.to(stmt.span));
        Ok(Case {
            labels,
            guard,
            is_arrow,
            body,
            span,
        })
    }

    fn call_as_pattern(&mut self, node: Node) -> Parsed<Pattern> {
        let span = self.span(node);
        if self.text(node) == "_" {
            return Ok(Pattern {
                kind: PatternKind::Any,
                span,
            });
        }
        let mut segments = Vec::new();
        for part in node.all(Role::Object).chain([self.need(node, Role::Name)?]) {
            self.segments(part, &mut segments)?;
        }
        let components = self.each(
            node.all(Role::Arguments).flat_map(Node::children),
            Self::call_as_pattern,
        )?;
        let ty = Type {
            kind: TypeKind::Named(segments),
            span,
        };
        Ok(Pattern {
            kind: PatternKind::Record(ty, components),
            span,
        })
    }
}
