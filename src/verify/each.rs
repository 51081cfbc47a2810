//! `\forall*`: ranges of an array, and families of any other resource.
//!
//! The body is produced or consumed once, for an unknown value of the variable. What comes of that
//! is then spread over the range: over the element's index if the variable selects an element of
//! one array, and else as a family, whose members are taken out and put back one at a time.

use super::failure::Outcome;
use super::heap::Effort;
use super::predicates::Request;
use super::state::{Chunk, Claim, Heap, Place, Resource, State};
use super::verifier::{Demands, Verifier};
use crate::diagnostic::Span;
use crate::ir::{Expr, ExprKind, Formula, Node, Var};
use crate::limit::Cutoff;
use crate::smt::{Kind, Sort, Term};

/// How many members of a family are looked at on their own in one step.
const MAX_MEMBERS: Cutoff = 6;

impl<'a> Verifier<'a> {
    /// One `read` is one share for the whole range.
    fn choose_reads(&mut self, st: &mut State, body: &Formula) {
        Node::Formula(body).walk(&mut |node| {
            if let Node::Expr(Expr {
                kind: ExprKind::Read(var),
                ..
            }) = node
            {
                self.read_share(st, *var);
            }
        });
    }

    /// What replaces the variable when a chunk is spread, and whether that makes a family.
    fn spreading(&mut self, st: &State, claim: &Claim, variable: Term) -> (Term, bool) {
        if matches!(claim.place.resource, Resource::Elements(_))
            && !self.smt.mentions(claim.place.subject, variable)
        {
            for point in self.smt.turning_points(claim.share, variable) {
                let (is_held, is_there) =
                    (self.smt.positive(claim.share), self.smt.eq(variable, point));
                let goal = self.smt.implies(is_held, is_there);
                if self.smt.mentions(point, self.index) && self.smt.is_evident(st.path, goal) {
                    return (point, false);
                }
            }
        }
        (self.each, true)
    }

    fn spread(
        &mut self,
        st: &State,
        chunk: &Chunk,
        variable: Term,
        guard: Term,
        span: Span,
    ) -> Outcome<Chunk> {
        let (value, is_family) = self.spreading(st, &chunk.claim, variable);
        let is_plain = !matches!(chunk.resource(), Resource::Choice(_) | Resource::Wand(_));
        if chunk.claim.is_family || !is_plain {
            return self.unsupported(
                st,
                span,
                "a `\\forall*` of wands, of `&`, or nested other than over an array's elements",
            );
        }
        let mut chunk = chunk.clone();
        chunk.claim.share = self.smt.ite(guard, chunk.claim.share, Term::NONE);
        let mut spread = self.instantiate(&chunk, variable, value);
        spread.claim.is_family = is_family;
        Ok(spread)
    }

    fn instantiate(&mut self, chunk: &Chunk, variable: Term, value: Term) -> Chunk {
        let (place, mut replace) = (&chunk.claim.place, |term| {
            self.smt.substitute(term, variable, value)
        });
        let arguments = place
            .arguments
            .iter()
            .map(|&argument| replace(argument))
            .collect();
        let place = Place {
            resource: place.resource,
            subject: replace(place.subject),
            arguments,
        };
        Chunk::new(
            Claim::new(place, replace(chunk.claim.share)),
            replace(chunk.value),
        )
    }

    /// The snapshots of a range's members, as one.
    fn table(&mut self, variable: Term, range: Term, member: Term) -> Term {
        let body = self.smt.ite(range, member, Term::UNIT);
        let table = self.smt.lambda(variable, body);
        self.smt.wrap(table)
    }

    pub fn produce_each(
        &mut self,
        st: &mut State,
        var: Var,
        range: &'a Expr,
        body: &'a Formula,
        snapshot: Option<Term>,
    ) -> Outcome<()> {
        self.choose_reads(st, body);
        let table = snapshot.map(|whole| self.smt.unwrap(whole, Sort::SNAPSHOT.array()));
        let (terms, range, (chunks, member, facts)) =
            self.quantify(st, &[var], Some(range), |this, st| {
                let member =
                    table.map(|table| this.smt.select(table, this.bound[this.bound.len() - 1]));
                let (outer, start) = (st.readable(), st.path);
                let (heap, before) = (std::mem::take(&mut st.heap), st.frame.outer.replace(outer));
                let result = this.produce_from(st, body, member);
                st.frame.outer = before;
                let chunks: Heap = std::mem::replace(&mut st.heap, heap);
                result.map(|()| (chunks, member, this.smt.learnt(start, st.path)))
            })?;
        if let Some(member) = member {
            let form = self.table(terms[0], range, member);
            self.assume_snapshot(st, snapshot, form);
        }
        // That a range lies inside its array has no trigger, but shows at the range's ends.
        let facts = self.smt.all(&facts);
        let fact = self.smt.implies(range, facts);
        for point in self
            .smt
            .turning_points(range, terms[0])
            .into_iter()
            .take(MAX_MEMBERS)
        {
            let instance = self.smt.substitute(fact, terms[0], point);
            self.assume(st, instance);
        }
        for chunk in chunks.iter() {
            let spread = self.spread(st, chunk, terms[0], range, body.span)?;
            self.assume_distinct(st, &spread);
            self.add(st, spread);
        }
        Ok(())
    }

