//! The meaning of operators, in code and in contracts, and the checks that the JVM makes.

use super::execute::Thrown;
use super::failure::Outcome;
use super::state::State;
use super::types::sort_of;
use super::verifier::Verifier;
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::ir::{Comparison, Numeric, Op, Type};
use crate::smt::{Sort, Symbol, Term};

/// Where an operation stands, which decides what a failed check means.
#[derive(Clone, Copy)]
pub struct Site {
    pub span: Span,
    pub is_code: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Fault {
    Null,
    Index,
    NegativeSize,
    Cast,
    Store,
    Division,
}

impl Fault {
    fn exception(self) -> &'static str {
        match self {
            Fault::Null => "NullPointerException",
            Fault::Index => "ArrayIndexOutOfBoundsException",
            Fault::NegativeSize => "NegativeArraySizeException",
            Fault::Cast => "ClassCastException",
            Fault::Store => "ArrayStoreException",
            Fault::Division => "ArithmeticException",
        }
    }

    fn describe(self, span: Span, text: &str) -> Diagnostic {
        let (code, what, remedy) = match self {
            Fault::Null => (Code::Null, "may dereference null", "is not null"),
            Fault::Index => (Code::Bounds, "may be out of bounds", "is in bounds"),
            Fault::NegativeSize => (Code::Bounds, "may have a negative size", "is not negative"),
            Fault::Cast => (Code::Cast, "may fail to cast", "has that type"),
            Fault::Store => (
                Code::Cast,
                "may store an object that the array's class does not allow",
                "fits the array",
            ),
            Fault::Division => (Code::Arithmetic, "may divide by zero", "is not zero"),
        };
        Diagnostic::error(code, span, format!("`{text}` {what}")).with_help(format!(
            "test the value first, or state in a contract or an invariant that it {remedy}"
        ))
    }
}

impl<'a> Verifier<'a> {
    /// A check of the JVM's: an obligation under a written contract, and else a way to throw.
    pub fn guard(
        &mut self,
        st: &mut State,
        condition: Term,
        fault: Fault,
        site: Site,
    ) -> Outcome<()> {
        if (!site.is_code && !st.frame.is_checked) || self.smt.is_evident(st.path, condition) {
            return Ok(());
        }
        if self.is_strict || !site.is_code {
            return self.require(st, condition, site.span, |this| {
                fault.describe(site.span, &this.quote(site.span))
            });
        }
        let fails = self.smt.not(condition);
        if let Some(failing) = self.split_off(st, fails) {
            self.throw_new(
                failing,
                Thrown::Exactly(self.model.library.exception(fault.exception())),
                site.span,
            );
        }
        Ok(())
    }

    pub fn dereference(&mut self, st: &mut State, object: Term, site: Site) -> Outcome<()> {
        let exists = self.smt.non_null(object);
        self.guard(st, exists, Fault::Null, site)
    }

    pub fn guard_index(
        &mut self,
        st: &mut State,
        array: Term,
        index: Term,
        site: Site,
    ) -> Outcome<()> {
        self.dereference(st, array, site)?;
        let length = self.array_length(st, array);
        let is_inside = self.smt.within(index, Term::ZERO, length);
        self.guard(st, is_inside, Fault::Index, site)
    }

    pub fn instance_of(&mut self, st: &mut State, object: Term, ty: &Type) -> Term {
        if let Type::Class(class) = *ty {
            self.assume_cases(st, object, class);
        }
        let (exists, belongs) = (self.smt.non_null(object), self.belongs_to(object, ty));
        self.smt.and(exists, belongs)
    }

    fn unboxed(&mut self, object: Term, ty: &Type) -> Term {
        let number = self.model.classes.tag(ty).map_or(0, |tag| tag.class);
        self.smt
            .app(Symbol("unbox", number), &[object], sort_of(ty))
    }

