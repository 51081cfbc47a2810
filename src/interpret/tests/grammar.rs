//! Expands the grammars of `tests/grammars`, whose README gives their syntax.

use std::collections::HashMap;
use std::fs;

use super::in_repository;
use crate::interpret::schedule::Random;

const IMPORTS: &str = "import java.util.*;\nimport java.util.concurrent.*;\n\
    import java.util.concurrent.locks.*;\nimport java.util.function.*;\n";

struct Rule {
    max_nesting: usize,
    /// Each as often as its weight says.
    alternatives: Vec<String>,
}

pub struct Grammar(HashMap<String, Rule>);

impl Grammar {
    pub fn load(name: &str) -> Grammar {
        let read =
            |name| fs::read_to_string(in_repository(&format!("tests/grammars/{name}.grammar")));
        let text = ["common", name].map(|name| read(name).unwrap()).join("\n");
        let paragraphs = text.split("\n\n").map(|paragraph| {
            let lines = paragraph.lines().filter(|line| !line.starts_with('#'));
            lines.collect::<Vec<_>>()
        });
        let rule = |lines: Vec<&str>| {
            let (head, body) = lines.split_first()?;
            let (name, limit) = head.split_once(':').expect(head);
            let mut weighted: Vec<(usize, String)> = Vec::new();
            for line in body {
                if let Some(more) = line.strip_prefix("  ") {
                    weighted.last_mut().expect(line).1 += &format!("\n{more}");
                } else {
                    let (weight, text) = line.split_once('|').expect(line);
                    weighted.push((weight.parse().unwrap_or(1), text.trim().into()));
                }
            }
            let copies = |(weight, text)| std::iter::repeat_n(text, weight);
            let rule = Rule {
                max_nesting: limit.trim().parse().unwrap_or(usize::MAX),
                alternatives: weighted.into_iter().flat_map(copies).collect(),
            };
            Some((name.to_owned(), rule))
        };
        Grammar(paragraphs.filter_map(rule).collect())
    }

    /// One file of Java in this package. With `has_slip`, one `$slip` goes wrong.
    pub fn program(&self, package: &str, random: &mut Random, has_slip: bool) -> String {
        let seed = random.next();
        let (mut text, slips) = self.expand(seed, None);
        if has_slip && slips > 0 {
            text = self.expand(seed, Some(random.below(slips))).0;
        }
        format!("package {package};\n{IMPORTS}{text}\n")
    }

    /// The text, and how many chances to slip it had.
    fn expand(&self, seed: u64, wrong_slip: Option<usize>) -> (String, usize) {
        let mut expansion = Expansion {
            grammar: self,
            random: Random(seed),
            wrong_slip,
            slips: 0,
            open: Vec::new(),
            fixed: HashMap::new(),
            numbers_used: 0,
        };
        (expansion.rule("program", &[]), expansion.slips)
    }
}

struct Expansion<'g> {
    grammar: &'g Grammar,
    random: Random,
    wrong_slip: Option<usize>,
    slips: usize,
    /// The rules that are being expanded.
    open: Vec<&'g str>,
    fixed: HashMap<&'g str, String>,
    numbers_used: usize,
}

impl<'g> Expansion<'g> {
    fn rule(&mut self, name: &str, arguments: &[String]) -> String {
        let (name, rule) = self.grammar.0.get_key_value(name).expect(name);
        let nesting = self.open.iter().filter(|open| *open == name).count();
        let choice = match nesting < rule.max_nesting {
            true => self.random.below(rule.alternatives.len()),
            false => 0,
        };
        self.open.push(name);
        let text = self.text(&rule.alternatives[choice], arguments);
        self.open.pop();
        text
    }

    fn text(&mut self, mut rest: &'g str, given: &[String]) -> String {
        let mut text = String::new();
        while let Some((plain, after)) = rest.split_once('$') {
            text += plain;
            if let Some(position) = after.chars().next().and_then(|it| it.to_digit(10)) {
                text += &given[position as usize - 1];
                rest = &after[1..];
                continue;
            }
            let end = after.find(|c: char| !c.is_ascii_alphabetic() && c != '_');
            let (name, after) = after.split_at(end.unwrap_or(after.len()));
            let arguments;
            (arguments, rest) = split_arguments(after);
            if let Some(after) = rest.strip_prefix('!') {
                if !self.fixed.contains_key(name) {
                    let first = self.rule(name, &[]);
                    self.fixed.insert(name, first);
                }
                text += &self.fixed[name];
                rest = after;
            } else {
                text += &self.reference(name, &arguments, given);
            }
        }
        text + rest
    }

    fn reference(&mut self, name: &str, arguments: &[&'g str], given: &[String]) -> String {
        let choice = match name {
            "one" => self.random.below(arguments.len()),
            "slip" => {
                let is_wrong = self.wrong_slip == Some(self.slips);
                self.slips += 1;
                match is_wrong {
                    true => 1 + self.random.below(arguments.len() - 1),
                    false => 0,
                }
            }
            "fresh" => {
                self.numbers_used += 1;
                return self.numbers_used.to_string();
            }
            _ => {
                let texts: Vec<String> = arguments.iter().map(|it| self.text(it, given)).collect();
                return match name {
                    "call" => self.rule(&texts[0], &texts[1..]),
                    _ => self.rule(name, &texts),
                };
            }
        };
        self.text(arguments[choice], given)
    }
}

/// The arguments in the braces that `text` may start with, and what follows them.
fn split_arguments(text: &str) -> (Vec<&str>, &str) {
    if !text.starts_with('{') {
        return (Vec::new(), text);
    }
    let (mut arguments, mut start, mut depth) = (Vec::new(), 1, 0);
    for (at, character) in text.char_indices() {
        match character {
            '{' | '(' | '[' => depth += 1,
            '}' | ')' | ']' => depth -= 1,
            _ => {}
        }
        if depth == 0 || depth == 1 && character == ',' {
            arguments.push(text[start..at].trim());
            start = at + 1;
        }
        if depth == 0 {
            return (arguments, &text[start..]);
        }
    }
    panic!("a bracket is missing in {text}")
}
