//! Operands: names, calls, sequences, quantifiers and the backslash words.

use super::{Parser, TokenKind, join, keywords};
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::syntax::ast::*;
use crate::syntax::{Parsed, literal, syntax_error, unsupported};

const PARENS: [&str; 2] = ["(", ")"];
const BRACES: [&str; 2] = ["{", "}"];

impl Parser<'_> {
    pub(super) fn postfix(&mut self) -> Parsed<Expr> {
        let start = self.here();
        let mut expr = self.primary()?;
        loop {
            let is_call = matches!(self.ahead(2).text, "(" | "@");
            let kind = match self.peek() {
                "." => self.selection(expr)?,
                "?." | "->" if is_call => {
                    let mut kind = self.selection(expr)?;
                    if let ExprKind::Call(call) = &mut kind {
                        call.is_null_safe = true;
                    }
                    kind
                }
                "[" => self.subscript(Box::new(expr))?,
                "++" => self.step(UnaryOp::PostIncrement, expr),
                "--" => self.step(UnaryOp::PostDecrement, expr),
                _ => return Ok(expr),
            };
            self.link()?;
            expr = Expr {
                kind,
                span: self.since(start),
            };
        }
    }

    fn step(&mut self, op: UnaryOp, operand: Expr) -> ExprKind {
        self.bump();
        ExprKind::Unary(op, Box::new(operand))
    }

    fn selection(&mut self, target: Expr) -> Parsed<ExprKind> {
        self.bump();
        let type_args = self.attempt(Self::try_type_args);
        let name = self.name()?;
        if type_args.is_some() || matches!(self.peek(), "(" | "@") {
            self.call(Some(target), type_args.unwrap_or_default(), name)
        } else {
            Ok(ExprKind::Field(Box::new(target), name))
        }
    }

    fn call(
        &mut self,
        target: Option<Expr>,
        type_args: Vec<Type>,
        mut name: Ident,
    ) -> Parsed<ExprKind> {
        let at_class = if self.eat("@") {
            Some(self.ty()?)
        } else {
            None
        };
        let mut args = self.bracketed(PARENS, Self::expr)?;
        // VerCors's `Value(x)` is `Perm(x, read)`.
        if target.is_none() && name.as_str() == "Value" && args.len() == 1 {
            name.text = "Perm".into();
            args.push(name_expr(Ident {
                text: "read".into(),
                span: name.span,
            }));
        }
        let ghost = self.ghost_args()?;
        Ok(ExprKind::Call(Box::new(Call {
            target,
            type_args,
            name,
            at_class,
            is_null_safe: false,
            args,
            ghost,
        })))
    }

    pub fn ghost_args(&mut self) -> Parsed<GhostArgs> {
        let mut ghost = GhostArgs::default();
        while self.ahead(1).text == "{" {
            if self.eat("given") {
                ghost.given.extend(self.bracketed(BRACES, |parser| {
                    let name = parser.name()?;
                    parser.expect("=")?;
                    Ok((name, parser.expr()?))
                })?);
            } else if self.eat("yields") {
                ghost.yields.extend(self.bracketed(BRACES, |parser| {
                    let target = parser.postfix()?;
                    parser.expect("=")?;
                    Ok((target, parser.name()?))
                })?);
            } else if matches!(self.peek(), "with" | "then") {
                return Err(self.misplaced("`given` or `yields`"));
            } else {
                break;
            }
        }
        Ok(ghost)
    }

    fn subscript(&mut self, seq: Box<Expr>) -> Parsed<ExprKind> {
        self.bump();
        let kind = if self.eat("*") {
            ExprKind::AllElements(seq)
        } else {
            match (self.unless("..")?, self.eat("..")) {
                (Some(index), false) => ExprKind::Index(seq, index),
                (from, _) => ExprKind::Slice {
                    seq,
                    from,
                    to: self.unless("]")?,
                },
            }
        };
        self.expect("]")?;
        Ok(kind)
    }

    /// An expression, unless `closer` comes first.
    pub(super) fn unless(&mut self, closer: &str) -> Parsed<Option<Box<Expr>>> {
        if self.peek() == closer {
            Ok(None)
        } else {
            Ok(Some(Box::new(self.expr()?)))
        }
    }

    fn primary(&mut self) -> Parsed<Expr> {
        let start = self.here();
        let token = self.ahead(0);
        let kind = match (token.kind, token.text) {
            (TokenKind::Number, text) => self.literal(literal::number(text))?,
            (TokenKind::Quoted, text) => self.literal(literal::quoted(text))?,
            (_, "null") => self.literal(Some(Literal::Null))?,
            (_, "true" | "false") => self.literal(Some(Literal::Bool(token.text == "true")))?,
            (_, "(") => return self.parenthesized(),
            (_, "{") if matches!(self.ahead(1).text, ":" | "::") => return self.trigger(),
            (_, "{") => return Err(unsupported(start, "a set or a range in braces")),
            (_, "[") => self.square()?,
            (_, "\\") => self.backslash_word()?,
            _ if self.eat("|") => {
                let seq = self.between_bars()?;
                self.expect("|")?;
                ExprKind::Length(Box::new(seq))
            }
            _ if self.eat("this") => ExprKind::This(None),
            _ if self.eat("super") => ExprKind::Super(None),
            _ if self.eat("_") => ExprKind::Wildcard,
            _ if self.eat("new") => self.creation()?,
            (_, "switch") => return Err(unsupported(start, "`switch` in a contract")),
            _ => self.named()?,
        };
        Ok(Expr {
            kind,
            span: self.since(start),
        })
    }

    fn literal(&mut self, value: Option<Literal>) -> Parsed<ExprKind> {
        let span = self.bump();
        value
            .map(ExprKind::Literal)
            .ok_or_else(|| syntax_error(span, "this literal is not valid"))
    }

    fn parenthesized(&mut self) -> Parsed<Expr> {
        self.expect("(")?;
        let inner = self.expr()?;
        self.expect(")")?;
        Ok(inner)
    }

    /// VerCors's `{: e :}` and `{:1: e :}`. Triggers are chosen without them.
    fn trigger(&mut self) -> Parsed<Expr> {
        self.at += 2;
        let is_option = |at: usize| {
            self.ahead(at).kind == TokenKind::Number || matches!(self.ahead(at).text, "<" | "<<")
        };
        let options = (0..4).take_while(|&at| is_option(at)).count();
        if self.ahead(options).text == ":" && self.ahead(options + 1).text != "}" {
            self.at += options + 1;
        }
        let inner = self.expr()?;
        self.expect(":")?;
        self.expect("}")?;
        Ok(inner)
    }

    /// `[a, b]`, `[t: T]` or `[p]P()`.
    fn square(&mut self) -> Parsed<ExprKind> {
        if self.ahead(1).text == "t" && self.ahead(2).text == ":" {
            self.at += 3;
            let element = self.ty()?;
            self.expect("]")?;
            return Ok(ExprKind::Seq(Some(Box::new(element)), Vec::new()));
        }
        let mut items = self.bracketed(["[", "]"], Self::expr)?;
        if items.len() == 1
            && self.at_operand()
            && let Some(share) = items.pop()
        {
            return Ok(ExprKind::Scaled(
                Box::new(share),
                Box::new(self.nested(Self::unary)?),
            ));
        }
        Ok(ExprKind::Seq(None, items))
    }

    fn named(&mut self) -> Parsed<ExprKind> {
        let is_collection = matches!(self.peek(), "seq" | "set" | "bag" | "map" | "tuple");
        if is_collection && let Some(mut elements) = self.attempt(Self::try_collection_type) {
            return match (elements.pop(), elements.is_empty()) {
                (Some(element), true) => Ok(ExprKind::Seq(
                    Some(Box::new(element)),
                    self.bracketed(BRACES, Self::expr)?,
                )),
                _ => Err(unsupported(self.here(), "a collection other than `seq<T>`")),
            };
        }
        let may_be_type = matches!(self.ahead(1).text, "." | "[");
        if may_be_type && let Some(kind) = self.attempt(Self::try_type_suffix) {
            return Ok(kind);
        }
        if !self.at_name() {
            return Err(self.expected("an expression"));
        }
        let name = self.name()?;
        if matches!(self.peek(), "(" | "@") {
            self.call(None, Vec::new(), name)
        } else {
            Ok(ExprKind::Name(name))
        }
    }

    /// The arguments of `seq<T>` before a `{`; none for the collections that are not supported.
    fn try_collection_type(&mut self) -> Option<Vec<Type>> {
        let is_seq = self.peek() == "seq";
        self.bump();
        let elements = self.try_type_args()?;
        (self.peek() == "{").then(|| if is_seq { elements } else { Vec::new() })
    }

    /// `C.class`, `C.this` or `C.super`.
    fn try_type_suffix(&mut self) -> Option<ExprKind> {
        let ty = Box::new(self.try_type()?);
        let kind = match self.eat(".").then(|| self.peek())? {
            "class" => ExprKind::ClassLiteral(ty),
            "this" => ExprKind::This(Some(ty)),
            "super" => ExprKind::Super(Some(ty)),
            _ => return None,
        };
        self.bump();
        Some(kind)
    }

    fn creation(&mut self) -> Parsed<ExprKind> {
        let mut ty = self
            .attempt(Self::try_element_type)
            .ok_or_else(|| self.expected("a type"))?;
        if self.peek() != "[" {
            let args = self.bracketed(PARENS, Self::expr)?;
            let ghost = self.ghost_args()?;
            let new = New {
                outer: None,
                type_args: Vec::new(),
                ty,
                args,
                body: None,
                ghost,
            };
            return Ok(ExprKind::New(Box::new(new)));
        }
        let mut lengths = Vec::new();
        while self.ahead(1).text != "]" && self.eat("[") {
            self.link()?;
            lengths.push(self.expr()?);
            self.expect("]")?;
            let span = ty.span;
            ty = Type {
                kind: TypeKind::Array(Box::new(ty)),
                span,
            };
        }
        let ty = Box::new(self.dimensions(ty));
        let init = if lengths.is_empty() {
            Some(Box::new(self.array_init()?))
        } else {
            None
        };
        Ok(ExprKind::NewArray { ty, lengths, init })
    }

    pub(super) fn initializer(&mut self) -> Parsed<Expr> {
        if self.peek() == "{" {
            self.nested(Self::array_init)
        } else {
            self.expr()
        }
    }

    fn array_init(&mut self) -> Parsed<Expr> {
        let start = self.here();
        let kind = ExprKind::ArrayInit(self.bracketed(BRACES, Self::initializer)?);
        Ok(Expr {
            kind,
            span: self.since(start),
        })
    }

    fn backslash_word(&mut self) -> Parsed<ExprKind> {
        let start = self.bump();
        let word = self.peek();
        if self.ahead(0).kind != TokenKind::Word {
            return Err(self.expected("a word such as `result` or `old` after `\\`"));
        }
        let span = start.to(self.bump());
        Ok(match word {
            "result" => ExprKind::Result,
            "count" => ExprKind::Count,
            "old" if self.peek() == "[" => return Err(unsupported(span, "`\\old` at a label")),
            "old" => ExprKind::Old(Box::new(self.parenthesized()?)),
            "typeof" => ExprKind::TypeOf(Box::new(self.parenthesized()?)),
            "length" => length_of(self.parenthesized()?, span).kind,
            "type" => {
                self.expect("(")?;
                let ty = self.ty()?;
                self.expect(")")?;
                ExprKind::TypeLiteral(Box::new(ty))
            }
            "array" => self.array_shape(span)?,
            "forall" if self.eat("*") => self.quantified(Quantifier::ForallStar)?,
            "forall" => self.quantified(Quantifier::Forall)?,
            "exists" => self.quantified(Quantifier::Exists)?,
            "Unfolding" | "unfolding" => self.unfolding(word, span)?,
            _ => return Err(unknown_backslash_word(word, span)),
        })
    }

    /// VerCors's `\array(a, n)` is `a != null && a.length == n`.
    fn array_shape(&mut self, span: Span) -> Parsed<ExprKind> {
        self.expect("(")?;
        let first = self.at;
        let array = self.expr()?;
        // Each one copies its array, so nesting them would double the tree at every level.
        if self.tokens[first..self.at]
            .windows(2)
            .any(|t| [t[0].text, t[1].text] == ["\\", "array"])
        {
            return Err(unsupported(span, "`\\array` inside `\\array`"));
        }
        self.expect(",")?;
        let length = self.expr()?;
        self.expect(")")?;
        let null = Expr {
            kind: ExprKind::Literal(Literal::Null),
            span,
        };
        let exists = join(BinaryOp::Ne, array.clone(), null);
        let fits = join(BinaryOp::Eq, length_of(array, span), length);
        Ok(join(BinaryOp::And, exists, fits).kind)
    }

    fn unfolding(&mut self, word: &str, span: Span) -> Parsed<ExprKind> {
        if word == "unfolding" {
            let message = "javac refuses `\\u` even in a comment";
            let warning = Diagnostic::warning(Code::Syntax, span, message);
            self.warnings.push(warning.with_help("write `\\Unfolding`"));
        }
        let instance = self.nested(Self::unary)?;
        if self.peek() != "\\" || self.ahead(1).text != "in" {
            return Err(self.expected("`\\in`"));
        }
        self.at += 2;
        Ok(ExprKind::Unfolding(
            Box::new(instance),
            Box::new(self.conditional()?),
        ))
    }

    fn quantified(&mut self, quantifier: Quantifier) -> Parsed<ExprKind> {
        let mut binders: Vec<Binder> = Vec::new();
        let mut bounds = Vec::new();
        while binders.is_empty() || self.eat(",") {
            let binder = self.next_binder(binders.last())?;
            // VerCors's `int i = from .. to`.
            if self.eat("=") {
                self.link()?;
                let variable = name_expr(binder.name.clone());
                bounds.push(join(BinaryOp::Le, self.expr()?, variable.clone()));
                self.expect("..")?;
                bounds.push(join(BinaryOp::Lt, variable, self.expr()?));
            }
            binders.push(binder);
        }
        self.expect(";")?;
        self.eat(";");
        let mut body = self.expr()?;
        // With no parentheses around the quantifier, this `;` may be the end of the clause.
        let next = self.ahead(1);
        let ends_clause = next.kind == TokenKind::End
            || next.text == "}"
            || (keywords::is_keyword(next.text) && !self.is_inside_parentheses());
        if !ends_clause && self.eat(";") {
            bounds.push(std::mem::replace(&mut body, self.expr()?));
        }
        let range = bounds
            .into_iter()
            .reduce(|left, right| join(BinaryOp::And, left, right));
        Ok(ExprKind::Quantified(Box::new(Quantified {
            quantifier,
            binders,
            range,
            body,
        })))
    }

    fn is_inside_parentheses(&self) -> bool {
        let mut depth = 0;
        self.tokens[self.at..].iter().any(|token| {
            depth += token.nesting();
            depth < 0 && token.text == ")"
        })
    }
}

fn name_expr(name: Ident) -> Expr {
    let span = name.span;
    Expr {
        kind: ExprKind::Name(name),
        span,
    }
}

fn length_of(array: Expr, span: Span) -> Expr {
    let length = Ident {
        text: "length".into(),
        span,
    };
    let span = span.to(array.span);
    Expr {
        kind: ExprKind::Field(Box::new(array), length),
        span,
    }
}

fn unknown_backslash_word(word: &str, span: Span) -> Box<Diagnostic> {
    let known = [
        "result",
        "count",
        "old",
        "typeof",
        "forall",
        "exists",
        "Unfolding",
    ];
    match known
        .iter()
        .find(|known| strsim::osa_distance(known, word) == 1)
    {
        Some(known) => {
            let error = syntax_error(span, format!("`\\{word}` is not a contract keyword"));
            Box::new(error.with_help(format!("did you mean `\\{known}`?")))
        }
        None => unsupported(span, format!("`\\{word}`")),
    }
}
