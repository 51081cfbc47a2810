//! `jverify explain`.

use clap::{Args, ValueEnum};

use super::{ExitStatus, Outcome, print};
use crate::diagnostic::Code;
use crate::explain::{Explanation, explanation};

#[derive(Args)]
pub struct Arguments {
    /// The word in brackets, as in `error[permission]` [default: list the codes]
    code: Option<Code>,
}

pub fn run(arguments: Arguments) -> Outcome {
    let text = arguments.code.map_or_else(list, page);
    print(text.as_bytes())?;
    Ok(ExitStatus::Success)
}

fn list() -> String {
    let line = |&code: &Code| format!("{:18} {}\n", code.name(), explanation(code).title);
    Code::value_variants().iter().map(line).collect()
}

fn page(code: Code) -> String {
    let Explanation {
        title,
        advice,
        wrong,
        mended,
    } = explanation(code);
    let (name, wrong, mended) = (code.name(), indented(wrong), indented(mended));
    format!("{name}: {title}\n\n{advice}\n\nWrong:\n\n{wrong}\nMended:\n\n{mended}")
}

fn indented(source: &str) -> String {
    let indent = |line: &str| format!("    {line}").trim_end().to_owned() + "\n";
    source.lines().map(indent).collect()
}
