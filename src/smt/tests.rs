//! The simplifier and the index of facts against Z3 and against plain evaluation.

use num_rational::Ratio;
use proptest::array::uniform3;
use proptest::prelude::*;

use super::{Answer, Hierarchy, Number, Path, Prover, Sort, Tag, Term, Terms};

struct Flat;

impl Hierarchy for Flat {
    fn interval(&self, tag: Tag) -> Option<(u32, u32)> {
        Some((tag.class, tag.class))
    }
    fn implies(&self, tag: Tag, wider: Tag) -> bool {
        tag == wider
    }
    fn excludes(&self, tag: Tag, other: Tag) -> bool {
        tag != other
    }
}

const BUDGET: u32 = 2_000_000;

/// A number of either sort. `Div` and `Mod` are Euclidean on integers; on shares, `Mod` is `Div`.
#[derive(Clone, Debug)]
enum Value {
    Constant(i128),
    Variable(usize),
    Add(Box<Value>, Box<Value>),
    Sub(Box<Value>, Box<Value>),
    Mul(Box<Value>, Box<Value>),
    Scale(Box<Value>, i128),
    Div(Box<Value>, i128),
    Mod(Box<Value>, i128),
    Choice(Box<Test>, Box<Value>, Box<Value>),
}

#[derive(Clone, Debug)]
enum Test {
    Less(Value, Value),
    AtMost(Value, Value),
    Equal(Value, Value),
    /// Of the three object variables and, last, null.
    Same(usize, usize),
    Not(Box<Test>),
    And(Box<Test>, Box<Test>),
    Iff(Box<Test>, Box<Test>),
    Choice(Box<Test>, Box<Test>, Box<Test>),
}

fn values() -> impl Strategy<Value = Value> {
    let leaf = prop_oneof![
        (-3i128..4).prop_map(Value::Constant),
        (0usize..3).prop_map(Value::Variable)
    ];
    leaf.prop_recursive(2, 6, 4, |inner| {
        let boxed = || inner.clone().prop_map(Box::new);
        let divisors = || prop_oneof![-3i128..0, 1i128..4];
        prop_oneof![
            (boxed(), boxed()).prop_map(|(a, b)| Value::Add(a, b)),
            (boxed(), boxed()).prop_map(|(a, b)| Value::Sub(a, b)),
            (boxed(), boxed()).prop_map(|(a, b)| Value::Mul(a, b)),
            (boxed(), -3i128..4).prop_map(|(a, k)| Value::Scale(a, k)),
            (boxed(), divisors()).prop_map(|(a, k)| Value::Div(a, k)),
            (boxed(), divisors()).prop_map(|(a, k)| Value::Mod(a, k)),
            (boxed(), boxed(), boxed(), boxed()).prop_map(|(a, b, c, d)| Value::Choice(
                Box::new(Test::Less(*a, *b)),
                c,
                d
            )),
        ]
    })
}

fn tests() -> impl Strategy<Value = Test> {
    let leaf = prop_oneof![
        (values(), values()).prop_map(|(a, b)| Test::Less(a, b)),
        (values(), values()).prop_map(|(a, b)| Test::AtMost(a, b)),
        (values(), values()).prop_map(|(a, b)| Test::Equal(a, b)),
        (0usize..4, 0usize..4).prop_map(|(a, b)| Test::Same(a, b)),
    ];
    leaf.prop_recursive(2, 4, 2, |inner| {
        let boxed = || inner.clone().prop_map(Box::new);
        prop_oneof![
            boxed().prop_map(Test::Not),
            (boxed(), boxed()).prop_map(|(a, b)| Test::And(a, b)),
            (boxed(), boxed()).prop_map(|(a, b)| Test::Iff(a, b)),
            (boxed(), boxed(), boxed()).prop_map(|(a, b, c)| Test::Choice(a, b, c)),
        ]
    })
}

