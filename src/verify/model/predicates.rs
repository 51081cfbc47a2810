//! Predicate families. `e.P()` is the separating conjunction of the layers that `e`'s classes
//! declare under that name, and `e.P@C()` is those of `C` and above. The invariants of lock fields
//! and of class monitors are layers of `inv`.

use std::sync::OnceLock;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::facts::{Classes, Library};
use crate::ir::{
    Arithmetic, Expr, ExprKind, FieldId, Formula, FormulaKind, Location, Member, MemberId,
    MemberKind, Node, Op, Program, Type, Var,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FamilyId(u32);

#[derive(Default)]
pub struct Family {
    pub declarations: Vec<MemberId>,
    /// The declarations that are not just `true`.
    pub layers: Vec<MemberId>,
    /// How many parameters all declarations have, and how many the longest has.
    pub arity: usize,
    pub width: usize,
    /// Of a group, the parameter that is kept as the share of the instance.
    pub share_parameter: Option<usize>,
    /// One declaration, so an instance is just its layer.
    pub is_simple: bool,
}

/// Something that opening a predicate may bring out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Content {
    Field(FieldId),
    Elements,
    Family(FamilyId),
    Wand,
    Choice,
    /// A boolean, other than `true`.
    Fact,
    Ticket,
    /// It speaks of the thread's lockset: through `held`, or through `Lockset`.
    Held,
    Lockset,
    /// Its values do not follow from the heap, or it does not scale with its share.
    Irregular,
}

pub struct Predicates {
    families: Vec<Family>,
    family_ids: FxHashMap<MemberId, FamilyId>,
    direct: FxHashMap<MemberId, (Vec<Content>, OnceLock<FxHashSet<Content>>)>,
    of_families: Vec<OnceLock<FxHashSet<Content>>>,
}

impl Predicates {
    pub fn new(program: &Program, classes: &Classes, library: &Library) -> Predicates {
        let mut predicates = Predicates {
            families: Vec::new(),
            family_ids: FxHashMap::default(),
            direct: FxHashMap::default(),
            of_families: Vec::new(),
        };
        for declarations in related_declarations(program, classes, library) {
            let id = FamilyId(predicates.families.len() as u32);
            predicates
                .family_ids
                .extend(declarations.iter().map(|&member| (member, id)));
            predicates.families.push(family(program, declarations));
            predicates.of_families.push(OnceLock::new());
        }
        for (&id, &family) in &predicates.family_ids {
            let member = &program[id];
            let mut contents = member
                .formula()
                .map_or(Vec::new(), |body| predicates.direct_contents(body));
            // The heap need not decide an added argument, which is kept in the snapshot.
            if member.parameters.len() > predicates.family(family).arity
                || !is_regular(
                    member,
                    &predicates,
                    predicates.family(family).share_parameter.is_some(),
                )
            {
                contents.push(Content::Irregular);
            }
            predicates.direct.insert(id, (contents, OnceLock::new()));
        }
        predicates
    }

    pub fn id_of(&self, declaration: MemberId) -> FamilyId {
        self.family_ids[&declaration]
    }

    pub fn family(&self, id: FamilyId) -> &Family {
        &self.families[id.0 as usize]
    }

    pub fn family_of(&self, declaration: MemberId) -> &Family {
        self.family(self.id_of(declaration))
    }

    fn direct_contents(&self, formula: &Formula) -> Vec<Content> {
        let mut contents = Vec::new();
        Node::Formula(formula).walk(&mut |node| {
            if let Node::Formula(Formula {
                kind: FormulaKind::Perm { value: Some(_), .. },
                ..
            }) = node
            {
                contents.push(Content::Fact);
            }
            contents.extend(match node {
                Node::Instance(instance) => Some(Content::Family(self.id_of(instance.predicate))),
                Node::Expr(Expr {
                    kind: ExprKind::Op(Op::Held, _),
                    ..
                }) => Some(Content::Held),
                Node::Formula(formula) => match &formula.kind {
                    FormulaKind::Perm { location, .. } => Some(match **location {
                        Location::Field(_, field) => Content::Field(field),
                        Location::Element(..) | Location::Elements(_) => Content::Elements,
                    }),
                    FormulaKind::Wand(..) => Some(Content::Wand),
                    FormulaKind::Both(..) => Some(Content::Choice),
                    FormulaKind::Join(..) | FormulaKind::Idle(_) | FormulaKind::Fresh(_) => {
                        Some(Content::Ticket)
                    }
                    FormulaKind::Lockset(_) => Some(Content::Lockset),
                    FormulaKind::Fact(_) if !formula.is_literally(true) => Some(Content::Fact),
                    _ => None,
                },
                Node::Command(_) | Node::Expr(_) => None,
            });
        });
        contents
    }

    fn close(&self, mut pending: Vec<Content>) -> FxHashSet<Content> {
        let mut all = FxHashSet::default();
        while let Some(content) = pending.pop() {
            if let (true, Content::Family(id)) = (all.insert(content), content) {
                pending.extend(
                    self.family(id)
                        .layers
                        .iter()
                        .flat_map(|layer| &self.direct[layer].0),
                );
            }
        }
        all
    }

