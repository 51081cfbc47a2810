//! Making objects and arrays, and writing to them.

use super::failure::{Blame, Outcome};
use super::functions::Call;
use super::operators::{Fault, Site};
use super::state::{Chunk, Claim, Place, Resource, State};
use super::types::sort_of;
use super::verifier::Verifier;
use crate::diagnostic::{AssumptionKind, Code, Diagnostic, Span};
use crate::ir::{Allocation, Atom, ClassId, ClassKind, FieldId, FieldKind, MemberKind, Type, Var};
use crate::limit::Cutoff;
use crate::smt::{Sort, Term};

impl<'a> Verifier<'a> {
    pub fn allocate(&mut self, st: &mut State, ty: &Type) -> Term {
        let object = self.smt.allocate();
        let is_exact = self.is_exactly(object, ty);
        self.assume(st, is_exact);
        object
    }

    /// (New): the object differs from all before it, and its class is known.
    pub fn new_object(
        &mut self,
        st: &mut State,
        allocation: &'a Allocation,
        span: Span,
    ) -> Outcome<Term> {
        let mut constants = Vec::new();
        for (field, value) in &allocation.captures {
            let value = self.atom(st, value, span)?;
            self.let_go(st, value, span)?;
            if self.program[*field].kind == FieldKind::Outer {
                self.dereference(
                    st,
                    value,
                    Site {
                        span,
                        is_code: true,
                    },
                )?;
            }
            constants.push((*field, value));
        }
        for argument in &allocation.arguments {
            let value = self.evaluate(st, &argument.value)?;
            self.require_fit(st, argument, value)?;
            constants.push((argument.parameter, value));
        }
        let call = allocation
            .constructor
            .as_ref()
            .map(|call| self.operands(st, call, span))
            .transpose()?;
        let is_lambda = self.program[allocation.class].kind == ClassKind::Lambda;
        let object = match is_lambda {
            // The JVM may give the same object each time that a lambda is evaluated (JLS 15.27.4).
            true => self.arbitrary_object(st, &Type::Class(allocation.class)),
            false => self.allocate(st, &Type::Class(allocation.class)),
        };
        for (field, value) in constants {
            let own = self.raw_field(object, field);
            let fact = self.smt.eq(own, value);
            self.assume(st, fact);
        }
        self.require_value_arguments(st, object, allocation)?;
        if is_lambda {
            // It has no constructor to do this.
            self.commit_by_default(st, allocation.class, object, false, span)?;
            self.trust_lambda(st, allocation.class, object, span)?;
        } else {
            self.assume_unlocked(st, object, allocation.class);
        }
        if let Some((call, invocation)) = call.zip(allocation.constructor.as_ref()) {
            self.perform(
                st,
                &Call {
                    receiver: Some(object),
                    is_direct: false,
                    ..call
                },
                &invocation.yields,
            )?;
        }
        Ok(object)
    }

    /// `Object.clone`: a new object with the same field values, made by no constructor.
    pub fn clone_object(&mut self, st: &mut State, call: &Call, object: Term) -> Outcome<Term> {
        let (class, span) = (self.member.class, call.span);
        if self.guarded_object(st, object) != Term::NULL {
            return self.unsupported(st, span, "cloning an object whose lock guards something");
        }
        let cloneable = self.model.library.class("java.lang.Cloneable");
        let is_cloneable = cloneable.map_or(Term::FALSE, |cloneable| self.is_a(object, cloneable));
        let refuses = self.smt.not(is_cloneable);
        self.program[call.member]
            .throws
            .iter()
            .for_each(|&thrown| self.may_throw(st, thrown, refuses, span));
        let copy = self.smt.allocate();
        let (own, same) = (self.smt.class_of(object), self.smt.class_of(copy));
        let fact = self.smt.eq(own, same);
        self.assume(st, fact);
        for tag in self.smt.known_tags(st.path, object) {
            let fact = self.smt.is(copy, tag);
            self.assume(st, fact);
        }
        let belongs = self.is_a(object, class);
        let fields = self
            .model
            .classes
            .ancestors(class)
            .iter()
            .flat_map(|&ancestor| &self.program[ancestor].fields);
        for &id in fields
            .filter(|&&id| {
                !self.program[id].is_static && self.program[id].kind != FieldKind::Volatile
            })
            .filter(|_| self.smt.glance(st.path, belongs) == Some(true))
            .collect::<Vec<_>>()
        {
            let value = self.read_field(
                st,
                object,
                id,
                Site {
                    span,
                    is_code: true,
                },
            )?;
            if self.model.is_constant(id) {
                let copied = self.raw_field(copy, id);
                let fact = self.smt.eq(copied, value);
                self.assume(st, fact);
            } else {
                self.add(
                    st,
                    Chunk::new(Claim::whole(Resource::Field(id), copy), value),
                );
            }
        }
        if !self.model.classes.subtypes(class).is_empty() || !self.is_evident(st, belongs) {
            self.trust(
                AssumptionKind::UnknownCall,
                span,
                "`clone` needs no permission on the fields that a subclass adds".to_owned(),
            );
        }
        Ok(copy)
    }

