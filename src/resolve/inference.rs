//! Infers the type arguments of one call by gathering bounds: a small part of JLS 18, which is
//! enough because javac has accepted the program.

use super::{Fit, Signature, Table, Ty};
use crate::ir::ClassId;

#[derive(Clone, Default)]
struct Bounds {
    equal: Vec<Ty>,
    lower: Vec<Ty>,
    upper: Vec<Ty>,
}

#[derive(Clone, Copy, PartialEq)]
enum Relation {
    /// The formal type is a supertype of the actual one.
    Above,
    Below,
    Equal,
}

#[derive(Clone)]
pub struct Inference<'t, 'a> {
    table: &'t Table<'a>,
    declared: Vec<Ty>,
    bounds: Vec<Bounds>,
}

fn has_variables(ty: &Ty) -> bool {
    ty.mentions(&|part| matches!(part, Ty::Infer(_)))
}

impl<'t, 'a> Inference<'t, 'a> {
    pub fn new(table: &'t Table<'a>, signature: &Signature) -> Self {
        Inference {
            table,
            declared: signature.bounds.clone(),
            bounds: vec![Bounds::default(); signature.bounds.len()],
        }
    }

    /// A value of type `actual` is passed as `formal`.
    pub fn accepts(&mut self, formal: &Ty, actual: &Ty) {
        self.relate(formal, &self.table.boxed(actual), Relation::Above);
    }

    /// A result of type `formal` is used as `target`.
    pub fn flows_to(&mut self, formal: &Ty, target: &Ty) {
        self.relate(formal, &self.table.boxed(target), Relation::Below);
    }

    pub fn equate(&mut self, formal: &Ty, actual: &Ty) {
        self.relate(formal, actual, Relation::Equal);
    }

    fn relate(&mut self, formal: &Ty, actual: &Ty, relation: Relation) {
        if matches!(actual, Ty::Null | Ty::Hole | Ty::Void) || !has_variables(formal) {
            return;
        }
        let table = self.table;
        match (formal, actual) {
            (Ty::Infer(_), Ty::Primitive(_)) => {}
            (Ty::Infer(position), _) => self.record(*position, actual, relation),
            (Ty::Array(formal), _) if *actual != Ty::Unknown => {
                if let Some(element) = table.element_type(actual) {
                    self.relate(formal, &element, relation);
                }
            }
            (Ty::Seq(formal), Ty::Seq(actual)) => self.relate(formal, actual, relation),
            (Ty::Intersection(parts), _) => {
                parts
                    .iter()
                    .for_each(|part| self.relate(part, actual, relation));
            }
            (Ty::Class(..), Ty::Class(class, _)) if relation == Relation::Below => {
                if let Some(found) = table.as_super(formal, *class) {
                    for (formal, actual) in found.arguments().iter().zip(actual.arguments()) {
                        self.contained_by(formal, actual);
                    }
                }
            }
            (Ty::Class(class, _), _) if relation != Relation::Below => {
                let captured = match relation {
                    Relation::Above => table.capture_wildcards(&table.upper_bound(actual)),
                    _ => actual.clone(),
                };
                match table.as_super(&captured, *class) {
                    Some(found) => {
                        for (formal, actual) in formal.arguments().iter().zip(found.arguments()) {
                            self.contains(formal, actual);
                        }
                    }
                    None => self.give_up(formal),
                }
            }
            _ if *actual == Ty::Unknown && relation != Relation::Below => self.give_up(formal),
            _ => {}
        }
    }

    /// The variables of `formal` depend on a type that is not known.
    fn give_up(&mut self, formal: &Ty) {
        for (position, bounds) in self.bounds.iter_mut().enumerate() {
            if formal.mentions(&|part| *part == Ty::Infer(position)) {
                bounds.lower.push(Ty::Unknown);
            }
        }
    }

    pub fn give_up_on_undetermined(&mut self, formal: &Ty) {
        for variable in (0..self.bounds.len()).map(Ty::Infer) {
            if formal.mentions(&|part| *part == variable) && !self.determines(&variable) {
                self.give_up(&variable);
            }
        }
    }

    fn record(&mut self, position: usize, actual: &Ty, relation: Relation) {
        let bounds = &mut self.bounds[position];
        let known = match relation {
            Relation::Above => &mut bounds.lower,
            Relation::Below => &mut bounds.upper,
            Relation::Equal => &mut bounds.equal,
        };
        if known.contains(actual) {
            return;
        }
        known.push(actual.clone());
        // `C extends Collection<T>`: what is learnt of `C` says something of `T`.
        let is_first = known.len() == 1;
        let declared = self.declared[position].clone();
        if is_first && relation != Relation::Below {
            self.relate(&declared, actual, Relation::Above);
        }
    }

