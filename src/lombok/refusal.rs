//! What becomes of a class whose use of Lombok is not understood.

use super::template;
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::syntax::ast::{Class, ClassKind, Member, MemberKind, MethodKind};

pub struct Refusal {
    pub span: Span,
    what: String,
}

pub type Expanded<T = ()> = Result<T, Refusal>;

pub fn refuse<T>(span: Span, what: impl Into<String>) -> Expanded<T> {
    Err(Refusal::new(span, what))
}

impl Refusal {
    pub fn new(span: Span, what: impl Into<String>) -> Refusal {
        let what = what.into();
        Refusal { span, what }
    }

    /// Any member may be missing or may do something else, so all the code in the class is left
    /// undecided, and with it all that calls this code or looks for a missing member.
    pub fn mark(&self, class: &mut Class) {
        class.is_damaged = true;
        self.write_out_constructor(class);
        (class.members.iter_mut()).for_each(|member| self.mark_member(member));
    }

    pub fn mark_member(&self, member: &mut Member) {
        let message = format!("{} is not supported", self.what);
        let error = Diagnostic::error(Code::Unsupported, self.span, message)
            .with_note("jverify cannot tell what the code that Lombok makes here does")
            .with_help("write that code out, as `delombok` prints it");
        match &mut member.kind {
            MemberKind::Class(inner) => self.mark(inner),
            MemberKind::Method(_) => member.contract_diagnostics.push(error),
            _ => member.body_diagnostics.push(error),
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
