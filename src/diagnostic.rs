//! Spans, error codes, diagnostics and verdicts: plain data that knows no output format.

use serde::{Deserialize, Serialize};

/// Index of a source file, built-in specs included.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FileId(pub u32);

/// A byte range in a file's decoded text, before Unicode escapes are translated.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Span {
    pub file: FileId,
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn lies_in(self, outer: Span) -> bool {
        self.file == outer.file && outer.start <= self.start && self.end <= outer.end
    }

    /// The smallest span that covers both.
    pub fn to(self, other: Span) -> Span {
        Span {
            file: self.file,
            start: self.start.min(other.start),
            end: self.end.max(other.end),
        }
    }
}

#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    Hash,
    PartialOrd,
    Ord,
    Serialize,
    Deserialize,
    clap::ValueEnum,
)]
pub enum Code {
    Syntax,
    Type,
    Permission,
    Null,
    Bounds,
    Cast,
    Arithmetic,
    Assertion,
    Precondition,
    Postcondition,
    Exception,
    LoopInvariant,
    Monitor,
    MonitorInvariant,
    Thread,
    Escape,
    Override,
    Axiom,
    TypeArgument,
    Termination,
    Vacuous,
    Hint,
    Unsupported,
    Timeout,
}

impl Code {
    pub fn name(self) -> &'static str {
        match self {
            Code::Syntax => "syntax",
            Code::Type => "type",
            Code::Permission => "permission",
            Code::Null => "null",
            Code::Bounds => "bounds",
            Code::Cast => "cast",
            Code::Arithmetic => "arithmetic",
            Code::Assertion => "assertion",
            Code::Precondition => "precondition",
            Code::Postcondition => "postcondition",
            Code::Exception => "exception",
            Code::LoopInvariant => "loop-invariant",
            Code::Monitor => "monitor",
            Code::MonitorInvariant => "monitor-invariant",
            Code::Thread => "thread",
            Code::Escape => "escape",
            Code::Override => "override",
            Code::Axiom => "axiom",
            Code::TypeArgument => "type-argument",
            Code::Termination => "termination",
            Code::Vacuous => "vacuous",
            Code::Hint => "hint",
            Code::Unsupported => "unsupported",
            Code::Timeout => "timeout",
        }
    }

    /// Whether the code reports a limit of the tool rather than a fault of the program.
    pub fn leaves_undecided(self) -> bool {
        matches!(self, Code::Unsupported | Code::Timeout)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Severity {
    Error,
    Warning,
}

/// A second place that explains a diagnostic.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Related {
    pub span: Span,
    pub message: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Diagnostic {
    pub code: Code,
    pub severity: Severity,
    pub span: Span,
    /// What is wrong, in one sentence.
    pub message: String,
    pub related: Vec<Related>,
    /// What was needed, what was held, and on which path.
    pub notes: Vec<String>,
    /// What to do about it.
    pub help: Option<String>,
}

impl Diagnostic {
    pub fn error(code: Code, span: Span, message: impl Into<String>) -> Self {
        Diagnostic {
            code,
            severity: Severity::Error,
            span,
            message: message.into(),
            related: Vec::new(),
            notes: Vec::new(),
            help: None,
        }
    }

    pub fn warning(code: Code, span: Span, message: impl Into<String>) -> Self {
        Diagnostic {
            severity: Severity::Warning,
            ..Diagnostic::error(code, span, message)
        }
    }

    pub fn with_related(mut self, span: Span, message: impl Into<String>) -> Self {
        let message = message.into();
        self.related.push(Related { span, message });
        self
    }

    pub fn with_note(mut self, note: impl Into<String>) -> Self {
        self.notes.push(note.into());
        self
    }

    pub fn with_help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub enum AssumptionKind {
    Trusted,
    Assume,
    Axiom,
    UnboundedIntegers,
    UncheckedCast,
    UnknownCall,
}

impl AssumptionKind {
    pub fn name(self) -> &'static str {
        match self {
            AssumptionKind::Trusted => "trusted",
            AssumptionKind::Assume => "assume",
            AssumptionKind::Axiom => "axiom",
            AssumptionKind::UnboundedIntegers => "unbounded-integers",
            AssumptionKind::UncheckedCast => "unchecked-cast",
            AssumptionKind::UnknownCall => "unknown-call",
        }
    }
}

/// Something that a proof takes on trust.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Assumption {
    pub span: Span,
    pub kind: AssumptionKind,
    pub message: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Status {
    Verified,
    RaceFree,
    Failed,
    Undecided,
    Trusted,
    Skipped,
}

impl Status {
    pub fn name(self) -> &'static str {
        match self {
            Status::Verified => "verified",
            Status::RaceFree => "race-free",
            Status::Failed => "failed",
            Status::Undecided => "undecided",
            Status::Trusted => "trusted",
            Status::Skipped => "skipped",
        }
    }
}

/// What became of one member.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verdict {
    /// Such as `bank.Account.deposit(int)`.
    pub name: String,
    /// From its first contract comment to its last token.
    pub span: Span,
    pub status: Status,
    pub diagnostics: Vec<Diagnostic>,
    pub assumptions: Vec<Assumption>,
}
