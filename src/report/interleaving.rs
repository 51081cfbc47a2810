//! The report of `jverify run`: a failing interleaving at source lines, or what was covered.

use super::Places;
use crate::diagnostic::Span;
use crate::driver::{Finding, Trial};
use crate::interpret::{Coverage, End, Execution, Fault, Step, Verdict};
use crate::limit::Cutoff;

/// Unless a schedule is replayed, so many lines are shown at each end of a long list.
const LINES_AT_EACH_END: usize = 4;
const TURNS_AT_EACH_END: usize = 15;

const MAX_LINE_LENGTH: Cutoff = 120;

pub struct Account {
    pub text: String,
    pub has_fault: bool,
}

/// `Err` says why the program could not be run to its end.
pub fn account(run: &Trial) -> Result<Account, String> {
    let places = Places::new(&run.files);
    let (execution, is_abridged) = match &run.finding {
        Finding::Explored(Verdict::Passed(_, it) | Verdict::Stopped(_, it)) => (it, true),
        Finding::Replayed(execution) => (execution, false),
    };
    let main = &run.main_class;
    let (fault, summary) = match (&execution.end, &run.finding) {
        (End::Unsupported(what, span), _) => {
            return Err(format!("{}: cannot run {what}", places.brief(*span)));
        }
        (End::Failed(fault), Finding::Explored(Verdict::Stopped(schedule, _))) => (
            Some(fault),
            format!("{main} fails. To see all of this schedule again, add `--replay {schedule}`."),
        ),
        (End::Failed(fault), _) => (Some(fault), format!("{main} fails under this schedule.")),
        (_, Finding::Explored(Verdict::Passed(coverage, _)))
            if coverage.cut < coverage.ordered + coverage.random =>
        {
            (None, covered(main, coverage))
        }
        (End::Cut, _) => {
            return Err(format!(
                "{main} ran out of steps or of stack in each schedule; if it ends, raise `--steps`"
            ));
        }
        (End::Finished, _) => (None, format!("{main}: no fault under this schedule.")),
    };
    let mut sections = Vec::new();
    sections.extend(fault.map(|fault| headline(fault, &places)));
    if !execution.trace.is_empty() {
        sections.push(interleaving(execution, fault, &places, is_abridged));
    }
    if !execution.output.is_empty() {
        let lines = execution.output.lines().map(|line| format!("  {line}"));
        let lines: Vec<String> = ["Output:".into()].into_iter().chain(lines).collect();
        sections.push(lines.join("\n"));
    }
    sections.push(summary);
    Ok(Account {
        text: sections.join("\n\n") + "\n",
        has_fault: fault.is_some(),
    })
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

fn covered(main: &str, coverage: &Coverage) -> String {
    let runs = counted(coverage.ordered + coverage.random, "schedule");
    let extent = match (coverage.is_complete && coverage.cut == 0, coverage.bound) {
        (true, _) => "It has no others.".into(),
        (_, Some(bound)) => format!(
            "They include all with up to {}, and {} at random.",
            counted(bound, "preemption"),
            coverage.random
        ),
        (_, None) => format!(
            "They include {} at random, and not even all with no preemption.",
            coverage.random
        ),
    };
    let cut = match coverage.cut {
        0 => String::new(),
        count => format!(" {count} ran out of steps or of stack."),
    };
    format!("{main}: no fault in {runs}. {extent}{cut}")
}

fn headline(fault: &Fault, places: &Places) -> String {
    let mut text = format!("error[{}]: {}", fault.kind.name(), fault.message);
    for (span, message) in &fault.places {
        text += &format!("\n  {}: {message}", places.brief(*span));
    }
    text
}

/// A line of the sources that a thread passes through.
struct Line {
    place: String,
    span: Span,
    is_marked: bool,
}

fn interleaving(
    execution: &Execution,
    fault: Option<&Fault>,
    places: &Places,
    is_abridged: bool,
) -> String {
    let trace = &execution.trace;
    let is_marked = |step: usize| {
        fault.is_some_and(|fault| fault.earlier_step == Some(step) || step + 1 == trace.len())
    };
    let mut turns: Vec<(usize, Vec<Line>)> = Vec::new();
    for number in in_fewer_turns(execution) {
        let Step { thread, span, .. } = trace[number];
        if turns.last().is_none_or(|turn| turn.0 != thread) {
            turns.push((thread, Vec::new()));
        }
        let Some((_, lines)) = turns.last_mut() else {
            continue;
        };
        let path = places.brief(span);
        let place = path.rsplit('/').next().unwrap_or(&path).to_owned();
        let is_marked = is_marked(number);
        match lines.last_mut() {
            Some(last) if last.place == place => last.is_marked |= is_marked,
            _ => lines.push(Line {
                place,
                span,
                is_marked,
            }),
        }
    }
    let all_lines = turns.iter().flat_map(|turn| &turn.1);
    let width = all_lines.map(|line| line.place.len()).max().unwrap_or(0);
    let ends = |count: usize| if is_abridged { count } else { usize::MAX };
    let show_line = |line: &Line| {
        let mark = if line.is_marked { '>' } else { ' ' };
        format!(
            "  {mark} {:width$}  {}",
            line.place,
            source_line(line.span, places)
        )
    };
    let show_turn = |(thread, lines): &(usize, Vec<Line>)| {
        let gap = |count| format!("    ... {}", counted(count, "more line"));
        let lines = abridged(
            lines,
            ends(LINES_AT_EACH_END),
            |line| line.is_marked,
            show_line,
            gap,
        );
        format!("{}:\n{lines}", execution.thread_names[*thread])
    };
    let has_mark = |turn: &(usize, Vec<Line>)| turn.1.iter().any(|line| line.is_marked);
    let gap = |count| format!("... {}", counted(count, "more turn"));
    abridged(&turns, ends(TURNS_AT_EACH_END), has_mark, show_turn, gap)
}

/// The numbers of the steps, with what a thread does before it first synchronises put off until
/// it goes on.
fn in_fewer_turns(execution: &Execution) -> Vec<usize> {
    let trace = &execution.trace;
    let mut goes_on = vec![None; execution.thread_names.len()];
    for (number, step) in trace.iter().enumerate().filter(|it| !it.1.is_early) {
        goes_on[step.thread].get_or_insert(number);
    }
    let mut numbers: Vec<usize> = (0..trace.len()).collect();
    numbers.sort_by_key(|&number| goes_on[trace[number].thread].unwrap_or(0).max(number));
    numbers
}

/// Shows the items at each end and those that matter, with a note for each gap.
fn abridged<T>(
    items: &[T],
    at_each_end: usize,
    matters: impl Fn(&T) -> bool,
    show: impl Fn(&T) -> String,
    gap: impl Fn(usize) -> String,
) -> String {
    let (mut shown, mut skipped) = (Vec::new(), 0);
    for (at, item) in items.iter().enumerate() {
        let is_short = items.len() / 2 <= at_each_end;
        if is_short || at.min(items.len() - 1 - at) < at_each_end || matters(item) {
            shown.extend((skipped > 0).then(|| gap(std::mem::take(&mut skipped))));
            shown.push(show(item));
        } else {
            skipped += 1;
        }
    }
    shown.join("\n")
}

fn source_line(span: Span, places: &Places) -> String {
    let (text, start) = (places.text(span.file), places.range(span).start);
    let from_start = &text[text[..start].rfind('\n').map_or(0, |newline| newline + 1)..];
    let line = from_start.lines().next().unwrap_or_default();
    line.trim().chars().take(MAX_LINE_LENGTH).collect()
}
