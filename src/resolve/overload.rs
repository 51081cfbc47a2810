//! Chooses among overloads (JLS 15.12.2).

use super::{Fit, Signature, Table, Ty};

/// What an argument looks like before a method has been chosen.
pub enum Argument {
    Typed(Ty),
    /// A generic call or a diamond, whose type arguments the parameter may yet change.
    Inferred(Ty),
    /// A lambda or method reference, with its shape against each candidate in turn.
    Function(Vec<FunctionShape>),
}

#[derive(Clone, Default)]
pub struct FunctionShape {
    /// The number of a lambda's parameters.
    pub arity: Option<usize>,
    pub rejects_void: bool,
    pub rejects_value: bool,
    /// The type of what it returns, where that has been worked out.
    pub result: Option<Ty>,
}

pub enum Choice {
    /// The position of the candidate, and whether its last arguments are packed into an array.
    One(usize, bool),
    None,
    /// The positions of the candidates that javac might choose.
    Open(Vec<usize>),
}

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Strict,
    Loose,
    VariableArity,
}

impl<'a> Table<'a> {
    pub fn choose(&self, candidates: &[Signature], arguments: &[Argument]) -> Choice {
        let mut possible: Vec<(usize, bool)> = Vec::new();
        for phase in [Phase::Strict, Phase::Loose, Phase::VariableArity] {
            let is_spread = phase == Phase::VariableArity;
            let fits = (0..candidates.len())
                .map(|at| (at, self.applies(candidates, at, arguments, phase)));
            let applicable: Vec<(usize, Fit)> = fits.filter(|(_, fit)| *fit != Fit::No).collect();
            let beats = |a: usize, b: usize| {
                self.is_more_specific(candidates, (a, b), arguments, is_spread)
            };
            let certain = applicable.iter().filter(|(_, fit)| *fit == Fit::Yes);
            for &(at, _) in &applicable {
                // The program compiles, so the winner is more specific than all that surely apply.
                let loses = certain.clone().any(|&(other, _)| {
                    other != at && beats(at, other) < beats(other, at).max(Fit::Maybe)
                });
                if !loses && !possible.contains(&(at, is_spread)) {
                    possible.push((at, is_spread));
                }
            }
            if certain.count() > 0 {
                if possible.is_empty() {
                    possible.extend(applicable.iter().map(|found| (found.0, is_spread)));
                }
                break;
            }
        }
        match possible[..] {
            [] => Choice::None,
            [(at, is_spread)] => Choice::One(at, is_spread),
            _ => Choice::Open(possible.iter().map(|found| found.0).collect()),
        }
    }

    fn applies(
        &self,
        candidates: &[Signature],
        at: usize,
        arguments: &[Argument],
        phase: Phase,
    ) -> Fit {
        let signature = &candidates[at];
        let is_spread = phase == Phase::VariableArity;
        if !signature.takes(arguments.len(), is_spread) {
            return Fit::No;
        }
        let fits = arguments.iter().enumerate().map(|(position, argument)| {
            let declared = signature.parameter(position, is_spread);
            let formal = signature.by_bounds(declared);
            let fit = |actual: &Ty| match phase {
                Phase::Strict => self.subtype(actual, &formal),
                _ => self.converts(actual, &formal),
            };
            match argument {
                Argument::Typed(actual) => fit(actual),
                Argument::Inferred(actual) => {
                    fit(actual).max(fit(&self.raw(actual)).min(Fit::Maybe))
                }
                Argument::Function(_) if matches!(declared, Ty::Infer(_)) => Fit::Maybe,
                Argument::Function(shapes) => self.takes_function(&formal, &shapes[at]),
            }
        });
        fits.min().unwrap_or(Fit::Yes)
    }

    fn takes_function(&self, formal: &Ty, shape: &FunctionShape) -> Fit {
        let Some(function) = self.function_type(formal) else {
            let is_open = match formal {
                Ty::Class(class, _) if self.is_interface(*class) => {
                    self.has_opaque_ancestor(*class)
                }
                Ty::Class(class, _) => self.is_opaque(*class),
                other => matches!(other, Ty::Unknown | Ty::Hole),
            };
            return if is_open { Fit::Maybe } else { Fit::No };
        };
        let returns = match (&function.result, &shape.result) {
            (Ty::Void, _) => !shape.rejects_void,
            (expected, Some(actual)) => self.converts(actual, &self.raw(expected)) != Fit::No,
            _ => !shape.rejects_value,
        };
        (returns
            && shape
                .arity
                .is_none_or(|arity| arity == function.parameters.len()))
        .into()
    }

    fn is_more_specific(
        &self,
        candidates: &[Signature],
        (a, b): (usize, usize),
        arguments: &[Argument],
        is_spread: bool,
    ) -> Fit {
        let (first, second) = (&candidates[a], &candidates[b]);
        let count = arguments
            .len()
            .max(first.parameters.len())
            .max(second.parameters.len());
        let compare = |position: usize| {
            let narrow = first.by_bounds(first.parameter(position, is_spread));
            let wide = second.by_bounds(second.parameter(position, is_spread));

            let fit = self.subtype(&narrow, &wide);
            match arguments.get(position) {
                Some(Argument::Function(shapes)) => {
                    fit.max(self.is_better_function(&narrow, &wide, &shapes[a]))
                }
                // Whatever an opaque type extends, nothing is nearer to it than itself.
                Some(Argument::Typed(actual))
                    if fit == Fit::Maybe && *actual == narrow && narrow != Ty::Unknown =>
                {
                    Fit::Yes
                }
                _ => fit,
            }
        };
        (0..count).map(compare).min().unwrap_or(Fit::Yes)
    }

    /// JLS 15.12.2.5, for two unrelated functional interfaces.
    fn is_better_function(&self, narrow: &Ty, wide: &Ty, shape: &FunctionShape) -> Fit {
        let (Some(first), Some(second)) = (self.function_type(narrow), self.function_type(wide))
        else {
            let is_opaque = |ty: &Ty| {
                self.classes_of(ty)
                    .iter()
                    .any(|&c| self.has_opaque_ancestor(c))
            };
            return Fit::Maybe.min((is_opaque(narrow) || is_opaque(wide)).into());
        };
        if self.subtype(&self.raw(wide), &self.raw(narrow)) == Fit::Yes {
            return Fit::No;
        }
        match (&first.result, &second.result, &shape.result) {
            (_, _, Some(Ty::Unknown) | None) => Fit::Maybe,
            (Ty::Void, _, _) => Fit::No,
            (_, Ty::Void, _) => Fit::Yes,
            (first, second, Some(actual)) if first.is_reference() != second.is_reference() => {
                (first.is_reference() == actual.is_reference()).into()
            }
            (first, second, _) => self.subtype(first, second),
        }
    }
}

impl Signature {
    pub fn takes(&self, count: usize, is_spread: bool) -> bool {
        match is_spread {
            true => self.is_varargs && count + 1 >= self.parameters.len(),
            false => count == self.parameters.len(),
        }
    }
}