/// Values for the variables, at which a tree is evaluated without any code of the prover.
#[derive(Clone, Debug)]
struct Point {
    sort: Sort,
    numbers: [Ratio<i128>; 3],
    /// Zero is null.
    objects: [u8; 4],
}

fn points() -> impl Strategy<Value = Point> {
    let parts = (1i128..3, uniform3(-5i128..6), uniform3(0u8..3));
    parts.prop_map(|(denominator, numerators, [a, b, c])| Point {
        sort: [Sort::INT, Sort::REAL][usize::from(denominator > 1)],
        numbers: numerators.map(|numerator| Ratio::new(numerator, denominator)),
        objects: [a, b, c, 0],
    })
}

impl Point {
    fn value(&self, value: &Value) -> Ratio<i128> {
        match value {
            Value::Constant(constant) => (*constant).into(),
            Value::Variable(position) => self.numbers[*position],
            Value::Add(a, b) => self.value(a) + self.value(b),
            Value::Sub(a, b) => self.value(a) - self.value(b),
            Value::Mul(a, b) => self.value(a) * self.value(b),
            Value::Scale(a, k) => self.value(a) * k,
            Value::Div(a, k) | Value::Mod(a, k) if self.sort == Sort::REAL => self.value(a) / k,
            Value::Div(a, k) => self.value(a).to_integer().div_euclid(*k).into(),
            Value::Mod(a, k) => self.value(a).to_integer().rem_euclid(*k).into(),
            Value::Choice(test, a, b) => self.value(if self.meets(test) { a } else { b }),
        }
    }

    fn meets(&self, test: &Test) -> bool {
        match test {
            Test::Less(a, b) => self.value(a) < self.value(b),
            Test::AtMost(a, b) => self.value(a) <= self.value(b),
            Test::Equal(a, b) => self.value(a) == self.value(b),
            Test::Same(a, b) => self.objects[*a] == self.objects[*b],
            Test::Not(inner) => !self.meets(inner),
            Test::And(a, b) => self.meets(a) && self.meets(b),
            Test::Iff(a, b) => self.meets(a) == self.meets(b),
            Test::Choice(test, a, b) => self.meets(if self.meets(test) { a } else { b }),
        }
    }
}

/// Makes the terms of trees, which simplifies them.
struct Builder {
    prover: Prover<'static>,
    sort: Sort,
    numbers: [Term; 3],
    objects: [Term; 4],
}

impl Builder {
    fn new(sort: Sort) -> Builder {
        let mut prover = Prover::new(&Flat, BUDGET);
        let [a, b, c] = [0; 3].map(|_| prover.fresh(Sort::REF));
        Builder {
            numbers: [0; 3].map(|_| prover.fresh(sort)),
            objects: [a, b, c, Term::NULL],
            prover,
            sort,
        }
    }

    fn constant(&mut self, value: Ratio<i128>) -> Term {
        let number = Number::ratio(*value.numer(), *value.denom()).unwrap();
        self.prover.number(number, self.sort)
    }

    fn binary(&mut self, a: &Value, b: &Value, make: fn(&mut Terms, Term, Term) -> Term) -> Term {
        let (a, b) = (self.value(a), self.value(b));
        make(&mut self.prover, a, b)
    }

    fn value(&mut self, value: &Value) -> Term {
        match value {
            Value::Constant(constant) => self.constant((*constant).into()),
            Value::Variable(position) => self.numbers[*position],
            Value::Add(a, b) => self.binary(a, b, Terms::add),
            Value::Sub(a, b) => self.binary(a, b, Terms::sub),
            Value::Mul(a, b) => self.binary(a, b, Terms::mul),
            Value::Scale(a, k) => self.binary(a, &Value::Constant(*k), Terms::mul),
            Value::Mod(a, k) if self.sort == Sort::INT => {
                self.binary(a, &Value::Constant(*k), Terms::modulo)
            }
            Value::Div(a, k) | Value::Mod(a, k) => self.binary(a, &Value::Constant(*k), Terms::div),
            Value::Choice(test, a, b) => {
                let (test, a, b) = (self.test(test), self.value(a), self.value(b));
                self.prover.ite(test, a, b)
            }
        }
    }

