//! The state of lowering one member, and the means to emit commands.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::statement::Jump;
use super::term::Context;
use crate::diagnostic::{Assumption, Code, Diagnostic, Span};
use crate::ir::{
    self, Atom, Block, ClassId, ClassKind, Command, CommandKind, Constant, FieldId, Formula,
    IntegerMode, Label, MemberId, Op, UnknownCall, Var, Variable,
};
use crate::resolve::{Entry, Local, Scope, Table, Ty};
use crate::syntax::ast;

pub type Lowered<T> = Result<T, Box<Diagnostic>>;

pub fn type_error<T>(span: Span, message: impl Into<String>) -> Lowered<T> {
    Err(Box::new(Diagnostic::error(Code::Type, span, message)))
}

/// `what` completes the sentence "... is not supported".
pub fn unsupported<T>(span: Span, what: impl AsRef<str>) -> Lowered<T> {
    let message = format!("{} is not supported", what.as_ref());
    Err(Box::new(Diagnostic::error(
        Code::Unsupported,
        span,
        message,
    )))
}

/// What a declaration hands down to those inside it.
#[derive(Clone, Copy)]
pub struct Settings {
    pub integers: IntegerMode,
    pub is_trusted: bool,
}

/// Finished declarations, still under the table's ids.
#[derive(Default)]
pub struct Output {
    pub classes: Vec<(ClassId, ir::Class)>,
    pub fields: Vec<(FieldId, ir::Field)>,
    pub members: Vec<(MemberId, ir::Member)>,
    pub diagnostics: Vec<Diagnostic>,
}

impl Output {
    pub fn append(&mut self, mut other: Output) {
        self.classes.append(&mut other.classes);
        self.fields.append(&mut other.fields);
        self.members.append(&mut other.members);
        self.diagnostics.append(&mut other.diagnostics);
    }
}

/// The result of an expression of Java code. Its atom is a constant only if the expression is one.
#[derive(Clone)]
pub struct Value {
    pub atom: Atom,
    pub ty: Ty,
}

impl Value {
    pub fn constant(constant: Constant, ty: Ty) -> Value {
        let atom = Atom::Constant(constant);
        Value { atom, ty }
    }

    pub fn var(var: Var, ty: Ty) -> Value {
        let atom = Atom::Var(var);
        Value { atom, ty }
    }

    pub fn void() -> Value {
        Value::constant(Constant::Null, Ty::Void)
    }

    pub fn as_constant(&self) -> Option<&Constant> {
        match &self.atom {
            Atom::Constant(constant) => Some(constant),
            Atom::Var(_) => None,
        }
    }
}

pub const NULL: Atom = Atom::Constant(Constant::Null);

pub fn boolean(value: bool) -> Atom {
    Atom::Constant(Constant::Bool(value))
}

pub fn integer(value: i128) -> Atom {
    Atom::Constant(Constant::Int(value))
}

/// What the context expects of an expression. It guides inference and converts nothing.
#[derive(Clone, Copy)]
pub enum Target<'t> {
    None,
    /// An argument of a call whose method has yet to be chosen.
    Argument,
    Type(&'t Ty),
}

/// What `return` does.
pub struct Returns {
    pub ty: Ty,
    /// For a lambda, what inference expects, which may be narrower than `ty`.
    pub expected: Ty,
    pub seen: Vec<Ty>,
}

pub struct Lowerer<'a> {
    pub table: &'a Table<'a>,
    pub member: MemberId,
    /// The class of `Var::THIS`.
    pub class: ClassId,
    pub is_static: bool,
    pub settings: Settings,
    pub scope: Scope,
    pub variables: Vec<Variable>,
    pub block: Block,
    pub labels: u32,
    pub jumps: Vec<Jump<'a>>,
    /// `None` where `return` may not stand.
    pub returns: Option<Returns>,
    /// The names that the body assigns anywhere.
    pub assigned: FxHashSet<&'a str>,
    /// The names that the current expression assigns, so that reads of them must be copied.
    pub assigned_in_expression: FxHashSet<&'a str>,
    /// The variables that are not effectively final.
    pub mutable: FxHashSet<Var>,
    pub givens: Vec<Var>,
    /// The declared type of each quantified variable, `given` and `yields`.
    pub logical_types: FxHashMap<Var, Ty>,
    pub is_ghost: bool,
    pub context: Context,
    /// The variable of each occurrence of `read`.
    pub read_shares: FxHashMap<Span, Var>,
    /// The `context_everywhere` clauses.
    pub everywhere: Vec<Formula>,
    /// `\count`, and whether it has been used.
    pub counter: Option<(Var, bool)>,
    /// An argument could not be lowered without knowing its parameter's type.
    pub needs_target: bool,
    /// The calls and diamonds whose type is inferred, and whether it is a bare type parameter.
    pub inferred_calls: FxHashMap<Span, bool>,
    /// The anonymous classes that an earlier constructor made for the field initialisers.
    pub shared_classes: Vec<ClassId>,
    pub diagnostics: Vec<Diagnostic>,
    pub assumptions: Vec<Assumption>,
    pub is_broken: bool,
    pub output: Output,
}

