//! One member: its signature, contract and body.

use std::panic::{AssertUnwindSafe, catch_unwind};

use super::formula::star;
use super::lowerer::{Lowered, Lowerer, Output, Returns, Settings, type_error};
use super::term::Context;
use super::walk::{self, Node};
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::ir::{
    self, Atom, Body, ClassId, CommandKind, Constant, FieldKind, FormulaKind, IntegerMode,
    MemberId, MemberKind, Var,
};
use crate::resolve::{MemberInfo, Parameter, Source, Table, Ty};
use crate::syntax::ast::{self, Modifier, StmtKind};

pub fn is_trusted(modifiers: &ast::Modifiers) -> bool {
    let suppressed = modifiers
        .annotation("SuppressWarnings")
        .into_iter()
        .flat_map(ast::Annotation::strings);
    modifiers.has(Modifier::Trusted)
        || suppressed
            .into_iter()
            .any(|warning| warning.as_str() == "jverify")
}

impl Settings {
    pub fn under(self, modifiers: &ast::Modifiers) -> Settings {
        let modes = [
            (Modifier::CodeJavaMath, IntegerMode::Java),
            (Modifier::CodeSafeMath, IntegerMode::Checked),
            (Modifier::CodeBigintMath, IntegerMode::Unbounded),
        ];
        Settings {
            integers: modes
                .iter()
                .find(|mode| modifiers.has(mode.0))
                .map_or(self.integers, |mode| mode.1),
            is_trusted: self.is_trusted || is_trusted(modifiers),
        }
    }
}

/// `shared_classes` are the anonymous classes that earlier constructors made.
pub fn lower<'a>(
    table: &'a Table<'a>,
    id: MemberId,
    settings: Settings,
    shared_classes: Vec<ClassId>,
) -> Output {
    let info = table.member(id);
    let settings = info
        .syntax()
        .map_or(settings, |syntax| settings.under(&syntax.modifiers));
    let lowered = catch_unwind(AssertUnwindSafe(|| {
        let mut lowerer = Lowerer {
            shared_classes,
            ..Lowerer::for_member(table, id, settings)
        };
        let mut member = outline(table, id, settings);
        lowerer.fill(&mut member);
        lowerer.finish_member(member)
    }));
    lowered.unwrap_or_else(|_| {
        let mut lowerer = Lowerer::for_member(table, id, settings);
        let mut member = outline(table, id, settings);
        lowerer.declare_signature(&mut member);
        let message = "jverify failed while lowering this member; please report it";
        lowerer.or_broken::<()>(Err(Box::new(Diagnostic::error(
            Code::Unsupported,
            info.name_span,
            message,
        ))));
        lowerer.finish_member(member)
    })
}

/// A member with no variables, contract or body. Its signature lacks the name of its class.
pub fn outline(table: &Table, id: MemberId, settings: Settings) -> ir::Member {
    let info = table.member(id);
    let (name, signature) = names(table, info);
    let is_written = info.syntax().is_some()
        || matches!(info.source, Source::Lambda | Source::StaticInitializer);
    ir::Member {
        name,
        signature,
        span: extent(info),
        name_span: info.name_span,
        class: info.class,
        kind: match info.kind {
            MemberKind::Predicate { .. } => MemberKind::Predicate {
                is_group: is_group(table, id),
            },
            kind => kind,
        },
        visibility: info.visibility,
        is_static: info.is_static,
        is_abstract: info.is_abstract,
        is_synchronized: info.has(Modifier::Synchronized),
        is_pure: table.is_pure(id),
        is_trusted: settings.is_trusted,
        is_implicit: !is_written,
        enclosing: None,
        integers: settings.integers,
        variables: Vec::new(),
        parameters: Vec::new(),
        behaviour: None,
        annotations: info
            .syntax()
            .filter(|_| !table.is_library(info.class))
            .map_or(Vec::new(), |syntax| {
                table.annotations(&syntax.modifiers, &info.scope)
            }),
        result: None,
        throws: info
            .throws
            .iter()
            .flat_map(|ty| table.classes_of(&table.raw(ty)))
            .collect(),
        // Nothing calls a compiled method for which a stub speaks, so it must not hide that stub.
        overrides: if table.specified(id) == id {
            table.overrides(id).to_vec()
        } else {
            Vec::new()
        },
        contract: None,
        guarded_by: None,
        body: Body::None,
        definition: None,
        diagnostics: Vec::new(),
        is_broken: false,
        assumptions: Vec::new(),
    }
}

fn names(table: &Table, info: &MemberInfo) -> (String, String) {
    let types: Vec<String> = info
        .parameters
        .iter()
        .map(|parameter| table.describe(&parameter.ty))
        .collect();
    let signature = match info.kind {
        MemberKind::Guards(_) => format!("{}.<guards>", info.name),
        MemberKind::ClassInvariant => "<static lock_invariant>".into(),
        MemberKind::StaticInitializer => info.name.into(),
        _ => format!("{}({})", info.name, types.join(", ")),
    };
    (info.name.into(), signature)
}

