//! Calls that name library or unknown code, and may reach a method of the sources all the same.

use super::arguments::Operand;
use super::lowerer::{Lowered, Lowerer, Value, boolean, unsupported};
use crate::diagnostic::Span;
use crate::ir::{Atom, ClassId, CommandKind, MemberId, Op};
use crate::limit::Limit;
use crate::resolve::{Fit, Ty};
use crate::syntax::ast;

/// How many unrelated source classes one call is tried against.
const MAX_IMPLEMENTERS: Limit = Limit::new(12);

impl<'a> Lowerer<'a> {
    /// A call of a method that its receiver's type is not known to have. It is unknown only for an
    /// object whose class does not get that method from the sources.
    pub fn source_or_unknown(
        &mut self,
        label: String,
        receiver: Value,
        name: &ast::Ident,
        arguments: Vec<Value>,
        span: Span,
    ) -> Lowered<Value> {
        let name = name.as_str();
        let is_objects = matches!(
            (name, arguments.len()),
            ("equals", 1) | ("hashCode" | "toString", 0)
        );
        if is_objects && self.table.classes_of(&receiver.ty).is_empty() {
            let object = self.retype(receiver, self.table.object(), span);
            return self.call_method(object, name, arguments, span);
        }
        let classes = self.implementers(&receiver.ty, name, &arguments);
        if MAX_IMPLEMENTERS.check(classes.len()).is_err() {
            return unsupported(
                span,
                format!(
                    "calling `{name}`, which many classes have, on a value whose type is not known"
                ),
            );
        }
        let atoms = arguments.iter().map(|value| value.atom.clone()).collect();
        let (mut otherwise, result) =
            self.nested(|this| Ok(this.unknown(label, Some(receiver.atom.clone()), atoms, span)))?;
        for class in classes {
            let ty = Ty::class(class);
            otherwise = self.nested_block(|this| {
                let belongs = this.instance_of(&receiver, &ty, span);
                let then = this.nested_block(|this| {
                    let object = this.retype(receiver.clone(), ty, span);
                    this.call_method(object, name, arguments.clone(), span)?;
                    if let Atom::Var(target) = result.atom {
                        let any = this.arbitrary(Ty::Unknown, span);
                        this.emit(CommandKind::Copy(target, any.atom), span);
                    }
                    Ok(())
                })?;
                this.emit(CommandKind::If(belongs, then, otherwise), span);
                Ok(())
            })?;
        }
        self.block.append(&mut otherwise);
        Ok(result)
    }

    /// The topmost source classes that may be of type `owner` and have a method that fits.
    fn implementers(&self, owner: &Ty, name: &str, arguments: &[Value]) -> Vec<ClassId> {
        let table = self.table;
        let fits = |&id: &MemberId| {
            let member = table.member(id);
            let parameters = member
                .parameters
                .iter()
                .map(|parameter| table.raw(&parameter.ty));
            let accepts =
                |(argument, ty): (&Value, Ty)| table.converts(&argument.ty, &ty) != Fit::No;
            !member.is_static
                && !member.is_logical()
                && !table.is_library(member.class)
                && table.is_accessible(member.visibility, member.class, self.lexical_class())
                && (member.is_varargs
                    || member.parameters.len() == arguments.len()
                        && arguments.iter().zip(parameters).all(accepts))
        };
        let owners = table.classes_of(owner);
        let may_be_owner = |class: ClassId| {
            owners.iter().all(|&owner| {
                class != owner
                    && (table.is_subclass(class, owner)
                        || table.is_opaque(owner) && table.has_opaque_ancestor(class))
            })
        };
        let has_method = |class: ClassId| match owners.is_empty() {
            true => table.own_members(class, name).iter().any(fits),
            false => table
                .ancestors(class)
                .iter()
                .any(|&c| table.own_members(c, name).iter().any(fits)),
        };
        let all: Vec<ClassId> = table
            .declared
            .iter()
            .copied()
            .filter(|&class| !table.is_library(class) && may_be_owner(class) && has_method(class))
            .collect();
        let is_topmost = |class: &ClassId| {
            !table
                .ancestors(*class)
                .iter()
                .any(|above| above != class && all.contains(above))
        };
        all.iter().copied().filter(is_topmost).collect()
    }

    /// `Objects.equals(a, b)` is `a == b || a != null && a.equals(b)`.
    pub fn objects_equals(&mut self, operands: Vec<Operand<'a>>, span: Span) -> Lowered<Value> {
        let [a, b] = &self.as_objects(operands, span)?[..] else {
            unreachable!("`Objects.equals` has two parameters")
        };
        let is_same = self.op(
            Op::Same,
            vec![a.atom.clone(), b.atom.clone()],
            Ty::BOOLEAN,
            span,
        );
        let otherwise = self.nested(|this| {
            let is_null = this.is_null(a.atom.clone(), span);
            let call = this.nested(|this| {
                let b = Value {
                    atom: b.atom.clone(),
                    ty: this.table.object(),
                };
                let answer = this.call_method(a.clone(), "equals", vec![b], span)?;
                this.convert(answer, &Ty::BOOLEAN, span)
            })?;
            Ok(this.select(is_null, (Vec::new(), boolean(false)), call, span))
        })?;
        let atom = self.select(is_same.atom, (Vec::new(), boolean(true)), otherwise, span);
        Ok(Value {
            atom,
            ty: Ty::BOOLEAN,
        })
    }

    /// `Objects.hashCode` and `Objects.hash` call `hashCode` on each argument that is not null.
    pub fn objects_hash(&mut self, operands: Vec<Operand<'a>>, span: Span) -> Lowered<Value> {
        for object in self.as_objects(operands, span)? {
            if self.table.element_type(&object.ty).is_some() {
                continue;
            }
            let is_null = self.is_null(object.atom.clone(), span);
            let call = self.nested_block(|this| {
                this.call_method(object, "hashCode", Vec::new(), span)
                    .map(drop)
            })?;
            self.emit(CommandKind::If(is_null, Vec::new(), call), span);
        }
        Ok(self.arbitrary(Ty::INT, span))
    }

    /// Each keeps its class where that is known, so that only that class's overrides count.
    fn as_objects(&mut self, operands: Vec<Operand<'a>>, span: Span) -> Lowered<Vec<Value>> {
        let values = self.pass_to_unknown(operands)?;
        let as_object = |value| {
            let value = self.boxed(value, span)?;
            match self.table.classes_of(&value.ty).is_empty() {
                true => Ok(self.retype(value, self.table.object(), span)),
                false => Ok(value),
            }
        };
        values.into_iter().map(as_object).collect()
    }
}
