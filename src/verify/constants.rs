//! What is known of constants, and of fields that never change.

use super::failure::Outcome;
use super::state::State;
use super::types::sort_of;
use super::verifier::Verifier;
use crate::facts::Origin;
use crate::ir::{ClassId, Constant, Expr, ExprKind, FieldId, FieldKind, MemberId, Node};
use crate::limit::Cutoff;
use crate::smt::{Kind, Late, Number, Sort, Symbol, Term};

impl<'a> Verifier<'a> {
    pub fn class_object(&mut self, class: ClassId) -> Term {
        self.smt.unique(2 * class.0)
    }

    pub fn constant(&mut self, st: &mut State, constant: &'a Constant) -> Term {
        let (object, class) = match constant {
            Constant::Null => return Term::NULL,
            Constant::Nil => return Term::NIL,
            Constant::Bool(value) => return self.smt.boolean(*value),
            Constant::Int(value) => return self.smt.int(*value),
            Constant::Float(value) => return self.float(*value),
            Constant::Frac(numerator, denominator) => {
                let value = Number::ratio(*numerator, *denominator).unwrap_or(Number::ZERO);
                return self.smt.number(value, Sort::REAL);
            }
            Constant::Class(class) => (
                self.class_object(*class),
                self.model.library.class("java.lang.Class"),
            ),
            Constant::String(text) => {
                let number = self
                    .strings
                    .iter()
                    .position(|known| *known == &**text)
                    .unwrap_or_else(|| {
                        self.strings.push(text);
                        self.strings.len() - 1
                    });
                (
                    self.smt.unique(2 * number as u32 + 1),
                    Some(self.model.library.string),
                )
            }
        };
        if let Some(class) = class {
            let belongs = self.is_a(object, class);
            self.assume(st, belongs);
        }
        object
    }

    pub fn array_length(&mut self, st: &mut State, array: Term) -> Term {
        let length = self.smt.app(Symbol("length", 0), &[array], Sort::INT);
        let fact = self.in_limits(length, (0, i32::MAX.into()));
        self.assume(st, fact);
        length
    }

    pub fn raw_field(&mut self, object: Term, id: FieldId) -> Term {
        let field = &self.program[id];
        let value = self
            .smt
            .app(Symbol("field", id.0), &[object], sort_of(&field.ty));
        // The class may be initialised while this member runs, and keep an object that it has made.
        // Only its own static methods have to wait for that.
        let has_waited = field.class == self.member.class && self.member.is_static;
        if field.is_static && !has_waited && !self.model.is_library_class(field.class) {
            let late = if self.model.is_made_for(id) {
                Late::Contents
            } else {
                Late::Itself
            };
            self.smt.mark_late(value, late);
        }
        value
    }

    /// Ghost state may name an object under construction, whose final fields may yet be set to an
    /// object that this member makes.
    pub fn may_be_unfinished(&mut self, value: Term) {
        if !matches!(self.smt.kind(value), Kind::Null | Kind::Unique(_)) {
            self.smt.mark_late(value, Late::Contents);
        }
    }

    /// Whether the object was made for this always-new field, and whose field that is.
    pub fn home(&mut self, object: Term, field: FieldId) -> (Term, Term) {
        let (home, number) = (
            self.smt.app(Symbol("home", 0), &[object], Sort::INT),
            self.smt.int(field.0.into()),
        );
        (
            self.smt.eq(home, number),
            self.smt.app(Symbol("owner", 0), &[object], Sort::REF),
        )
    }

    pub fn enum_constant(&mut self, st: &mut State, field: FieldId) -> Term {
        let class = self.program[field].class;
        let holder = self.class_object(class);
        let value = self.raw_field(holder, field);
        if let FieldKind::EnumConstant { ordinal } = self.program[field].kind {
            let (position, ordinal) = (
                self.raw_field(value, self.model.library.enum_position),
                self.smt.int(ordinal.into()),
            );
            let facts = [
                self.smt.non_null(value),
                self.is_a(value, class),
                self.smt.eq(position, ordinal),
            ];
            let fact = self.smt.all(&facts);
            self.assume(st, fact);
        }
        value
    }