    /// Members of a family that together would hold more than the whole are different places.
    fn assume_distinct(&mut self, st: &mut State, family: &Chunk) {
        if family.claim.is_family && matches!(family.resource(), Resource::Field(_)) {
            let other = self
                .smt
                .unused_bound(&[family.claim.share, family.subject()], Sort::INT);
            let twin = self.instantiate(family, self.each, other);
            let sum = self.smt.add(family.claim.share, twin.claim.share);
            let parts = [
                self.smt.eq(self.each, other),
                self.smt.ne(family.subject(), twin.subject()),
                self.smt.le(sum, Term::WHOLE),
            ];
            let body = self.smt.any(&parts);
            let fact = self.smt.forall(&[self.each, other], body);
            self.assume(st, fact);
        }
    }

    /// Notes what one member of a range needs, and gives the value that it would get.
    pub fn demand(&mut self, st: &mut State, mut claim: Claim, span: Span) -> Outcome<Term> {
        let Some(mut demands) = self.demands.take() else {
            return Ok(Term::UNIT);
        };
        let index = matches!(claim.place.resource, Resource::Elements(_)).then_some(self.index);
        let found = match claim.place.resource {
            Resource::Field(_) | Resource::Elements(_) if !claim.is_family => self
                .look_up(st, &claim.place, index)
                .map(|(value, _)| value),
            _ => Ok(self.fresh_value(&claim)),
        };
        let guard = self.conditions_since(st, demands.start);
        claim.share = self.smt.ite(guard, claim.share, Term::NONE);
        demands.claims.push((claim, span));
        self.demands = Some(demands);
        found
    }

    pub fn consume_each(
        &mut self,
        st: &mut State,
        var: Var,
        range: &'a Expr,
        body: &'a Formula,
    ) -> Outcome<Term> {
        self.choose_shares(st, Node::Formula(body), None);
        self.choose_reads(st, body);
        let is_simple = !Node::Formula(body).any(|node| {
            use crate::ir::FormulaKind::{Both, Either, Wand};
            matches!(
                node,
                Node::Formula(Formula {
                    kind: Both(..) | Either(..) | Wand(..),
                    ..
                })
            )
        });
        if !is_simple
            || self
                .unbound(st, Node::Formula(body))
                .iter()
                .any(|&open| open != var)
        {
            return self.unsupported(
                st,
                body.span,
                "a `\\forall*` with choices, wands or unmatched variables in it",
            );
        }
        let (terms, range, (claims, member)) =
            self.quantify(st, &[var], Some(range), |this, st| {
                let outer = this.demands.replace(Demands {
                    start: st.path,
                    claims: Vec::new(),
                });
                let member =
                    this.binding(st, &[], body.span, |this, st| this.consume_part(st, body));
                let demands = std::mem::replace(&mut this.demands, outer);
                Ok((
                    demands.map_or(Vec::new(), |demands| demands.claims),
                    member?,
                ))
            })?;
        for (claim, span) in claims {
            let spread = self.spread(st, &Chunk::new(claim, Term::UNIT), terms[0], range, span)?;
            self.take(st, spread.claim, span)?;
        }
        Ok(if body.is_pure() {
            Term::UNIT
        } else {
            self.table(terms[0], range, member)
        })
    }

    /// The positions in a family at which an object may stand.
    fn positions(&mut self, family: &Claim, subject: Term) -> Vec<Term> {
        let mut positions = Vec::new();
        self.smt.walk(subject, &mut |part| {
            if matches!(
                self.smt.kind(part),
                Kind::Select | Kind::SeqAt | Kind::App(_)
            ) {
                positions.extend(
                    self.smt
                        .operands(part)
                        .iter()
                        .filter(|&&operand| self.smt.sort(operand) == Sort::INT),
                );
            }
            true
        });
        positions.extend(self.smt.turning_points(family.place.subject, self.each));
        let mut distinct = Vec::new();
        for position in positions {
            if !distinct.contains(&position)
                && !self.smt.mentions(position, self.each)
                && !self.smt.mentions(position, self.index)
            {
                distinct.push(position);
            }
        }
        distinct.truncate(MAX_MEMBERS);
        distinct
    }