    fn test(&mut self, test: &Test) -> Term {
        match test {
            Test::Less(a, b) => self.binary(a, b, Terms::lt),
            Test::AtMost(a, b) => self.binary(a, b, Terms::le),
            Test::Equal(a, b) => self.binary(a, b, Terms::eq),
            Test::Same(a, b) => Terms::eq(&mut self.prover, self.objects[*a], self.objects[*b]),
            Test::Not(inner) => self.test_is(inner, false),
            Test::And(a, b) => {
                let (a, b) = (self.test(a), self.test(b));
                self.prover.and(a, b)
            }
            Test::Iff(a, b) => {
                let (a, b) = (self.test(a), self.test(b));
                self.prover.eq(a, b)
            }
            Test::Choice(test, a, b) => {
                let (test, a, b) = (self.test(test), self.test(a), self.test(b));
                self.prover.ite(test, a, b)
            }
        }
    }

    fn test_is(&mut self, test: &Test, truth: bool) -> Term {
        let term = self.test(test);
        if truth { term } else { self.prover.not(term) }
    }

    /// Assumes each test or its negation, whichever holds at the point, so the path is possible.
    fn path_through(&mut self, point: &Point, tests: &[Test]) -> Path {
        tests.iter().fold(Path::default(), |path, test| {
            let fact = self.test_is(test, point.meets(test));
            self.prover.assume(path, fact)
        })
    }

    /// A path that allows nothing but the point.
    fn path_to(&mut self, point: &Point) -> Path {
        let pairs = (0..4).flat_map(|a| (0..a).map(move |b| Test::Same(a, b)));
        let mut path = self.path_through(point, &Vec::from_iter(pairs));
        for (variable, value) in self.numbers.into_iter().zip(point.numbers) {
            let value = self.constant(value);
            let fact = self.prover.eq(variable, value);
            path = self.prover.assume(path, fact);
        }
        path
    }

    /// Substitutes the point's numbers.
    fn at(&mut self, point: &Point, mut term: Term) -> Term {
        for (variable, value) in self.numbers.into_iter().zip(point.numbers) {
            let value = self.constant(value);
            term = self.prover.substitute(term, variable, value);
        }
        term
    }
}

proptest! {
    #![proptest_config(ProptestConfig { failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn z3_gives_a_simplified_term_the_value_of_the_original(test in tests(), point in points()) {
        let mut builder = Builder::new(point.sort);
        let (path, truth) = (builder.path_to(&point), builder.test_is(&test, point.meets(&test)));
        let falsehood = builder.prover.not(truth);
        prop_assert!(builder.prover.solver_proves(path, truth));
        prop_assert!(!builder.prover.solver_proves(path, falsehood));
    }

    #[test]
    fn substituting_gives_the_value_of_the_original(value in values(), point in points()) {
        let mut builder = Builder::new(point.sort);
        builder.numbers = [0, 1, 2].map(|level| builder.prover.bound(level, point.sort));
        let term = builder.value(&value);
        prop_assert_eq!(builder.at(&point, term), builder.constant(point.value(&value)));
    }

    #[test]
    fn the_index_finds_nothing_that_a_point_refutes(
        facts in prop::collection::vec(tests(), 0..8),
        goals in prop::collection::vec((tests(), values()), 8),
        point in points(),
    ) {
        let mut builder = Builder::new(point.sort);
        builder.prover.is_frugal = true;
        builder.numbers = [0, 1, 2].map(|level| builder.prover.bound(level, point.sort));
        let path = builder.path_through(&point, &facts);
        for (test, value) in &goals {
            let falsehood = builder.test_is(test, !point.meets(test));
            prop_assert!(!builder.prover.proves(path, falsehood));
            prop_assert!(!builder.prover.elimination_proves(path, falsehood));
            let (term, expected) = (builder.value(value), point.value(value));
            for equal in [builder.prover.simplify(path, term), builder.prover.pinned(path, term)] {
                prop_assert_eq!(builder.at(&point, equal), builder.constant(expected));
            }
            if point.sort == Sort::INT {
                let (least, most) = builder.prover.limits(path, term);
                let allowed = least.unwrap_or(i128::MIN)..=most.unwrap_or(i128::MAX);
                prop_assert!(allowed.contains(&expected.to_integer()));
            }
        }
    }

    #[test]
    fn what_the_index_finds_evident_z3_proves(
        facts in prop::collection::vec(tests(), 0..4),
        goal in tests(),
        point in points(),
    ) {
        let mut builder = Builder::new(point.sort);
        builder.prover.is_frugal = true;
        let (path, goal) = (builder.path_through(&point, &facts), builder.test_is(&goal, point.meets(&goal)));
        let is_shown = builder.prover.proves(path, goal) || builder.prover.elimination_proves(path, goal);
        prop_assert!(!is_shown || builder.prover.solver_proves(path, goal));
    }
}

