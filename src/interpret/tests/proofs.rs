//! Proofs are true: a program that `check` passes has no schedule that refutes it.

use std::collections::BTreeMap;

use super::batch::{Sample, batches, each_main, origin, owners, texts};
use super::grammar::Grammar;
use super::jvm::on_jvm;
use super::mutants::{Example, examples};
use super::project;
use crate::diagnostic::{Span, Status};
use crate::driver;
use crate::interpret::schedule::Random;
use crate::interpret::{End, Schedule, Verdict};

const QUICK_PROGRAMS: u64 = 500;
const BATCH_SIZE: u64 = 100;

/// Programs take their grammar from here in turn.
const FAMILIES: [&str; 11] = [
    "frames", "locks", "threads", "logic", "tickets", "formulas", "escapes", "logic", "numbers",
    "locks", "formulas",
];

/// Mutants of the examples are far larger, so only one program in so many is one.
const MUTANT_RARITY: u64 = 50;

/// What is added to a program. It gets only one of these, since the error for one flaw would hide a
/// false proof of another.
#[derive(Clone, Copy, PartialEq)]
enum Twist {
    Slip,
    FalseClaim,
    TrueClaim,
    Nothing,
}

impl Twist {
    fn of(number: u64) -> Twist {
        use Twist::*;
        [Slip, Slip, FalseClaim, FalseClaim, TrueClaim, Nothing][Random(!number).below(6)]
    }

    /// The false claim follows from a wrong belief about any one of the values.
    fn claim(self, names: &[String], values: &str) -> String {
        let pairs = names.iter().zip(values.split(' '));
        let equations: Vec<_> = pairs.map(|(name, it)| format!("{name} == {it}L")).collect();
        match self {
            Twist::FalseClaim => format!("/*@ assert !({}); @*/", equations.join(" && ")),
            Twist::TrueClaim => format!("/*@ assert {}; @*/", equations[0]),
            Twist::Slip | Twist::Nothing => String::new(),
        }
    }
}

struct Generator {
    grammars: [Grammar; FAMILIES.len()],
    examples: Vec<Example>,
}

impl Generator {
    fn new() -> Generator {
        Generator {
            grammars: FAMILIES.map(Grammar::load),
            examples: examples(),
        }
    }

    fn sample(&self, number: u64) -> Sample {
        let (package, mut random) = origin(number);
        let (family, files) = if number % MUTANT_RARITY == MUTANT_RARITY - 1 {
            let example = &self.examples[(number / MUTANT_RARITY) as usize % self.examples.len()];
            ("mutants", example.mutant(&package, &mut random))
        } else {
            let at = number as usize % FAMILIES.len();
            (
                FAMILIES[at],
                vec![self.grammars[at].program(
                    &package,
                    &mut random,
                    Twist::of(number) == Twist::Slip,
                )],
            )
        };
        Sample {
            number,
            family,
            files,
        }
    }

    /// With one `observe(...);` made a claim about the values that it was seen to have.
    fn samples(&self, numbers: std::ops::Range<u64>) -> Vec<Sample> {
        let mut samples: Vec<Sample> = numbers.map(|number| self.sample(number)).collect();
        let printing = |sample: &Sample| Sample {
            files: rewritten(sample, |line, names| {
                let values = names.join(" + \" \" + ");
                format!("System.out.println(\"#{line} \" + {values});")
            }),
            ..*sample
        };
        let printing: Vec<Sample> = samples.iter().map(printing).collect();
        let mut outputs = vec![String::new(); samples.len()];
        each_main(&printing, true, |at, search| {
            outputs[at] = search.replay(&Schedule::default()).unwrap().output;
        });
        for (sample, output) in samples.iter_mut().zip(outputs) {
            let seen = output.lines().filter_map(|line| {
                let (line, values) = line.strip_prefix('#')?.split_once(' ')?;
                Some((line.parse::<usize>().ok()?, values))
            });
            let seen: Vec<(usize, &str)> = seen.collect();
            let claimed = seen.get(Random(sample.number).below(seen.len().max(1)));
            sample.files = rewritten(sample, |line, names| match claimed {
                Some(&(at, values)) if at == line => Twist::of(sample.number).claim(names, values),
                _ => String::new(),
            });
        }
        samples
    }
}

/// Replaces each observation by variables that hold its values, and by what `statement` gives for
/// the number of its line and their names.
fn rewritten(sample: &Sample, statement: impl Fn(usize, &[String]) -> String) -> Vec<String> {
    let line = |(number, line): (usize, &str)| {
        let observed = line.strip_prefix("observe(");
        let Some(observed) = observed.and_then(|it| it.strip_suffix(");")) else {
            return format!("{line}\n");
        };
        let (mut names, mut declarations) = (Vec::new(), String::new());
        for (at, expression) in observed.split("; ").enumerate() {
            names.push(format!("seen{at}"));
            declarations += &format!("long seen{at} = {expression}; ");
        }
        format!("{{ {declarations}{} }}\n", statement(number, &names))
    };
    let file = |text: &String| text.lines().enumerate().map(line).collect();
    sample.files.iter().map(file).collect()
}

/// Why each program does not pass.
fn objections(samples: &[Sample]) -> Vec<Option<String>> {
    let is_alone = |sample: &Sample| {
        sample.family == "mutants" || sample.files[0].contains("// checked alone")
    };
    let company: Vec<Sample> = samples.iter().filter(|it| !is_alone(it)).cloned().collect();
    let mut in_company = check_together(&company).into_iter();
    let objection = |sample| match is_alone(sample) {
        true => check_together(std::slice::from_ref(sample)).remove(0),
        false => in_company.next().unwrap(),
    };
    samples.iter().map(objection).collect()
}

