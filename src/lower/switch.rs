//! Switches. The tests come first, inside one labelled block for each case; a test that holds
//! leaves its case's block, and so arrives at that case's statements.

use super::lowerer::{Lowered, Lowerer, Target, Value, boolean};
use super::statement::JumpKind;
use crate::diagnostic::Span;
use crate::ir::{Atom, Block, ClassKind, Command, CommandKind, Constant, Label};
use crate::resolve::Ty;
use crate::syntax::ast::{self, BinaryOp, CaseLabel, ExprKind, Literal, PatternKind, Primitive};

/// What a switch expression yields. Each `yield` leaves an empty labelled block, which is filled
/// once the type of the whole is known.
pub struct Results {
    expected: Option<Ty>,
    is_argument: bool,
    values: Vec<(Label, Value, Span)>,
}

fn is_null(label: &CaseLabel) -> bool {
    matches!(label, CaseLabel::Constant(expr) if expr.kind == ExprKind::Literal(Literal::Null))
}

fn is_record_pattern(label: &CaseLabel) -> bool {
    matches!(label, CaseLabel::Pattern(pattern) if matches!(pattern.kind, PatternKind::Record(..)))
}

impl<'a> Lowerer<'a> {
    pub fn switch_statement(&mut self, switch: &'a ast::Switch, span: Span) -> Lowered<()> {
        let selector = self.selector(switch, Self::full_value)?;
        self.with_jump(JumpKind::Break, span, |this| {
            this.scoped(|this| this.cases(switch, selector, false))
        })
        .map(drop)
    }

