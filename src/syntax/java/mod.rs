//! Builds the AST from tree-sitter's tree, and puts each contract comment in its place.

mod class;
mod expr;
mod member;
mod repair;
mod stmt;
mod tree;
mod types;

use std::ops::Range;

use super::ast::{File, Ident, Import};
use super::contract::{Declaration, Parser, Prefix, Token};
use super::scan::{Run, Scan, UNCLOSED};
use super::source::{Source, identifier};
use super::{MAX_DEPTH, MAX_NESTING, Parsed, refusal, syntax_error, unsupported};
use crate::diagnostic::{Diagnostic, Span};
use tree::{Fault, Kind, Node, Refusal, Role};

pub fn read<'a>(source: &'a Source<'a>, mut scan: Scan<'a>) -> File {
    let has_contracts = !scan.runs.is_empty();
    let refuse = |at, message| refusal(source.span(at, at), message, has_contracts);
    if let Some(at) = scan.too_deep {
        return refuse(at, format!("brackets nest more than {MAX_NESTING} deep"));
    }
    let mut tree = match repair::parse(&mut scan.code) {
        Ok(tree) => tree,
        Err(Refusal::TooDeep(at)) => {
            return refuse(
                at,
                format!("a chain or nesting is more than {MAX_DEPTH} deep"),
            );
        }
        Err(Refusal::NoParser) => return refuse(0, "the Java grammar could not be loaded".into()),
    };
    let faults = std::mem::take(&mut tree.faults)
        .into_iter()
        .map(|fault| (fault, false));
    let mut reader = Reader {
        source,
        code: &scan.code,
        runs: scan.runs,
        faults: faults.collect(),
        diagnostics: Vec::new(),
        file: File {
            id: source.file,
            has_contracts,
            ..File::default()
        },
    };
    reader.compilation_unit(tree.root());
    reader.file.has_contracts |= tree.nodes().any(|node| reader.brings_into_scope(node));
    reader.file.diagnostics = reader.diagnostics;
    reader.file
}

struct Reader<'a, 'c> {
    source: &'a Source<'a>,
    /// What the grammar was shown.
    code: &'c [u8],
    /// A run that has been read has no tokens left.
    runs: Vec<Run<'a>>,
    /// Each with whether it has been reported.
    faults: Vec<(Fault, bool)>,
    /// Those of the member being read, or else of the file.
    diagnostics: Vec<Diagnostic>,
    file: File,
}

