//! Contract comments among statements, and the Java statements of ghost code.

use super::{Parser, keywords};
use crate::diagnostic::{Diagnostic, Span};
use crate::syntax::ast::*;
use crate::syntax::{Parsed, syntax_error, unsupported};

/// What a contract comment in a block is made of.
pub enum Statement {
    Stmt(Stmt),
    /// For the Java loop that follows.
    Loop(LoopClauses),
    Broken(Box<Diagnostic>),
}

pub struct LoopClauses {
    pub contract: LoopContract,
    pub span: Span,
}

impl LoopClauses {
    /// Gives the clauses to the loop that `stmt` is, under any labels.
    pub fn attach(self, stmt: &mut Stmt) -> Parsed<()> {
        let target = match &mut stmt.kind {
            StmtKind::Labeled(_, inner) | StmtKind::Ghost(inner) => return self.attach(inner),
            StmtKind::Loop(target) => target,
            _ => return Err(self.dangling()),
        };
        if !target.contract.decreases.is_empty() && !self.contract.decreases.is_empty() {
            return Err(second_measure(self.span));
        }
        target
            .contract
            .invariants
            .splice(0..0, self.contract.invariants);
        target.contract.decreases.extend(self.contract.decreases);
        Ok(())
    }

    pub fn dangling(&self) -> Box<Diagnostic> {
        let error = syntax_error(self.span, "this loop contract is not followed by a loop");
        Box::new(error.with_help("put it directly before the `while`, `for` or `do`"))
    }
}

fn second_measure(span: Span) -> Box<Diagnostic> {
    let error = syntax_error(span, "a loop has only one `decreases` clause");
    Box::new(error.with_help("write a lexicographic measure as `decreases a, b;`"))
}