    /// Full permission on a class's own fields, at their default values.
    pub fn own_fields(&mut self, st: &mut State, class: ClassId, holder: Term, statics: bool) {
        for &id in &self.program[class].fields {
            let field = &self.program[id];
            if field.is_static == statics
                && matches!(field.kind, FieldKind::Plain | FieldKind::Frozen)
            {
                let value = self.smt.default_value(sort_of(&field.ty));
                self.add(
                    st,
                    Chunk::new(Claim::whole(Resource::Field(id), holder), value),
                );
            }
        }
    }

    /// Whether the field is frozen, and the constructor still holds it like a plain one.
    pub fn is_being_set(&self, st: &State, object: Term, field: FieldId) -> bool {
        self.program[field].kind == FieldKind::Frozen
            && st.heap.iter().any(|chunk| {
                chunk.resource() == Resource::Field(field) && chunk.subject() == object
            })
    }

    /// The constructor is done with its frozen fields, so they keep the values that they have.
    pub fn freeze(&mut self, st: &mut State, span: Span) -> Outcome<()> {
        let (Some(this), MemberKind::Constructor) = (self.entry.receiver, self.member.kind) else {
            return Ok(());
        };
        for &field in &self.program[self.member.class].fields {
            if self.is_being_set(st, this, field) {
                let (value, own) = (
                    self.take(st, Claim::whole(Resource::Field(field), this), span)?,
                    self.raw_field(this, field),
                );
                let fact = self.smt.eq(own, value);
                self.assume(st, fact);
            }
        }
        Ok(())
    }

    pub fn owner(
        &mut self,
        st: &mut State,
        object: Option<&'a Atom>,
        field: FieldId,
        site: Site,
    ) -> Outcome<Term> {
        let Some(object) = object.filter(|_| !self.program[field].is_static) else {
            return Ok(self.class_object(self.program[field].class));
        };
        let object = self.atom(st, object, site.span)?;
        self.dereference_for(st, object, field, site)?;
        Ok(object)
    }

    pub fn set_field(
        &mut self,
        st: &mut State,
        object: Option<&'a Atom>,
        id: FieldId,
        value: &'a Atom,
        site: Site,
    ) -> Outcome<()> {
        let (value, object) = (
            self.atom(st, value, site.span)?,
            self.owner(st, object, id, site)?,
        );
        let (field, span) = (&self.program[id], site.span);
        if !field.arguments.is_empty() {
            self.as_object(st, object, |this, st| {
                this.require_arguments(st, value, &field.arguments, span)
            })?;
        }
        if field.ty == Type::Frac {
            self.require_share(st, value, span)?;
        }
        self.let_go(st, value, span)?;
        if field.contents.is_none()
            && self.smt.sort(value) == Sort::REF
            && self.links.contains_key(&value)
        {
            st.stored.push((value, span));
        }
        match field.kind {
            FieldKind::Volatile => Ok(()),
            FieldKind::Plain | FieldKind::Frozen => self
                .write(
                    st,
                    Place::new(Resource::Field(id), object),
                    None,
                    value,
                    span,
                )
                .blame(|| self.unwritable(span)),
            _ => self.set_final(st, object, id, value, span),
        }
    }