    /// The members of a family that may be, or may hold, the place. No two are the same member.
    fn members(&mut self, st: &State, family: &Chunk, place: &Place) -> Vec<(Term, Chunk)> {
        let mut members: Vec<(Term, Chunk)> = Vec::new();
        let mut positions = self.positions(&family.claim, place.subject);
        for twin in self.smt.equals(st.path, place.subject) {
            let more = self.positions(&family.claim, twin);
            positions.extend(
                more.into_iter()
                    .filter(|position| !positions.contains(position))
                    .collect::<Vec<_>>(),
            );
        }
        for position in positions {
            let mut member = self.instantiate(family, self.each, position);
            member.claim.place.subject = self.smt.simplify(st.path, member.subject());
            let is_same = self.smt.eq(member.subject(), place.subject);
            if self.is_evident(st, is_same) {
                return vec![(position, member)];
            }
            for &(earlier, _) in &members {
                let differs = self.smt.ne(earlier, position);
                member.claim.share = self.smt.ite(differs, member.claim.share, Term::NONE);
            }
            members.push((position, member));
        }
        members
    }

    pub fn instances(&mut self, st: &State, family: &Chunk, place: &Place) -> Vec<Chunk> {
        self.members(st, family, place)
            .into_iter()
            .map(|(_, member)| member)
            .collect()
    }

    /// Takes one member out of a family, to be held on its own.
    pub fn extract(&mut self, st: &mut State, at: usize, member: &Chunk, place: &Place) -> bool {
        let family = st.heap[at].clone();
        let Some((position, _)) = self
            .members(st, &family, place)
            .into_iter()
            .find(|(_, other)| other == member)
        else {
            return false;
        };
        let (is_member, mut member) = (
            self.smt.eq(self.each, position),
            self.instantiate(&family, self.each, position),
        );
        let is_held = self.smt.positive(member.claim.share);
        match self.smt.glance(st.path, is_held) {
            Some(false) => return false,
            None if !self.smt.mentions(is_held, self.index)
                && self.smt.proves(st.path, is_held) =>
            {
                self.assume(st, is_held)
            }
            _ => {}
        }
        st.chunks_mut()[at].claim.share = self.smt.ite(is_member, Term::NONE, family.claim.share);
        member.claim.place.subject = self.smt.simplify(st.path, member.subject());
        self.add(st, member);
        true
    }

    /// Turns what is held on its own, and is a member of the wanted family, into part of one.
    pub fn absorb(&mut self, st: &mut State, wanted: &Claim) -> Outcome<()> {
        let mut positions = self.smt.turning_points(wanted.place.subject, self.each);
        positions.extend(self.smt.turning_points(wanted.share, self.each));
        positions.push(Term::ZERO);
        for chunk in st
            .heap
            .clone()
            .iter()
            .filter(|chunk| chunk.resource() == wanted.place.resource)
        {
            match chunk.claim.is_family {
                true => positions.extend(self.smt.turning_points(chunk.claim.share, self.each)),
                false => positions.extend(self.positions(wanted, chunk.subject())),
            }
        }
        positions.retain(|&position| !self.smt.mentions(position, self.index));
        positions.sort_unstable();
        positions.dedup();
        for position in positions.into_iter().rev().take(2 * MAX_MEMBERS) {
            let held = self.held(st, &st.heap.clone(), wanted);
            let lack = self.smt.sub(wanted.share, held);
            let lack = self.smt.substitute(lack, self.each, position);
            let mut member = self
                .instantiate(&Chunk::new(wanted.clone(), Term::UNIT), self.each, position)
                .claim;
            let (is_lacking, is_covered) = (self.smt.positive(lack), self.smt.le(lack, Term::NONE));
            if self.shows(st, is_covered, Effort::Try) {
                continue;
            }
            member.share = self.smt.ite(is_lacking, member.share, Term::NONE);
            if self.shows(st, is_lacking, Effort::Try) {
                self.assume(st, is_lacking);
            }
            member.share = self.smt.simplify(st.path, member.share);
            member.place.subject = self.smt.simplify(st.path, member.place.subject);
            let Ok(value) = self.attempt(st, |this, st| {
                this.take_claim(st, &member, this.member.name_span)
            }) else {
                continue;
            };
            let is_member = self.smt.eq(self.each, position);
            let share = self.smt.ite(is_member, member.share, Term::NONE);
            self.add(
                st,
                Chunk::new(
                    Claim {
                        share,
                        ..wanted.clone()
                    },
                    value,
                ),
            );
        }
        Ok(())
    }

    /// Takes a claim of any kind, closing it if it is of a predicate.
    pub fn take_claim(&mut self, st: &mut State, claim: &Claim, span: Span) -> Outcome<Term> {
        if claim.is_family || self.family(claim.place.resource).is_none() {
            return self.take(st, claim.clone(), span);
        }
        if self.suffices(st, claim, Effort::Glance) {
            return Ok(self.remove(st, claim));
        }
        let is_needed = self.smt.positive(claim.share);
        self.branch(st, is_needed, |this, st, is_needed| {
            if !is_needed {
                return Ok(Term::UNIT);
            }
            let (arguments, share) = (
                claim.place.arguments.iter().copied().map(Some).collect(),
                this.smt.simplify(st.path, claim.share),
            );
            this.take_instance(
                st,
                &mut Request {
                    resource: claim.place.resource,
                    subject: claim.place.subject,
                    arguments,
                    share,
                    span,
                },
            )
        })
    }
}