/// A point to which a trial can be undone.
pub struct Mark {
    lengths: [usize; 7],
}

impl<'a> Lowerer<'a> {
    pub fn for_member(table: &'a Table<'a>, id: MemberId, settings: Settings) -> Self {
        let member = table.member(id);
        Lowerer {
            member: id,
            is_static: member.is_static,
            scope: member.scope.clone(),
            ..Lowerer::for_class(table, member.class, settings)
        }
    }

    /// For the expressions that hang off a class or a field.
    pub fn for_class(table: &'a Table<'a>, class: ClassId, settings: Settings) -> Self {
        let this = Variable {
            name: "this".into(),
            ty: ir::Type::Class(class),
            arguments: Vec::new(),
        };
        Lowerer {
            table,
            member: MemberId(u32::MAX),
            class,
            is_static: false,
            settings,
            scope: table.body_scope(class),
            variables: vec![this],
            block: Vec::new(),
            labels: 0,
            jumps: Vec::new(),
            returns: None,
            assigned: FxHashSet::default(),
            assigned_in_expression: FxHashSet::default(),
            mutable: FxHashSet::default(),
            givens: Vec::new(),
            logical_types: FxHashMap::default(),
            is_ghost: false,
            context: Context::default(),
            read_shares: FxHashMap::default(),
            everywhere: Vec::new(),
            counter: None,
            needs_target: false,
            inferred_calls: FxHashMap::default(),
            shared_classes: Vec::new(),
            diagnostics: Vec::new(),
            assumptions: Vec::new(),
            is_broken: false,
            output: Output::default(),
        }
    }

    /// The class in whose text the code stands.
    pub fn lexical_class(&self) -> ClassId {
        let class = self.table.class(self.class);
        match (class.kind, class.outer) {
            (ClassKind::Lambda, Some(outer)) => outer,
            _ => self.class,
        }
    }

    pub fn has_this(&self) -> bool {
        let class = self.table.class(self.class);
        !self.is_static && (class.kind != ClassKind::Lambda || class.has_outer_instance)
    }

    /// Drops what may be only the echo of code that could not be read or lowered.
    pub fn report(&mut self, diagnostic: Diagnostic) {
        let mut errors = self.diagnostics.iter().filter(|known| known.is_error());
        let is_echo = errors.any(|known| {
            known.code != Code::Type || diagnostic.code != Code::Type || *known == diagnostic
        });
        if !is_echo {
            self.diagnostics.push(diagnostic);
        }
    }

    pub fn recover(&mut self, result: Lowered<()>) {
        if let Err(diagnostic) = result {
            self.report(*diagnostic);
        }
    }

    /// Reports a failure in something that other members rely on.
    pub fn or_broken<T>(&mut self, result: Lowered<T>) -> Option<T> {
        result
            .map_err(|diagnostic| {
                self.is_broken = true;
                self.report(*diagnostic);
            })
            .ok()
    }

    pub fn variable(&mut self, name: &str, ty: ir::Type) -> Var {
        self.variables.push(Variable {
            name: name.into(),
            ty,
            arguments: Vec::new(),
        });
        Var(self.variables.len() as u32 - 1)
    }

    pub fn erase(&self, ty: &Ty, is_ghost: bool) -> ir::Type {
        match is_ghost {
            true => self.table.erase_logical(ty),
            false => self.table.erase(ty),
        }
    }

    pub fn temporary(&mut self, ty: &Ty) -> Var {
        self.variable("", self.erase(ty, self.is_ghost))
    }

    /// A new variable, not yet in scope.
    pub fn local(&mut self, name: &str, ty: Ty, is_ghost: bool) -> Local {
        let var = self.variable(name, self.erase(&ty, is_ghost));
        if self.assigned.contains(name) {
            self.mutable.insert(var);
        }
        Local {
            name: name.into(),
            ty,
            member: self.member,
            var,
            entry: None,
            constant: None,
            is_ghost,
        }
    }