    pub fn layer_holds(&self, layer: MemberId, content: Content) -> bool {
        let (direct, all) = &self.direct[&layer];
        all.get_or_init(|| self.close(direct.clone()))
            .contains(&content)
    }

    pub fn family_holds(&self, id: FamilyId, content: Content) -> bool {
        let direct = || {
            self.family(id)
                .layers
                .iter()
                .flat_map(|layer| &self.direct[layer].0)
                .copied()
                .collect()
        };
        self.of_families[id.0 as usize]
            .get_or_init(|| self.close(direct()))
            .contains(&content)
    }

    /// Whether the formula speaks of the lockset in this way, itself or through a predicate.
    pub fn formula_holds(&self, formula: &Formula, content: Content) -> bool {
        self.direct_contents(formula)
            .into_iter()
            .any(|direct| match direct {
                Content::Family(id) => direct == content || self.family_holds(id, content),
                _ => direct == content,
            })
    }

    pub fn depends_on_lockset(&self, id: FamilyId) -> bool {
        self.family_holds(id, Content::Held) || self.family_holds(id, Content::Lockset)
    }

    /// Whether any share of the formula can be split off and put back.
    pub fn is_scalable(&self, formula: &Formula) -> bool {
        is_precise(formula) && !self.formula_holds(formula, Content::Irregular)
    }
}

/// Declarations belong together when some class has both.
fn related_declarations(
    program: &Program,
    classes: &Classes,
    library: &Library,
) -> Vec<Vec<MemberId>> {
    let mut groups: Vec<Vec<MemberId>> = Vec::new();
    let mut by_name: FxHashMap<&str, Vec<usize>> = FxHashMap::default();
    let mut invariants = Vec::new();
    for (id, member) in (0..).map(MemberId).zip(&program.members) {
        match member.kind {
            MemberKind::Guards(_) | MemberKind::ClassInvariant => invariants.push(id),
            MemberKind::Predicate { .. } if member.is_static => groups.push(vec![id]),
            MemberKind::Predicate { .. } if member.name == program[library.inv].name => {
                invariants.push(id)
            }
            MemberKind::Predicate { .. } => {
                let heirs = || classes.subtypes(member.class).iter().chain([&member.class]);
                let meets = |&other: &MemberId| {
                    heirs().any(|&heir| classes.is_subtype(heir, program[other].class))
                };
                let candidates = by_name.entry(&member.name).or_default();
                let mut group = vec![id];
                for &position in candidates.iter() {
                    if groups[position].iter().any(meets) {
                        group.append(&mut groups[position]);
                    }
                }
                candidates.retain(|&position| !groups[position].is_empty());
                candidates.push(groups.len());
                groups.push(group);
            }
            _ => {}
        }
    }
    groups.push(invariants);
    groups.retain(|group| !group.is_empty());
    for group in &mut groups {
        group.sort_by_key(|&id| (classes.ancestors(program[id].class).len(), id));
    }
    groups
}

fn family(program: &Program, declarations: Vec<MemberId>) -> Family {
    let members = || declarations.iter().map(|&id| &program[id]);
    let first_share = |member: &Member| {
        let is_group = member.kind == MemberKind::Predicate { is_group: true };
        member
            .parameters
            .iter()
            .position(|&var| *member.type_of(var) == Type::Frac)
            .filter(|_| is_group)
    };
    let share_parameter = members().next().and_then(first_share);
    let arity = members()
        .map(|member| member.parameters.len())
        .min()
        .unwrap_or(0);
    let is_trivial = |member: &Member| {
        member.parameters.len() == arity
            && !member.has_errors()
            && member.formula().is_some_and(|body| body.is_literally(true))
    };
    Family {
        layers: declarations
            .iter()
            .copied()
            .filter(|&id| !is_trivial(&program[id]))
            .collect(),
        arity,
        width: members()
            .map(|member| member.parameters.len())
            .max()
            .unwrap_or(0),
        share_parameter: share_parameter
            .filter(|_| members().all(|member| first_share(member) == share_parameter)),
        is_simple: declarations.len() == 1 && members().all(|member| member.name != "inv"),
        declarations,
    }
}

fn is_regular(member: &Member, predicates: &Predicates, is_group: bool) -> bool {
    let shares: Vec<Var> = member
        .parameters
        .iter()
        .copied()
        .filter(|&var| is_group && *member.type_of(var) == Type::Frac)
        .collect();
    member
        .formula()
        .is_none_or(|body| is_precise(body) && is_linear(Node::Formula(body), &shares, predicates))
}

