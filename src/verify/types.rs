//! What a value's type says of it.

use super::failure::Outcome;
use super::state::State;
use super::verifier::Verifier;
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::ir::{ClassId, ClassKind, FieldKind, IntType, Type, ValueArgument, Var};
use crate::limit::Cutoff;
use crate::smt::{Kind, Sort, Term};

/// Past this many, the constants of an enum or the cases of a sealed type are not spelled out.
const MAX_CASES: Cutoff = 32;

pub fn sort_of(ty: &Type) -> Sort {
    match ty {
        Type::Bool => Sort::BOOL,
        Type::Int(_) | Type::Float | Type::Double => Sort::INT,
        Type::Class(_) | Type::Array(_) | Type::Unknown => Sort::REF,
        Type::Frac => Sort::REAL,
        Type::Lockset => Sort::LOCKSET,
        Type::Seq(element) => sort_of(element).seq(),
    }
}

pub fn limits_of(ty: IntType) -> Option<(i128, i128)> {
    Some(match ty {
        IntType::Byte => (i8::MIN.into(), i8::MAX.into()),
        IntType::Short => (i16::MIN.into(), i16::MAX.into()),
        IntType::Char => (0, u16::MAX.into()),
        IntType::Int => (i32::MIN.into(), i32::MAX.into()),
        IntType::Long => (i64::MIN.into(), i64::MAX.into()),
        IntType::Math => return None,
    })
}

impl<'a> Verifier<'a> {
    pub fn in_limits(&mut self, value: Term, (low, high): (i128, i128)) -> Term {
        let (low, end) = (self.smt.int(low), self.smt.int(high + 1));
        self.smt.within(value, low, end)
    }

    pub fn is_share(&mut self, value: Term) -> Term {
        let (is_positive, is_small) = (self.smt.positive(value), self.smt.le(value, Term::WHOLE));
        self.smt.and(is_positive, is_small)
    }

    /// Whether an object that is not null belongs to the class.
    pub fn is_a(&mut self, object: Term, class: ClassId) -> Term {
        self.belongs_to(object, &Type::Class(class))
    }

    pub fn belongs_to(&mut self, object: Term, ty: &Type) -> Term {
        match self.model.classes.tag(ty) {
            _ if *ty == Type::Class(self.model.library.object) => Term::TRUE,
            Some(tag) => self.smt.is(object, tag),
            None => self.fresh(Sort::BOOL),
        }
    }

    pub fn is_exactly(&mut self, object: Term, ty: &Type) -> Term {
        match self.model.classes.tag(ty) {
            Some(tag) => self.smt.is(
                object,
                crate::smt::Tag {
                    is_exact: true,
                    ..tag
                },
            ),
            None => self.fresh(Sort::BOOL),
        }
    }

    /// (Well-typed): what a variable of the type may hold.
    pub fn has_type(&mut self, value: Term, ty: &Type) -> Term {
        match ty {
            Type::Int(width) => {
                limits_of(*width).map_or(Term::TRUE, |limits| self.in_limits(value, limits))
            }
            Type::Frac => self.is_share(value),
            Type::Seq(element) => {
                let index = self.smt.unused_bound(&[value], Sort::INT);
                let (length, there) = (self.smt.seq_length(value), self.smt.seq_at(value, index));
                let (is_inside, is_typed) = (
                    self.smt.within(index, Term::ZERO, length),
                    self.has_type(there, element),
                );
                let body = self.smt.implies(is_inside, is_typed);
                self.smt.forall(&[index], body)
            }
            Type::Class(_) | Type::Array(_) if self.model.classes.tag(ty).is_some() => {
                let (is_null, belongs) =
                    (self.smt.eq(value, Term::NULL), self.belongs_to(value, ty));
                self.smt.or(is_null, belongs)
            }
            _ => Term::TRUE,
        }
    }

    pub fn assume_type(&mut self, st: &mut State, value: Term, ty: &Type) {
        let fact = match ty {
            // Only a quantifier asks for this.
            Type::Float | Type::Double if self.model.has_written_contracts => {
                self.is_representable(value, ty)
            }
            _ => self.has_type(value, ty),
        };
        if self.is_evident(st, fact) {
            return;
        }
        self.assume(st, fact);
        if let Type::Class(class) = *ty {
            self.assume_cases(st, value, class);
        }
    }

