//! Turns spans into paths, lines and columns.

use std::cell::OnceCell;
use std::ops::Range;
use std::path::PathBuf;

use codespan_reporting::files::line_starts;

use crate::diagnostic::{FileId, Span};
use crate::project::{BUILT_IN_FOLDER, SourceFile};

/// Lines and columns count from 1, and columns count characters.
#[derive(Clone, Copy)]
pub struct Position {
    pub line: usize,
    pub column: usize,
}

pub struct Places<'r> {
    files: &'r [SourceFile],
    indexes: Vec<OnceCell<Index>>,
}

struct Index {
    path: String,
    line_starts: Vec<usize>,
}

impl<'r> Places<'r> {
    pub fn new(files: &'r [SourceFile]) -> Self {
        Places {
            files,
            indexes: files.iter().map(|_| OnceCell::new()).collect(),
        }
    }

    fn index(&self, file: FileId) -> &Index {
        self.indexes[file.0 as usize].get_or_init(|| {
            let path = self.files[file.0 as usize].path.to_string_lossy();
            let path = path.replace(std::path::MAIN_SEPARATOR, "/");
            Index {
                path,
                line_starts: line_starts(self.text(file)).collect(),
            }
        })
    }

    pub fn path(&self, file: FileId) -> &str {
        &self.index(file).path
    }

    /// A built-in spec is not on disk, and keeps its relative path.
    pub fn absolute_path(&self, file: FileId) -> PathBuf {
        let path = &self.files[file.0 as usize].path;
        match std::path::absolute(path) {
            Ok(absolute) if !path.starts_with(BUILT_IN_FOLDER) => absolute,
            _ => path.clone(),
        }
    }

    pub fn text(&self, file: FileId) -> &'r str {
        &self.files[file.0 as usize].text
    }

    /// The span's offsets, moved if need be to characters of the text.
    pub fn range(&self, span: Span) -> Range<usize> {
        let text = self.text(span.file);
        let settle = |offset: u32| {
            let offsets = 0..=text.len().min(offset as usize);
            offsets
                .rev()
                .find(|&at| text.is_char_boundary(at))
                .unwrap_or(0)
        };
        settle(span.start)..settle(span.end.max(span.start))
    }

    pub fn start(&self, span: Span) -> Position {
        self.position(span.file, self.range(span).start)
    }

    pub fn end(&self, span: Span) -> Position {
        self.position(span.file, self.range(span).end)
    }

    fn position(&self, file: FileId, offset: usize) -> Position {
        let starts = &self.index(file).line_starts;
        let line = starts.partition_point(|&start| start <= offset);
        Position {
            line,
            column: self.text(file)[starts[line - 1]..offset].chars().count() + 1,
        }
    }

    /// The length in bytes of the longest line that the span touches.
    pub fn longest_line(&self, span: Span) -> usize {
        let (first, last) = (self.start(span).line, self.end(span).line);
        let lines = self.text(span.file)[self.index(span.file).line_starts[first - 1]..].lines();
        lines
            .take(last + 1 - first)
            .map(str::len)
            .max()
            .unwrap_or(0)
    }

    /// `path:line`.
    pub fn brief(&self, span: Span) -> String {
        format!("{}:{}", self.path(span.file), self.start(span).line)
    }
}
