//! What a call does with the contents of its receiver or of one argument, however deep it passes them.

use std::sync::{Arc, Mutex};

use rustc_hash::{FxHashMap, FxHashSet};

use super::accesses::Use;
use crate::facts::Facts;
use crate::ir::Access;
use crate::ir::{
    Atom, CommandKind, Constant, Contract, Expr, ExprKind, FieldId, FieldKind, Formula,
    FormulaKind, MemberId, Node, Var, each_command,
};
use crate::limit::Limit;

/// A call with more implementations than this is taken to write its receiver.
const MAX_OVERRIDERS: Limit = Limit::new(4);

/// A member's `this` or one of its parameters.
type Operand = (MemberId, Var);

/// What a member does with an operand itself, and where it passes it.
#[derive(Default)]
struct Step {
    own: Option<Use>,
    passed: Vec<Operand>,
}

#[derive(Default)]
pub struct OperandUses(Mutex<FxHashMap<Operand, Arc<Step>>>);

impl OperandUses {
    pub fn of(&self, facts: &Facts, operand: Operand) -> Option<Use> {
        let (mut pending, mut seen, mut found) = (vec![operand], FxHashSet::default(), None);
        while let Some(operand) = pending.pop().filter(|_| found != Some(Use::WriteContents)) {
            if seen.insert(operand) {
                let step = self.step(facts, operand);
                found = found.max(step.own);
                pending.extend(&step.passed);
            }
        }
        found
    }

    fn step(&self, facts: &Facts, operand: Operand) -> Arc<Step> {
        let steps = || {
            self.0
                .lock()
                .unwrap_or_else(|poisoned| poisoned.into_inner())
        };
        let known = steps().get(&operand).cloned();
        known.unwrap_or_else(|| {
            let step = Arc::new(step(facts, operand));
            steps().insert(operand, step.clone());
            step
        })
    }
}

fn step(facts: &Facts, (id, var): Operand) -> Step {
    let (callee, overriders) = (&facts.program[id], facts.overriders(id));
    let (mut step, is_receiver) = (Step::default(), var == Var::THIS);
    let used = facts
        .behaviour(id)
        .zip(callee.position_of(var))
        .map(|(it, position)| &it.operands[position]);
    let declared = used.and_then(|used| match used.access {
        _ if used.is_in_contract => None,
        Access::None => (used.callback.is_immediate()).then_some(Use::ReadContents),
        Access::Read => Some(Use::ReadContents),
        Access::Write | Access::Take => Some(Use::WriteContents),
    });
    if let Some(contract) = &callee.contract {
        step.own = stated_use(contract, var).max(declared);
    } else if callee.is_abstract
        && is_receiver
        && !overriders.is_empty()
        && MAX_OVERRIDERS.check(overriders.len()).is_ok()
    {
        step.passed
            .extend(overriders.iter().map(|&(_, own)| (own, var)));
    } else if callee.code().is_empty() {
        step.own = declared;
    } else if !(is_receiver && callee.is_synchronized) {
        let reach = facts.aliases(callee, &[var], &|command, reach| {
            matches!(&command.kind, CommandKind::Get(_, Some(Atom::Var(holder)), _) if reach[holder.0 as usize])
        });
        let holds = |atom: &Atom| atom.var().is_some_and(|var| reach[var.0 as usize]);
        let is_plain = |field: &FieldId| facts.program[*field].kind == FieldKind::Plain;
        each_command(callee.code(), &mut |command| {
            let own = match &command.kind {
                CommandKind::Set(Some(object), field, _) if is_plain(field) => {
                    holds(object).then_some(Use::WriteContents)
                }
                CommandKind::Get(_, Some(object), field) if is_plain(field) => {
                    holds(object).then_some(Use::ReadContents)
                }
                CommandKind::Store(array, ..) => holds(array).then_some(Use::WriteContents),
                CommandKind::Load(_, array, _) => holds(array).then_some(Use::ReadContents),
                _ => None,
            };
            step.own = step.own.max(own);
            if let Some(call) = command.invocation() {
                let parameters = facts.program[call.member].parameters.iter().copied();
                let vars = call.receiver.iter().map(|_| Var::THIS).chain(parameters);
                let passed = vars
                    .zip(call.operands())
                    .filter(|(_, operand)| holds(operand));
                step.passed
                    .extend(passed.map(|(var, _)| (call.member, var)));
            }
        });
    }
    step
}

fn stated_use(contract: &Contract, var: Var) -> Option<Use> {
    let mentions = |node: Node| {
        node.any(
            |node| matches!(node, Node::Expr(Expr { kind: ExprKind::Var(own), .. }) if *own == var),
        )
    };
    let is_whole = |node: Node| {
        matches!(
            node,
            Node::Expr(Expr {
                kind: ExprKind::Constant(Constant::Frac(1, 1)),
                ..
            })
        )
    };
    let of_part = |part: &Formula| {
        // Where both branches need something, as for a map's `get`, the weaker need is the usual one.
        let is_either =
            matches!(&part.kind, FormulaKind::If(_, a, b) if !a.is_pure() && !b.is_pure());
        let mut writes = false;
        Node::Formula(part).walk(&mut |node| {
            let is_resource = matches!(
                node,
                Node::Instance(_)
                    | Node::Formula(Formula {
                        kind: FormulaKind::Perm { .. },
                        ..
                    })
            );
            writes |= is_resource && mentions(node) && node.any(is_whole);
        });
        (!part.is_pure() && mentions(Node::Formula(part))).then_some(if writes && !is_either {
            Use::WriteContents
        } else {
            Use::ReadContents
        })
    };
    contract
        .requires
        .conjuncts()
        .into_iter()
        .filter_map(of_part)
        .max()
}