#[test]
fn elimination_follows_a_chain_and_keeps_its_strictness() {
    for sort in [Sort::INT, Sort::REAL] {
        let mut prover = Prover::new(&Flat, BUDGET);
        let [a, b, c, d] = [0; 4].map(|_| prover.fresh(sort));
        let least = prover.min(c, d);
        let facts = [prover.le(a, b), prover.le(b, least)];
        let path = facts
            .iter()
            .fold(Path::default(), |path, &fact| prover.assume(path, fact));
        let (at_most, below) = (prover.le(a, d), prover.lt(a, d));
        assert!(prover.elimination_proves(path, at_most));
        assert!(!prover.elimination_proves(path, below));
    }
}

#[test]
fn a_new_object_differs_from_older_values_but_not_from_later_ones() {
    let mut prover = Prover::new(&Flat, BUDGET);
    let (older, new, later) = (
        prover.fresh(Sort::REF),
        prover.allocate(),
        prover.fresh(Sort::REF),
    );
    let same = prover.eq(later, older);
    let path = prover.assume(Path::default(), same);
    let differs = prover.ne(later, new);
    assert!(prover.solver_proves(path, differs));
    assert_eq!(prover.prove(Path::default(), differs), Answer::Unproved);
}

#[test]
fn sequences_with_the_same_elements_are_equal() {
    let mut prover = Prover::new(&Flat, BUDGET);
    let (seq, one) = (prover.fresh(Sort::INT.seq()), prover.int(1));
    let length = prover.seq_length(seq);
    // A slice may not have a negative length.
    let dropped = prover.min(one, length);
    let (rest, head) = (prover.sub(length, dropped), prover.seq_at(seq, Term::ZERO));
    let (head, tail) = (
        prover.seq_of(&[head], Sort::INT),
        prover.seq_slice(seq, one, rest),
    );
    let rebuilt = prover.seq_concat(head, tail);
    let (same, is_filled) = (prover.eq(seq, rebuilt), prover.positive(length));
    let path = prover.assume(Path::default(), is_filled);
    assert_eq!(prover.prove(path, same), Answer::Proved);
    let front = prover.seq_slice(seq, Term::ZERO, rest);
    let shifted = prover.seq_concat(head, front);
    let is_unchanged = prover.eq(seq, shifted);
    assert_eq!(prover.prove(path, is_unchanged), Answer::Unproved);
}

#[test]
fn an_endless_recursion_unwinds_before_the_stack_is_full() {
    fn follow(prover: &mut Prover, object: Term) -> usize {
        let equals = prover.equals(Path::default(), object).len();
        if std::hint::black_box(true) {
            std::hint::black_box(follow(prover, object)) + equals
        } else {
            equals
        }
    }
    let outcome = std::panic::catch_unwind(|| follow(&mut Prover::new(&Flat, BUDGET), Term::NULL));
    assert!(outcome.is_err());
}
