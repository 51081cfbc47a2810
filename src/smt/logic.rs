//! Boolean connectives, equality and quantifiers.

use super::{Kind, Sort, Term, Terms};

impl Terms {
    pub fn boolean(&self, value: bool) -> Term {
        if value { Term::TRUE } else { Term::FALSE }
    }

    pub fn all(&mut self, terms: &[Term]) -> Term {
        let mut parts = Vec::with_capacity(terms.len());
        for &term in terms {
            match self.kind(term) {
                Kind::Bool(true) => {}
                Kind::Bool(false) => return Term::FALSE,
                Kind::And => parts.extend(self.operands(term).iter()),
                _ => parts.push(term),
            }
        }
        parts.sort_unstable();
        parts.dedup();
        let is_contradicted = |&part: &Term| {
            *self.kind(part) == Kind::Not && parts.binary_search(&self.operand(part, 0)).is_ok()
        };
        match parts[..] {
            [] => Term::TRUE,
            [only] => only,
            _ if parts.iter().any(is_contradicted) => Term::FALSE,
            _ => self.intern(Kind::And, &parts, Sort::BOOL),
        }
    }

    pub fn any(&mut self, terms: &[Term]) -> Term {
        let negated: Vec<Term> = terms.iter().map(|&term| self.not(term)).collect();
        let none = self.all(&negated);
        self.not(none)
    }

    pub fn and(&mut self, a: Term, b: Term) -> Term {
        match (a, b) {
            (Term::TRUE, other) | (other, Term::TRUE) => other,
            _ => self.all(&[a, b]),
        }
    }

    pub fn or(&mut self, a: Term, b: Term) -> Term {
        match (a, b) {
            (Term::FALSE, other) | (other, Term::FALSE) => other,
            _ => self.any(&[a, b]),
        }
    }

    pub fn implies(&mut self, condition: Term, consequence: Term) -> Term {
        let negated = self.not(condition);
        self.or(negated, consequence)
    }

    pub fn as_ite(&self, term: Term) -> Option<(Term, Term, Term)> {
        let part = |position| self.operand(term, position);
        (*self.kind(term) == Kind::Ite).then(|| (part(0), part(1), part(2)))
    }

    pub fn ite(&mut self, condition: Term, then: Term, otherwise: Term) -> Term {
        match *self.kind(condition) {
            Kind::Bool(true) => return then,
            Kind::Bool(false) => return otherwise,
            Kind::Not => return self.ite(self.operand(condition, 0), otherwise, then),
            _ => {}
        }
        let then = match self.as_ite(then) {
            Some((inner, value, _)) if inner == condition => value,
            _ => then,
        };
        let otherwise = match self.as_ite(otherwise) {
            Some((inner, _, value)) if inner == condition => value,
            _ => otherwise,
        };
        let sort = self.sort(then);
        assert_eq!(sort, self.sort(otherwise), "the branches differ in sort");
        match (then, otherwise) {
            _ if then == otherwise => then,
            (Term::TRUE, other) => self.or(condition, other),
            (other, Term::FALSE) => self.and(condition, other),
            (other, Term::TRUE) => self.implies(condition, other),
            (Term::FALSE, other) => {
                let negated = self.not(condition);
                self.and(negated, other)
            }
            _ => self.intern(Kind::Ite, &[condition, then, otherwise], sort),
        }
    }

    pub fn eq(&mut self, a: Term, b: Term) -> Term {
        if a == b {
            return Term::TRUE;
        }
        let sort = self.sort(a);
        assert_eq!(sort, self.sort(b), "the sides differ in sort");
        if sort.is_numeric() {
            return self.numbers_equal(a, b);
        }
        let (a, b) = (a.min(b), a.max(b));
        match (self.kind(a), self.kind(b)) {
            (Kind::Bool(true), _) => return b,
            (Kind::Bool(false), _) => return self.not(b),
            (Kind::Null | Kind::Unique(_), Kind::Unique(_)) => return Term::FALSE,
            (Kind::Allocated(_), _) if self.predates(b, a) => return Term::FALSE,
            (_, Kind::Allocated(_)) if self.predates(a, b) => return Term::FALSE,
            _ => {}
        }
        if let (Term::NULL, Some((condition, then, otherwise))) = (a, self.as_ite(b))
            && (self.as_ite(then).is_none() || self.as_ite(otherwise).is_none())
        {
            let (then, otherwise) = (self.eq(a, then), self.eq(a, otherwise));
            return self.ite(condition, then, otherwise);
        }
        self.intern(Kind::Same, &[a, b], Sort::BOOL)
    }

    pub fn ne(&mut self, a: Term, b: Term) -> Term {
        let same = self.eq(a, b);
        self.not(same)
    }

    pub fn non_null(&mut self, object: Term) -> Term {
        self.ne(object, Term::NULL)
    }

    pub fn forall(&mut self, variables: &[Term], body: Term) -> Term {
        let mut operands: Vec<Term> = variables.to_vec();
        operands.retain(|&variable| self.mentions(body, variable));
        if operands.is_empty() {
            return body;
        }
        if *self.kind(body) == Kind::And {
            let parts = self.operands(body);
            // Each conjunct gets triggers of its own.
            let parts: Vec<Term> = parts
                .iter()
                .map(|&part| self.forall(&operands, part))
                .collect();
            return self.all(&parts);
        }
        operands.push(body);
        self.intern(Kind::Forall, &operands, Sort::BOOL)
    }

    pub fn exists(&mut self, variables: &[Term], body: Term) -> Term {
        let negated = self.not(body);
        let never = self.forall(variables, negated);
        self.not(never)
    }
}
