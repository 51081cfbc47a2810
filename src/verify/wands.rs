//! Magic wands: how they are told apart, made and used.

use std::fmt::Write;
use std::rc::Rc;

use super::failure::{Failure, Outcome};
use super::heap::Effort;
use super::model::Content;
use super::state::{Chunk, Claim, Departure, Heap, Place, Resource, State};
use super::verifier::Verifier;
use crate::ir::{Command, Expr, ExprKind, Formula, FormulaKind, Location, Node, Var};
use crate::limit::Limit;
use crate::smt::{Sort, Term};

/// How many times a `package` may go back for more of what is held.
const MAX_DRAWS: Limit = Limit::new(32);

/// A wand's text with holes for what is fixed when it is made, and the values in the holes.
#[derive(Default)]
struct Shape {
    text: String,
    holes: Vec<Term>,
    /// The variables that the wand itself binds.
    binders: Vec<Var>,
}

impl<'a> Verifier<'a> {
    pub fn wand_place(&mut self, st: &mut State, wand: &'a Formula) -> Outcome<Place> {
        self.refuse_lockset(st, wand, "a wand")?;
        if st.frame.scale != Term::WHOLE {
            return self.unsupported(st, wand.span, "a share of a wand");
        }
        let mut shape = Shape::default();
        self.trace(st, Node::Formula(wand), &mut shape)?;
        let number = self
            .wand_shapes
            .iter()
            .position(|known| *known == shape.text)
            .unwrap_or_else(|| {
                self.wand_shapes.push(shape.text);
                self.wand_shapes.len() - 1
            });
        Ok(Place {
            resource: Resource::Wand(number),
            subject: Term::NULL,
            arguments: shape.holes,
        })
    }

    pub fn refuse_lockset(&self, st: &State, formula: &Formula, what: &str) -> Outcome<()> {
        if [Content::Held, Content::Lockset]
            .iter()
            .any(|&content| self.model.predicates.formula_holds(formula, content))
        {
            return self.unsupported(
                st,
                formula.span,
                &format!("{what} that speaks of the lockset"),
            );
        }
        Ok(())
    }

    fn is_fixed(&self, st: &State, expr: &Expr, binders: &[Var]) -> bool {
        let mut is_fixed = match &expr.kind {
            ExprKind::Old(_) => {
                return !Node::Expr(expr).any(|node| matches!(node, Node::Expr(Expr { kind: ExprKind::Var(var), .. }) if binders.contains(var)));
            }
            ExprKind::Var(var) => !binders.contains(var),
            ExprKind::Read(var) => st.frame.get(*var).is_some(),
            ExprKind::Field(_, field) => self.model.is_constant(*field),
            ExprKind::Element(..) | ExprKind::Call(_) | ExprKind::Quantified { .. } => false,
            ExprKind::Op(op, _) => *op != crate::ir::Op::Initialized,
            ExprKind::Constant(_) | ExprKind::If(..) => true,
        };
        Node::Expr(expr).children(&mut |child| {
            is_fixed &= matches!(child, Node::Expr(child) if self.is_fixed(st, child, binders))
        });
        is_fixed
    }