impl Parser<'_> {
    pub fn statements(&mut self) -> Vec<Statement> {
        let mut items = Vec::new();
        while !self.is_done() {
            let start = self.at;
            self.links = 0;
            if self.eat(";") || self.eat("nullable") {
                continue;
            }
            let item = if self.at_loop_clause() {
                self.loop_clauses().map(Statement::Loop)
            } else {
                self.contract_statement().map(Statement::Stmt)
            };
            items.push(item.unwrap_or_else(|error| {
                self.recover(start);
                Statement::Broken(error)
            }));
        }
        items
    }

    fn at_loop_clause(&self) -> bool {
        keywords::LOOP_CLAUSES.contains(&self.peek())
    }

    fn loop_clauses(&mut self) -> Parsed<LoopClauses> {
        let start = self.here();
        let mut contract = LoopContract::default();
        while self.at_loop_clause() {
            let is_measure = self.peek().starts_with("decreas");
            let keyword = self.bump();
            if !is_measure {
                contract.invariants.push(self.expr()?);
            } else if contract.decreases.is_empty() {
                contract.decreases = self.separated(Self::expr)?;
            } else {
                return Err(second_measure(keyword));
            }
            self.expect(";")?;
        }
        Ok(LoopClauses {
            contract,
            span: self.since(start),
        })
    }

    fn contract_statement(&mut self) -> Parsed<Stmt> {
        let start = self.here();
        let kind = match self.peek() {
            "assert" => StmtKind::Assert(self.operand()?),
            "assume" => StmtKind::Assume(self.operand()?),
            "refute" => StmtKind::Refute(self.operand()?),
            "inhale" => StmtKind::Inhale(self.operand()?),
            "exhale" => StmtKind::Exhale(self.operand()?),
            "fold" => StmtKind::Fold(self.operand()?),
            "unfold" => StmtKind::Unfold(self.operand()?),
            "apply" => StmtKind::Apply(self.operand()?),
            "use" => StmtKind::Use(self.operand()?),
            "commit" => StmtKind::Commit(self.operand()?),
            "set" => {
                let assignment = self.operand()?;
                let span = assignment.span;
                StmtKind::Ghost(Box::new(Stmt {
                    kind: effect(assignment)?,
                    span,
                }))
            }
            "non_null" => return Err(unsupported(start, "`non_null` on a local variable")),
            _ if self.eat("ghost") => StmtKind::Ghost(Box::new(self.ghost_statement()?)),
            _ if self.eat("package") => {
                let wand = self.expr()?;
                let proof = if self.eat(";") {
                    Block {
                        stmts: Vec::new(),
                        span: self.previous(),
                    }
                } else {
                    self.block()?
                };
                StmtKind::Package(wand, proof)
            }
            _ => return Err(self.misplaced("a contract statement such as `assert` or `ghost`")),
        };
        Ok(Stmt {
            kind,
            span: self.since(start),
        })
    }

    /// The expression between a keyword and `;`.
    pub(super) fn operand(&mut self) -> Parsed<Expr> {
        self.bump();
        self.terminated()
    }

    pub(super) fn terminated(&mut self) -> Parsed<Expr> {
        let expr = self.expr()?;
        self.expect(";")?;
        Ok(expr)
    }

    pub(super) fn block(&mut self) -> Parsed<Block> {
        let start = self.here();
        self.expect("{")?;
        let mut stmts = Vec::new();
        while !self.eat("}") {
            if self.is_done() {
                return Err(self.expected("`}`"));
            }
            self.links = 0;
            stmts.push(self.ghost_statement()?);
        }
        Ok(Block {
            stmts,
            span: self.since(start),
        })
    }

    fn ghost_statement(&mut self) -> Parsed<Stmt> {
        self.nested(|parser| {
            if parser.at_loop_clause() {
                let clauses = parser.loop_clauses()?;
                let mut stmt = parser.ghost_statement()?;
                clauses.attach(&mut stmt)?;
                return Ok(stmt);
            }
            let is_variable = matches!(parser.ahead(1).text, "=" | "." | "<" | "++" | "--" | "+=");
            if keywords::STATEMENTS.contains(&parser.peek()) && !is_variable {
                return parser.contract_statement();
            }
            let start = parser.here();
            let kind = parser.java_statement()?;
            Ok(Stmt {
                kind,
                span: parser.since(start),
            })
        })
    }

    fn java_statement(&mut self) -> Parsed<StmtKind> {
        Ok(match self.peek() {
            "{" => StmtKind::Block(self.block()?),
            "while" | "do" | "for" => StmtKind::Loop(Box::new(self.ghost_loop()?)),
            "break" => StmtKind::Break(self.jump_label()?),
            "continue" => StmtKind::Continue(self.jump_label()?),
            word @ ("switch" | "try" | "throw" | "synchronized" | "class") => {
                return Err(unsupported(self.here(), format!("`{word}` in ghost code")));
            }
            _ if self.eat(";") => StmtKind::Empty,
            _ if self.eat("if") => {
                let condition = self.condition()?;
                let then = Box::new(self.ghost_statement()?);
                let has_else = self.eat("else") || self.eat_ghost_else();
                let otherwise = if has_else {
                    Some(Box::new(self.ghost_statement()?))
                } else {
                    None
                };
                StmtKind::If {
                    condition,
                    then,
                    otherwise,
                }
            }
            _ if self.eat("return") => {
                let value = self.unless(";")?;
                self.expect(";")?;
                StmtKind::Return(value.map(|value| *value))
            }
            _ if self.ahead(1).text == ":" => {
                let label = self.name()?;
                self.bump();
                StmtKind::Labeled(label, Box::new(self.ghost_statement()?))
            }
            _ => {
                let kind = self.locals_or_effect()?;
                self.expect(";")?;
                kind
            }
        })
    }

    fn eat_ghost_else(&mut self) -> bool {
        self.ahead(1).text == "else" && self.eat("ghost") && self.eat("else")
    }

    fn jump_label(&mut self) -> Parsed<Option<Ident>> {
        self.bump();
        let label = if self.at_name() {
            Some(self.name()?)
        } else {
            None
        };
        self.expect(";")?;
        Ok(label)
    }

    fn condition(&mut self) -> Parsed<Expr> {
        self.expect("(")?;
        let condition = self.expr()?;
        self.expect(")")?;
        Ok(condition)
    }

    fn locals_or_effect(&mut self) -> Parsed<StmtKind> {
        let mut modifiers = Modifiers::default();
        if self.eat("final") {
            modifiers.insert(Modifier::Final);
        }
        let is_inferred = self.peek() == "var";
        let Some(mut ty) = self.attempt(|parser| parser.try_type().filter(|_| parser.at_name()))
        else {
            return effect(self.expr()?);
        };
        if is_inferred {
            ty.kind = TypeKind::Inferred;
        }
        self.separated(|parser| parser.declarator(&modifiers, &ty))
            .map(StmtKind::Local)
    }

    pub(super) fn declarator(&mut self, modifiers: &Modifiers, ty: &Type) -> Parsed<Local> {
        let name = self.name()?;
        let ty = self.dimensions(ty.clone());
        let init = if self.eat("=") {
            Some(self.initializer()?)
        } else {
            None
        };
        Ok(Local {
            modifiers: modifiers.clone(),
            ty,
            name,
            init,
        })
    }

    fn ghost_loop(&mut self) -> Parsed<Loop> {
        let header = if self.eat("while") {
            Some(LoopKind::While(self.condition()?))
        } else if self.eat("for") {
            Some(self.for_header()?)
        } else {
            self.expect("do")?;
            None
        };
        let before_clauses = self.at;
        let mut contract = self.loop_clauses()?.contract;
        // Unless a block follows, the clauses belong to an inner loop.
        if self.peek() != "{" {
            (self.at, contract) = (before_clauses, LoopContract::default());
        }
        let body = self.ghost_statement()?;
        let kind = match header {
            Some(kind) => kind,
            None => {
                self.expect("while")?;
                let condition = self.condition()?;
                self.expect(";")?;
                LoopKind::DoWhile(condition)
            }
        };
        Ok(Loop {
            kind,
            contract,
            body,
        })
    }

    fn for_header(&mut self) -> Parsed<LoopKind> {
        self.expect("(")?;
        let mut init = Vec::new();
        while self.peek() != ";" && (init.is_empty() || self.eat(",")) {
            let start = self.here();
            let mut kind = self.locals_or_effect()?;
            if let StmtKind::Local(locals) = &mut kind
                && matches!(locals.as_slice(), [Local { init: None, .. }])
                && self.eat(":")
            {
                let (variable, iterable) = (locals.remove(0), self.expr()?);
                self.expect(")")?;
                return Ok(LoopKind::ForEach { variable, iterable });
            }
            init.push(Stmt {
                kind,
                span: self.since(start),
            });
        }
        self.expect(";")?;
        let condition = self.unless(";")?.map(|condition| *condition);
        let update = self.bracketed([";", ")"], Self::expr)?;
        Ok(LoopKind::For {
            init,
            condition,
            update,
        })
    }
}

/// An expression as a statement. One with no effect is likely an `assert` that lost its keyword.
fn effect(expr: Expr) -> Parsed<StmtKind> {
    use UnaryOp::{PostDecrement, PostIncrement, PreDecrement, PreIncrement};
    match expr.kind {
        ExprKind::Assign(..)
        | ExprKind::Call(_)
        | ExprKind::New(_)
        | ExprKind::Unary(PreIncrement | PreDecrement | PostIncrement | PostDecrement, _) => {
            Ok(StmtKind::Expr(expr))
        }
        _ => Err(syntax_error(expr.span, "expected an assignment or a call")),
    }
}
