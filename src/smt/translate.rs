//! Terms as Z3 expressions.

use rustc_hash::FxHashMap;
use z3::ast::{self, Ast, Bool, Dynamic, Int, Real};
use z3::{FuncDecl, Pattern};

use super::axioms::Theory;
use super::{Hierarchy, Kind, Number, Shape, Sort, Symbol, Term, Terms};

const SORTED: &str = "terms are well sorted";

pub(super) struct Translator<'a> {
    hierarchy: &'a dyn Hierarchy,
    done: FxHashMap<Term, Dynamic>,
    functions: FxHashMap<(Symbol, Vec<Sort>, Sort), FuncDecl>,
    theory: Theory,
    /// Terms that have been translated, and whose axioms have not.
    unexplained: Vec<Term>,
    axioms: Vec<Bool>,
    /// The quantifiers of the theories are cheap, and count at every depth.
    is_in_axiom: bool,
}

fn z3_sort(sort: Sort) -> z3::Sort {
    match (sort, sort.shape()) {
        (Sort::BOOL, _) => z3::Sort::bool(),
        (Sort::INT, _) => z3::Sort::int(),
        (Sort::REAL, _) => z3::Sort::real(),
        (Sort::LOCKSET, _) => z3::Sort::array(&z3_sort(Sort::REF), &z3::Sort::int()),
        (_, Shape::Array(element)) => z3::Sort::array(&z3::Sort::int(), &z3_sort(element)),
        _ => z3::Sort::uninterpreted(format!("S{:x}", sort.code()).into()),
    }
}

fn constant(value: Number, sort: Sort) -> Dynamic {
    let whole = |value: i128| match i64::try_from(value) {
        Ok(small) => Int::from_i64(small),
        Err(_) => Int::from_i128(value),
    };
    if sort == Sort::INT {
        return whole(value.numerator()).into();
    }
    let (numerator, denominator) = (
        value.numerator().to_string(),
        value.denominator().to_string(),
    );
    Real::from_rational_str(&numerator, &denominator)
        .expect("digits are a numeral")
        .into()
}

/// Applies the same expression to integers or to reals, whichever the operands are.
macro_rules! numeric {
    ($operands:expr, |$values:ident| $body:expr) => {
        match $operands
            .iter()
            .map(Dynamic::as_int)
            .collect::<Option<Vec<Int>>>()
        {
            Some($values) => Dynamic::from($body),
            None => {
                let $values: Vec<Real> = $operands
                    .iter()
                    .map(|x| x.as_real().expect(SORTED))
                    .collect();
                Dynamic::from($body)
            }
        }
    };
}

fn product(a: Dynamic, b: Dynamic) -> Dynamic {
    let factors = [a, b];
    numeric!(factors, |values| &values[0] * &values[1])
}

fn sum(parts: &[Dynamic]) -> Dynamic {
    match parts
        .iter()
        .map(Dynamic::as_int)
        .collect::<Option<Vec<Int>>>()
    {
        Some(values) => Int::add(&values).into(),
        None => Real::add(
            &parts
                .iter()
                .map(|x| x.as_real().expect(SORTED))
                .collect::<Vec<_>>(),
        )
        .into(),
    }
}

impl<'a> Translator<'a> {
    pub fn new(hierarchy: &'a dyn Hierarchy) -> Self {
        Translator {
            hierarchy,
            done: FxHashMap::default(),
            functions: FxHashMap::default(),
            theory: Theory::default(),
            unexplained: Vec::new(),
            axioms: Vec::new(),
            is_in_axiom: false,
        }
    }

    /// The axioms of everything translated so far. The list only grows.
    pub fn axioms(&mut self, terms: &mut Terms) -> &[Bool] {
        while let Some(term) = self.unexplained.pop() {
            for axiom in self.theory.explain(terms, self.hierarchy, term) {
                self.is_in_axiom = *terms.kind(term) != Kind::Lambda;
                let axiom = self.formula(terms, axiom);
                self.is_in_axiom = false;
                self.axioms.push(axiom);
            }
        }
        &self.axioms
    }

