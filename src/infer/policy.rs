//! What a member with no contract may ask of its callers.

use rustc_hash::FxHashMap;

use crate::ir::{
    Expr, ExprKind, FieldId, FieldKind, Formula, FormulaKind, Keeper, Location, Member, MemberId,
    MemberKind, Node, Root, Route, Type, Var, Visibility,
};
use crate::limit::Cutoff;
use crate::verify::{Content, Model, Need, What};

/// A longer route, or one that takes a field this often, is a walk that no contract can list.
const MAX_ROUTE: Cutoff = 6;
const MAX_REPEATS: Cutoff = 2;

pub struct Policy<'a> {
    model: &'a Model<'a>,
    /// The invariant that holds a field, and whether it holds the field itself or only its contents.
    guarded: FxHashMap<FieldId, (MemberId, bool)>,
}

/// The first field on the way from `this` or a class to the expression's value.
fn first_field(expr: &Expr) -> Option<FieldId> {
    match &expr.kind {
        ExprKind::Field(Some(object), _) | ExprKind::Element(object, _)
            if !matches!(object.kind, ExprKind::Var(Var::THIS)) =>
        {
            first_field(object)
        }
        ExprKind::Field(_, field) => Some(*field),
        ExprKind::Op(_, operands) => first_field(operands.first()?),
        _ => None,
    }
}

impl<'a> Policy<'a> {
    pub fn new(model: &'a Model<'a>) -> Self {
        let mut policy = Policy {
            model,
            guarded: FxHashMap::default(),
        };
        for &invariant in &model.predicates.family_of(model.library.inv).layers {
            let (mut layers, mut next) = (vec![invariant], 0);
            while let Some(&layer) = layers.get(next) {
                next += 1;
                model.program[layer]
                    .formula()
                    .into_iter()
                    .for_each(|body| policy.note(invariant, body, &mut layers));
            }
        }
        policy
    }

    fn note(&mut self, invariant: MemberId, body: &Formula, layers: &mut Vec<MemberId>) {
        let is_this = |expr: &Expr| matches!(expr.kind, ExprKind::Var(Var::THIS));
        Node::Formula(body).walk(&mut |node| {
            let owner = match node {
                Node::Formula(Formula {
                    kind: FormulaKind::Perm { location, .. },
                    ..
                }) => match &**location {
                    Location::Field(object, field) if object.as_ref().is_none_or(is_this) => {
                        self.guarded.insert(*field, (invariant, true));
                        return;
                    }
                    Location::Field(object, _) => object.as_ref(),
                    Location::Element(array, _) | Location::Elements(array) => Some(array),
                },
                Node::Instance(instance) if instance.receiver.as_ref().is_none_or(is_this) => {
                    let family = self.model.predicates.family_of(instance.predicate);
                    let unseen: Vec<MemberId> = family
                        .layers
                        .iter()
                        .copied()
                        .filter(|layer| !layers.contains(layer))
                        .collect();
                    return layers.extend(unseen);
                }
                Node::Instance(instance) => instance.receiver.as_ref(),
                _ => None,
            };
            if let Some(field) = owner.and_then(first_field) {
                self.guarded.entry(field).or_insert((invariant, false));
            }
        });
    }

    /// Whether a lock keeps the field or its contents.
    pub fn is_guarded(&self, field: FieldId) -> bool {
        self.guarded.contains_key(&field)
    }

    /// The lock that keeps what is needed, if one does.
    pub fn lock_of(&self, need: &Need) -> Option<Route> {
        let own = if let What::Field(field) = need.what {
            Some(field)
        } else {
            None
        };
        let is_kept = |(position, field): (usize, &FieldId)| {
            let &(invariant, holds_field) = self.guarded.get(field)?;
            (position < need.route.fields.len() || holds_field).then_some((position, invariant))
        };
        let (position, invariant) = need
            .route
            .fields
            .iter()
            .chain(&own)
            .enumerate()
            .find_map(is_kept)?;
        let (holder, layer) = (
            Route {
                root: need.route.root,
                fields: need.route.fields[..position].to_vec(),
            },
            &self.model.program[invariant],
        );
        Some(match layer.kind {
            MemberKind::Guards(lock) if self.model.program[lock].is_static => {
                Route::new(Root::Class(layer.class)).then(lock)
            }
            MemberKind::Guards(lock) => holder.then(lock),
            MemberKind::ClassInvariant => Route::new(Root::Class(layer.class)),
            _ => holder,
        })
    }

    pub fn type_of(&self, member: &'a Member, route: &Route) -> &'a Type {
        match (route.fields.last(), route.root) {
            (Some(&field), _) => &self.model.program[field].ty,
            (None, Root::Var(var)) => member.type_of(var),
            (None, Root::Class(_)) => &Type::Unknown,
        }
    }

    pub fn may_ask(&self, id: MemberId, need: &Need) -> bool {
        let (model, program) = (self.model, self.model.program);
        let (member, fields) = (&program[id], &need.route.fields);
        let class = &program[member.class];
        // A lambda's or an anonymous object's needs are checked where it is handed over.
        let is_internal = member.visibility == Visibility::Private
            || member.guarded_by.is_some()
            || model.is_closure(member.class);
        let is_own = matches!(need.route.root, Root::Class(_) | Root::Var(Var::THIS));
        let is_made_here = member.kind == MemberKind::Constructor
            && need.route.root == Root::Var(Var::THIS)
            && !fields.first().is_some_and(|&field| {
                matches!(program[field].kind, FieldKind::Captured | FieldKind::Outer)
            });
        let is_allowed = match need.what {
            What::Held => is_internal && fields.iter().all(|&field| model.is_constant(field)),
            What::Predicate(predicate) if predicate == model.library.inv => is_internal,
            // Inference adds no boolean precondition, also not inside a predicate.
            What::Predicate(predicate) => !model
                .predicates
                .family_holds(model.predicates.id_of(predicate), Content::Fact),
            What::Field(field) => program[field].kind == FieldKind::Plain,
            What::Elements => matches!(self.type_of(member, &need.route), Type::Array(_)),
            What::Idle | What::Join => true,
        };
        let is_published = |&field: &FieldId| {
            program[field]
                .contents
                .is_some_and(|contents| contents.keeper == Keeper::Everyone)
        };
        let is_lock_need =
            need.what == What::Held || need.what == What::Predicate(model.library.inv);
        is_allowed
            && !is_made_here
            && !model.is_hook(id)
            && fields.len() <= MAX_ROUTE
            && fields
                .iter()
                .all(|field| fields.iter().filter(|&other| other == field).count() <= MAX_REPEATS)
            && (is_lock_need || !fields.iter().any(is_published))
            && (is_internal || self.lock_of(need).is_none())
            && (is_internal || !is_own || !(class.is_thread_safe || class.is_immutable))
    }
}
