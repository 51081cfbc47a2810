//! What each error code means. The texts and examples are the files under `explanations/`.

use crate::diagnostic::Code;

pub struct Explanation {
    pub title: &'static str,
    /// Why the error matters, and the usual ways out.
    pub advice: &'static str,
    /// A Java file with this error and no other.
    pub wrong: &'static str,
    /// The same file, proved.
    pub mended: &'static str,
}

/// `about.txt` is the title's line, an empty line and the advice.
macro_rules! folder {
    ($name:literal) => {
        [
            include_str!(concat!("../explanations/", $name, "/about.txt")),
            include_str!(concat!("../explanations/", $name, "/Wrong.java")),
            include_str!(concat!("../explanations/", $name, "/Mended.java")),
        ]
    };
}

pub fn explanation(code: Code) -> Explanation {
    let [about, wrong, mended] = match code {
        Code::Syntax => folder!("syntax"),
        Code::Type => folder!("type"),
        Code::Permission => folder!("permission"),
        Code::Null => folder!("null"),
        Code::Bounds => folder!("bounds"),
        Code::Cast => folder!("cast"),
        Code::Arithmetic => folder!("arithmetic"),
        Code::Assertion => folder!("assertion"),
        Code::Precondition => folder!("precondition"),
        Code::Postcondition => folder!("postcondition"),
        Code::Exception => folder!("exception"),
        Code::LoopInvariant => folder!("loop-invariant"),
        Code::Monitor => folder!("monitor"),
        Code::MonitorInvariant => folder!("monitor-invariant"),
        Code::Thread => folder!("thread"),
        Code::Escape => folder!("escape"),
        Code::Override => folder!("override"),
        Code::Axiom => folder!("axiom"),
        Code::TypeArgument => folder!("type-argument"),
        Code::Termination => folder!("termination"),
        Code::Vacuous => folder!("vacuous"),
        Code::Hint => folder!("hint"),
        Code::Unsupported => folder!("unsupported"),
        Code::Timeout => folder!("timeout"),
    };
    let (title, advice) = about.split_once('\n').unwrap_or_default();
    Explanation {
        title: title.trim(),
        advice: advice.trim(),
        wrong,
        mended,
    }
}
