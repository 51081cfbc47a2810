//! The names that occur in the sources. A class or a member whose name does not is never read.

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::syntax::ast;

/// Those that Java calls with no name written.
const IMPLICIT_METHODS: [&str; 7] = [
    "iterator", "hasNext", "next", "close", "toString", "equals", "hashCode",
];

/// Packages go by their names in class files, such as `java/util`.
#[derive(Default)]
pub struct Mentions<'a> {
    words: FxHashSet<&'a str>,
    methods: FxHashSet<&'a str>,
    /// The simple names that may mean a class of each package.
    candidates: FxHashMap<String, FxHashSet<&'a str>>,
    declared_packages: FxHashSet<String>,
}

fn joined(path: &[ast::Ident]) -> String {
    Vec::from_iter(path.iter().map(ast::Ident::as_str)).join("/")
}

impl<'a> Mentions<'a> {
    /// Of files, each with its text.
    pub fn new(files: Vec<(&ast::File, &'a str)>) -> Self {
        let each = files
            .into_par_iter()
            .map(|(file, text)| Mentions::of_file(file, text));
        let mut all = each.reduce(Mentions::default, Mentions::union);
        all.methods.extend(IMPLICIT_METHODS);
        // Literals and statements yield these with no name written.
        all.add_candidates(
            "java/lang",
            ["Object", "String", "Class", "Enum", "Record", "Throwable"],
        );
        all
    }

    fn of_file(file: &ast::File, text: &'a str) -> Self {
        let mut mentions = Mentions::default();
        mentions.scan(text);
        let own = joined(&file.package);
        let is_type = |word: &&str| !word.starts_with(char::is_lowercase);
        let types: Vec<&str> = mentions.words.iter().copied().filter(is_type).collect();
        let mut packages = vec![own.clone(), "java/lang".to_owned()];
        for import in &file.imports {
            if import.is_module {
                packages.extend(super::safety::exported_packages(&joined(&import.path)));
            } else if import.on_demand {
                packages.push(joined(&import.path));
            } else if let Some((last, package)) = import.path.split_last() {
                mentions
                    .add_candidates(&joined(package), mentions.words.get(last.as_str()).copied());
            }
        }
        for package in packages {
            mentions.add_candidates(&package, types.iter().copied());
        }
        mentions.declared_packages.insert(own);
        mentions
    }

    fn add_candidates(&mut self, package: &str, names: impl IntoIterator<Item = &'a str>) {
        self.candidates
            .entry(package.to_owned())
            .or_default()
            .extend(names);
    }

    fn union(mut self, other: Self) -> Self {
        self.words.extend(other.words);
        self.methods.extend(other.methods);
        self.declared_packages.extend(other.declared_packages);
        for (package, names) in other.candidates {
            self.candidates.entry(package).or_default().extend(names);
        }
        self
    }

    /// Leaves out strings and plain comments, so that a change to one loads nothing new.
    fn scan(&mut self, text: &'a str) {
        let is_letter = |letter: char| letter.is_alphanumeric() || matches!(letter, '_' | '$');
        // The words of the dotted name in hand, and the two signs before the next word.
        let (mut rest, mut chain, mut signs) = (text, Vec::new(), [' ', ' ']);
        while let Some(first) = rest.chars().next() {
            let length = if is_letter(first) {
                let word = &rest[..rest.find(|letter| !is_letter(letter)).unwrap_or(rest.len())];
                if signs[1] != '.' {
                    chain.clear();
                }
                // The second is `List::<T>of`.
                if matches!(signs, [':', ':'] | [_, '>']) {
                    self.methods.insert(word);
                }
                self.note_qualified(&chain, word);
                self.words.insert(word);
                chain.push(word);
                signs = [' ', ' '];
                word.len()
            } else if let Some(length) = skipped_length(rest) {
                length
            } else {
                if first == '(' && signs[1] == ' ' {
                    self.methods.extend(chain.last());
                }
                if !first.is_whitespace() {
                    signs = [signs[1], first];
                }
                first.len_utf8()
            };
            rest = &rest[length..];
        }
    }

    /// `java.util.List`, in code or in an import.
    fn note_qualified(&mut self, package: &[&str], word: &'a str) {
        let is_lower = |word: &&str| word.starts_with(char::is_lowercase);
        if package.last().is_some_and(is_lower) && !is_lower(&word) {
            self.add_candidates(&package.join("/"), [word]);
        }
    }

    pub(super) fn has_word(&self, word: &str) -> bool {
        self.words.contains(word)
    }

    pub(super) fn has_method(&self, name: &str) -> bool {
        self.methods.contains(name)
    }

    pub(super) fn declares_package(&self, package: &str) -> bool {
        self.declared_packages.contains(package)
    }

    pub(super) fn candidates(&self) -> &FxHashMap<String, FxHashSet<&'a str>> {
        &self.candidates
    }
}

/// The length of the literal, or the comment that is no contract, at the start of the text.
fn skipped_length(text: &str) -> Option<usize> {
    const DELIMITERS: [(&str, &str); 5] = [
        ("//", "\n"),
        ("/*", "*/"),
        ("\"\"\"", "\"\"\""),
        ("\"", "\""),
        ("'", "'"),
    ];
    if !text.starts_with(['/', '"', '\'']) {
        return None;
    }
    let (start, end) = DELIMITERS
        .iter()
        .find(|(start, _)| text.starts_with(start))?;
    let (bytes, is_comment) = (text.as_bytes(), start.starts_with('/'));
    if is_comment && text[start.len()..].starts_with('@') {
        return None;
    }
    let mut at = start.len();
    while at < bytes.len() {
        if bytes[at..].starts_with(end.as_bytes()) {
            return Some(at + end.len());
        }
        // An open quote hides no more than its line.
        if bytes[at] == b'\n' && start.len() == 1 {
            return Some(at);
        }
        at += 1 + usize::from(bytes[at] == b'\\' && !is_comment);
    }
    Some(text.len())
}