impl<'a> Reader<'a, '_> {
    fn compilation_unit(&mut self, root: Node) {
        for node in root.children() {
            let outcome = match node.kind() {
                Kind::PackageDeclaration => self.package(node),
                Kind::ImportDeclaration => self.import(node),
                Kind::ModuleDeclaration | Kind::Error => Ok(()),
                _ if class::class_kind(node).is_some() => self
                    .standalone_class(node)
                    .map(|class| self.file.classes.push(class)),
                _ if self.has_fault(0..usize::MAX) => Ok(()),
                Kind::MethodDeclaration | Kind::LocalVariableDeclaration => Err(unsupported(
                    self.span(node),
                    "a method or field outside any class",
                )),
                _ => Err(syntax_error(self.span(node), "expected a class")),
            };
            self.diagnostics.extend(outcome.err().map(|error| *error));
        }
        let leftovers = self.leftovers(0..usize::MAX);
        self.diagnostics.extend(leftovers);
    }

    fn package(&mut self, node: Node) -> Parsed<()> {
        self.file.package = self.path(self.first(node)?);
        Ok(())
    }

    fn import(&mut self, node: Node) -> Parsed<()> {
        let name = self.first(node)?;
        let keywords = self.between(node.start(), name.start());
        self.file.imports.push(Import {
            path: self.path(name),
            is_static: keywords.ends_with("static"),
            on_demand: node.child(Kind::Asterisk).is_some(),
            is_module: keywords.ends_with("module"),
            span: self.span(node),
        });
        Ok(())
    }

    fn path(&self, node: Node) -> Vec<Ident> {
        match node.kind() {
            Kind::ScopedIdentifier => node.children().flat_map(|part| self.path(part)).collect(),
            _ => vec![self.ident(node)],
        }
    }

    fn brings_into_scope(&self, node: Node) -> bool {
        let name = node
            .is_annotation()
            .then(|| self.path(node.get(Role::Name)?).pop());
        name.flatten()
            .is_some_and(|name| matches!(name.as_str(), "GuardedBy" | "ThreadSafe" | "Immutable"))
    }

    fn span(&self, node: Node) -> Span {
        self.source.span(node.start(), node.end())
    }

    fn text(&self, node: Node) -> &'a str {
        self.source.slice(node.start(), node.end())
    }

    /// The keywords and punctuation between two offsets, free of comments.
    fn between(&self, start: usize, end: usize) -> &str {
        let code = self.code.get(start..end).unwrap_or_default();
        str::from_utf8(code.trim_ascii()).unwrap_or_default()
    }

    fn ident(&self, node: Node) -> Ident {
        identifier(self.text(node), self.span(node))
    }

    fn malformed(&self, node: Node) -> Box<Diagnostic> {
        syntax_error(self.span(node), "this is not valid Java")
    }

    fn need<'t>(&self, node: Node<'t>, role: Role) -> Parsed<Node<'t>> {
        node.get(role).ok_or_else(|| self.malformed(node))
    }

    fn first<'t>(&self, node: Node<'t>) -> Parsed<Node<'t>> {
        node.parts().next().ok_or_else(|| self.malformed(node))
    }

    fn last<'t>(&self, node: Node<'t>) -> Parsed<Node<'t>> {
        node.parts().last().ok_or_else(|| self.malformed(node))
    }

    fn each<'t, T>(
        &mut self,
        nodes: impl IntoIterator<Item = Node<'t>>,
        mut rule: impl FnMut(&mut Self, Node<'t>) -> Parsed<T>,
    ) -> Parsed<Vec<T>> {
        let items = nodes.into_iter().map(|node| rule(self, node));
        let mut items = items.collect::<Parsed<Vec<T>>>()?;
        // Most lists have one item, and all trees are kept until everything is lowered.
        items.shrink_to_fit();
        Ok(items)
    }

    /// Takes the unread runs whose next Java token starts in `range`.
    fn take_runs(&mut self, range: Range<usize>) -> Vec<Vec<Token<'a>>> {
        let first = self.runs.partition_point(|run| run.before < range.start);
        let runs = self.runs[first..]
            .iter_mut()
            .take_while(|run| run.before < range.end);
        runs.map(|run| std::mem::take(&mut run.tokens))
            .filter(|run| !run.is_empty())
            .collect()
    }

    /// Reads with `rule` the run right after `node`, if it starts with one of `openers`.
    fn suffix<T: Default>(
        &mut self,
        node: Node,
        openers: &[&str],
        rule: impl FnOnce(&mut Parser<'a>) -> Parsed<T>,
    ) -> Parsed<T> {
        let found = self.runs.binary_search_by_key(&node.end(), |run| run.after);
        let Some(run) = found.ok().map(|at| &mut self.runs[at]) else {
            return Ok(T::default());
        };
        if !run
            .tokens
            .first()
            .is_some_and(|token| openers.contains(&token.text))
        {
            return Ok(T::default());
        }
        let mut parser = Parser::new(self.source, std::mem::take(&mut run.tokens));
        let result = parser.whole(rule);
        self.diagnostics.append(&mut parser.warnings);
        result
    }

    /// Reads the runs in `range` as what is said before or inside the header of a declaration.
    fn read_prefix(&mut self, range: Range<usize>, prefix: &mut Prefix) -> Vec<Declaration> {
        let mut found = Vec::new();
        for tokens in self.take_runs(range) {
            Parser::new(self.source, tokens).declarations(prefix, &mut found);
        }
        found
    }

    /// The offsets of the errors and contracts in `node`. A missing last token lies at its very end.
    fn inside(&self, node: Node) -> Range<usize> {
        let first = self
            .faults
            .partition_point(|(fault, _)| fault.start < node.end());
        let is_cut_short = self
            .faults
            .get(first)
            .is_some_and(|(fault, _)| fault.start == node.end() && fault.owner >= node.start());
        node.start()..node.end() + usize::from(is_cut_short)
    }

    fn has_fault(&self, range: Range<usize>) -> bool {
        let first = self
            .faults
            .partition_point(|(fault, _)| fault.start < range.start);
        self.faults
            .get(first)
            .is_some_and(|(fault, _)| fault.start < range.end)
    }

    /// Reports what nobody has dealt with in `range`: the first Java error, or else each contract.
    fn leftovers(&mut self, range: Range<usize>) -> Vec<Diagnostic> {
        let runs = self.take_runs(range.clone());
        let first = self
            .faults
            .partition_point(|(fault, _)| fault.start < range.start);
        let inside = self.faults[first..]
            .iter_mut()
            .take_while(|(fault, _)| fault.start < range.end);
        let mut chosen: Option<&Fault> = None;
        for (fault, is_reported) in inside {
            // An error inside another is the more precise of the two.
            let is_better = chosen.is_none_or(|outer| fault.start < outer.end);
            if !std::mem::replace(is_reported, true) && is_better {
                chosen = Some(fault);
            }
        }
        if let Some(fault) = chosen {
            return vec![describe(fault, self.source, self.code)];
        }
        let stray = |tokens: Vec<Token>| {
            let span = self
                .source
                .span(tokens[0].start, tokens[tokens.len() - 1].end());
            syntax_error(span, "this contract is attached to nothing")
                .with_help("put it before a member or a loop, or among the statements of a block")
        };
        runs.into_iter().map(stray).collect()
    }
}

fn describe(fault: &Fault, source: &Source, code: &[u8]) -> Diagnostic {
    let text = source.slice(fault.start, fault.end);
    let line = text.lines().next().unwrap_or_default();
    let span = source.span(fault.start, fault.start + line.len());
    let is_unclosed = code.get(fault.start) == Some(&UNCLOSED) && !text.starts_with('#');
    let message = match fault.missing {
        Some(token) if token.ends_with("identifier") => "expected a name".to_owned(),
        Some(token) => format!("expected `{token}`"),
        None if is_unclosed => "this comment or literal is never closed".to_owned(),
        None if line.len() < text.len() => {
            "the Java that starts here is not valid; a bracket or `;` may be missing".to_owned()
        }
        None => "this is not valid Java".to_owned(),
    };
    *syntax_error(span, message)
}
