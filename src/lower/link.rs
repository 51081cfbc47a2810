//! Joins the lowered classes into one program, under ids that follow the text.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::class;
use super::lowerer::Output;
use super::renumber::Renumbering;
use crate::diagnostic::{Code, Diagnostic};
use crate::ir::{ClassId, ClassKind, Expr, ExprKind, FieldId, Program, Var};
use crate::resolve::Table;

pub fn link(table: &Table, outputs: Vec<Output>) -> Program {
    let mut all = Output::default();
    for file in &table.files {
        all.diagnostics
            .extend(file.input.ast.diagnostics.iter().cloned());
    }
    // Members are large, and this is where a run's memory peaks, so each is moved only once.
    let count = outputs.iter().map(|output| output.members.len()).sum();
    let mut linked = (Vec::with_capacity(count), Vec::with_capacity(count));
    for mut output in outputs {
        linked.extend(output.members.drain(..));
        all.append(output);
    }
    all.classes.extend(
        table
            .opaque_classes()
            .into_iter()
            .map(|id| (id, class::bare(table, id))),
    );
    let (class_ids, mut classes): (Vec<_>, Vec<_>) = all.classes.into_iter().unzip();
    let (field_ids, mut fields): (Vec<_>, Vec<_>) = all.fields.into_iter().unzip();
    let (member_ids, mut members) = linked;
    let ids = Renumbering::new(&class_ids, &field_ids, &member_ids);
    classes.par_iter_mut().for_each(|class| ids.class(class));
    fields.par_iter_mut().for_each(|field| ids.field(field));
    members.par_iter_mut().for_each(|member| ids.member(member));
    let mut program = Program {
        classes,
        fields,
        members,
        diagnostics: all.diagnostics,
    };
    name_classes(&mut program, &class_ids, table);
    name_members(&mut program);
    complete_permits(&mut program);
    check_value_parameters(&mut program);
    program
}

/// Numbers the classes that stand in bodies, which may share a name or have none.
fn name_classes(program: &mut Program, table_ids: &[ClassId], table: &Table) {
    let mut counts: FxHashMap<(ClassId, &str), u32> = FxHashMap::default();
    // A class is finished after those in its bodies, so going by depth names the outer one first.
    let mut order: Vec<usize> = (0..table_ids.len()).collect();
    order.sort_by_cached_key(|&at| {
        (
            table.enclosing_classes(table_ids[at]).count(),
            program.classes[at].span,
        )
    });
    for at in order {
        let info = table.class(table_ids[at]);
        let Some(outer) = program.classes[at].outer else {
            continue;
        };
        let (owner, simple) = (&program[outer].name, info.simple_name());
        let count = counts
            .entry((outer, simple))
            .and_modify(|count| *count += 1)
            .or_insert(1);
        program.classes[at].name = match info.kind {
            ClassKind::Anonymous => format!("{owner}${count}"),
            ClassKind::Lambda => format!("{owner}$lambda{count}"),
            _ if info.is_local => format!("{owner}${count}{simple}"),
            _ => format!("{owner}.{simple}"),
        };
    }
}

fn name_members(program: &mut Program) {
    for class in &program.classes {
        let mut counts: FxHashMap<String, u32> = FxHashMap::default();
        for id in &class.members {
            let member = &mut program.members[id.0 as usize];
            let own = std::mem::take(&mut member.signature);
            member.signature = format!("{}.{own}", class.name);
            let count = counts
                .entry(own)
                .and_modify(|count| *count += 1)
                .or_insert(1);
            if *count > 1 {
                member.signature += &format!("#{count}");
            }
        }
    }
}

/// A sealed type with no `permits` clause permits its subtypes in the same file.
fn complete_permits(program: &mut Program) {
    for id in (0..program.classes.len() as u32).map(ClassId) {
        let parents: Vec<ClassId> = program[id]
            .superclass
            .iter()
            .chain(&program[id].interfaces)
            .copied()
            .collect();
        for parent in parents {
            if let Some(permits) = program[parent]
                .permits
                .as_mut()
                .filter(|permits| !permits.contains(&id))
            {
                permits.push(id);
            }
        }
    }
}

/// Two different values for one value parameter would make every object of the class impossible.
fn check_value_parameters(program: &mut Program) {
    if program
        .classes
        .iter()
        .all(|class| class.supertype_arguments.is_empty())
    {
        return;
    }
    for id in (0..program.classes.len() as u32).map(ClassId) {
        let mut bindings: Vec<(FieldId, &Expr)> = Vec::new();
        let mut pending = vec![id];
        while let Some(class) = pending.pop() {
            let class = &program[class];
            bindings.extend(
                class
                    .supertype_arguments
                    .iter()
                    .map(|argument| (argument.parameter, &argument.value)),
            );
            pending.extend(class.superclass.iter().chain(&class.interfaces));
        }
        let conflict = bindings.iter().find(|(parameter, value)| {
            bindings.iter().any(|other| {
                other.0 == *parameter && !are_equal(value, other.1, &bindings, bindings.len())
            })
        });
        if let Some((parameter, _)) = conflict {
            let message = format!(
                "the value parameter `{}` is bound to two different values",
                program[*parameter].name
            );
            let error = Diagnostic::error(Code::Type, program[id].span, message);
            for member in program[id].members.clone() {
                program[member].is_broken = true;
            }
            program.diagnostics.push(error);
        }
    }
}

/// `depth` bounds the substitution of parameters by their values, which may be circular.
fn are_equal(a: &Expr, b: &Expr, bindings: &[(FieldId, &Expr)], depth: usize) -> bool {
    let bound = |expr: &Expr| match &expr.kind {
        ExprKind::Field(Some(object), field)
            if depth > 0 && matches!(object.kind, ExprKind::Var(Var::THIS)) =>
        {
            bindings
                .iter()
                .find(|binding| binding.0 == *field)
                .map(|binding| binding.1)
        }
        _ => None,
    };
    if bound(a).or(bound(b)).is_some() {
        return are_equal(
            bound(a).unwrap_or(a),
            bound(b).unwrap_or(b),
            bindings,
            depth - 1,
        );
    }
    let same = |a: &Expr, b: &Expr| are_equal(a, b, bindings, depth);
    match (&a.kind, &b.kind) {
        (ExprKind::Constant(a), ExprKind::Constant(b)) => a == b,
        (ExprKind::Var(a), ExprKind::Var(b)) => a == b,
        (ExprKind::Field(a, f), ExprKind::Field(b, g)) => {
            f == g && a.iter().zip(b).all(|(a, b)| same(a, b))
        }
        (ExprKind::Op(f, a), ExprKind::Op(g, b)) => {
            f == g && a.len() == b.len() && a.iter().zip(b).all(|(a, b)| same(a, b))
        }
        (ExprKind::If(a, b, c), ExprKind::If(x, y, z)) => same(a, x) && same(b, y) && same(c, z),
        _ => false,
    }
}
