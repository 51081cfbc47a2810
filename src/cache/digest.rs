//! Hashes of what a proof depends on. Anything that the prover reads must be in one of the three:
//! the world, the member itself, or the parts that a [`Reader`] notes.

use rayon::prelude::*;
use serde::Serialize;

use super::spans::{Anchors, append, split};
use crate::ir::{
    Body, Expr, ExprKind, Formula, FormulaKind, Member, MemberId, Node, Part, Reader, Summaries,
    Var,
};
use crate::verify::Model;

pub type Digest = [u8; 32];

pub fn of_bytes(bytes: &[u8]) -> Digest {
    blake3::hash(bytes).into()
}

pub struct Digester<'a> {
    model: &'a Model<'a>,
    pub anchors: Anchors,
}

impl<'a> Digester<'a> {
    pub fn new(model: &'a Model<'a>) -> Self {
        Digester {
            model,
            anchors: Anchors::new(model.program, model.sources.len()),
        }
    }

    /// Diagnostics quote the text of spans, so that counts too. The caller sees to that of `home`.
    fn of(&self, value: &impl Serialize, home: Option<MemberId>) -> Digest {
        let (mut bytes, spans) = split(value);
        let length = bytes.len();
        append(&mut bytes, &length);
        let mut quoted = None;
        for span in spans.into_iter().rev() {
            append(&mut bytes, &self.anchors.offsets(span, home));
            let is_quoted = quoted.is_some_and(|outer| span.lies_in(outer))
                || home.is_some_and(|home| self.anchors.holds(home, span));
            if !is_quoted {
                append(&mut bytes, &self.model.text(span));
                quoted = Some(span);
            }
        }
        of_bytes(&bytes)
    }

    /// All but the bodies of methods and constructors, and what the model has learnt from those.
    pub fn world(&self) -> Digest {
        let (model, program) = (self.model, self.model.program);
        let of_member = |(id, member): (usize, &Member)| {
            let id = MemberId(id as u32);
            let place = self.anchors.offsets(member.span, None);
            self.of(&(place, declaration(member), model.learnt_of(id)), None)
        };
        let members: Vec<Digest> = program
            .members
            .par_iter()
            .enumerate()
            .map(of_member)
            .collect();
        let tools = (
            env!("JVERIFY_SOURCE_HASH"),
            crate::smt::solver_version(),
            model.options,
        );
        let types = (&program.classes, &program.fields, model.learnt_of_classes());
        let rest = self.of(&(tools, model.sources.len(), types), None);
        of_bytes(&[&rest, members.as_flattened()].concat())
    }

    /// The member's own text and code, and whatever else the work starts from.
    pub fn member(&self, id: MemberId, start: &impl Serialize) -> Digest {
        let member = &self.model.program[id];
        self.of(&(id, self.model.text(member.span), member, start), Some(id))
    }

    pub fn parts(&self, parts: &[Part], summaries: &Summaries) -> Digest {
        let (model, reader) = (self.model, Reader::new(summaries));
        let mut bytes = Vec::new();
        for &part in parts {
            match part {
                Part::Contract(id) => match reader.contract(id) {
                    Some(contract) => append(&mut bytes, &Some(self.of(contract, None))),
                    None => append(&mut bytes, &None::<Digest>),
                },
                Part::Effects(id) => append(&mut bytes, reader.effects(id)),
                Part::JointEffects(id) => append(&mut bytes, model.joint_effects(&reader, id)),
                Part::Fate(id, position, is_virtual) => {
                    append(&mut bytes, model.fate(id, position, is_virtual))
                }
            }
        }
        of_bytes(&bytes)
    }
}

/// What the proofs of other members may read of it.
fn declaration(member: &Member) -> impl Serialize {
    // Every field is named, so that a new one cannot be forgotten.
    let Member {
        name,
        signature,
        span: _,
        name_span,
        class,
        kind,
        visibility,
        is_static,
        is_abstract,
        is_synchronized,
        is_pure,
        is_trusted,
        is_implicit,
        enclosing,
        integers,
        variables,
        parameters,
        behaviour,
        annotations,
        result,
        throws,
        overrides,
        contract,
        guarded_by,
        body,
        definition,
        diagnostics: _,
        is_broken,
        assumptions: _,
    } = member;
    let (code, formula, variables) = match body {
        Body::Code(block) => (
            Some(block.is_empty()),
            None,
            &variables[..declared_variables(member)],
        ),
        Body::Formula(formula) => (None, Some(formula), &variables[..]),
        Body::None => (None, None, &variables[..]),
    };
    (
        (
            name, signature, name_span, class, kind, visibility, enclosing, integers,
        ),
        (
            is_static,
            is_abstract,
            is_synchronized,
            is_pure,
            is_trusted,
            is_implicit,
            is_broken,
            member.has_errors(),
        ),
        (
            variables,
            parameters,
            behaviour,
            annotations,
            result,
            throws,
            overrides,
        ),
        (contract, guarded_by, code, formula, definition),
    )
}

/// How many of the member's variables it takes to cover those that are not the body's alone.
fn declared_variables(member: &Member) -> usize {
    let mut used: Vec<Var> = member
        .parameters
        .iter()
        .copied()
        .chain(member.result)
        .collect();
    if let Some(contract) = &member.contract {
        let exceptions = contract.signals.iter().map(|signal| &signal.exception);
        used.extend(
            contract
                .givens
                .iter()
                .chain(&contract.yields)
                .chain(exceptions),
        );
    }
    member.walk_declaration(&mut |node| match node {
        Node::Expr(Expr {
            kind: ExprKind::Var(var) | ExprKind::Read(var),
            ..
        })
        | Node::Formula(Formula {
            kind: FormulaKind::Each { variable: var, .. },
            ..
        }) => used.push(*var),
        Node::Expr(Expr {
            kind: ExprKind::Quantified { variables, .. },
            ..
        })
        | Node::Formula(Formula {
            kind: FormulaKind::Exists(variables, _),
            ..
        }) => used.extend(variables),
        _ => {}
    });
    let last = used.into_iter().max().unwrap_or(Var::THIS);
    member.variables.len().min(last.0 as usize + 1)
}