    pub fn operate(
        &mut self,
        st: &mut State,
        op: &'a Op,
        operands: &[Term],
        site: Site,
    ) -> Outcome<Term> {
        let a = operands.first().copied().unwrap_or(Term::UNIT);
        let b = operands.get(1).copied().unwrap_or(Term::UNIT);
        Ok(match op {
            Op::Not => self.smt.not(a),
            Op::And => self.smt.all(operands),
            Op::Or => self.smt.any(operands),
            Op::Xor => self.smt.ne(a, b),
            Op::Same if site.is_code && self.are_two_views(st, a, b) => self.fresh(Sort::BOOL),
            Op::Same => self.smt.eq(a, b),
            Op::Compare(comparison, Numeric::Float | Numeric::Double) => {
                self.compare_floats(*comparison, a, b)
            }
            Op::Compare(comparison, _) => self.compare(*comparison, a, b),
            Op::Arithmetic(operation, numeric) => {
                self.arithmetic(st, *operation, *numeric, operands, site)?
            }
            Op::Bitwise(operation, numeric) => self.bitwise(st, *operation, *numeric, a, b),
            Op::Convert { from, to } => self.convert(st, a, from, to),
            Op::NarrowBack(width) => self.overflow(st, a, *width, site)?,
            Op::Box(ty, class) => {
                let object = self.arbitrary_object(st, &Type::Class(*class));
                let inside = self.unboxed(object, ty);
                let holds = self.smt.eq(inside, a);
                self.assume(st, holds);
                object
            }
            Op::Unbox(ty) => {
                self.dereference(st, a, site)?;
                let value = self.unboxed(a, ty);
                self.assume_type(st, value, ty);
                value
            }
            Op::Length => {
                self.dereference(st, a, site)?;
                self.array_length(st, a)
            }
            Op::NonNull => {
                self.dereference(st, a, site)?;
                a
            }
            Op::InstanceOf(ty) => self.instance_of(st, a, ty),
            Op::HasClass(ty) => {
                let (exists, is_exact) = (self.smt.non_null(a), self.is_exactly(a, ty));
                self.smt.and(exists, is_exact)
            }
            Op::SameClass => {
                let (first, second) = (self.smt.class_of(a), self.smt.class_of(b));
                self.smt.eq(first, second)
            }
            Op::Cast(ty) => {
                let (is_null, belongs) = (self.smt.eq(a, Term::NULL), self.instance_of(st, a, ty));
                let fits = self.smt.or(is_null, belongs);
                self.guard(st, fits, Fault::Cast, site)?;
                a
            }
            // A quantifier ranges over every `Box`, also where a function of `Box<String>` is unfolded.
            Op::Retype(ty)
                if self
                    .bound
                    .iter()
                    .any(|&it| self.smt.sort(it) == Sort::REF && self.smt.mentions(a, it)) =>
            {
                let fits = self.has_type(a, ty);
                self.smt.ite(fits, a, Term::NULL)
            }
            Op::Retype(ty) => {
                self.assume_type(st, a, ty);
                a
            }
            Op::Arbitrary(ty) => self.arbitrary(st, ty),
            Op::Concat => self.arbitrary_object(st, &Type::Class(self.model.library.string)),
            Op::SeqOf(element) => {
                for &share in operands
                    .iter()
                    .filter(|_| *element == Type::Frac && st.frame.is_checked)
                    .collect::<Vec<_>>()
                {
                    self.require_share(st, share, site.span)?;
                }
                self.smt.seq_of(operands, sort_of(element))
            }
            Op::SeqLength => self.smt.seq_length(a),
            Op::SeqConcat => self.smt.seq_concat(a, b),
            Op::SeqContains => self.smt.seq_contains(a, b),
            Op::SeqAt | Op::SeqTake | Op::SeqDrop => self.index_sequence(st, op, a, b, site)?,
            Op::LocksetAdd | Op::LocksetContains | Op::Held => {
                return self.unsupported(st, site.span, "a lockset in Java code");
            }
            Op::Initialized => self.initialized(a),
        })
    }

    pub fn compare(&mut self, comparison: Comparison, a: Term, b: Term) -> Term {
        match comparison {
            Comparison::Less => self.smt.lt(a, b),
            Comparison::LessEqual => self.smt.le(a, b),
            Comparison::Greater => self.smt.lt(b, a),
            Comparison::GreaterEqual => self.smt.le(b, a),
            Comparison::Equal => self.smt.eq(a, b),
        }
    }

    fn index_sequence(
        &mut self,
        st: &mut State,
        op: &Op,
        seq: Term,
        position: Term,
        site: Site,
    ) -> Outcome<Term> {
        let length = self.smt.seq_length(seq);
        let end = if *op == Op::SeqAt {
            length
        } else {
            self.smt.offset(length, 1)
        };
        let is_inside = self.smt.within(position, Term::ZERO, end);
        self.guard(
            st,
            is_inside,
            Fault::Index,
            Site {
                is_code: false,
                ..site
            },
        )?;
        Ok(match op {
            Op::SeqAt => self.smt.seq_at(seq, position),
            Op::SeqTake => self.smt.seq_slice(seq, Term::ZERO, position),
            _ => {
                let rest = self.smt.sub(length, position);
                self.smt.seq_slice(seq, position, rest)
            }
        })
    }

    /// Whether the array's class allows the element. It surely does if it held one of its class.
    pub fn is_storable(&mut self, array: Term, element: Term) -> Term {
        let classes = [self.smt.class_of(array), self.smt.class_of(element)];
        let (is_null, fits) = (
            self.smt.eq(element, Term::NULL),
            self.smt.app(Symbol("storable", 0), &classes, Sort::BOOL),
        );
        self.smt.or(is_null, fits)
    }
}