/// Of an invariant in several parts, only the first: other members may stand between them.
fn extent(info: &MemberInfo) -> Span {
    info.syntax().map_or(info.name_span, |syntax| syntax.span)
}

fn is_group(table: &Table, id: MemberId) -> bool {
    let info = table.member(id);
    let is_post_join =
        info.name == "postJoin" && table.is_subclass(info.class, table.known().runnable);
    let mut all = std::iter::once(&id).chain(table.overrides(id));
    is_post_join || all.any(|&id| table.member(id).kind == MemberKind::Predicate { is_group: true })
}

impl<'a> Lowerer<'a> {
    pub fn finish_member(mut self, mut member: ir::Member) -> Output {
        if matches!(member.body, Body::Code(_)) {
            self.assume_nothing_hidden(member.name_span);
        }
        self.assumptions.sort();
        self.assumptions.dedup();
        member.variables = self.variables;
        member.variables.shrink_to_fit();
        if let Some(contract) = &mut member.contract {
            for formula in [&mut contract.requires, &mut contract.ensures] {
                if let FormulaKind::Star(parts) = &mut formula.kind {
                    parts.shrink_to_fit();
                }
            }
        }
        member.diagnostics = self.diagnostics;
        member.assumptions = self.assumptions;
        member.is_broken = self.is_broken;
        self.output.members.insert(0, (self.member, member));
        self.output
    }

    fn fill(&mut self, member: &mut ir::Member) {
        let info = self.table.member(self.member);
        self.note_erased_results();
        match &info.source {
            Source::Method(syntax, method) => {
                self.take_diagnostics(syntax);
                self.begin(member, method.body.as_ref().map(Node::Block));

                if let Some(body) = &method.body {
                    self.method_body(member, body);
                }
                if self.table.is_library(info.class) && !info.is_logical() {
                    let declared = self.declare_behaviour(member);
                    self.or_broken(declared);
                }
            }
            Source::Function(syntax, function) => {
                self.take_diagnostics(syntax);
                self.is_broken |= syntax.body_is_broken();
                self.begin(member, None);
                self.context.lacks_old_state = true;
                let definition = function
                    .body
                    .as_ref()
                    .map(|body| self.term_as(body, &info.result));
                member.definition = definition.and_then(|definition| self.or_broken(definition));
            }
            Source::Formula(parts) => self.formula_member(member, parts),
            Source::Lambda => unreachable!("a lambda is lowered where it stands"),
            _ => self.implicit_member(member),
        }
    }

    fn take_diagnostics(&mut self, syntax: &ast::Member) {
        self.diagnostics.extend(
            syntax
                .contract_diagnostics
                .iter()
                .chain(&syntax.body_diagnostics)
                .cloned(),
        );
        self.is_broken |= syntax.contract_is_broken();
    }

    /// Makes the variables of the parameters and the result.
    fn declare_signature(&mut self, member: &mut ir::Member) {
        let info = self.table.member(self.member);
        for parameter in &info.parameters {
            let var = self.variable(parameter.name, self.erase(&parameter.ty, info.is_logical()));
            member.parameters.push(var);
        }
        member.result = (info.result != Ty::Void)
            .then(|| self.variable("\\result", self.erase(&info.result, info.is_logical())));
    }

    fn declare_value_arguments(&mut self, member: &ir::Member) {
        let info = self.table.member(self.member);
        let result = match info.source {
            Source::Method(_, method) => Some(&method.result),
            Source::Function(_, function) => Some(&function.result),
            Source::Accessor(field) => self.table.field(field).written_type,
            _ => None,
        };
        let written = info
            .parameters
            .iter()
            .map(|parameter| parameter.written_type)
            .chain([result]);
        for (var, ty) in member.parameters.iter().chain(&member.result).zip(written) {
            let arguments = ty.map_or(Ok(Vec::new()), |ty| self.value_arguments(ty));
            self.variables[var.0 as usize].arguments =
                self.or_broken(arguments).unwrap_or_default();
        }
    }

    /// Lowers everything but the body, and brings the parameters into scope for it.
    pub fn begin(&mut self, member: &mut ir::Member, body: Option<Node<'a>>) {
        let info = self.table.member(self.member);
        self.declare_signature(member);
        let entry = member.parameters.clone();
        self.scoped(|this| {
            this.bind_parameters(info, &entry, &entry);
            this.declare_value_arguments(member);
            let modifiers = info
                .syntax()
                .filter(|_| !info.is_logical())
                .map(|syntax| &syntax.modifiers);
            let lock = modifiers.map_or(Ok(None), |modifiers| this.guarded_by(modifiers, None));
            member.guarded_by = this.or_broken(lock).flatten();
        });
        if let Some(body) = body {
            walk::collect_assigned(body, None, &mut self.assigned);
        }
        let copy = |(parameter, &var): (&Parameter, &Var)| {
            if !self.assigned.contains(parameter.name) {
                return var;
            }
            let working = Var(self.variables.len() as u32);
            self.variables.push(self.variables[var.0 as usize].clone());
            self.mutable.insert(working);
            self.emit(CommandKind::Copy(working, Atom::Var(var)), info.name_span);
            working
        };
        let working: Vec<Var> = info.parameters.iter().zip(&entry).map(copy).collect();
        if !matches!(info.source, Source::Formula(_)) {
            member.contract = self.contract(member, &working);
        }
        self.bind_parameters(info, &working, &entry);
    }

