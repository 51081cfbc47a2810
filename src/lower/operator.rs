//! Unary and binary operators of Java code, and string concatenation.

use super::lowerer::{Lowered, Lowerer, NULL, Value, integer, type_error};
use crate::diagnostic::Span;
use crate::ir::{
    Arithmetic, Atom, Bitwise, CommandKind, Comparison, Constant, IntegerMode, Numeric, Op,
};
use crate::resolve::{Ty, fold};
use crate::syntax::ast::{self, BinaryOp, Primitive, UnaryOp};

/// The type in which Java computes with a promoted primitive.
pub fn numeric(primitive: Primitive) -> Numeric {
    match primitive {
        Primitive::Long => Numeric::Long,
        Primitive::Float => Numeric::Float,
        Primitive::Double => Numeric::Double,
        _ => Numeric::Int,
    }
}

/// The operator on numbers; `!=` gives `==`.
pub fn numeric_op(op: BinaryOp, numeric: Numeric) -> Option<Op> {
    Some(match op {
        BinaryOp::Add => Op::Arithmetic(Arithmetic::Add, numeric),
        BinaryOp::Sub => Op::Arithmetic(Arithmetic::Sub, numeric),
        BinaryOp::Mul => Op::Arithmetic(Arithmetic::Mul, numeric),
        BinaryOp::Div => Op::Arithmetic(Arithmetic::Div, numeric),
        BinaryOp::Rem => Op::Arithmetic(Arithmetic::Rem, numeric),
        BinaryOp::Shl => Op::Bitwise(Bitwise::Shl, numeric),
        BinaryOp::Shr => Op::Bitwise(Bitwise::Shr, numeric),
        BinaryOp::UnsignedShr => Op::Bitwise(Bitwise::UnsignedShr, numeric),
        BinaryOp::BitAnd => Op::Bitwise(Bitwise::And, numeric),
        BinaryOp::BitOr => Op::Bitwise(Bitwise::Or, numeric),
        BinaryOp::BitXor => Op::Bitwise(Bitwise::Xor, numeric),
        BinaryOp::Lt => Op::Compare(Comparison::Less, numeric),
        BinaryOp::Le => Op::Compare(Comparison::LessEqual, numeric),
        BinaryOp::Gt => Op::Compare(Comparison::Greater, numeric),
        BinaryOp::Ge => Op::Compare(Comparison::GreaterEqual, numeric),
        BinaryOp::Eq | BinaryOp::Ne => Op::Compare(Comparison::Equal, numeric),
        _ => return None,
    })
}

/// The operator on booleans that evaluates both; `!=` gives `==`.
pub fn boolean_op(op: BinaryOp) -> Option<Op> {
    match op {
        BinaryOp::BitAnd => Some(Op::And),
        BinaryOp::BitOr => Some(Op::Or),
        BinaryOp::BitXor => Some(Op::Xor),
        BinaryOp::Eq | BinaryOp::Ne => Some(Op::Same),
        _ => None,
    }
}

impl<'a> Lowerer<'a> {
    pub fn bad_operands<T>(&self, types: &[&Ty], span: Span) -> Lowered<T> {
        let names: Vec<String> = types
            .iter()
            .map(|ty| format!("`{}`", self.table.describe(ty)))
            .collect();
        type_error(
            span,
            format!("this operator does not apply to {}", names.join(" and ")),
        )
    }

    /// Whether a value may be any primitive, for all that is known.
    fn is_vague(&self, ty: &Ty) -> bool {
        matches!(self.table.upper_bound(ty), Ty::Unknown | Ty::Hole)
    }

    pub fn unary(&mut self, op: UnaryOp, operand: &'a ast::Expr, span: Span) -> Lowered<Value> {
        let value = self.value(operand)?;
        if self.is_vague(&value.ty) {
            return Ok(self.arbitrary(Ty::Unknown, span));
        }
        let Some(primitive) = self
            .table
            .unboxed(&value.ty)
            .and_then(|p| fold::promote(p, p))
        else {
            return self.bad_operands(&[&value.ty], span);
        };
        let ty = Ty::Primitive(primitive);
        let value = Value {
            atom: self.convert(value, &ty, span)?,
            ty,
        };
        match op {
            UnaryOp::Minus => Ok(
                match self.wrapped(value.as_constant().and_then(fold::negate), primitive) {
                    Some(folded) => folded,
                    None => self.op(
                        Op::Arithmetic(Arithmetic::Neg, numeric(primitive)),
                        vec![value.atom],
                        value.ty,
                        span,
                    ),
                },
            ),
            UnaryOp::Complement => self.apply(
                BinaryOp::BitXor,
                value,
                Value::constant(Constant::Int(-1), Ty::INT),
                span,
            ),
            _ => Ok(value),
        }
    }