/// Whether the heap decides every choice in the formula.
fn is_precise(formula: &Formula) -> bool {
    match &formula.kind {
        _ if formula.is_pure() => true,
        FormulaKind::Star(parts) => parts.iter().all(is_precise),
        FormulaKind::If(_, a, b) => is_precise(a) && is_precise(b),
        FormulaKind::Each { body, .. } | FormulaKind::Scaled(_, body) => is_precise(body),
        FormulaKind::Exists(variables, body) => {
            // A witness is decided by a `PointsTo` whose location depends on no undecided one.
            let mut open = variables.clone();
            for part in body.conjuncts() {
                if let FormulaKind::Perm {
                    value:
                        Some(Expr {
                            kind: ExprKind::Var(var),
                            ..
                        }),
                    ..
                } = part.kind
                {
                    let mut uses = 0;
                    Node::Formula(part)
                        .walk(&mut |node| uses += usize::from(names_one_of(node, &open)));
                    open.retain(|&other| other != var || uses > 1);
                }
            }
            open.is_empty() && is_precise(body)
        }
        FormulaKind::Predicate(instance) => instance.arguments.iter().all(Option::is_some),
        FormulaKind::Perm { .. }
        | FormulaKind::Join(..)
        | FormulaKind::Idle(_)
        | FormulaKind::Fresh(_) => true,
        FormulaKind::Wand(..) | FormulaKind::Both(..) | FormulaKind::Either(..) => false,
        FormulaKind::Fact(_) | FormulaKind::Lockset(_) => true,
    }
}

fn names_one_of(node: Node, variables: &[Var]) -> bool {
    matches!(node, Node::Expr(Expr { kind: ExprKind::Var(var), .. }) if variables.contains(var))
}

/// Whether doubling the variables doubles the expression. A group is proved to split only up to 1,
/// and instances that are kept as one may add up to more.
fn is_multiple(expr: &Expr, shares: &[Var]) -> bool {
    let is_multiple = |expr: &Expr| is_multiple(expr, shares);
    let is_fixed = |expr: &Expr| !Node::Expr(expr).any(|node| names_one_of(node, shares));
    match &expr.kind {
        ExprKind::Var(var) => shares.contains(var),
        ExprKind::If(condition, a, b) => is_fixed(condition) && is_multiple(a) && is_multiple(b),
        ExprKind::Op(Op::Arithmetic(operation, _), operands) => match (operation, &operands[..]) {
            (Arithmetic::Add | Arithmetic::Sub, [a, b]) => is_multiple(a) && is_multiple(b),
            (Arithmetic::Mul, [a, b]) if is_fixed(a) => is_multiple(b),
            (Arithmetic::Mul | Arithmetic::Div, [a, b]) => is_multiple(a) && is_fixed(b),
            _ => false,
        },
        _ => false,
    }
}

/// Whether the variables occur only in shares of permissions, tickets and groups, in proportion.
fn is_linear(node: Node, shares: &[Var], predicates: &Predicates) -> bool {
    let exempt: Vec<&Expr> = match node {
        Node::Formula(Formula {
            kind: FormulaKind::Perm { share, .. } | FormulaKind::Join(_, share),
            ..
        }) => vec![share],
        Node::Instance(instance) => {
            let position = predicates.family_of(instance.predicate).share_parameter;
            position
                .and_then(|position| instance.arguments[position].as_ref())
                .into_iter()
                .collect()
        }
        _ => Vec::new(),
    };
    let mut is_fine = !names_one_of(node, shares);
    node.children(&mut |child| {
        let is_exempt = matches!(child, Node::Expr(expr) if exempt.iter().any(|&share| std::ptr::eq(share, expr)) && is_multiple(expr, shares));
        is_fine &= is_exempt || is_linear(child, shares, predicates);
    });
    is_fine
}

impl super::Model<'_> {
    /// Whether a spec function's value may depend on one of its `given`s. A Java method's cannot.
    pub fn reads_given(&self, id: MemberId, given: Var) -> bool {
        let member = &self.program[id];
        let reads = |body: &Expr| Node::Expr(body).any(|node| names_one_of(node, &[given]));
        let is_overridden = !self.overriders(id).is_empty() || !member.overrides.is_empty();
        member.kind == MemberKind::Function
            && *member.type_of(given) != Type::Frac
            && (is_overridden || member.definition.is_none())
            || member.kind == MemberKind::Function && member.definition.as_ref().is_some_and(reads)
    }

    /// Whether only one value of the variable lets the formula hold of a given heap.
    pub fn heap_decides(&self, formula: &Formula, var: Var) -> bool {
        self.decides_within(formula, var, 3)
    }

    fn decides_within(&self, formula: &Formula, var: Var, depth: u32) -> bool {
        let is_it = |expr: &Expr| matches!(expr.kind, ExprKind::Var(own) if own == var);
        let is_rooted = |expr: &Expr| matches!(expr.kind, ExprKind::Var(Var::THIS));
        formula.conjuncts().into_iter().any(|part| match &part.kind {
            FormulaKind::Perm { location, value: Some(value), .. } => {
                is_it(value) && matches!(&**location, Location::Field(object, _) if object.as_ref().is_none_or(is_rooted))
            }
            FormulaKind::Predicate(instance) if depth > 0 && instance.receiver.as_ref().is_none_or(is_rooted) => {
                let declared = &self.program[instance.predicate];
                let position = instance.arguments.iter().position(|argument| argument.as_ref().is_some_and(is_it));
                position.zip(declared.formula()).is_some_and(|(position, body)| self.decides_within(body, declared.parameters[position], depth - 1))
            }
            _ => false,
        })
    }
}