    fn unwritable(&self, span: Span) -> Diagnostic {
        Diagnostic::error(
            Code::Permission,
            span,
            self.access_headline(&self.quote(span), "write"),
        )
    }

    /// A final field is a function of its object, and this is where its value is learnt.
    fn set_final(
        &mut self,
        st: &mut State,
        object: Term,
        id: FieldId,
        value: Term,
        span: Span,
    ) -> Outcome<()> {
        let field = &self.program[id];
        let is_own = field.class == self.member.class
            && match self.member.kind {
                MemberKind::Constructor => {
                    !field.is_static && st.frame.get(Var::THIS) == Some(object)
                }
                MemberKind::StaticInitializer => field.is_static,
                _ => false,
            };
        if is_own && self.loop_depth > 0 {
            return self.unsupported(st, span, "setting a final field inside a loop");
        }
        if !is_own || st.assigned.contains(&id) || self.model.delegates(self.id) {
            let message = format!(
                "the final field `{}` may be set twice, or outside its constructor",
                field.name
            );
            return Err(super::failure::Failure::error(
                Diagnostic::error(Code::Type, span, message),
                st,
            ));
        }
        st.assigned.push(id);
        let own = self.raw_field(object, id);
        let fact = self.smt.eq(own, value);
        self.assume(st, fact);
        self.constant_field(st, object, id).map(drop)
    }

