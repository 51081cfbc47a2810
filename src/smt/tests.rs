//! The simplifier and the index of facts against Z3 and against plain evaluation.

use proptest::prelude::*;

use super::{Answer, Hierarchy, Number, Path, Prover, Sort, Tag, Term};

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

#[derive(Clone, Debug)]
enum Value {
    Constant(i128),
    Variable(usize),
    Add(Box<Value>, Box<Value>),
    Scale(Box<Value>, i128),
    Div(Box<Value>, i128),
    Mod(Box<Value>, i128),
    Choice(Box<Test>, Box<Value>, Box<Value>),
}

#[derive(Clone, Debug)]
enum Test {
    Less(Value, Value),
    Equal(Value, Value),
    Not(Box<Test>),
    And(Box<Test>, Box<Test>),
    Iff(Box<Test>, Box<Test>),
}

fn values() -> impl Strategy<Value = Value> {
    let leaf = prop_oneof![
        (-3i128..4).prop_map(Value::Constant),
        (0usize..3).prop_map(Value::Variable)
    ];
    leaf.prop_recursive(2, 6, 4, |inner| {
        let boxed = || inner.clone().prop_map(Box::new);
        prop_oneof![
            (boxed(), boxed()).prop_map(|(a, b)| Value::Add(a, b)),
            (boxed(), -3i128..4).prop_map(|(a, k)| Value::Scale(a, k)),
            (boxed(), 1i128..4).prop_map(|(a, k)| Value::Div(a, k)),
            (boxed(), 1i128..4).prop_map(|(a, k)| Value::Mod(a, k)),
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
        (values(), values()).prop_map(|(a, b)| Test::Equal(a, b)),
    ];
    leaf.prop_recursive(2, 4, 2, |inner| {
        let boxed = || inner.clone().prop_map(Box::new);
        prop_oneof![
            boxed().prop_map(Test::Not),
            (boxed(), boxed()).prop_map(|(a, b)| Test::And(a, b)),
            (boxed(), boxed()).prop_map(|(a, b)| Test::Iff(a, b)),
        ]
    })
}

fn build_value(prover: &mut Prover, variables: &[Term], value: &Value) -> Term {
    let mut build = |value| build_value(prover, variables, value);
    match value {
        Value::Constant(constant) => prover.int(*constant),
        Value::Variable(position) => variables[*position],
        Value::Add(a, b) => {
            let (a, b) = (build(a), build(b));
            prover.add(a, b)
        }
        Value::Scale(a, factor) => {
            let a = build(a);
            prover.scale(a, Number::whole(*factor))
        }
        Value::Div(a, divisor) | Value::Mod(a, divisor) => {
            let (a, divisor) = (build(a), prover.int(*divisor));
            if matches!(value, Value::Div(..)) {
                prover.div(a, divisor)
            } else {
                prover.modulo(a, divisor)
            }
        }
        Value::Choice(test, a, b) => {
            let (a, b, test) = (build(a), build(b), build_test(prover, variables, test));
            prover.ite(test, a, b)
        }
    }
}

fn build_test(prover: &mut Prover, variables: &[Term], test: &Test) -> Term {
    match test {
        Test::Less(a, b) | Test::Equal(a, b) => {
            let (a, b) = (
                build_value(prover, variables, a),
                build_value(prover, variables, b),
            );
            if matches!(test, Test::Less(..)) {
                prover.lt(a, b)
            } else {
                prover.eq(a, b)
            }
        }
        Test::Not(inner) => {
            let inner = build_test(prover, variables, inner);
            prover.not(inner)
        }
        Test::And(a, b) | Test::Iff(a, b) => {
            let (a, b) = (
                build_test(prover, variables, a),
                build_test(prover, variables, b),
            );
            if matches!(test, Test::And(..)) {
                prover.and(a, b)
            } else {
                prover.eq(a, b)
            }
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn simplifying_early_or_late_gives_one_value(test in tests(), point in [-5i128..6, -5i128..6, -5i128..6]) {
        let mut prover = Prover::new(&Flat, BUDGET);
        let variables = [0, 1, 2].map(|level| prover.bound(level, Sort::INT));
        let constants = point.map(|value| prover.int(value));
        let mut symbolic = build_test(&mut prover, &variables, &test);
        for (variable, constant) in variables.into_iter().zip(constants) {
            symbolic = prover.substitute(symbolic, variable, constant);
        }
        prop_assert_eq!(symbolic, build_test(&mut prover, &constants, &test));
    }

    #[test]
    fn what_the_index_finds_evident_z3_proves(facts in prop::collection::vec(tests(), 0..4), goal in tests()) {
        let mut prover = Prover::new(&Flat, BUDGET);
        let variables = [0; 3].map(|_| prover.fresh(Sort::INT));
        let mut path = Path::default();
        for fact in &facts {
            let fact = build_test(&mut prover, &variables, fact);
            path = prover.assume(path, fact);
        }
        let goal = build_test(&mut prover, &variables, &goal);
        for goal in [goal, prover.not(goal)] {
            prover.is_frugal = true;
prop_assert!(!prover.proves(path, goal) || prover.solver_proves(path, goal));
        }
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
    let (rest, head) = (prover.offset(length, -1), prover.seq_at(seq, Term::ZERO));
    let (head, tail) = (
        prover.seq_of(&[head], Sort::INT),
        prover.seq_slice(seq, one, rest),
    );
    let rebuilt = prover.seq_concat(head, tail);
    let (same, is_filled) = (prover.eq(seq, rebuilt), prover.positive(length));
    let path = prover.assume(Path::default(), is_filled);
    assert_eq!(prover.prove(path, same), Answer::Proved);
    assert_eq!(prover.prove(Path::default(), same), Answer::Unproved);
}