    /// An object of an enum is one of its constants, and of a sealed type one of its subtypes.
    pub fn assume_cases(&mut self, st: &mut State, value: Term, id: ClassId) {
        let class = &self.program[id];
        let mut cases = Vec::new();
        if class.kind == ClassKind::Enum
            && !class.is_library
            && class.fields.len() <= MAX_CASES
            && self.member.class != id
        {
            for &field in &class.fields {
                if matches!(self.program[field].kind, FieldKind::EnumConstant { .. }) {
                    let constant = self.enum_constant(st, field);
                    cases.push(self.smt.eq(value, constant));
                }
            }
        } else if let Some(permits) = class
            .permits
            .as_ref()
            .filter(|permits| class.is_abstract && permits.len() <= MAX_CASES)
        {
            for &subtype in permits
                .iter()
                .filter(|&&subtype| self.program[subtype].permits.is_some() && subtype > id)
            {
                self.assume_cases(st, value, subtype);
            }
            cases.extend(permits.iter().map(|&subtype| self.is_a(value, subtype)));
        }
        if !cases.is_empty() {
            let belongs = self.is_a(value, id);
            cases.extend([self.smt.eq(value, Term::NULL), self.smt.not(belongs)]);
            let fact = self.smt.any(&cases);
            self.assume(st, fact);
        }
    }

    pub fn arbitrary(&mut self, st: &mut State, ty: &Type) -> Term {
        let value = self.fresh(sort_of(ty));
        self.assume_type(st, value, ty);
        value
    }

    pub fn arbitrary_object(&mut self, st: &mut State, ty: &Type) -> Term {
        let object = self.fresh(Sort::REF);
        let exists = self.smt.non_null(object);
        self.assume(st, exists);
        self.assume_type(st, object, ty);
        object
    }

    /// Whether the value is null or has these value arguments, which the current frame evaluates.
    pub fn has_arguments(
        &mut self,
        st: &mut State,
        value: Term,
        arguments: &'a [ValueArgument],
    ) -> Outcome<Term> {
        if arguments.is_empty() {
            return Ok(Term::TRUE);
        }
        let mut equations = Vec::new();
        for argument in arguments {
            let actual = self.constant_field(st, value, argument.parameter)?;
            let expected = self.evaluate_unchecked(st, &argument.value)?;
            equations.push(self.smt.eq(actual, expected));
        }
        let (is_null, all) = (self.smt.eq(value, Term::NULL), self.smt.all(&equations));
        Ok(self.smt.or(is_null, all))
    }

    pub fn require_arguments(
        &mut self,
        st: &mut State,
        value: Term,
        arguments: &'a [ValueArgument],
        span: Span,
    ) -> Outcome<()> {
        let goal = self.has_arguments(st, value, arguments)?;
        self.require(st, goal, span, |this| {
            let wanted: Vec<String> = arguments
                .iter()
                .map(|argument| this.quote(argument.value.span))
                .collect();
            let message = format!(
                "this value may not have the type arguments `<{}>`",
                wanted.join(", ")
            );
            Diagnostic::error(Code::TypeArgument, span, message)
                .with_related(arguments[0].value.span, "the type that it flows into")
                .with_help("give the value's source the same arguments, or change the type")
        })
    }

    /// Assumes what its declaration says of a variable of the current frame.
    pub fn assume_declared(&mut self, st: &mut State, var: Var) -> Outcome<()> {
        let declared = self.program[st.frame.member].variables.get(var.0 as usize);
        let Some((variable, value)) = declared.zip(st.frame.get(var)) else {
            return Ok(());
        };
        self.assume_type(st, value, &variable.ty);
        let fact = self.has_arguments(st, value, &variable.arguments)?;
        self.assume(st, fact);
        Ok(())
    }

    /// Gives the variables of the current frame arbitrary values of their types.
    pub fn havoc(&mut self, st: &mut State, variables: &[Var]) -> Outcome<()> {
        for &var in variables {
            let value = self.fresh(sort_of(self.program[st.frame.member].type_of(var)));
            st.frame.set(var, value);
        }
        variables
            .iter()
            .try_for_each(|&var| self.assume_declared(st, var))
    }

    /// The object's class, if the path pins it down.
    pub fn exact_class(&mut self, st: &State, object: Term) -> Option<ClassId> {
        if matches!(self.smt.kind(object), Kind::Null) {
            return None;
        }
        let tag = self
            .smt
            .known_tags(st.path, object)
            .into_iter()
            .find(|tag| tag.is_exact)?;
        self.model.classes.class_of_tag(tag)
    }
}