    fn contains(&mut self, formal: &Ty, actual: &Ty) {
        match (formal, actual) {
            (Ty::Extends(formal), Ty::Extends(actual)) => {
                self.relate(formal, actual, Relation::Above)
            }
            (Ty::Super(formal), Ty::Super(actual)) => self.relate(formal, actual, Relation::Below),
            (Ty::Super(formal), Ty::Captured(bounds)) if bounds.1 != Ty::Null => {
                self.relate(formal, &bounds.1, Relation::Below);
            }
            (Ty::Extends(formal), _) => self.relate(formal, actual, Relation::Above),
            (Ty::Super(formal), _) => self.relate(formal, actual, Relation::Below),
            _ => self.relate(formal, actual, Relation::Equal),
        }
    }

    fn contained_by(&mut self, formal: &Ty, actual: &Ty) {
        match (formal, actual) {
            (Ty::Extends(_) | Ty::Super(_), Ty::Extends(_) | Ty::Super(_)) => {}
            (_, Ty::Extends(actual)) => self.relate(formal, actual, Relation::Below),
            (_, Ty::Super(actual)) => self.relate(formal, actual, Relation::Above),
            _ => self.relate(formal, actual, Relation::Equal),
        }
    }

    fn candidate(&self, position: usize) -> Option<Ty> {
        let table = self.table;
        let Bounds {
            equal,
            lower,
            upper,
        } = &self.bounds[position];
        let vagueness = |ty: &&Ty| ty.mentions(&|part| matches!(part, Ty::Hole | Ty::Unknown));
        if let Some(exact) = equal.iter().min_by_key(vagueness) {
            return Some(exact.clone());
        }
        let mut upper = upper
            .iter()
            .filter(|ty| !table.is_object(ty) && **ty != Ty::Unknown);
        if !lower.is_empty() {
            let joined = table.least_upper_bound(lower);
            return Some(match upper.next() {
                Some(bound) if vagueness(&&joined) && !vagueness(&bound) => bound.clone(),
                _ => joined,
            });
        }
        let narrowest = upper.reduce(|a, b| {
            if table.subtype(b, a) == Fit::Yes {
                b
            } else {
                a
            }
        });
        match (narrowest, &self.declared[position]) {
            (Some(bound), Ty::Infer(_)) => Some(bound.clone()),
            (Some(bound), _) => Some(table.greatest_lower_bound(bound, &self.default(position))),
            (None, _) => self.bounds[position].upper.first().cloned(),
        }
    }

    fn default(&self, position: usize) -> Ty {
        match &self.declared[position] {
            Ty::Infer(other) => self
                .candidate(*other)
                .unwrap_or_else(|| self.default(*other)),
            bound => bound.map(&|part| matches!(part, Ty::Infer(_)).then_some(Ty::Hole)),
        }
    }

    /// Whether something is known of every variable in `ty`.
    pub fn determines(&self, ty: &Ty) -> bool {
        !ty.mentions(&|part| match part {
            Ty::Infer(position) => self
                .candidate(*position)
                .is_none_or(|found| found == Ty::Hole),
            _ => false,
        })
    }

    /// Leaves a hole for each variable of which nothing is known.
    pub fn partial(&self, ty: &Ty) -> Ty {
        ty.map(&|part| match part {
            Ty::Infer(position) => Some(self.candidate(*position).unwrap_or(Ty::Hole)),
            _ => None,
        })
    }

    /// Takes its declared bound for each variable of which nothing is known.
    pub fn complete(&self, ty: &Ty) -> Ty {
        ty.map(&|part| match part {
            Ty::Infer(position) => Some(
                self.candidate(*position)
                    .unwrap_or_else(|| self.default(*position)),
            ),
            _ => None,
        })
    }
}

impl Table<'_> {
    /// An instance of a generic class that is a subtype of `expected`.
    pub fn infer_arguments(&self, class: ClassId, expected: Option<&Ty>) -> Ty {
        let variables = &self.class(class).type_vars;
        let bindings: Vec<_> = variables
            .iter()
            .copied()
            .zip((0..).map(Ty::Infer))
            .collect();
        let mut inference = Inference {
            table: self,
            declared: variables
                .iter()
                .map(|var| self.bound(*var).substitute(&bindings))
                .collect(),
            bounds: vec![Bounds::default(); variables.len()],
        };
        let instance = self.this_type(class).substitute(&bindings);
        match expected {
            Some(expected) => {
                inference.flows_to(&instance, expected);
                inference.complete(&instance)
            }
            None => inference.partial(&instance),
        }
    }
}
