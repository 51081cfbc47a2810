//! Contract comments among the members of a class: clauses, modifiers and declarations.

use super::{Parser, keywords};
use crate::diagnostic::{Diagnostic, Span};
use crate::syntax::ast::*;
use crate::syntax::{Parsed, syntax_error, unsupported};

/// Something that a contract comment declares by itself.
pub enum Declaration {
    Member(Box<Member>),
    /// A member named `inv`: a predicate, or a static lock invariant.
    LockInvariant(Box<Member>),
}

/// What has been said about the declaration that comes next.
#[derive(Default)]
pub struct Prefix {
    pub clauses: Vec<Clause>,
    pub modifiers: Vec<(Modifier, Span)>,
    pub guards: Vec<Expr>,
    pub diagnostics: Vec<Diagnostic>,
    /// Where it starts.
    pub start: Option<Span>,
}

impl Prefix {
    /// Adds the modifiers that are `allowed` to `modifiers`, and reports the others.
    pub fn apply_modifiers(
        &mut self,
        allowed: &[Modifier],
        place: &str,
        modifiers: &mut Modifiers,
    ) {
        for (modifier, span) in self.modifiers.drain(..) {
            if allowed.contains(&modifier) {
                modifiers.insert(modifier);
            } else {
                self.diagnostics
                    .push(*unsupported(span, format!("this modifier on {place}")));
            }
        }
    }

    pub fn take_contract(&mut self) -> Contract {
        Contract {
            clauses: std::mem::take(&mut self.clauses),
        }
    }

    /// Its errors, with one for each kind of thing that nobody has taken.
    pub fn finish(mut self) -> Vec<Diagnostic> {
        let leftovers = [
            (
                self.clauses.first().map(|clause| clause.span),
                "a method or constructor",
            ),
            (
                self.guards.first().map(|guard| guard.span),
                "one final lock field",
            ),
            (
                self.modifiers.first().map(|&(_, span)| span),
                "a declaration",
            ),
        ];
        for (span, wanted) in leftovers {
            let message =
                || format!("this contract is attached to nothing: it must come before {wanted}");
            self.diagnostics
                .extend(span.map(|span| *syntax_error(span, message())));
        }
        self.diagnostics
    }
}

/// The start of a declaration, up to its keyword or type.
struct Head {
    modifiers: Modifiers,
    start: Span,
}