    /// The value of a field that never changes. A static field's object is its class object.
    pub fn constant_field(&mut self, st: &mut State, object: Term, id: FieldId) -> Outcome<Term> {
        let field = &self.program[id];
        if let FieldKind::Constant(constant) = &field.kind {
            return Ok(self.constant(st, constant));
        }
        let object = self.smt.representative(st.path, object);
        let value = self.raw_field(object, id);
        if self
            .known_fields
            .get(&value)
            .is_some_and(|&path| self.smt.descends_from(st.path, path))
        {
            return Ok(self.smt.representative(st.path, value));
        }
        // Marked first, since the facts of one value parameter may name another.
        self.known_fields.insert(value, st.path);
        let mut exists = Term::TRUE;
        if !field.is_static {
            let parts = [self.smt.non_null(object), self.is_a(object, field.class)];
            exists = self.smt.all(&parts);
        }
        self.under(st, exists, |this, st| {
            this.assume_field_facts(st, object, id, value)
        })?;
        self.known_fields.insert(value, st.path);
        Ok(self.smt.representative(st.path, value))
    }

    fn assume_field_facts(
        &mut self,
        st: &mut State,
        object: Term,
        id: FieldId,
        value: Term,
    ) -> Outcome<()> {
        let field = &self.program[id];
        let is_library_constant = field.is_static
            && self.program[field.class].is_library
            && !field.is_compiled
            && sort_of(&field.ty) == Sort::REF;
        if field.kind == FieldKind::Outer || is_library_constant {
            let exists = self.smt.non_null(value);
            self.assume(st, exists);
        }
        if matches!(field.kind, FieldKind::EnumConstant { .. }) {
            self.enum_constant(st, id);
        }
        let mut cases = Vec::new();
        for origin in self.model.origins(id) {
            cases.push(self.comes_from(st, object, value, origin)?);
        }
        if !cases.is_empty() {
            let fact = self.smt.any(&cases);
            self.assume(st, fact);
        }
        if self.model.is_always_new(id) {
            let (is_home, owner) = self.home(value, id);
            let facts = [
                is_home,
                self.smt.eq(owner, object),
                self.smt.ne(value, object),
                self.smt.non_null(value),
            ];
            let fact = self.smt.all(&facts);
            self.assume(st, fact);
        }
        if id == self.model.library.string_chars {
            self.assume_literal_contents(st);
        }
        self.assume_field_type(st, object, id, value)?;
        if field.kind == FieldKind::ValueParameter {
            for &subtype in self.model.classes.subtypes(field.class) {
                let passed = self.program[subtype].supertype_arguments.iter();
                for argument in passed.filter(|argument| argument.parameter == id) {
                    let belongs = self.is_a(object, subtype);
                    let fact = self.as_object(st, object, |this, st| {
                        this.has_arguments(st, object, std::slice::from_ref(argument))
                    })?;
                    self.assume_if(st, belongs, fact);
                }
            }
        }
        Ok(())
    }

    /// Works on expressions whose only variable is `this`.
    pub fn as_object<T>(
        &mut self,
        st: &mut State,
        object: Term,
        work: impl FnOnce(&mut Self, &mut State) -> Outcome<T>,
    ) -> Outcome<T> {
        let mut frame = self.frame(self.id, Some(object), &[]);
        self.within(st, &mut frame, work)
    }

    pub fn assume_field_type(
        &mut self,
        st: &mut State,
        object: Term,
        id: FieldId,
        value: Term,
    ) -> Outcome<()> {
        let field = &self.program[id];
        self.assume_type(st, value, &field.ty);
        if !field.arguments.is_empty() {
            let fact = self.as_object(st, object, |this, st| {
                this.has_arguments(st, value, &field.arguments)
            })?;
            self.assume(st, fact);
        }
        Ok(())
    }

    pub fn assume_literal_contents(&mut self, st: &mut State) {
        const MAX_SPELLED: Cutoff = 24;
        for (number, text) in (0..).zip(self.strings.clone()) {
            let literal = self.smt.unique(2 * number + 1);
            let chars = self.raw_field(literal, self.model.library.string_chars);
            let (size, length) = (self.smt.seq_length(chars), self.smt.int(text.len() as i128));
            let mut facts = vec![self.smt.eq(size, length)];
            for (position, &unit) in (0..).zip(text.iter().take(MAX_SPELLED)) {
                let (position, unit) = (self.smt.int(position), self.smt.int(unit.into()));
                let there = self.smt.seq_at(chars, position);
                facts.push(self.smt.eq(there, unit));
            }
            let fact = self.smt.all(&facts);
            self.assume(st, fact);
        }
    }

