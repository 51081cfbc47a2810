//! Completes a stub with the supertypes and members that it leaves out.

use crate::syntax::ast::{Class, Member, MemberKind, Modifier, Modifiers, Type, TypeKind};

pub fn member_class(class: Class) -> Member {
    Member {
        name: class.name.clone(),
        modifiers: Modifiers::default(),
        span: class.span,
        contract_diagnostics: Vec::new(),
        body_diagnostics: Vec::new(),
        kind: MemberKind::Class(class),
    }
}

fn simple_name(ty: &Type) -> Option<&str> {
    match &ty.kind {
        TypeKind::Named(segments) => segments.last().map(|last| last.name.as_str()),
        _ => None,
    }
}

/// Methods are all added: telling overloads apart takes `resolve`, which drops those written twice.
pub fn complete(stub: &mut Class, compiled: Class) {
    // Its members would name type parameters that the stub lacks.
    if stub.type_params.len() != compiled.type_params.len() {
        return;
    }
    stub.modifiers.insert(Modifier::Completed);
    stub.modifiers
        .annotations
        .extend(compiled.modifiers.annotations.clone());
    if compiled.modifiers.has(Modifier::Platform) {
        stub.modifiers.insert(Modifier::Platform);
    }
    // The stub may skip a superclass, but what it says of its own may have value arguments.
    if let Some(parent) = compiled.superclass
        && simple_name(&parent) != Some("Object")
        && stub.superclass.as_ref().and_then(simple_name) != simple_name(&parent)
    {
        stub.superclass = Some(parent);
    }
    for parent in compiled.interfaces {
        if stub
            .interfaces
            .iter()
            .all(|own| simple_name(own) != simple_name(&parent))
        {
            stub.interfaces.push(parent);
        }
    }
    let is_constant = |member: &Member| matches!(member.kind, MemberKind::EnumConstant(_));
    let has_constants = stub.members.iter().any(is_constant);
    let written = stub.members.len();
    for member in compiled.members {
        let is_twin = |own: &&mut Member| {
            own.name.text == member.name.text
                && std::mem::discriminant(&own.kind) == std::mem::discriminant(&member.kind)
        };
        let twin = stub.members[..written]
            .iter_mut()
            .find(is_twin)
            .map(|own| &mut own.kind);
        match (twin, member.kind) {
            (Some(MemberKind::Class(own)), MemberKind::Class(inner)) => complete(own, inner),
            (Some(MemberKind::Field(_)), _) => {}
            (_, MemberKind::EnumConstant(_)) if has_constants => {}
            (_, kind) => stub.members.push(Member { kind, ..member }),
        }
    }
}
