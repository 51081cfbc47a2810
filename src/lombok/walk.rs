//! A walk that may change the Java code in a tree. It leaves contracts alone.

use crate::syntax::ast::{
    Call, Class, Expr, ExprKind, LambdaBody, Local, LoopKind, Member, MemberKind, MethodRefTarget,
    Resource, Stmt, StmtKind, Switch,
};

pub trait Visitor {
    /// The walk enters a class only if this calls [`members`].
    fn class(&mut self, _: &mut Class) {}
    /// Before the walk enters them.
    fn statements(&mut self, _: &mut Vec<Stmt>) {}
    fn local(&mut self, _: &mut Local) {}
    /// After its parts.
    fn expression(&mut self, _: &mut Expr) {}
}

pub fn members(visitor: &mut impl Visitor, class: &mut Class) {
    for each in &mut class.members {
        member(visitor, each);
    }
}

pub fn member(visitor: &mut impl Visitor, member: &mut Member) {
    let mut walk = Walk(visitor);
    match &mut member.kind {
        MemberKind::Field(field) => walk.exprs(&mut field.init),
        MemberKind::EnumConstant(constant) => {
            walk.exprs(&mut constant.args);
            (constant.body.iter_mut()).for_each(|body| walk.0.class(body));
        }
        MemberKind::Method(method) => {
            (method.body.iter_mut()).for_each(|body| walk.stmts(&mut body.stmts));
        }
        MemberKind::Initializer(initializer) => walk.stmts(&mut initializer.body.stmts),
        MemberKind::Class(class) => {
            walk.0.class(class);
            // The tree has a member class's modifiers twice.
            member.modifiers = class.modifiers.clone();
        }
        MemberKind::Predicate(_)
        | MemberKind::Axiom(_)
        | MemberKind::Function(_)
        | MemberKind::StaticLockInvariant(_) => {}
    }
}

struct Walk<'v, V>(&'v mut V);

impl<V: Visitor> Walk<'_, V> {
    fn stmts(&mut self, stmts: &mut Vec<Stmt>) {
        self.0.statements(stmts);
        stmts.iter_mut().for_each(|stmt| self.stmt(stmt));
    }

    fn exprs<'a>(&mut self, exprs: impl IntoIterator<Item = &'a mut Expr>) {
        exprs.into_iter().for_each(|expr| self.expr(expr));
    }

    fn local(&mut self, local: &mut Local) {
        self.0.local(local);
        self.exprs(&mut local.init);
    }

    fn call(&mut self, call: &mut Call) {
        self.exprs(call.target.iter_mut().chain(&mut call.args));
    }

    fn switch(&mut self, switch: &mut Switch) {
        self.expr(&mut switch.selector);
        for case in &mut switch.cases {
            self.exprs(&mut case.guard);
            self.stmts(&mut case.body);
        }
    }

    fn loop_header(&mut self, kind: &mut LoopKind) {
        match kind {
            LoopKind::While(condition) | LoopKind::DoWhile(condition) => self.expr(condition),
            LoopKind::For {
                init,
                condition,
                update,
            } => {
                init.iter_mut().for_each(|stmt| self.stmt(stmt));
                self.exprs(condition.iter_mut().chain(update));
            }
            LoopKind::ForEach { variable, iterable } => {
                self.local(variable);
                self.expr(iterable);
            }
        }
    }

    fn stmt(&mut self, stmt: &mut Stmt) {
        match &mut stmt.kind {
            StmtKind::Block(block) => self.stmts(&mut block.stmts),
            StmtKind::Local(locals) => locals.iter_mut().for_each(|local| self.local(local)),
            StmtKind::Class(class) => self.0.class(class),
            StmtKind::Expr(expr) | StmtKind::Yield(expr) | StmtKind::Throw(expr) => self.expr(expr),
            StmtKind::Return(value) => self.exprs(value),
            StmtKind::ConstructorCall { call, .. } => self.call(call),
            StmtKind::If {
                condition,
                then,
                otherwise,
            } => {
                self.expr(condition);
                self.stmt(then);
                otherwise.iter_mut().for_each(|stmt| self.stmt(stmt));
            }
            StmtKind::Loop(looped) => {
                self.loop_header(&mut looped.kind);
                self.stmt(&mut looped.body);
            }
            StmtKind::Labeled(_, inner) => self.stmt(inner),
            StmtKind::Switch(switch) => self.switch(switch),
            StmtKind::Synchronized(lock, block) => {
                self.expr(lock);
                self.stmts(&mut block.stmts);
            }
            StmtKind::Try(attempt) => {
                for resource in &mut attempt.resources {
                    match resource {
                        Resource::Declared(local) => self.local(local),
                        Resource::Existing(expr) => self.expr(expr),
                    }
                }
                self.stmts(&mut attempt.body.stmts);
                let handlers = attempt.catches.iter_mut().map(|catch| &mut catch.body);
                for block in handlers.chain(&mut attempt.finally) {
                    self.stmts(&mut block.stmts);
                }
            }
            StmtKind::JavaAssert(condition, message) => {
                self.expr(condition);
                self.exprs(message.as_deref_mut());
            }
            _ => {}
        }
    }

    fn expr(&mut self, expr: &mut Expr) {
        match &mut expr.kind {
            ExprKind::Field(a, _)
            | ExprKind::Unary(_, a)
            | ExprKind::Cast(_, a)
            | ExprKind::InstanceOf(a, _) => self.expr(a),
            ExprKind::Index(a, b) | ExprKind::Binary(_, a, b) | ExprKind::Assign(_, a, b) => {
                self.exprs([&mut **a, b]);
            }
            ExprKind::Conditional(a, b, c) => self.exprs([&mut **a, b, c]),
            ExprKind::Call(call) => self.call(call),
            ExprKind::New(new) => {
                self.exprs(new.outer.iter_mut().chain(&mut new.args));
                new.body.iter_mut().for_each(|body| self.0.class(body));
            }
            ExprKind::NewArray { lengths, init, .. } => {
                self.exprs(lengths.iter_mut().chain(init.as_deref_mut()));
            }
            ExprKind::ArrayInit(elements) => self.exprs(elements),
            ExprKind::Lambda(lambda) => match &mut lambda.body {
                LambdaBody::Expr(body) => self.expr(body),
                LambdaBody::Block(body) => self.stmts(&mut body.stmts),
            },
            ExprKind::MethodRef(reference) => {
                if let MethodRefTarget::Expr(target) = &mut reference.target {
                    self.expr(target);
                }
            }
            ExprKind::Switch(switch) => self.switch(switch),
            _ => {}
        }
        self.0.expression(expr);
    }
}
