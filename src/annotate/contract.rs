//! One member's inferred contract as clauses, with the preconditions that its checks ask for.

use super::faults::{self, Faults};
use super::spelling::Speller;
use crate::ir::{
    ClassId, Constant, Expr, ExprKind, FieldId, Formula, FormulaKind, Inferred, Location, Node, Op,
    Var,
};
use crate::limit::Cutoff;

/// More than this is no longer a plain contract. It also ends the growth in a recursion.
const MAX_FACTS: Cutoff = 12;
/// Neighbouring clauses of one kind are joined up to this length.
const MAX_CLAUSE: Cutoff = 84;
/// What the JVM's own checks throw. A written contract rules these out rather than declare them.
const FAULTS: [&str; 6] = [
    "NullPointerException",
    "ArrayIndexOutOfBoundsException",
    "NegativeArraySizeException",
    "ClassCastException",
    "ArrayStoreException",
    "ArithmeticException",
];

struct Fact {
    condition: Expr,
    text: String,
    /// How many parts of the precondition must come first, for the fields that it reads.
    after: usize,
}

pub struct Draft<'a> {
    speller: Speller<'a>,
    inferred: &'a Inferred,
    pub faults: Faults,
    facts: Vec<Fact>,
    /// The exceptions that get a `signals` clause.
    declared: Vec<ClassId>,
}

fn any_expr<'a>(node: Node<'a>, mut test: impl FnMut(&'a Expr) -> bool) -> bool {
    node.any(|node| matches!(node, Node::Expr(expr) if test(expr)))
}

fn any_permission(formula: &Formula, test: impl Fn(&Location, &Expr) -> bool) -> bool {
    Node::Formula(formula).any(|node| match node {
        Node::Formula(Formula {
            kind: FormulaKind::Perm {
                location, share, ..
            },
            ..
        }) => test(location, share),
        _ => false,
    })
}

/// Whether the formula holds a permission for the field, or reaches a resource through it.
pub fn claims(formula: &Formula, field: FieldId) -> bool {
    let is_read = |expr: &Expr| matches!(expr.kind, ExprKind::Field(_, other) if other == field);
    formula.conjuncts().into_iter().any(|part| {
        any_permission(part, |place, _| is_field(place, field))
            || (!part.is_pure() && any_expr(Node::Formula(part), is_read))
    })
}

fn is_field(location: &Location, field: FieldId) -> bool {
    matches!(location, Location::Field(_, other) if *other == field)
}

impl<'a> Draft<'a> {
    /// `None` if a contract cannot say what the member needs.
    pub fn new(speller: Speller<'a>, inferred: &'a Inferred) -> Option<Self> {
        let thrown = inferred.throws.iter().map(|&(class, _)| class);
        let is_fault = |class| FAULTS.contains(&speller.model.simple_name(class));
        let needs = inferred.contract.requires.conjuncts();
        let is_spelt = needs.iter().all(|part| speller.part(part, &[]).is_some());
        is_spelt.then(|| Draft {
            speller,
            inferred,
            faults: faults::find(speller.model.program, speller.member),
            facts: Vec::new(),
            declared: thrown.filter(|&class| !is_fault(class)).collect(),
        })
    }

    pub fn claims(&self, field: FieldId) -> bool {
        let contract = &self.inferred.contract;
        claims(&contract.requires, field) || claims(&contract.ensures, field)
    }

    pub fn facts(&self) -> impl Iterator<Item = &Expr> {
        self.facts.iter().map(|fact| &fact.condition)
    }

    /// Adds a precondition. False if it is there already or cannot be stated.
    pub fn require(&mut self, condition: Expr) -> bool {
        let is_input = |expr: &Expr| match expr.kind {
            ExprKind::Var(var) => var != Var::THIS,
            ExprKind::Field(..) => true,
            _ => false,
        };
        let is_new = |text: &String| self.facts.iter().all(|fact| fact.text != *text);
        let text = self.speller.condition(&condition).filter(is_new);
        let is_wanted = self.facts.len() < MAX_FACTS && any_expr(Node::Expr(&condition), is_input);
        let Some((text, after)) = text.zip(self.framing(&condition)).filter(|_| is_wanted) else {
            return false;
        };
        self.facts.push(Fact {
            condition,
            text,
            after,
        });
        true
    }