impl Parser<'_> {
    /// Reads the declarations, and leaves in `prefix` what is meant for the Java that follows.
    pub fn declarations(&mut self, prefix: &mut Prefix, found: &mut Vec<Declaration>) {
        while !self.is_done() {
            let start = self.at;
            self.links = 0;
            if self.eat(";") {
                continue;
            }
            prefix.start.get_or_insert(self.here());
            let known = found.len();
            let Err(error) = self.item(prefix, found) else {
                continue;
            };
            let is_bounded = self.recover(start);
            match found[known..].last_mut() {
                Some(Declaration::Member(member) | Declaration::LockInvariant(member)) => {
                    if !is_bounded {
                        prefix.diagnostics.push((*error).clone());
                    }
                    member.span = self.since(member.span);
                    member.contract_diagnostics.push(*error);
                }
                None => prefix.diagnostics.push(*error),
            }
        }
        prefix.diagnostics.append(&mut self.warnings);
    }

    fn item(&mut self, prefix: &mut Prefix, found: &mut Vec<Declaration>) -> Parsed<()> {
        if keywords::METHOD_CLAUSES.contains(&self.peek()) {
            return self.clause(&mut prefix.clauses);
        }
        if self.peek() == "guards" {
            prefix.guards.push(self.operand()?);
            return Ok(());
        }
        let mut head = Head {
            modifiers: Modifiers::default(),
            start: self.here(),
        };
        let mut has_java_modifier = false;
        let first = self.at;
        loop {
            if let Some(modifier) = keywords::contract_modifier(self.peek()) {
                prefix.modifiers.push((modifier, self.here()));
            } else if let Some(modifier) = keywords::java_modifier(self.peek()) {
                head.modifiers.insert(modifier);
                has_java_modifier = true;
            } else if !keywords::IDLE_MODIFIERS.contains(&self.peek()) {
                break;
            }
            self.bump();
        }
        let has = |wanted| {
            prefix
                .modifiers
                .iter()
                .any(|&(modifier, _)| modifier == wanted)
        };
        let word = self.peek();
        let ends_modifiers =
            matches!(word, "" | ";" | "guards") || keywords::METHOD_CLAUSES.contains(&word);
        match word {
            "resource" | "group" | "axiom" => self.predicate(head, prefix, found),
            "lock_invariant" => self.lock_invariant(head, prefix, found),
            _ if ends_modifiers && self.at > first && !has_java_modifier => Ok(()),
            _ if keywords::is_keyword(word) || !(has(Modifier::Ghost) || has(Modifier::Pure)) => {
                Err(self
                    .misplaced("a clause such as `requires`, or a declaration such as `resource`"))
            }
            _ => self.typed_declaration(head, prefix, found),
        }
    }

    fn clause(&mut self, clauses: &mut Vec<Clause>) -> Parsed<()> {
        let (word, start) = (self.peek(), self.here());
        let kind = match word {
            "requires" => ClauseKind::Requires(self.operand()?),
            "ensures" => ClauseKind::Ensures(self.operand()?),
            "context" => ClauseKind::Context(self.operand()?),
            "context_everywhere" => ClauseKind::ContextEverywhere(self.operand()?),
            "signals" => self.signals()?,
            "decreases" => {
                if self.ahead(1).text == "assume" {
                    return Err(unsupported(start, "`decreases assume`"));
                }
                ClauseKind::Decreases(self.bracketed(["decreases", ";"], Self::expr)?)
            }
            _ => {
                self.bump();
                let kind = if word == "given" {
                    ClauseKind::Given
                } else {
                    ClauseKind::Yields
                };
                let mut last = None;
                while last.is_none() || self.eat(",") {
                    let binder = self.next_binder(last.as_ref())?;
                    clauses.push(Clause {
                        kind: kind(binder.clone()),
                        span: self.since(start),
                    });
                    last = Some(binder);
                }
                return self.expect(";");
            }
        };
        clauses.push(Clause {
            kind,
            span: self.since(start),
        });
        Ok(())
    }

    fn signals(&mut self) -> Parsed<ClauseKind> {
        self.bump();
        self.expect("(")?;
        let ty = self.ty()?;
        let name = if self.at_name() {
            Some(self.name()?)
        } else {
            None
        };
        self.expect(")")?;
        let formula = if self.eat(";") {
            Expr {
                kind: ExprKind::Literal(Literal::Bool(true)),
                span: self.previous(),
            }
        } else {
            self.terminated()?
        };
        Ok(ClauseKind::Signals { ty, name, formula })
    }

    /// Makes a member that uses `prefix` up.
    fn member(
        &mut self,
        mut head: Head,
        prefix: &mut Prefix,
        name: Ident,
        kind: MemberKind,
    ) -> Box<Member> {
        let mut prefix = std::mem::take(prefix);
        for (modifier, _) in prefix.modifiers.drain(..) {
            head.modifiers.insert(modifier);
        }
        Box::new(Member {
            kind,
            name,
            modifiers: head.modifiers,
            span: self.since(prefix.start.unwrap_or(head.start)),
            contract_diagnostics: prefix.finish(),
            body_diagnostics: std::mem::take(&mut self.warnings),
        })
    }

    /// Stands in for what could not be read, and keeps the first error for the caller.
    fn or_error(&self, expr: Parsed<Expr>, outcome: &mut Parsed<()>) -> Expr {
        expr.unwrap_or_else(|error| {
            let span = error.span;
            if outcome.is_ok() {
                *outcome = Err(error);
            }
            Expr {
                kind: ExprKind::Error,
                span,
            }
        })
    }

    /// `= F;`, or `;` for something abstract.
    fn definition(&mut self, outcome: &mut Parsed<()>) -> Option<Expr> {
        if outcome.is_ok() && self.eat(";") {
            return None;
        }
        let body = outcome
            .clone()
            .and_then(|()| self.expect("="))
            .and_then(|()| self.terminated());
        Some(self.or_error(body, outcome))
    }

    fn predicate(
        &mut self,
        head: Head,
        prefix: &mut Prefix,
        found: &mut Vec<Declaration>,
    ) -> Parsed<()> {
        let word = self.peek();
        self.bump();
        if word == "group" {
            self.eat("resource");
        }
        let name = self.name()?;
        if word == "axiom" && self.peek() != "(" {
            return Err(unsupported(
                name.span,
                "an axiom with no name and parameters",
            ));
        }
        let (params, mut outcome) = split(self.bracketed(["(", ")"], Self::binder));
        let body = self.definition(&mut outcome);
        let kind = if word == "axiom" {
            let body = body.ok_or_else(|| syntax_error(name.span, "an axiom needs `= formula`"));
            MemberKind::Axiom(Axiom {
                params,
                body: self.or_error(body, &mut outcome),
            })
        } else {
            MemberKind::Predicate(Predicate {
                is_group: word == "group",
                params,
                body,
            })
        };
        found.push(Declaration::Member(self.member(head, prefix, name, kind)));
        outcome
    }

    fn lock_invariant(
        &mut self,
        head: Head,
        prefix: &mut Prefix,
        found: &mut Vec<Declaration>,
    ) -> Parsed<()> {
        let name = Ident {
            text: "inv".into(),
            span: self.here(),
        };
        let mut outcome = Ok(());
        let body = self.operand();
        let body = self.or_error(body, &mut outcome);
        let kind = if head.modifiers.has(Modifier::Static) {
            MemberKind::StaticLockInvariant(body)
        } else {
            MemberKind::Predicate(Predicate {
                is_group: false,
                params: Vec::new(),
                body: Some(body),
            })
        };
        // Modifiers before it, such as `code_safe_math`, are meant for the class.
        if prefix.start == Some(head.start) {
            prefix.start = None;
        }
        found.push(Declaration::LockInvariant(self.member(
            head,
            &mut Prefix::default(),
            name,
            kind,
        )));
        outcome
    }

    /// A spec function, a ghost method or ghost fields.
    fn typed_declaration(
        &mut self,
        mut head: Head,
        prefix: &mut Prefix,
        found: &mut Vec<Declaration>,
    ) -> Parsed<()> {
        let type_params = self.type_params()?;
        let result = self.ty()?;
        if self.ahead(1).text != "(" {
            return self.ghost_fields(head, result, prefix, found);
        }
        let name = self.name()?;
        let (params, mut outcome) = split(self.bracketed(["(", ")"], Self::binder));
        let contract = prefix.take_contract();
        let is_pure = prefix
            .modifiers
            .iter()
            .any(|&(modifier, _)| modifier == Modifier::Pure);
        let kind = if is_pure && self.peek() != "{" {
            let body = self.definition(&mut outcome);
            MemberKind::Function(Function {
                type_params,
                result,
                params,
                contract,
                body,
            })
        } else {
            head.modifiers.insert(Modifier::Ghost);
            let body = self.ghost_body(&mut outcome);
            let param = |Binder { ty, name }| Param {
                modifiers: Modifiers::default(),
                ty,
                name,
                is_varargs: false,
            };
            let params = params.into_iter().map(param).collect();
            let (kind, throws) = (MethodKind::Method, Vec::new());
            MemberKind::Method(Method {
                kind,
                type_params,
                result,
                params,
                throws,
                contract,
                body,
            })
        };
        found.push(Declaration::Member(self.member(head, prefix, name, kind)));
        outcome
    }

    fn ghost_body(&mut self, outcome: &mut Parsed<()>) -> Option<Block> {
        if outcome.is_ok() && self.eat(";") {
            return None;
        }
        Some(
            outcome
                .clone()
                .and_then(|()| self.block())
                .unwrap_or_else(|error| {
                    let span = error.span;
                    *outcome = Err(error);
                    Block {
                        stmts: vec![Stmt {
                            kind: StmtKind::Error,
                            span,
                        }],
                        span,
                    }
                }),
        )
    }

    fn ghost_fields(
        &mut self,
        mut head: Head,
        ty: Type,
        prefix: &mut Prefix,
        found: &mut Vec<Declaration>,
    ) -> Parsed<()> {
        let locals = self.separated(|parser| parser.declarator(&Modifiers::default(), &ty))?;
        let outcome = self.expect(";");
        prefix.apply_modifiers(&[Modifier::Ghost], "a field", &mut head.modifiers);
        for Local { ty, name, init, .. } in locals {
            let head = Head {
                modifiers: head.modifiers.clone(),
                start: head.start,
            };
            let kind = MemberKind::Field(Field {
                ty,
                init,
                guards: None,
            });
            found.push(Declaration::Member(self.member(head, prefix, name, kind)));
        }
        outcome
    }
}

fn split<T: Default>(parsed: Parsed<T>) -> (T, Parsed<()>) {
    match parsed {
        Ok(value) => (value, Ok(())),
        Err(error) => (T::default(), Err(error)),
    }
}
