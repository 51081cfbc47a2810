//! What becomes of a class whose use of Lombok is not understood.

use super::template;
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::syntax::ast::{Class, ClassKind, MemberKind, MethodKind};

pub struct Refusal {
    pub span: Span,
    what: String,
}

pub type Expanded<T = ()> = Result<T, Refusal>;

pub fn refuse<T>(span: Span, what: impl Into<String>) -> Expanded<T> {
    let what = what.into();
    Err(Refusal { span, what })
}

impl Refusal {
    /// Any member may be missing or may do something else, so all the code in the class is left
    /// undecided, and with it all that calls this code or looks for a missing member.
    pub fn mark(&self, class: &mut Class) {
        class.is_damaged = true;
        self.write_out_constructor(class);
        let error = Diagnostic::error(
            Code::Unsupported,
            self.span,
            format!("{} is not supported", self.what),
        )
        .with_note("jverify cannot tell what Lombok makes of this class")
        .with_help("write the generated code out, as `delombok` prints it");
        for member in &mut class.members {
            match &mut member.kind {
                MemberKind::Class(inner) => self.mark(inner),
                MemberKind::Method(_) => member.contract_diagnostics.push(error.clone()),
                _ => member.body_diagnostics.push(error.clone()),
            }
        }
    }

    /// An implicit constructor has no place for the error.
    fn write_out_constructor(&self, class: &mut Class) {
        let has_one = class.members.iter().any(
            |it| matches!(&it.kind, MemberKind::Method(method) if method.kind != MethodKind::Method),
        );
        let name = class.name.as_str();
        let text = match class.kind {
            _ if has_one || name.is_empty() => return,
            ClassKind::Interface | ClassKind::Annotation => return,
            ClassKind::Record => format!("public {name} {{}}"),
            ClassKind::Class | ClassKind::Enum => format!("public {name}() {{}}"),
        };
        class
            .members
            .extend(template::member(&text, self.span).ok());
    }
}
