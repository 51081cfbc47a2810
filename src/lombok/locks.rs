//! `@Synchronized` and `@Locked`: the method's body runs under a lock that is kept in a field.

use super::annotations::{self, Arguments};
use super::refusal::{Expanded, refuse};
use super::target::{Target, has_field};
use super::template;
use crate::syntax::ast::{Annotation, MemberKind, Modifier};

struct Locking {
    annotation: &'static str,
    /// The class of the generated lock.
    class: &'static str,
    /// Where `LOCK` stands for the field.
    wrapper: &'static str,
}

const READ_WRITE_LOCK: &str = "java.util.concurrent.locks.ReentrantReadWriteLock";

const LOCKINGS: [Locking; 4] = [
    Locking {
        annotation: "Synchronized",
        class: "java.lang.Object",
        wrapper: "synchronized (LOCK) {}",
    },
    Locking {
        annotation: "Locked",
        class: "java.util.concurrent.locks.ReentrantLock",
        wrapper: "LOCK.lock(); try {} finally { LOCK.unlock(); }",
    },
    Locking {
        annotation: "Locked.Read",
        class: READ_WRITE_LOCK,
        wrapper: "LOCK.readLock().lock(); try {} finally { LOCK.readLock().unlock(); }",
    },
    Locking {
        annotation: "Locked.Write",
        class: READ_WRITE_LOCK,
        wrapper: "LOCK.writeLock().lock(); try {} finally { LOCK.writeLock().unlock(); }",
    },
];

pub fn generate(target: &mut Target) -> Expanded {
    let mut new_fields = Vec::new();
    for at in 0..target.class.members.len() {
        for locking in &LOCKINGS {
            let modifiers = &target.class.members[at].modifiers;
            let Some(annotation) = annotations::find(modifiers, locking.annotation).cloned() else {
                continue;
            };
            let (scope, own) = match modifiers.has(Modifier::Static) {
                true => ("static", "$LOCK"),
                false => ("", "$lock"),
            };
            let name = annotation.name("value").unwrap_or(own);
            let place = match target.fields().iter().find(|it| it.name == name) {
                Some(field) => target.place(field),
                None if name == own => {
                    let class = locking.class;
                    let text = format!("private {scope} final {class} {own} = new {class}();");
                    new_fields.push((own, text, annotation.span));
                    own.into()
                }
                None => return refuse(annotation.span, "a lock that is no field of this class"),
            };
            wrap(
                target,
                at,
                &locking.wrapper.replace("LOCK", &place),
                &annotation,
            )?;
        }
    }
    for (name, text, origin) in new_fields {
        if !has_field(target.class, name) {
            target.add_field(&text, origin)?;
        }
    }
    Ok(())
}

fn wrap(target: &mut Target, at: usize, wrapper: &str, annotation: &Annotation) -> Expanded {
    if let MemberKind::Method(method) = &mut target.class.members[at].kind
        && let Some(body) = &mut method.body
    {
        body.stmts = template::around(wrapper, body, annotation.span)?;
    }
    Ok(())
}