    pub fn has_unrelated_tags(&self) -> bool {
        self.theory.has_unrelated_tags(self.hierarchy)
    }

    pub fn hierarchy_axioms(&mut self, terms: &mut Terms) -> Vec<Bool> {
        self.is_in_axiom = true;
        let axioms = self
            .theory
            .hierarchy(terms, self.hierarchy)
            .into_iter()
            .map(|axiom| self.formula(terms, axiom))
            .collect();
        self.is_in_axiom = false;
        axioms
    }

    pub fn formula(&mut self, terms: &mut Terms, term: Term) -> Bool {
        self.term(terms, term).as_bool().expect(SORTED)
    }

    pub fn term(&mut self, terms: &mut Terms, term: Term) -> Dynamic {
        if let Some(done) = self.done.get(&term) {
            return done.clone();
        }
        let result = self.build(terms, term);
        self.done.insert(term, result.clone());
        self.unexplained.push(term);
        result
    }

    fn apply(
        &mut self,
        terms: &mut Terms,
        symbol: Symbol,
        operands: &[Term],
        sort: Sort,
    ) -> Dynamic {
        let values: Vec<Dynamic> = operands
            .iter()
            .map(|&operand| self.term(terms, operand))
            .collect();
        let domain: Vec<Sort> = operands
            .iter()
            .map(|&operand| terms.sort(operand))
            .collect();
        let function = self
            .functions
            .entry((symbol, domain, sort))
            .or_insert_with_key(|(_, domain, _)| {
                let domain: Vec<z3::Sort> = domain.iter().map(|&sort| z3_sort(sort)).collect();
                let name = format!("{}{}_{:x}", symbol.0, symbol.1, sort.code());
                FuncDecl::new(name, &domain.iter().collect::<Vec<_>>(), &z3_sort(sort))
            });
        function.apply(
            &values
                .iter()
                .map(|value| value as &dyn Ast)
                .collect::<Vec<_>>(),
        )
    }

    fn build(&mut self, terms: &mut Terms, term: Term) -> Dynamic {
        let (operands, sort) = (terms.operands(term), terms.sort(term));
        let symbol = match *terms.kind(term) {
            Kind::Null => Symbol("null", 0),
            Kind::Var(number) | Kind::Allocated(number) => Symbol("v", number),
            Kind::Unique(number) => Symbol("unique", number),
            Kind::Bound(level) => Symbol("x", level.into()),
            Kind::App(symbol) => symbol,
            Kind::ClassOf => Symbol("class", 0),
            Kind::Tuple => Symbol("tuple", operands.len() as u32),
            Kind::Part(position, width) => Symbol("part", width * (width - 1) / 2 + position),
            Kind::Wrap => Symbol("wrap", 0),
            Kind::Unwrap => Symbol("unwrap", 0),
            Kind::SeqOf => Symbol("seq", operands.len() as u32),
            Kind::SeqLength => Symbol("size", 0),
            Kind::SeqAt => Symbol("at", 0),
            Kind::SeqConcat => Symbol("concat", 0),
            Kind::SeqSlice => Symbol("slice", 0),
            Kind::Lambda => {
                let free = terms.free_variables(term);
                return self.apply(terms, Symbol("lambda", term.index() as u32), &free, sort);
            }
            Kind::Forall if self.is_in_axiom => return self.quantifier(terms, &operands).into(),
            Kind::Forall => {
                let (switch, free) = (terms.quantifier_switch(), terms.free_variables(term));
                let unknown = self.apply(
                    terms,
                    Symbol("quantified", term.index() as u32),
                    &free,
                    sort,
                );
                return self
                    .formula(terms, switch)
                    .ite(&self.quantifier(terms, &operands).into(), &unknown);
            }
            Kind::Is(tag) => {
                let class = terms.class_of(operands[0]);
                let test = self.theory.class_test(terms, self.hierarchy, class, tag);
                return self.term(terms, test);
            }
            _ => return self.interpreted(terms, term),
        };
        self.apply(terms, symbol, &operands, sort)
    }