    /// Another constant field of the same object, or a static one.
    fn sibling(&mut self, st: &mut State, holder: Term, field: FieldId) -> Outcome<Term> {
        let declared = &self.program[field];
        let holder = if declared.is_static {
            self.class_object(declared.class)
        } else {
            holder
        };
        self.constant_field(st, holder, field)
    }

    fn comes_from(
        &mut self,
        st: &mut State,
        holder: Term,
        value: Term,
        origin: &'a Origin,
    ) -> Outcome<Term> {
        let facts = match origin {
            Origin::Constant(constant) => {
                let constant = self.constant(st, constant);
                vec![self.smt.eq(value, constant)]
            }
            Origin::Field(field) => {
                let other = self.sibling(st, holder, *field)?;
                vec![self.smt.eq(value, other)]
            }
            Origin::New(ty, length) => {
                let mut facts = vec![self.smt.non_null(value), self.is_exactly(value, ty)];
                if let Some(length) = *length {
                    let (actual, length) = (self.array_length(st, value), self.smt.int(length));
                    facts.push(self.smt.eq(actual, length));
                }
                facts
            }
            Origin::Factory(method, receiver, arguments) => {
                let (mut operands, mut known) = (Vec::new(), Vec::new());
                for source in [receiver.as_deref()]
                    .into_iter()
                    .chain(arguments.iter().map(Option::as_ref))
                {
                    operands.push(match source {
                        Some(Origin::Field(field)) => Some(self.sibling(st, holder, *field)?),
                        Some(source @ (Origin::New(..) | Origin::Factory(..)))
                            if self.is_object(source) =>
                        {
                            let operand = self.fresh(Sort::REF);
                            known.push(self.comes_from(st, holder, operand, source)?);
                            Some(operand)
                        }
                        _ => None,
                    });
                }
                let known = self.smt.all(&known);
                let mut facts = self.under(st, known, |this, st| {
                    this.factory_facts(st, *method, &operands, value)
                })?;
                // A wrapper of a wrapper has another source than the stub says; see `unwrap_reused`.
                if let Some((position, marker)) = self.reused_view(*method)
                    && let Some(operand) = operands[position]
                {
                    let (is_wrapper, stated) = (self.is_a(operand, marker), self.smt.all(&facts));
                    facts = vec![self.smt.or(is_wrapper, stated)];
                }
                facts.push(known);
                facts
            }
        };
        Ok(self.smt.all(&facts))
    }

    fn is_object(&self, origin: &Origin) -> bool {
        let Origin::Factory(method, ..) = origin else {
            return true;
        };
        self.program[*method]
            .result
            .is_some_and(|result| sort_of(self.program[*method].type_of(result)) == Sort::REF)
    }

    /// What a library method promises of its result, as far as that can never change.
    fn factory_facts(
        &mut self,
        st: &mut State,
        method: MemberId,
        operands: &[Option<Term>],
        result: Term,
    ) -> Outcome<Vec<Term>> {
        let receiver = operands[0];
        let dispatch = self.dispatch(st, method, receiver);
        let callee = &self.program[dispatch.otherwise];
        let (Some(contract), Some(var), true) = (
            &callee.contract,
            callee.result,
            dispatch.cases.is_empty() && self.model.is_library(dispatch.otherwise),
        ) else {
            return Ok(Vec::new());
        };
        let mut frame = self.frame(dispatch.otherwise, receiver, &[]);
        frame.set(var, result);
        callee
            .parameters
            .iter()
            .zip(&operands[1..])
            .for_each(|(&parameter, &argument)| frame.set(parameter, argument));
        let mut facts = Vec::new();
        for part in contract.ensures.conjuncts() {
            let mut is_known = part.is_pure();
            Node::Formula(part).walk(&mut |node| {
                is_known &= match node {
                    Node::Expr(Expr {
                        kind: ExprKind::Var(var),
                        ..
                    }) => frame.get(*var).is_some(),
                    Node::Expr(expr) => self.model.is_timeless(expr),
                    _ => true,
                }
            });
            if is_known {
                facts.push(self.within(st, &mut frame, |this, st| this.facts_of(st, part))?);
            }
        }
        Ok(facts)
    }
}