    /// Folding must not hide an overflow that is an error.
    fn wrapped(&self, exact: Option<Constant>, ty: Primitive) -> Option<Value> {
        let exact = exact?;
        let wrapped = fold::convert(&exact, ty)?;
        let overflows = matches!(exact, Constant::Int(_)) && wrapped != exact;
        let is_error = overflows && self.settings.integers == IntegerMode::Checked;
        (!is_error).then(|| Value::constant(wrapped, Ty::Primitive(ty)))
    }

    /// The left operand is converted before the right one is evaluated, as javac does it.
    pub fn binary(
        &mut self,
        op: BinaryOp,
        left: Value,
        right: &'a ast::Expr,
        span: Span,
    ) -> Lowered<Value> {
        let table = self.table;
        let (mut commands, right) = self.nested(|this| this.value(right))?;
        if op == BinaryOp::Add && (table.is_string(&left.ty) || table.is_string(&right.ty)) {
            let left = self.printable(left, span)?;
            self.block.append(&mut commands);
            let right = self.printable(right, span)?;
            return Ok(self.concatenate(left, right, span));
        }
        let is_identity = matches!(op, BinaryOp::Eq | BinaryOp::Ne) && right.ty.is_reference();
        let left = match table.unboxed(&left.ty) {
            Some(primitive) if !is_identity && !self.is_vague(&right.ty) => Value {
                atom: self.convert_to_primitive(left, primitive, span)?,
                ty: Ty::Primitive(primitive),
            },
            _ => left,
        };
        self.block.append(&mut commands);
        self.apply(op, left, right, span)
    }

    pub fn apply(&mut self, op: BinaryOp, left: Value, right: Value, span: Span) -> Lowered<Value> {
        let table = self.table;
        let (first, second) = (table.unboxed(&left.ty), table.unboxed(&right.ty));
        let vague = [self.is_vague(&left.ty), self.is_vague(&right.ty)];
        let is_equality = matches!(op, BinaryOp::Eq | BinaryOp::Ne);
        if vague.contains(&true) {
            let is_object = (!vague[0] && first.is_none()) || (!vague[1] && second.is_none());
            if !(is_equality && is_object) {
                return self.apply_to_unknown(op, left, right, span);
            }
        }
        if is_equality && left.ty.is_reference() && right.ty.is_reference() {
            if let (Some(a @ Constant::String(_)), Some(b @ Constant::String(_))) =
                (left.as_constant(), right.as_constant())
            {
                return Ok(Value::constant(
                    Constant::Bool((a == b) == (op == BinaryOp::Eq)),
                    Ty::BOOLEAN,
                ));
            }
            return Ok(self.finish(op, Op::Same, [left.atom, right.atom], Ty::BOOLEAN, span));
        }
        if is_equality && first.is_some() != second.is_some() {
            // `object == 1` casts the object to the box.
            let (object, primitive) = if first.is_none() {
                (left, right)
            } else {
                (right, left)
            };
            let boxed = table.boxed(&primitive.ty);
            let cast = self.op(
                Op::Cast(table.erase(&boxed)),
                vec![object.atom],
                boxed,
                span,
            );
            return self.apply(op, cast, primitive, span);
        }
        let Some((first, second)) = first
            .zip(second)
            .and_then(|(a, b)| fold::operand_types(op, a, b))
        else {
            return self.bad_operands(&[&left.ty, &right.ty], span);
        };
        let operator = match first {
            Primitive::Boolean => boolean_op(op),
            _ => numeric_op(op, numeric(first)),
        };
        let Some(operator) = operator else {
            return self.bad_operands(&[&left.ty, &right.ty], span);
        };
        let operands = [
            self.convert_to_primitive(left, first, span)?,
            self.convert_to_primitive(right, second, span)?,
        ];
        let result = if fold::is_comparison(op) {
            Primitive::Boolean
        } else {
            first
        };
        if let [Atom::Constant(a), Atom::Constant(b)] = &operands
            && let Some(folded) = self.wrapped(fold::exact(op, first, a, b), result)
        {
            return Ok(folded);
        }
        Ok(self.finish(op, operator, operands, Ty::Primitive(result), span))
    }

