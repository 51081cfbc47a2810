//! Syntactic questions about bodies.

use rustc_hash::FxHashSet;

use crate::syntax::ast::{
    self, CaseLabel, ClauseKind, ExprKind, LambdaBody, LoopKind, MemberKind, MethodRefTarget,
    Resource, StmtKind, UnaryOp,
};

#[derive(Clone, Copy)]
pub enum Node<'a> {
    Expr(&'a ast::Expr),
    Stmt(&'a ast::Stmt),
    Block(&'a ast::Block),
    Class(&'a ast::Class),
}

/// Calls `enter` on each node, and goes inside those for which it is true.
pub fn visit<'a>(node: Node<'a>, enter: &mut dyn FnMut(Node<'a>) -> bool) {
    if !enter(node) {
        return;
    }
    let mut walker = Walker { enter };
    match node {
        Node::Expr(expr) => walker.inside_expr(expr),
        Node::Stmt(stmt) => walker.inside_stmt(stmt),
        Node::Block(block) => walker.stmts(&block.stmts),
        Node::Class(class) => class
            .members
            .iter()
            .for_each(|member| walker.member(member)),
    }
}

struct Walker<'e, 'a> {
    enter: &'e mut dyn FnMut(Node<'a>) -> bool,
}

impl<'a> Walker<'_, 'a> {
    fn exprs(&mut self, exprs: impl IntoIterator<Item = &'a ast::Expr>) {
        exprs
            .into_iter()
            .for_each(|expr| visit(Node::Expr(expr), self.enter));
    }

    fn stmts(&mut self, stmts: impl IntoIterator<Item = &'a ast::Stmt>) {
        stmts
            .into_iter()
            .for_each(|stmt| visit(Node::Stmt(stmt), self.enter));
    }

    fn blocks(&mut self, blocks: impl IntoIterator<Item = &'a ast::Block>) {
        blocks
            .into_iter()
            .for_each(|block| visit(Node::Block(block), self.enter));
    }

    fn class(&mut self, class: Option<&'a ast::Class>) {
        class
            .into_iter()
            .for_each(|class| visit(Node::Class(class), self.enter));
    }

    fn ghost_args(&mut self, ghost: &'a ast::GhostArgs) {
        self.exprs(ghost.given.iter().map(|given| &given.1));
        self.exprs(ghost.yields.iter().map(|yielded| &yielded.0));
    }

    fn call(&mut self, call: &'a ast::Call) {
        self.exprs(call.target.iter().chain(&call.args));
        self.ghost_args(&call.ghost);
    }

    fn switch(&mut self, switch: &'a ast::Switch) {
        self.exprs([&switch.selector]);
        for case in &switch.cases {
            self.exprs(case.labels.iter().filter_map(|label| match label {
                CaseLabel::Constant(constant) => Some(constant),
                CaseLabel::Default | CaseLabel::Pattern(_) => None,
            }));
            self.exprs(&case.guard);
            self.stmts(&case.body);
        }
    }

    fn inside_expr(&mut self, expr: &'a ast::Expr) {
        match &expr.kind {
            ExprKind::Literal(_)
            | ExprKind::Name(_)
            | ExprKind::This(_)
            | ExprKind::Super(_)
            | ExprKind::ClassLiteral(_)
            | ExprKind::Result
            | ExprKind::Count
            | ExprKind::TypeLiteral(_)
            | ExprKind::Wildcard
            | ExprKind::Unsupported(_)
            | ExprKind::Error => {}
            ExprKind::Field(a, _)
            | ExprKind::Unary(_, a)
            | ExprKind::Cast(_, a)
            | ExprKind::InstanceOf(a, _)
            | ExprKind::Old(a)
            | ExprKind::TypeOf(a)
            | ExprKind::AllElements(a)
            | ExprKind::Length(a) => self.exprs([&**a]),
            ExprKind::Index(a, b)
            | ExprKind::Binary(_, a, b)
            | ExprKind::Assign(_, a, b)
            | ExprKind::Unfolding(a, b)
            | ExprKind::Scaled(a, b) => self.exprs([&**a, &**b]),
            ExprKind::Conditional(a, b, c) => self.exprs([&**a, &**b, &**c]),
            ExprKind::Call(call) => self.call(call),
            ExprKind::New(new) => {
                self.exprs(new.outer.iter().chain(&new.args));
                self.ghost_args(&new.ghost);
                self.class(new.body.as_ref());
            }
            ExprKind::NewArray { lengths, init, .. } => {
                self.exprs(lengths.iter().chain(init.as_deref()))
            }
            ExprKind::ArrayInit(elements) | ExprKind::Seq(_, elements) => self.exprs(elements),
            ExprKind::Lambda(lambda) => match &lambda.body {
                LambdaBody::Expr(body) => self.exprs([body]),
                LambdaBody::Block(body) => self.blocks([body]),
            },
            ExprKind::MethodRef(reference) => {
                if let MethodRefTarget::Expr(target) = &reference.target {
                    self.exprs([target]);
                }
            }
            ExprKind::Switch(switch) => self.switch(switch),
            ExprKind::Quantified(quantified) => {
                self.exprs(quantified.range.iter().chain([&quantified.body]))
            }
            ExprKind::Slice { seq, from, to } => {
                self.exprs(
                    [&**seq]
                        .into_iter()
                        .chain(from.as_deref())
                        .chain(to.as_deref()),
                );
            }
        }
    }

    fn inside_stmt(&mut self, stmt: &'a ast::Stmt) {
        match &stmt.kind {
            StmtKind::Empty
            | StmtKind::Break(_)
            | StmtKind::Continue(_)
            | StmtKind::Unsupported(_)
            | StmtKind::Error => {}
            StmtKind::Block(block) => self.blocks([block]),
            StmtKind::Local(locals) => self.exprs(locals.iter().flat_map(|local| &local.init)),
            StmtKind::Class(class) => self.class(Some(class)),
            StmtKind::Expr(expr)
            | StmtKind::Yield(expr)
            | StmtKind::Throw(expr)
            | StmtKind::Assert(expr)
            | StmtKind::Assume(expr)
            | StmtKind::Refute(expr)
            | StmtKind::Inhale(expr)
            | StmtKind::Exhale(expr)
            | StmtKind::Fold(expr)
            | StmtKind::Unfold(expr)
            | StmtKind::Apply(expr)
            | StmtKind::Use(expr)
            | StmtKind::Commit(expr) => self.exprs([expr]),
            StmtKind::ConstructorCall { call, .. } => self.call(call),
            StmtKind::If {
                condition,
                then,
                otherwise,
            } => {
                self.exprs([condition]);
                self.stmts([&**then].into_iter().chain(otherwise.as_deref()));
            }
            StmtKind::Loop(looped) => self.inside_loop(looped),
            StmtKind::Labeled(_, inner) | StmtKind::Ghost(inner) => self.stmts([&**inner]),
            StmtKind::Return(value) => self.exprs(value),
            StmtKind::Switch(switch) => self.switch(switch),
            StmtKind::Synchronized(expr, block) | StmtKind::Package(expr, block) => {
                self.exprs([expr]);
                self.blocks([block]);
            }
            StmtKind::Try(tried) => {
                self.exprs(
                    tried
                        .resources
                        .iter()
                        .filter_map(|resource| match resource {
                            Resource::Declared(local) => local.init.as_ref(),
                            Resource::Existing(expr) => Some(expr),
                        }),
                );
                let catches = tried.catches.iter().map(|catch| &catch.body);
                self.blocks(
                    [&tried.body]
                        .into_iter()
                        .chain(catches)
                        .chain(&tried.finally),
                );
            }
            StmtKind::JavaAssert(condition, message) => {
                self.exprs([condition].into_iter().chain(message.as_deref()))
            }
        }
    }

    fn inside_loop(&mut self, looped: &'a ast::Loop) {
        match &looped.kind {
            LoopKind::While(expr)
            | LoopKind::DoWhile(expr)
            | LoopKind::ForEach { iterable: expr, .. } => {
                self.exprs([expr]);
            }
            LoopKind::For {
                init,
                condition,
                update,
            } => {
                self.stmts(init);
                self.exprs(condition.iter().chain(update));
            }
        }
        self.exprs(
            looped
                .contract
                .invariants
                .iter()
                .chain(&looped.contract.decreases),
        );
        self.stmts([&looped.body]);
    }

    fn contract(&mut self, contract: &'a ast::Contract) {
        for clause in &contract.clauses {
            match &clause.kind {
                ClauseKind::Requires(formula)
                | ClauseKind::Ensures(formula)
                | ClauseKind::Context(formula)
                | ClauseKind::ContextEverywhere(formula)
                | ClauseKind::Signals { formula, .. } => self.exprs([formula]),
                ClauseKind::Decreases(measures) => self.exprs(measures),
                ClauseKind::Given(_) | ClauseKind::Yields(_) => {}
            }
        }
    }

    fn member(&mut self, member: &'a ast::Member) {
        match &member.kind {
            MemberKind::Field(field) => self.exprs(field.init.iter().chain(&field.guards)),
            MemberKind::EnumConstant(constant) => {
                self.exprs(&constant.args);
                self.class(constant.body.as_deref());
            }
            MemberKind::Method(method) => {
                self.contract(&method.contract);
                self.blocks(&method.body);
            }
            MemberKind::Initializer(initializer) => self.blocks([&initializer.body]),
            MemberKind::Class(class) => self.class(Some(class)),
            MemberKind::Predicate(predicate) => self.exprs(&predicate.body),
            MemberKind::Axiom(axiom) => self.exprs([&axiom.body]),
            MemberKind::Function(function) => {
                self.contract(&function.contract);
                self.exprs(&function.body);
            }
            MemberKind::StaticLockInvariant(formula) => self.exprs([formula]),
        }
    }
}

/// Whether a node is the text of other members: a class or a lambda.
pub fn is_other_member(node: Node) -> bool {
    match node {
        Node::Class(_) => true,
        Node::Expr(expr) => matches!(expr.kind, ExprKind::Lambda(_)),
        Node::Stmt(_) | Node::Block(_) => false,
    }
}

pub fn is_increment(op: UnaryOp) -> bool {
    use UnaryOp::{PostDecrement, PostIncrement, PreDecrement, PreIncrement};
    matches!(
        op,
        PreIncrement | PreDecrement | PostIncrement | PostDecrement
    )
}

/// Adds the simple names that are assigned within a node, except by `outermost` itself.
pub fn collect_assigned<'a>(
    node: Node<'a>,
    outermost: Option<&ast::Expr>,
    names: &mut FxHashSet<&'a str>,
) {
    let mut note = |target: &'a ast::Expr| {
        if let ExprKind::Name(name) = &target.kind {
            names.insert(name.as_str());
        }
    };
    visit(node, &mut |node| {
        let Node::Expr(expr) = node else {
            return !is_other_member(node);
        };
        match &expr.kind {
            _ if outermost.is_some_and(|outermost| std::ptr::eq(outermost, expr)) => {}
            ExprKind::Assign(_, target, _) => note(target),
            ExprKind::Unary(op, target) if is_increment(*op) => note(target),
            ExprKind::Call(call) => call
                .ghost
                .yields
                .iter()
                .for_each(|yielded| note(&yielded.0)),
            ExprKind::New(new) => new.ghost.yields.iter().for_each(|yielded| note(&yielded.0)),
            _ => {}
        }
        !is_other_member(node)
    });
}