    fn trace(&mut self, st: &mut State, node: Node<'a>, shape: &mut Shape) -> Outcome<()> {
        let member = &self.program[st.frame.member];
        let bind = |shape: &mut Shape, variables: &[Var]| {
            shape.binders.extend(variables);
            let declared = variables
                .iter()
                .map(|&var| &member.variables[var.0 as usize]);
            // Value arguments are told apart by where they stand.
            format!(
                "{:?}",
                declared
                    .map(|variable| (&variable.ty, &variable.arguments))
                    .collect::<Vec<_>>()
            )
        };
        let label = match node {
            Node::Expr(expr) if self.is_fixed(st, expr, &shape.binders) => {
                let value = self.evaluate_unchecked(st, expr)?;
                shape.holes.push(value);
                let _ = write!(shape.text, "_{:?}", self.smt.sort(value));
                return Ok(());
            }
            Node::Expr(expr) => match &expr.kind {
                ExprKind::Var(var) => format!(
                    "#{:?}",
                    shape.binders.iter().position(|binder| binder == var)
                ),
                ExprKind::Field(_, field) => format!("{field:?}"),
                ExprKind::Op(op, _) => format!("{op:?}"),
                ExprKind::Call(call) => {
                    let givens: Vec<usize> =
                        call.givens.iter().map(|&(position, _)| position).collect();
                    format!("{:?}{}{givens:?}", call.member, call.is_direct)
                }
                ExprKind::Quantified {
                    is_universal,
                    variables,
                    ..
                } => format!("{is_universal}{}", bind(shape, variables)),
                ExprKind::Old(_) => {
                    return self.unsupported(
                        st,
                        expr.span,
                        "`\\old` of a variable that a wand binds",
                    );
                }
                kind => format!("{:?}", std::mem::discriminant(kind)),
            },
            Node::Instance(instance) => {
                let given: Vec<usize> = (0..instance.arguments.len())
                    .filter(|&at| instance.arguments[at].is_some())
                    .collect();
                format!(
                    "{:?}{:?}{given:?}",
                    self.resource_of(instance.predicate),
                    Self::viewed_at(st, instance)
                )
            }
            Node::Formula(formula) => match &formula.kind {
                FormulaKind::Star(_) => {
                    return formula
                        .conjuncts()
                        .into_iter()
                        .try_for_each(|part| self.trace(st, Node::Formula(part), shape));
                }
                FormulaKind::Exists(variables, _) => format!("exists{}", bind(shape, variables)),
                FormulaKind::Each { variable, .. } => format!("each{}", bind(shape, &[*variable])),
                FormulaKind::Perm { location, .. } => match **location {
                    Location::Field(_, field) => format!("perm{field:?}"),
                    ref other => format!("perm{:?}", std::mem::discriminant(other)),
                },
                kind => format!("{:?}", std::mem::discriminant(kind)),
            },
            Node::Command(_) => String::new(),
        };
        let mut children = Vec::new();
        node.children(&mut |child| children.push(child));
        shape.text += &label;
        for child in children {
            shape.text.push('(');
            self.trace(st, child, shape)?;
            shape.text.push(')');
        }
        Ok(())
    }

    /// A state with nothing held, on a path whose facts are not kept.
    pub fn apart(&mut self, st: &State) -> State {
        let choice = self.smt.fresh(Sort::BOOL);
        let mut inside = self.fork(st, choice);
        (inside.heap, inside.frame.reading, inside.frame.outer) = (Heap::default(), None, None);
        inside.frame.is_matching = false;
        inside
    }

    /// Each side of a wand frames its own reads.
    pub fn check_wand(&mut self, st: &State, left: &'a Formula, right: &'a Formula) -> Outcome<()> {
        if st.frame.is_checked {
            let mut inside = self.apart(st);
            self.produce(&mut inside, left)?;
            inside.heap = Heap::default();
            self.produce(&mut inside, right)?;
        }
        Ok(())
    }

    /// Takes a wand that is held, or else one that can be made with no further steps.
    pub fn consume_wand(&mut self, st: &mut State, wand: &'a Formula) -> Outcome<()> {
        let claim = Claim::new(self.wand_place(st, wand)?, Term::WHOLE);
        match self.attempt(st, |this, st| this.take(st, claim, wand.span)) {
            Err(failure) if !failure.is_final() => self
                .attempt(st, |this, st| this.gather(st, wand, &[]))
                .map_err(|inner| {
                    if self.member.kind == crate::ir::MemberKind::Axiom {
                        inner
                    } else {
                        failure
                    }
                }),
            result => result.map(drop),
        }
    }

    pub fn package(
        &mut self,
        st: &mut State,
        wand: &'a Formula,
        body: &'a [Command],
    ) -> Outcome<()> {
        let before = st.heap.clone();
        self.gather(st, wand, body)?;
        st.record(Departure::Wand, wand.span, before);
        self.produce(st, wand)
    }