/// Verdicts are modular, so a program passes only if all of it is proved with nothing assumed.
fn check_together(samples: &[Sample]) -> Vec<Option<String>> {
    let report = driver::check(project(texts(samples)), &Default::default(), &|_, _| {}).unwrap();
    let (owners, mut objections) = (owners(samples), vec![None; samples.len()]);
    let mut object = |span: Span, reason: &str| {
        objections[owners[span.file.0 as usize]].get_or_insert_with(|| reason.to_owned());
    };
    let inner = report.verdicts.iter().flat_map(|it| &it.diagnostics);
    for error in report.diagnostics.iter().chain(inner) {
        if error.is_error() {
            object(error.span, &error.message);
        }
    }
    for verdict in &report.verdicts {
        if let Status::Failed | Status::Undecided | Status::Skipped = verdict.status {
            object(verdict.span, verdict.status.name());
        }
        for assumption in &verdict.assumptions {
            object(verdict.span, &assumption.message);
        }
    }
    for assumption in &report.assumptions {
        object(assumption.span, &assumption.message);
    }
    objections
}

#[derive(Clone, Copy, Debug, Default)]
struct Tally {
    programs: usize,
    passed: usize,
    /// Not passed, and the interpreter found a fault.
    faulty: usize,
    /// Passed, and the interpreter found a fault.
    false_proofs: usize,
    /// Passed, and the interpreter could not judge.
    not_run: usize,
    /// Passed, and ran to the step limit with no fault.
    cut: usize,
}

fn judge(samples: &[Sample], tallies: &mut BTreeMap<&str, Tally>) {
    let objections = objections(samples);
    let mut ends = vec![End::Cut; samples.len()];
    each_main(samples, true, |at, mut search| {
        if objections[at].is_some() {
            // These count only toward the figures.
            search.limits.schedules = 5;
        }
        let (Verdict::Passed(_, execution) | Verdict::Stopped(_, execution)) = search.explore();
        ends[at] = execution.end;
    });
    for ((sample, objection), end) in samples.iter().zip(objections).zip(ends) {
        let is_passed = objection.is_none();
        let (is_faulty, is_finished) =
            (matches!(end, End::Failed(_)), matches!(end, End::Finished));
        if is_passed && !is_finished {
            sample.report(&format!("passed, and {end:?}"));
        } else if let Some(objection) = objection.filter(|_| !is_faulty) {
            let (number, family) = (sample.number, sample.family);
            println!("{number} ({family}) showed no fault, but: {objection}");
        }
        sample.keep();
        for family in [sample.family, "all"] {
            let tally = tallies.entry(family).or_default();
            tally.programs += 1;
            tally.passed += usize::from(is_passed);
            tally.faulty += usize::from(!is_passed && is_faulty);
            tally.false_proofs += usize::from(is_passed && is_faulty);
            tally.not_run += usize::from(is_passed && matches!(end, End::Unsupported(..)));
            tally.cut += usize::from(is_passed && matches!(end, End::Cut));
        }
    }
}

#[test]
fn proofs_are_true() {
    let (generator, mut tallies) = (Generator::new(), BTreeMap::new());
    for numbers in batches(QUICK_PROGRAMS, BATCH_SIZE) {
        judge(&generator.samples(numbers), &mut tallies);
        println!("{:?}", tallies["all"]);
    }
    assert_sound(&tallies);
}

fn confined_samples(numbers: std::ops::Range<u64>) -> Vec<Sample> {
    let grammar = Grammar::load("confined");
    let sample = |number| {
        let (package, mut random) = origin(number);
        Sample {
            number,
            family: "confined",
            files: vec![grammar.program(&package, &mut random, false)],
        }
    };
    numbers.map(sample).collect()
}

#[test]
fn confinement_is_true() {
    let mut tallies = BTreeMap::new();
    for numbers in batches(QUICK_PROGRAMS / 5, BATCH_SIZE) {
        judge(&confined_samples(numbers), &mut tallies);
    }
    assert_sound(&tallies);
}

fn assert_sound(tallies: &BTreeMap<&str, Tally>) {
    for (family, tally) in tallies {
        println!("{family}: {tally:?}");
    }
    assert_eq!(tallies["all"].false_proofs, 0, "false proofs were found");
    for (family, tally) in tallies.iter().filter(|(_, tally)| tally.programs >= 40) {
        let has_both_verdicts = tally.passed.min(tally.faulty) * 10 >= tally.programs;
        assert!(has_both_verdicts, "{family} is too one-sided");
        // A mutant may well loop for ever, which no verdict rules out.
        let cut = if *family == "mutants" { 0 } else { tally.cut };
        assert!(
            (tally.not_run + cut) * 20 <= tally.passed,
            "{family} often cannot run"
        );
    }
}

/// A verdict on a program that javac refuses would mean nothing.
#[test]
fn generated_programs_compile() {
    let generator = Generator::new();
    for numbers in batches(QUICK_PROGRAMS / 4, 5 * BATCH_SIZE) {
        let mut samples = generator.samples(numbers.clone());
        samples.retain(|sample| sample.family != "mutants");
        on_jvm(&samples, "--compile");
        on_jvm(&confined_samples(numbers), "--compile");
    }
}