/// The simple names in a class that may be those of outer locals, or of local classes that it
/// allocates or extends.
pub fn mentioned_names(class: &ast::Class) -> FxHashSet<&str> {
    fn first_name(ty: &ast::Type) -> Option<&str> {
        match &ty.kind {
            ast::TypeKind::Named(segments) => Some(segments[0].name.as_str()),
            _ => None,
        }
    }
    let mut names = FxHashSet::default();
    visit(Node::Class(class), &mut |node| {
        names.extend(match node {
            Node::Class(class) => class.superclass.as_ref().and_then(first_name),
            Node::Expr(expr) => match &expr.kind {
                ExprKind::Name(name) => Some(name.as_str()),
                ExprKind::New(new) => first_name(&new.ty),
                ExprKind::MethodRef(reference) => match &reference.target {
                    MethodRefTarget::Type(ty) => first_name(ty),
                    MethodRefTarget::Expr(_) => None,
                },
                _ => None,
            },
            Node::Stmt(_) | Node::Block(_) => None,
        });
        true
    });
    names
}

/// Whether a body has a `return` with a value, and whether it has one without.
pub fn return_kinds(body: &ast::Block) -> (bool, bool) {
    let mut kinds = (false, false);
    visit(Node::Block(body), &mut |node| {
        if let Node::Stmt(ast::Stmt {
            kind: StmtKind::Return(value),
            ..
        }) = node
        {
            kinds = (kinds.0 || value.is_some(), kinds.1 || value.is_none());
        }
        !is_other_member(node)
    });
    kinds
}