    /// javac's code initialises an enum before it evaluates the selector, and with patterns after.
    fn selector(
        &mut self,
        switch: &'a ast::Switch,
        evaluate: fn(&mut Self, &'a ast::Expr) -> Lowered<Value>,
    ) -> Lowered<Value> {
        let (table, start) = (self.table, self.block.len());
        let selector = evaluate(self, &switch.selector)?;
        let may_be_enum = |&class: &crate::ir::ClassId| {
            matches!(table.class(class).kind, ClassKind::Enum | ClassKind::Opaque)
        };
        let class = match selector.ty {
            Ty::Unknown => Some(table.known().object),
            _ => table
                .classes_of(&selector.ty)
                .first()
                .copied()
                .filter(may_be_enum),
        };
        if let Some(class) = class {
            let (kind, span) = (CommandKind::Initialize(class), switch.selector.span);
            if self.block.len() > start {
                self.block.insert(
                    start,
                    Command {
                        kind: kind.clone(),
                        span,
                    },
                );
            }
            self.emit(kind, span);
        }
        Ok(selector)
    }

    pub fn switch_expression(
        &mut self,
        switch: &'a ast::Switch,
        target: Target,
        span: Span,
    ) -> Lowered<Value> {
        let selector = self.selector(switch, Self::value)?;
        let results = Results {
            expected: if let Target::Type(ty) = target {
                Some(ty.clone())
            } else {
                None
            },
            is_argument: matches!(target, Target::Argument),
            values: Vec::new(),
        };
        let (mut block, kind) = self.nested(|this| {
            this.with_jump(JumpKind::Yield(results), span, |this| {
                this.cases(switch, selector, true)
            })
        })?;
        let JumpKind::Yield(Results { values, .. }) = kind else {
            unreachable!("the jump keeps its kind")
        };
        let all: Vec<&Value> = values.iter().map(|result| &result.1).collect();
        // With a target, each result is converted by itself, and numbers are not promoted.
        let is_mixed = all
            .iter()
            .any(|value| value.ty != all[0].ty && self.table.unboxed(&value.ty).is_some());
        self.needs_target |= is_mixed && matches!(target, Target::Argument);
        let ty = match target {
            Target::Type(ty) if is_mixed && *ty != Ty::Hole => ty.clone(),
            _ => self.common_type(&all, false, target, span)?,
        };
        let result = self.temporary(&ty);
        let mut fillings = Vec::new();
        for (label, value, span) in values {
            let filling = self.nested_block(|this| {
                let atom = this.convert(value, &ty, span)?;
                this.emit(CommandKind::Copy(result, atom), span);
                Ok(())
            })?;
            fillings.push((label, filling));
        }
        fill(&mut block, &mut fillings);
        self.block.append(&mut block);
        Ok(Value::var(result, ty))
    }

    pub fn yield_statement(&mut self, expr: &'a ast::Expr, span: Span) -> Lowered<()> {
        let Some(results) = self.results() else {
            return self.no_way_out(span);
        };
        let (expected, is_argument) = (results.expected.clone(), results.is_argument);
        let target = match &expected {
            Some(ty) => Target::Type(ty),
            None if is_argument => Target::Argument,
            None => Target::None,
        };
        let value = self.full([expr], |this| this.expression(expr, target))?;
        let label = self.label();
        self.emit(CommandKind::Labelled(label, Vec::new()), span);
        self.results()
            .expect("found above")
            .values
            .push((label, value, expr.span));
        self.jump(span, |kind| matches!(kind, JumpKind::Yield(_)))
    }

    fn results(&mut self) -> Option<&mut Results> {
        self.jumps
            .iter_mut()
            .rev()
            .find_map(|jump| match &mut jump.kind {
                JumpKind::Yield(results) => Some(results),
                _ => None,
            })
    }

    fn cases(
        &mut self,
        switch: &'a ast::Switch,
        selector: Value,
        is_expression: bool,
    ) -> Lowered<()> {
        let span = switch.selector.span;
        let labels: Vec<Label> = switch.cases.iter().map(|_| self.label()).collect();
        let case_with = |is_wanted: &dyn Fn(&CaseLabel) -> bool| {
            let position = switch
                .cases
                .iter()
                .position(|case| case.labels.iter().any(is_wanted));
            position.map(|position| labels[position])
        };
        let start = self.block.len();
        if let Some(label) = case_with(&is_null) {
            let is_null = self.is_null(selector.atom.clone(), span);
            self.exit_if(is_null, label, span);
        } else if selector.ty.is_reference() && !self.may_be_primitive(&selector.ty, switch) {
            self.non_null(selector.clone(), span);
        }
        let mut bodies = Vec::new();
        for (case, &label) in switch.cases.iter().zip(&labels) {
            bodies.push(self.case(case, label, &selector, is_expression)?);
        }
        let has_patterns =
            case_with(&|label| matches!(label, CaseLabel::Pattern(_)) || is_null(label)).is_some();
        match case_with(&|label| *label == CaseLabel::Default) {
            Some(label) => self.emit(CommandKind::Exit(label), span),
            // An exhaustive switch may still match no case when a component is null (JLS 14.11.1.1).
            None if case_with(&is_record_pattern).is_some() => {
                self.fail_match(Value::constant(Constant::Null, Ty::Null), span)?;
            }
            None if is_expression || has_patterns => self.emit(CommandKind::Unreachable, span),
            None => self.jump(span, |kind| matches!(kind, JumpKind::Break))?,
        }
        for ((case, label), mut body) in switch.cases.iter().zip(labels).zip(bodies) {
            let before = self.block.split_off(start);
            self.emit(CommandKind::Labelled(label, before), case.span);
            self.block.append(&mut body);
        }
        Ok(())
    }

    fn may_be_primitive(&self, ty: &Ty, switch: &ast::Switch) -> bool {
        let mut labels = switch.cases.iter().flat_map(|case| &case.labels);
        *ty == Ty::Unknown
            && labels.any(|label| match label {
                CaseLabel::Constant(expr) => self
                    .table
                    .constant(expr, &self.scope)
                    .is_some_and(|c| c.1.is_some()),
                CaseLabel::Default | CaseLabel::Pattern(_) => false,
            })
    }

    fn exit_if(&mut self, condition: Atom, label: Label, span: Span) {
        let exit = vec![Command {
            kind: CommandKind::Exit(label),
            span,
        }];
        self.emit(CommandKind::If(condition, exit, Vec::new()), span);
    }

    /// Emits a case's tests, and gives its statements.
    fn case(
        &mut self,
        case: &'a ast::Case,
        label: Label,
        selector: &Value,
        is_expression: bool,
    ) -> Lowered<Block> {
        let outer = self.scope.clone();
        for written in &case.labels {
            let mut bound = Vec::new();
            let (holds, span) = match written {
                CaseLabel::Default => continue,
                CaseLabel::Constant(_) if is_null(written) => continue,
                CaseLabel::Constant(expr) => (self.equals_label(selector, expr)?, expr.span),
                CaseLabel::Pattern(pattern) => (
                    self.matches(selector.clone(), pattern, false, &mut bound)?,
                    pattern.span,
                ),
            };
            self.bind_all(&bound);
            let holds = match &case.guard {
                Some(guard) => {
                    let (commands, test) = self.nested(|this| this.full_test(guard))?;
                    self.bind_all(&test.if_true);
                    self.select(
                        holds,
                        (commands, test.atom),
                        (Vec::new(), boolean(false)),
                        span,
                    )
                }
                None => holds,
            };
            self.exit_if(holds, label, span);
        }
        let (body, declared) = self.nested(|this| {
            let before = this.scope.clone();
            this.statements(&case.body);
            if case.is_arrow && !is_expression {
                this.jump(case.span, |kind| matches!(kind, JumpKind::Break))?;
            }
            Ok(this.scope.since(&before))
        })?;
        // Locals stay in scope for later cases, and pattern variables do not.
        self.scope = declared
            .into_iter()
            .rev()
            .fold(outer, |scope, entry| scope.with(entry));
        Ok(body)
    }

    fn equals_label(&mut self, selector: &Value, label: &'a ast::Expr) -> Lowered<Atom> {
        let table = self.table;
        let span = label.span;
        let class = table.classes_of(&selector.ty).first().copied();
        let is_enum = class.is_some_and(|class| {
            matches!(table.class(class).kind, ClassKind::Enum | ClassKind::Opaque)
        });
        let value = match (&label.kind, table.constant(label, &self.scope)) {
            (ExprKind::Name(name), _) if is_enum => {
                match class.and_then(|class| table.own_field(class, name.as_str())) {
                    Some(field) => self.get(None, field, span),
                    None => return Ok(self.arbitrary(Ty::BOOLEAN, span).atom),
                }
            }
            (ExprKind::Name(_), _) if selector.ty == Ty::Unknown => {
                return Ok(self.arbitrary(Ty::BOOLEAN, span).atom);
            }
            (_, Some((constant, primitive))) => Value::constant(
                constant,
                primitive.map_or_else(|| table.string(), Ty::Primitive),
            ),
            (_, None) => self.value(label)?,
        };
        let holds = if value.ty == Ty::Unknown {
            self.arbitrary(Ty::BOOLEAN, span)
        } else if table.is_string(&value.ty) {
            let text = self.retype(selector.clone(), table.string(), span);
            self.call_method(text, "equals", vec![value], span)?
        } else {
            self.apply(BinaryOp::Eq, selector.clone(), value, span)?
        };
        self.convert_to_primitive(holds, Primitive::Boolean, span)
    }
}

fn fill(block: &mut Block, fillings: &mut Vec<(Label, Block)>) {
    for mut command in std::mem::take(block) {
        match &mut command.kind {
            CommandKind::Labelled(label, inner) => {
                match fillings.iter().position(|filling| filling.0 == *label) {
                    Some(position) => {
                        block.extend(fillings.swap_remove(position).1);
                        continue;
                    }
                    None => fill(inner, fillings),
                }
            }
            CommandKind::If(_, then, otherwise) => {
                fill(then, fillings);
                fill(otherwise, fillings);
            }
            CommandKind::Loop(looped) => fill(&mut looped.body, fillings),
            CommandKind::Try(tried) => {
                fill(&mut tried.body, fillings);
                tried
                    .catches
                    .iter_mut()
                    .for_each(|catch| fill(&mut catch.body, fillings));
                fill(&mut tried.finally, fillings);
            }
            _ => {}
        }
        block.push(command);
    }
}