    fn method_body(&mut self, member: &mut ir::Member, body: &'a ast::Block) {
        let info = self.table.member(self.member);
        self.is_ghost = info.kind == MemberKind::GhostMethod;
        if member.is_pure {
            member.definition = self.definition(body, &info.result);
        }
        if self.table.is_library(info.class) {
            return;
        }
        self.returns = Some(Returns {
            ty: info.result.clone(),
            expected: info.result.clone(),
            seen: Vec::new(),
        });
        let start = self.block.len();
        match info.kind {
            MemberKind::Constructor => self.constructor_body(Some(body)),
            _ => self.statements(&body.stmts),
        }
        if member.is_synchronized {
            let monitor = if info.is_static {
                Atom::Constant(Constant::Class(info.class))
            } else {
                Atom::Var(Var::THIS)
            };
            let commands = self.block.split_off(start);
            self.hold_monitor(monitor, commands, info.name_span, body.span);
        }
        self.block.shrink_to_fit();
        member.body = Body::Code(std::mem::take(&mut self.block));
    }

    /// The value of a pure method whose body is one `return`, perhaps after hints.
    fn definition(&mut self, body: &ast::Block, ty: &Ty) -> Option<ir::Expr> {
        let is_hint = |s: &&ast::Stmt| {
            matches!(
                s.kind,
                StmtKind::Assert(_) | StmtKind::Fold(_) | StmtKind::Unfold(_) | StmtKind::Use(_)
            )
        };
        let StmtKind::Return(Some(value)) = &body.stmts.iter().find(|s| !is_hint(s))?.kind else {
            return None;
        };
        let context = Context {
            is_java: !self.is_ghost,
            lacks_old_state: true,
            ..Context::default()
        };
        self.within(context, |this| this.term_as(value, ty)).ok()
    }

    fn formula_member(&mut self, member: &mut ir::Member, parts: &[&'a ast::Member]) {
        for part in parts {
            self.take_diagnostics(part);
            self.is_broken |= part.body_is_broken();
        }
        self.begin(member, None);
        let checked = self.check_formula_declaration();
        self.or_broken(checked);
        self.context.lacks_old_state = true;
        let texts = parts.iter().filter_map(|part| match &part.kind {
            ast::MemberKind::Predicate(predicate) => predicate.body.as_ref(),
            ast::MemberKind::Axiom(axiom) => Some(&axiom.body),
            ast::MemberKind::StaticLockInvariant(formula) => Some(formula),
            ast::MemberKind::Field(field) => field.guards.as_ref(),
            _ => None,
        });
        let lowered: Vec<_> = texts.map(|text| self.formula(text)).collect();
        if !lowered.is_empty() {
            let formulas = lowered
                .into_iter()
                .filter_map(|formula| self.or_broken(formula))
                .collect();
            member.body = Body::Formula(star(formulas, member.name_span));
        }
    }

    fn check_formula_declaration(&self) -> Lowered<()> {
        let table = self.table;
        let info = table.member(self.member);
        let (name, span) = (info.name, info.name_span);
        if let MemberKind::Guards(field) = info.kind {
            let field = table.field(field);
            if field.kind != FieldKind::Final || !field.ty.is_reference() {
                return type_error(
                    span,
                    format!(
                        "`guards` needs a final field that holds a lock, and `{name}` is not one"
                    ),
                );
            }
        }
        if !info.is_predicate() {
            return Ok(());
        }
        if table
            .own_members(info.class, name)
            .iter()
            .find(|&&id| table.member(id).is_predicate())
            != Some(&self.member)
        {
            return type_error(span, format!("the predicate `{name}` is declared twice"));
        }
        let this = table.this_type(info.class);
        for &extended in table.overrides(self.member) {
            let inherited = table.signature_from(&this, extended, info.class).parameters;
            let mut pairs = inherited.iter().zip(&info.parameters);
            if inherited.len() > info.parameters.len()
                || pairs.any(|(a, b)| table.erase_logical(a) != table.erase_logical(&b.ty))
            {
                let owner = table.class(table.member(extended).class).simple_name();
                return type_error(
                    span,
                    format!(
                        "`{name}` extends the predicate of `{owner}`, so it must begin with the same parameters"
                    ),
                );
            }
        }
        Ok(())
    }
}