    fn finish(
        &mut self,
        op: BinaryOp,
        operator: Op,
        operands: [Atom; 2],
        ty: Ty,
        span: Span,
    ) -> Value {
        let value = self.op(operator, operands.into(), ty, span);
        match op {
            BinaryOp::Ne => self.op(Op::Not, vec![value.atom], Ty::BOOLEAN, span),
            _ => value,
        }
    }

    /// Keeps each check that the operator may make, on a path that may also be skipped.
    fn apply_to_unknown(
        &mut self,
        op: BinaryOp,
        left: Value,
        right: Value,
        span: Span,
    ) -> Lowered<Value> {
        let known = [&left, &right].map(|operand| self.table.unboxed(&operand.ty));
        let is_floating = known.iter().flatten().any(|p| !fold::is_integral(*p));
        let checks = self.nested_block(|this| {
            for (operand, primitive) in [&left, &right].into_iter().zip(known) {
                if let Some(primitive) = primitive {
                    this.convert_to_primitive(operand.clone(), primitive, span)?;
                }
            }
            if matches!(op, BinaryOp::Div | BinaryOp::Rem) && !is_floating {
                let divisor = this.convert_to_primitive(right.clone(), Primitive::Long, span)?;
                let division = Op::Arithmetic(Arithmetic::Div, Numeric::Long);
                this.op(
                    division,
                    vec![integer(1), divisor],
                    Ty::Primitive(Primitive::Long),
                    span,
                );
            }
            Ok(())
        })?;
        if !checks.is_empty() {
            let is_made = self.arbitrary(Ty::BOOLEAN, span).atom;
            self.emit(CommandKind::If(is_made, checks, Vec::new()), span);
        }
        let is_logical = op != BinaryOp::Add && known.contains(&Some(Primitive::Boolean));
        let ty = match known[0] {
            _ if fold::is_comparison(op) || is_logical => Ty::BOOLEAN,
            Some(shifted) if fold::is_shift(op) => {
                fold::promote(shifted, shifted).map_or(Ty::Unknown, Ty::Primitive)
            }
            _ => Ty::Unknown,
        };
        Ok(self.arbitrary(ty, span))
    }

    /// Makes an operand of `+` a string, a primitive, a box or null.
    pub fn printable(&mut self, value: Value, span: Span) -> Lowered<Value> {
        let table = self.table;
        if value.ty == Ty::Null || table.is_string(&value.ty) || table.unboxed(&value.ty).is_some()
        {
            return Ok(value);
        }
        if self.is_vague(&value.ty) || table.element_type(&value.ty).is_some() {
            return Ok(self.arbitrary(table.string(), span));
        }
        let text = self.temporary(&table.string());
        let is_null = self.is_null(value.atom.clone(), span);
        let absent = self.nested_block(|this| {
            this.emit(CommandKind::Copy(text, NULL), span);
            Ok(())
        })?;
        let present = self.nested_block(|this| {
            let printed = this.call_method(value, "toString", Vec::new(), span)?;
            let printed = this.convert(printed, &table.string(), span)?;
            this.emit(CommandKind::Copy(text, printed), span);
            Ok(())
        })?;
        self.emit(CommandKind::If(is_null, absent, present), span);
        Ok(Value::var(text, table.string()))
    }

    pub fn concatenate(&mut self, left: Value, right: Value, span: Span) -> Value {
        let folded = left
            .as_constant()
            .zip(right.as_constant())
            .and_then(|(a, b)| {
                fold::concatenate([(a, left.ty.primitive()), (b, right.ty.primitive())])
            });
        if let Some(constant) = folded {
            return Value::constant(constant, self.table.string());
        }
        let operands = [left, right].map(|operand| self.with_own_type(operand, span));
        self.op(Op::Concat, operands.into(), self.table.string(), span)
    }

    /// A primitive prints by its type, which neither a constant nor a widened variable shows.
    fn with_own_type(&mut self, value: Value, span: Span) -> Atom {
        match (&value.atom, value.ty.primitive()) {
            (Atom::Constant(Constant::Int(unit)), Some(Primitive::Char)) => {
                Atom::Constant(Constant::String([*unit as u16].into()))
            }
            (Atom::Constant(Constant::Float(_)), _) => self.copy(value, span).atom,
            (Atom::Var(var), Some(primitive))
                if self.variables[var.0 as usize].ty != primitive.into() =>
            {
                self.copy(value, span).atom
            }
            _ => value.atom,
        }
    }
}