/// JLS 14.22, which decides where pattern variables are in scope and what a lambda can be.
pub fn completes_normally(stmt: &ast::Stmt) -> bool {
    match &stmt.kind {
        StmtKind::Return(_)
        | StmtKind::Throw(_)
        | StmtKind::Break(_)
        | StmtKind::Continue(_)
        | StmtKind::Yield(_) => false,
        StmtKind::Block(block) | StmtKind::Synchronized(_, block) => all_complete(&block.stmts),
        StmtKind::If {
            then,
            otherwise: Some(otherwise),
            ..
        } => completes_normally(then) || completes_normally(otherwise),
        StmtKind::Labeled(label, inner) => {
            completes_normally(inner) || has_break(inner, Some(label.as_str()))
        }
        StmtKind::Loop(looped) => {
            let is_true = |e: &ast::Expr| e.kind == ExprKind::Literal(ast::Literal::Bool(true));
            let is_endless = match &looped.kind {
                LoopKind::While(condition) | LoopKind::DoWhile(condition) => is_true(condition),
                LoopKind::For { condition, .. } => condition.as_ref().is_none_or(is_true),
                LoopKind::ForEach { .. } => false,
            };
            !is_endless || has_break(&looped.body, None)
        }
        StmtKind::Try(tried) => {
            let mut bodies = [&tried.body]
                .into_iter()
                .chain(tried.catches.iter().map(|c| &c.body));
            bodies.any(|body| all_complete(&body.stmts))
                && tried
                    .finally
                    .iter()
                    .all(|finally| all_complete(&finally.stmts))
        }
        StmtKind::Switch(switch) => {
            let mut labels = switch.cases.iter().flat_map(|case| &case.labels);
            let mut last_and_arrows = switch
                .cases
                .iter()
                .rev()
                .enumerate()
                .filter(|(at, case)| *at == 0 || case.is_arrow);
            labels.all(|label| matches!(label, CaseLabel::Constant(_)))
                || last_and_arrows.any(|(_, case)| all_complete(&case.body))
                || switch
                    .cases
                    .iter()
                    .flat_map(|case| &case.body)
                    .any(|s| has_break(s, None))
        }
        _ => true,
    }
}

pub fn all_complete(stmts: &[ast::Stmt]) -> bool {
    stmts.iter().all(completes_normally)
}

/// Whether a `break` with this label, or with none, leaves the statement.
pub fn has_break(body: &ast::Stmt, label: Option<&str>) -> bool {
    let mut found = false;
    visit(Node::Stmt(body), &mut |node| match node {
        Node::Stmt(stmt) => match &stmt.kind {
            StmtKind::Break(target) => {
                found |= target.as_ref().map(ast::Ident::as_str) == label;
                false
            }
            StmtKind::Loop(_) | StmtKind::Switch(_) => label.is_some(),
            _ => true,
        },
        Node::Block(_) => true,
        Node::Expr(_) | Node::Class(_) => false,
    });
    found
}