    pub fn element_of(&self, array: &Atom) -> &'a Type {
        match self.atom_type(array) {
            Type::Array(element) => element,
            _ => &Type::Unknown,
        }
    }

    pub fn store(
        &mut self,
        st: &mut State,
        array: &'a Atom,
        index: &'a Atom,
        value: &'a Atom,
        site: Site,
    ) -> Outcome<()> {
        let (element, span) = (self.element_of(array), site.span);
        let (array, index, value) = (
            self.atom(st, array, span)?,
            self.atom(st, index, span)?,
            self.atom(st, value, span)?,
        );
        self.guard_index(st, array, index, site)?;
        if self.smt.sort(value) == Sort::REF {
            let fits = self.fits_array(st, array, element, value);
            self.guard(st, fits, Fault::Store, site)?;
            self.let_go(st, value, span)?;
            self.launch_collected(st, value, span)?;
        }
        self.write(
            st,
            Place::new(Resource::Elements(sort_of(element)), array),
            Some(index),
            value,
            span,
        )
        .blame(|| self.unwritable(span))
    }

    fn fits_array(&mut self, st: &mut State, array: Term, element: &Type, value: Term) -> Term {
        let mut innermost = element;
        while let Type::Array(inner) = innermost {
            innermost = inner;
        }
        let is_leaf = match *innermost {
            Type::Class(class) => {
                let declared = &self.program[class];
                let is_own = !declared.is_library && declared.kind != crate::ir::ClassKind::Opaque;
                declared.is_final || (is_own && self.model.classes.subtypes(class).is_empty())
            }
            Type::Unknown => false,
            _ => true,
        };
        if is_leaf {
            return Term::TRUE;
        }
        let mut cases = vec![
            self.is_storable(array, value),
            self.is_exactly(array, &Type::Array(Box::new(element.clone()))),
        ];
        for tag in self
            .smt
            .known_tags(st.path, array)
            .into_iter()
            .filter(|tag| tag.is_exact && tag.dimensions > 0)
        {
            let inner = crate::smt::Tag {
                dimensions: tag.dimensions - 1,
                is_exact: false,
                ..tag
            };
            cases.push(match self.model.classes.class_of_tag(inner) {
                Some(class) => self.is_a(value, class),
                None => self.smt.is(value, inner),
            });
        }
        self.smt.any(&cases)
    }

    fn filled_array(&mut self, st: &mut State, ty: &Type, length: Term, value: Term) -> Term {
        let array = self.allocate(st, ty);
        let actual = self.array_length(st, array);
        let fact = self.smt.eq(actual, length);
        self.assume(st, fact);
        let extent = self.all_indices(st, array);
        let share = self.smt.ite(extent, Term::WHOLE, Term::NONE);
        self.add(
            st,
            Chunk::new(
                Claim::new(
                    Place::new(Resource::Elements(self.smt.sort(value)), array),
                    share,
                ),
                value,
            ),
        );
        array
    }

    pub fn new_array(
        &mut self,
        st: &mut State,
        ty: &'a Type,
        lengths: &'a [Atom],
        site: Site,
    ) -> Outcome<Term> {
        let lengths = self.atoms(st, lengths, site.span)?;
        for &length in &lengths {
            let is_natural = self.smt.le(Term::ZERO, length);
            self.guard(st, is_natural, Fault::NegativeSize, site)?;
        }
        let Type::Array(element) = ty else {
            return self.unsupported(st, site.span, "an array of unknown type");
        };
        let (Some(&width), Type::Array(cell)) = (lengths.get(1), &**element) else {
            let value = self.smt.default_value(sort_of(element));
            return Ok(self.filled_array(st, ty, lengths[0], value));
        };
        // The rows are a family. Of deeper dimensions nothing is known, and no permission is given.
        let rows = self.smt.fresh(Sort::REF.array());
        let [row, value] = [self.each, self.index].map(|index| self.smt.select(rows, index));
        let array = self.filled_array(st, ty, lengths[0], value);
        let (length, size) = (
            self.array_length(st, array),
            self.smt
                .app(crate::smt::Symbol("length", 0), &[row], Sort::INT),
        );
        let (is_row, is_cell) = (
            self.smt.within(self.each, Term::ZERO, length),
            self.smt.within(self.index, Term::ZERO, size),
        );
        let position = self
            .smt
            .app(crate::smt::Symbol("row", 0), &[row], Sort::INT);
        let facts = [
            self.smt.non_null(row),
            self.is_exactly(row, element),
            self.smt.eq(size, width),
            self.smt.eq(position, self.each),
        ];
        let facts = self.smt.all(&facts);
        let fact = self.smt.implies(is_row, facts);
        self.assume_everywhere(st, fact);
        let share = self.smt.ite(is_cell, Term::WHOLE, Term::NONE);
        let share = self.smt.ite(is_row, share, Term::NONE);
        let claim = Claim {
            place: Place::new(Resource::Elements(sort_of(cell)), row),
            share,
            is_family: true,
        };
        let value = if lengths.len() == 2 {
            self.smt.default_value(sort_of(cell))
        } else {
            self.fresh_value(&claim)
        };
        self.add(st, Chunk::new(claim, value));
        Ok(array)
    }

    pub fn array_of(
        &mut self,
        st: &mut State,
        ty: &'a Type,
        elements: &'a [Atom],
        span: Span,
    ) -> Outcome<Term> {
        /// The contents of a longer table are not worth a case for each element.
        const MAX_SPELLED: Cutoff = 64;
        let Type::Array(element) = ty else {
            return self.unsupported(st, span, "an array of unknown type");
        };
        let (values, sort) = (self.atoms(st, elements, span)?, sort_of(element));
        values
            .iter()
            .try_for_each(|&value| self.let_go(st, value, span))?;
        for &value in values.iter().filter(|_| sort == Sort::REF) {
            self.launch_collected(st, value, span)?;
        }
        let table = self.smt.fresh(sort.array());
        let mut contents = self.smt.select(table, self.index);
        for (position, &value) in (0..).zip(&values).filter(|_| values.len() <= MAX_SPELLED) {
            let position = self.smt.int(position);
            let is_there = self.smt.eq(self.index, position);
            contents = if position == Term::ZERO {
                value
            } else {
                self.smt.ite(is_there, value, contents)
            };
        }
        let length = self.smt.int(values.len() as i128);
        Ok(self.filled_array(st, ty, length, contents))
    }
}