    pub fn bind(&mut self, local: Local) -> Var {
        let var = local.var;
        self.bind_all(&[Arc::new(local)]);
        var
    }

    pub fn bind_all(&mut self, locals: &[Arc<Local>]) {
        for local in locals.iter().filter(|local| local.name != "_") {
            self.scope = self.scope.with(Entry::Local(local.clone()));
        }
    }

    pub fn resolve(&self, ty: &ast::Type) -> Ty {
        self.table.resolve_type(ty, &self.scope)
    }

    pub fn label(&mut self) -> Label {
        self.labels += 1;
        Label(self.labels - 1)
    }

    pub fn emit(&mut self, kind: CommandKind, span: Span) {
        self.block.push(Command { kind, span });
    }

    pub fn op(&mut self, op: Op, operands: Vec<Atom>, ty: Ty, span: Span) -> Value {
        let target = self.temporary(&ty);
        self.emit(CommandKind::Op(target, op, operands), span);
        Value::var(target, ty)
    }

    pub fn arbitrary(&mut self, ty: Ty, span: Span) -> Value {
        self.op(Op::Arbitrary(self.table.erase(&ty)), Vec::new(), ty, span)
    }

    pub fn copy(&mut self, value: Value, span: Span) -> Value {
        let target = self.temporary(&value.ty);
        self.emit(CommandKind::Copy(target, value.atom), span);
        Value::var(target, value.ty)
    }

    /// An atom that keeps its value while statements run.
    pub fn stable(&mut self, value: Value, span: Span) -> Value {
        match value.atom {
            Atom::Var(var) if self.mutable.contains(&var) => self.copy(value, span),
            _ => value,
        }
    }

    pub fn non_null(&mut self, value: Value, span: Span) -> Value {
        self.op(Op::NonNull, vec![value.atom], value.ty, span)
    }

    pub fn is_null(&mut self, atom: Atom, span: Span) -> Atom {
        self.op(Op::Same, vec![atom, NULL], Ty::BOOLEAN, span).atom
    }

    pub fn unknown(
        &mut self,
        name: String,
        receiver: Option<Atom>,
        arguments: Vec<Atom>,
        span: Span,
    ) -> Value {
        let target = self.temporary(&Ty::Unknown);
        let call = UnknownCall {
            name,
            receiver,
            arguments,
            allocates: false,
        };
        self.emit(CommandKind::Unknown(Some(target), Box::new(call)), span);
        Value::var(target, Ty::Unknown)
    }

    /// Collects the commands that `lower` emits, in a scope of their own.
    pub fn nested<T>(
        &mut self,
        lower: impl FnOnce(&mut Self) -> Lowered<T>,
    ) -> Lowered<(Block, T)> {
        let outer = std::mem::take(&mut self.block);
        let result = self.scoped(lower);
        let mut inner = std::mem::replace(&mut self.block, outer);
        inner.shrink_to_fit();
        Ok((inner, result?))
    }

    pub fn nested_block(&mut self, lower: impl FnOnce(&mut Self) -> Lowered<()>) -> Lowered<Block> {
        Ok(self.nested(lower)?.0)
    }

    pub fn scoped<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        let scope = self.scope.clone();
        let result = lower(self);
        self.scope = scope;
        result
    }

    pub fn mark(&self) -> Mark {
        let output = &self.output;
        Mark {
            lengths: [
                self.variables.len(),
                self.diagnostics.len(),
                self.assumptions.len(),
                output.classes.len(),
                output.fields.len(),
                output.members.len(),
                output.diagnostics.len(),
            ],
        }
    }

    pub fn undo(&mut self, mark: Mark) {
        let [
            variables,
            diagnostics,
            assumptions,
            classes,
            fields,
            members,
            errors,
        ] = mark.lengths;
        self.variables.truncate(variables);
        self.mutable.retain(|var| (var.0 as usize) < variables);
        self.read_shares
            .retain(|_, var| (var.0 as usize) < variables);
        self.diagnostics.truncate(diagnostics);
        self.assumptions.truncate(assumptions);
        self.output.classes.truncate(classes);
        self.output.fields.truncate(fields);
        self.output.members.truncate(members);
        self.output.diagnostics.truncate(errors);
    }

    /// Lowers something only to learn about it.
    pub fn trial<T>(&mut self, lower: impl FnOnce(&mut Self) -> Lowered<T>) -> Lowered<T> {
        let mark = self.mark();
        let result = self.nested(lower);
        self.undo(mark);
        Ok(result?.1)
    }
}