    /// Declares those of the JVM's exceptions that `message` names. False if there is none.
    pub fn declare(&mut self, message: &str) -> bool {
        let count = self.declared.len();
        for &(class, _) in &self.inferred.throws {
            let is_named = message.contains(self.speller.model.simple_name(class));
            if is_named && !self.declared.contains(&class) {
                self.declared.push(class);
            }
        }
        self.declared.len() > count
    }

    /// How many parts of the precondition it takes to read the condition, if they suffice.
    fn framing(&self, condition: &Expr) -> Option<usize> {
        let parts = self.inferred.contract.requires.conjuncts();
        let after = |test: &dyn Fn(&Location) -> bool| {
            let grants = |part: &&Formula| any_permission(part, |location, _| test(location));
            let may_hide = |part: &&Formula| matches!(part.kind, FormulaKind::Predicate(_));
            let last = parts.iter().rposition(grants);
            Some(last.or_else(|| parts.iter().rposition(may_hide))? + 1)
        };
        let mut latest = Some(0);
        Node::Expr(condition).walk(&mut |node| {
            let Node::Expr(expr) = node else { return };
            let needed = match expr.kind {
                ExprKind::Field(_, field) if !self.speller.model.is_constant(field) => {
                    after(&|location| is_field(location, field))
                }
                ExprKind::Element(..) => after(&|place| matches!(place, Location::Elements(_))),
                _ => return,
            };
            latest = latest.zip(needed).map(|(a, b)| a.max(b));
        });
        latest
    }

    /// Whether the part names the same objects on entry as at the end.
    fn is_stable(&self, part: &Formula) -> bool {
        let requires = &self.inferred.contract.requires;
        let has_predicate = |part: &&Formula| matches!(part.kind, FormulaKind::Predicate(_));
        let may_change = |expr: &Expr| match expr.kind {
            ExprKind::Field(_, field) if !self.speller.model.is_constant(field) => {
                let is_read = |place: &Location, share: &Expr| {
                    is_field(place, field) && matches!(share.kind, ExprKind::Read(_))
                };
                let is_written = |place: &Location, share: &Expr| {
                    is_field(place, field) && !is_read(place, share)
                };
                any_permission(requires, is_written)
                    || (!any_permission(requires, is_read)
                        && requires.conjuncts().iter().any(has_predicate))
            }
            _ => false,
        };
        let is_stale = |expr: &Expr| match &expr.kind {
            ExprKind::Old(inner) => any_expr(Node::Expr(inner), may_change),
            _ => false,
        };
        !any_expr(Node::Formula(part), is_stale)
    }

    /// Whether it only gives the class of a final field, which the prover reads off its initialiser.
    fn is_evident(&self, part: &Formula) -> bool {
        let FormulaKind::Fact(fact) = &part.kind else {
            return false;
        };
        let ExprKind::Op(Op::HasClass(_), operands) = &fact.kind else {
            return false;
        };
        let model = self.speller.model;
        matches!(operands[0].kind, ExprKind::Field(_, field) if model.is_always_new(field))
    }

    fn unused_name(&self, stem: &str, taken: &[(Var, String)]) -> String {
        let program = self.speller.model.program;
        let fields = &program[self.speller.member.class].fields;
        let is_free = |name: &String| {
            !self.speller.is_parameter(name)
                && fields.iter().all(|&field| program[field].name != *name)
                && taken.iter().all(|(_, other)| other != name)
        };
        let numbered = (2..).map(|number| format!("{stem}{number}"));
        let mut names = [stem.to_owned()].into_iter().chain(numbered);
        names.find(is_free).unwrap_or_default()
    }