    fn interpreted(&mut self, terms: &mut Terms, term: Term) -> Dynamic {
        let (operands, sort) = (terms.operands(term), terms.sort(term));
        let mut values: Vec<Dynamic> = operands
            .iter()
            .map(|&operand| self.term(terms, operand))
            .collect();
        let boolean = |value: &Dynamic| value.as_bool().expect(SORTED);
        let int = |value: &Dynamic| value.as_int().expect(SORTED);
        let array = |value: &Dynamic| value.as_array().expect(SORTED);
        if let Kind::AtMost(limit) | Kind::Below(limit) | Kind::Equals(limit) = *terms.kind(term) {
            values.push(constant(limit, terms.sort(operands[0])));
        }
        match terms.kind(term).clone() {
            Kind::Bool(value) => Bool::from_bool(value).into(),
            Kind::Number(value) => constant(value, sort),
            Kind::Not => boolean(&values[0]).not().into(),
            Kind::And => Bool::and(&values.iter().map(boolean).collect::<Vec<_>>()).into(),
            Kind::Ite => boolean(&values[0]).ite(&values[1], &values[2]),
            Kind::Equals(value) => {
                // As `x = y` rather than `x - y = 0`, so that congruence closure sees it.
                if let [(x, first), (y, second)] = terms.linear(operands[0]).atoms[..]
                    && (first, second) == (Number::ONE, Number::MINUS_ONE)
                {
                    let y = terms.combine(&[(y, Number::ONE)], value, terms.sort(y));
                    values = vec![self.term(terms, x), self.term(terms, y)];
                }
                values[0].eq(&values[1]).into()
            }
            Kind::Same => values[0].eq(&values[1]).into(),
            Kind::Sum(factors) => {
                let scale = |(value, &factor): (Dynamic, &Number)| match factor == Number::ONE {
                    true => value,
                    false => product(constant(factor, sort), value),
                };
                let mut parts: Vec<Dynamic> =
                    values.into_iter().zip(factors.iter()).map(scale).collect();
                let offset = factors[factors.len() - 1];
                parts.extend((!offset.is_zero()).then(|| constant(offset, sort)));
                sum(&parts)
            }
            Kind::AtMost(_) => numeric!(values, |values| values[0].le(&values[1])),
            Kind::Below(_) => numeric!(values, |values| values[0].lt(&values[1])),
            Kind::Mul => product(values[0].clone(), values[1].clone()),
            Kind::Div => numeric!(values, |values| values[0].div(&values[1])),
            Kind::Mod => int(&values[0]).modulo(int(&values[1])).into(),
            Kind::ToReal => int(&values[0]).to_real().into(),
            Kind::Select | Kind::LocksetCount => array(&values[0]).select(&values[1]),
            Kind::Nil => ast::Array::const_array(&z3_sort(Sort::REF), &Int::from_i64(0)).into(),
            Kind::LocksetAdd => {
                let count = int(&array(&values[0]).select(&values[1])) + int(&values[2]);
                array(&values[0]).store(&values[1], &count).into()
            }
            kind => unreachable!("{kind:?} is uninterpreted"),
        }
    }

    fn quantifier(&mut self, terms: &mut Terms, operands: &[Term]) -> Bool {
        fn erase(values: &[Dynamic]) -> Vec<&dyn Ast> {
            values.iter().map(|value| value as &dyn Ast).collect()
        }
        let (variables, body) = (
            &operands[..operands.len() - 1],
            operands[operands.len() - 1],
        );
        let mut patterns = Vec::new();
        for trigger in terms.triggers(variables, body) {
            let parts: Vec<Dynamic> = trigger.iter().map(|&part| self.term(terms, part)).collect();
            patterns.push(Pattern::new(&erase(&parts)));
        }
        let bound: Vec<Dynamic> = variables
            .iter()
            .map(|&variable| self.term(terms, variable))
            .collect();
        ast::forall_const(
            &erase(&bound),
            &patterns.iter().collect::<Vec<_>>(),
            &self.formula(terms, terms.unmarked(body)),
        )
    }
}