    /// Takes out of the state what turns the wand's left side into its right. The footprint is
    /// chosen outside the proof, so it cannot depend on the values of the left side.
    fn gather(&mut self, st: &mut State, wand: &'a Formula, body: &'a [Command]) -> Outcome<()> {
        let FormulaKind::Wand(left, right) = &wand.kind else {
            return self.unsupported(st, wand.span, "packaging what is not a wand");
        };
        self.refuse_lockset(st, wand, "a wand")?;
        // What the left side will bring must not vanish into the footprint inside a predicate.
        let mut sample = self.apart(st);
        self.produce(&mut sample, left)?;
        for chunk in sample.heap.iter() {
            self.expose(st, &chunk.claim, Effort::Glance)?;
        }
        let (mut footprint, mut draws) = (Vec::new(), 1);
        while MAX_DRAWS.check(draws).is_ok() {
            draws += 1;
            let marker = self.smt.fresh(Sort::BOOL);
            let mut inside = State {
                heap: Rc::new(footprint.clone()),
                ..self.apart(st)
            };
            inside.frame.is_checked = false;
            let (outer, conditions) = (std::mem::take(&mut self.flexible), self.conditions.take());
            let result = self.bridge(inside, left, body, right);
            (self.flexible, self.conditions) = (outer, conditions);
            let Err(failure) = result else { return Ok(()) };
            match self.draw(st, &failure, marker)? {
                Some(chunk) => {
                    let mut gathered = State {
                        heap: Rc::new(footprint),
                        ..st.clone()
                    };
                    self.add(&mut gathered, chunk);
                    (st.path, footprint) = (gathered.path, gathered.heap.to_vec());
                }
                None => return Err(failure),
            }
        }
        self.unsupported(st, wand.span, "a wand with so large a footprint")
    }

    fn bridge(
        &mut self,
        mut inside: State,
        left: &'a Formula,
        body: &'a [Command],
        right: &'a Formula,
    ) -> Outcome<()> {
        self.produce(&mut inside, left)?;
        // The wand is about the variables as they are now, whatever its body sets.
        let (mark, frame) = (self.journal.mark(), inside.frame.clone());
        let ends = self.run(body, vec![inside]);
        self.journal.first_failure(mark)?;
        for mut end in ends {
            end.frame = frame.clone();
            if let Err(failure) = self.attempt(&mut end, |this, end| this.consume(end, right))
                && !self.is_impossible(&failure, &end)
            {
                return Err(failure);
            }
        }
        Ok(())
    }

    /// Takes from the state some of what a failed attempt lacked.
    fn draw(&mut self, st: &mut State, failure: &Failure, marker: Term) -> Outcome<Option<Chunk>> {
        for wanted in failure.missing() {
            let is_source = |this: &mut Self, st: &State, chunk: &Chunk| {
                let mut place = wanted.place.clone();
                place.arguments.truncate(chunk.claim.place.arguments.len());
                let is_same = this.same_place(st, &chunk.claim.place, &place);
                is_same != Term::FALSE && this.shows(&failure.state, is_same, Effort::Try)
            };
            let Some((_, found)) = self.find(st, wanted, false, is_source)? else {
                continue;
            };
            let mut claim = found.claim.clone();
            let brought = self.held(&failure.state, &failure.state.heap, &claim);
            let lack = self.smt.sub(wanted.share, brought);
            let can_split = self.is_regular(claim.place.resource)
                || self
                    .family(claim.place.resource)
                    .is_some_and(|family| family.share_parameter.is_some());
            if can_split && self.is_older(lack, marker) {
                let is_lacking = self.smt.positive(lack);
                let least = self.least(st, lack, claim.share);
                claim.share = self.smt.ite(is_lacking, least, Term::NONE);
            }
            claim.share = self.smt.simplify(st.path, claim.share);
            if claim.share != Term::NONE && self.expose(st, &claim, Effort::Try)? {
                let value = self.remove(st, &claim);
                return Ok(Some(Chunk::new(claim, value)));
            }
        }
        Ok(None)
    }

    pub fn apply(&mut self, st: &mut State, wand: &'a Formula) -> Outcome<()> {
        let FormulaKind::Wand(left, right) = &wand.kind else {
            return self.unsupported(st, wand.span, "applying what is not a wand");
        };
        let claim = Claim::new(self.wand_place(st, wand)?, Term::WHOLE);
        self.take(st, claim, wand.span)?;
        let mut frame = st.frame.clone();
        self.within(st, &mut frame, |this, st| {
            this.consume(st, left)?;
            this.produce(st, right)
        })
    }
}