    /// A `read` in `signals` would be another share than the one in `context`, so those get names.
    fn named_shares(&self) -> Vec<(Var, String)> {
        let mut shares = Vec::new();
        Node::Formula(&self.inferred.contract.requires).walk(&mut |node| {
            if let Node::Expr(read) = node
                && let ExprKind::Read(var) = read.kind
                && !self.declared.is_empty()
                && any_expr(Node::Formula(&self.inferred.kept), |e| e.kind == read.kind)
            {
                shares.push((var, self.unused_name("share", &shares)));
            }
        });
        shares
    }

    fn signals(&self, speller: Speller, known: &[String]) -> Vec<String> {
        let kept = self.inferred.kept.conjuncts();
        let spell = |part: &&Formula| match self.is_stable(part) {
            true => speller.on_entry().part(part, known),
            false => speller.part(part, known),
        };
        let kept: Vec<String> = kept.iter().filter_map(spell).collect();
        let clause = |(class, condition): &(ClassId, Expr)| {
            let on_entry = Expr {
                kind: ExprKind::Old(Box::new(condition.clone())),
                span: condition.span,
            };
            let is_always = condition.kind == ExprKind::Constant(Constant::Bool(true));
            let condition = speller.condition(&on_entry).filter(|_| !is_always);
            let mut parts: Vec<&str> = condition.iter().chain(&kept).map(|it| &**it).collect();
            if parts.is_empty() {
                parts.push("true");
            }
            let (class, name) = (speller.class(*class)?, self.unused_name("e", &[]));
            Some(format!("signals ({class} {name}) {};", parts.join(" ** ")))
        };
        let throws = self.inferred.throws.iter();
        let declared = throws.filter(|(class, _)| self.declared.contains(class));
        declared.filter_map(clause).collect()
    }

    pub fn clauses(&self) -> Vec<String> {
        let shares = self.named_shares();
        let speller = Speller {
            shares: &shares,
            ..self.speller
        };
        let known: Vec<String> = self.facts.iter().map(|fact| fact.text.clone()).collect();
        let on_entry = |part: &Formula| speller.on_entry().part(part, &known);
        let facts_after = |count| {
            let facts = self.facts.iter().filter(move |fact| fact.after == count);
            facts.map(|fact| ("requires", " && ", fact.text.clone()))
        };
        let mut given_back = self.inferred.contract.ensures.conjuncts();
        let mut parts: Vec<_> = facts_after(0).collect();
        for (count, need) in (1..).zip(self.inferred.contract.requires.conjuncts()) {
            let text = on_entry(need);
            let is_twin = |part: &&Formula| self.is_stable(part) && on_entry(part) == text;
            let twin = given_back.iter().position(is_twin);
            let keyword = twin.map_or("requires", |twin| {
                given_back.remove(twin);
                "context"
            });
            parts.extend(text.map(|text| (keyword, " ** ", text)));
            parts.extend(facts_after(count));
        }
        given_back.retain(|part| !self.is_evident(part));
        // To leave out what cannot be spelt only weakens the promise.
        let promises = given_back.iter().filter_map(|it| speller.part(it, &known));
        parts.extend(promises.map(|text| ("ensures", " ** ", text)));
        let givens = shares.iter().map(|(_, name)| format!("given frac {name};"));
        let mut clauses: Vec<String> = givens.chain(joined(parts)).collect();
        clauses.extend(self.signals(speller, &known));
        if clauses.is_empty() {
            clauses.push("requires true;".into());
        }
        clauses
    }
}

/// Clauses from parts, each with its keyword and the operator that may join it to its like.
pub fn joined<'k>(parts: impl IntoIterator<Item = (&'k str, &'k str, String)>) -> Vec<String> {
    let mut clauses: Vec<((&str, &str), String)> = Vec::new();
    for (keyword, operator, text) in parts {
        // An implication beside `**` is easy to misread.
        let fits = |clause: &str| {
            clause.len() + text.len() <= MAX_CLAUSE
                && !clause.contains("==>")
                && !text.contains("==>")
        };
        match clauses.last_mut() {
            Some((kind, clause)) if *kind == (keyword, operator) && fits(clause) => {
                clause.extend([operator, &text]);
            }
            _ => clauses.push(((keyword, operator), format!("{keyword} {text}"))),
        }
    }
    clauses.into_iter().map(|(_, text)| text + ";").collect()
}
