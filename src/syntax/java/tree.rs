//! Tree-sitter's tree, copied once into a flat array that is cheap to walk.

use std::cell::RefCell;
use std::sync::LazyLock;

use tree_sitter::{Language, Parser};

use crate::syntax::MAX_DEPTH;

/// Declares an enum whose variants are the grammar's names in camel case.
macro_rules! grammar_names {
    ($name:ident: $($variant:ident)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name { Other, $($variant),* }

        impl $name {
            fn named(name: Option<&str>) -> Self {
                let name = name.unwrap_or_default().replace('_', "");
                let all = [$((stringify!($variant), Self::$variant)),*];
                let found = all.iter().find(|(known, _)| known.eq_ignore_ascii_case(&name));
                found.map_or(Self::Other, |&(_, variant)| variant)
            }
        }
    };
}

grammar_names! { Kind:
    AnnotatedType Annotation AnnotationTypeDeclaration AnnotationTypeElementDeclaration
    ArrayAccess ArrayCreationExpression ArrayInitializer ArrayType AssertStatement
    AssignmentExpression Asterisk BinaryExpression BinaryIntegerLiteral Block BooleanType
    BreakStatement CastExpression CatchClause CatchFormalParameter CatchType CharacterLiteral
    ClassBody ClassDeclaration ClassLiteral CompactConstructorDeclaration ConstantDeclaration
    ConstructorDeclaration ContinueStatement DecimalFloatingPointLiteral DecimalIntegerLiteral
    Dimensions DimensionsExpr DoStatement ElementValueArrayInitializer ElementValuePair
    EnhancedForStatement EnumBodyDeclarations EnumConstant EnumDeclaration
    ExplicitConstructorInvocation ExpressionStatement ExtendsInterfaces False FieldAccess
    FieldDeclaration FinallyClause FloatingPointType ForStatement FormalParameters GenericType Guard
    HexFloatingPointLiteral HexIntegerLiteral Identifier IfStatement ImportDeclaration
    InferredParameters InstanceofExpression IntegralType InterfaceDeclaration LabeledStatement
    LambdaExpression LocalVariableDeclaration MarkerAnnotation MethodDeclaration MethodInvocation
    MethodReference Modifiers ModuleDeclaration NullLiteral ObjectCreationExpression
    OctalIntegerLiteral PackageDeclaration ParenthesizedExpression Pattern ReceiverParameter
    RecordDeclaration RecordPattern RecordPatternBody RecordPatternComponent ReturnStatement
    ScopedIdentifier ScopedTypeIdentifier SpreadParameter StaticInitializer StringLiteral Super
    SuperInterfaces SwitchExpression SwitchLabel SwitchRule SynchronizedStatement
    TemplateExpression TernaryExpression This ThrowStatement Throws True TryStatement
    TryWithResourcesStatement TypeArguments TypeBound TypeIdentifier TypeParameters TypePattern
    UnaryExpression UnderscorePattern UpdateExpression VariableDeclarator VoidType WhileStatement
    Wildcard YieldStatement Semicolon Error
}

grammar_names! { Role:
    Alternative Arguments Array Body Condition Consequence Constructor Declarator Dimensions
    Element Field Index Init Left Name Object Operand Parameters Pattern Permits Resources Right
    Superclass Type TypeArguments Update Value
}

struct Grammar {
    language: Language,
    /// By kind id; `None` for punctuation and keywords, which are left out.
    kinds: Vec<Option<Kind>>,
    roles: Vec<Role>,
}

static GRAMMAR: LazyLock<Grammar> = LazyLock::new(|| {
    let language = Language::from(tree_sitter_java_orchard::LANGUAGE);
    let kind = |id| match language.node_kind_for_id(id) {
        Some(";") => Some(Kind::Semicolon),
        name => language.node_kind_is_named(id).then(|| Kind::named(name)),
    };
    let kinds = (0..language.node_kind_count() as u16).map(kind).collect();
    let role = |id| Role::named(language.field_name_for_id(id));
    let roles = (0..=language.field_count() as u16).map(role).collect();
    Grammar {
        language,
        kinds,
        roles,
    }
});

thread_local! {
    static PARSER: RefCell<Option<Parser>> = RefCell::new({
        let mut parser = Parser::new();
        parser.set_language(&GRAMMAR.language).ok().map(|()| parser)
    });
}

struct Entry {
    kind: Kind,
    role: Role,
    start: u32,
    end: u32,
    /// The number of entries in its subtree, itself included.
    size: u32,
}

/// A place that the grammar could not read.
pub struct Fault {
    pub start: usize,
    pub end: usize,
    /// The token that would have mended it.
    pub missing: Option<&'static str>,
    /// Where the node around it starts.
    pub owner: usize,
}

pub struct Tree {
    /// In preorder.
    entries: Vec<Entry>,
    /// In textual order.
    pub faults: Vec<Fault>,
}

pub enum Refusal {
    TooDeep(usize),
    NoParser,
}

impl Tree {
    pub fn parse(code: &[u8]) -> Result<Tree, Refusal> {
        let parsed = PARSER.with_borrow_mut(|parser| parser.as_mut()?.parse(code, None));
        let parsed = parsed.ok_or(Refusal::NoParser)?;
        let has_faults = parsed.root_node().has_error();
        let grammar = &*GRAMMAR;
        let mut tree = Tree {
            entries: Vec::with_capacity(code.len() / 8),
            faults: Vec::new(),
        };
        let mut open: Vec<usize> = Vec::new();
        let mut cursor = parsed.walk();
        loop {
            let node = cursor.node();
            if has_faults && (node.is_error() || node.is_missing()) {
                let missing = node.is_missing().then(|| node.kind());
                let owner = open.last().map_or(0, |&at| tree.entries[at].start as usize);
                tree.faults.push(Fault {
                    owner,
                    start: node.start_byte(),
                    end: node.end_byte(),
                    missing,
                });
            }
            let kind = grammar.kinds.get(usize::from(node.kind_id()));
            if let Some(kind) = kind.copied().unwrap_or(Some(Kind::Error)) {
                let role = grammar.roles[cursor.field_id().map_or(0, |id| id.get().into())];
                let (start, end) = (node.start_byte() as u32, node.end_byte() as u32);
                // Most semicolons are punctuation; one that has a role is an empty statement.
                let is_kept = kind != Kind::Semicolon
                    || role != Role::Other
                    || open
                        .last()
                        .is_some_and(|&at| tree.entries[at].kind == Kind::LabeledStatement);
                if is_kept {
                    tree.entries.push(Entry {
                        kind,
                        role,
                        start,
                        end,
                        size: 1,
                    });
                    if kind != Kind::StringLiteral && cursor.goto_first_child() {
                        open.push(tree.entries.len() - 1);
                        if MAX_DEPTH.check(open.len()).is_err() {
                            return Err(Refusal::TooDeep(start as usize));
                        }
                        continue;
                    }
                }
            }
            while !cursor.goto_next_sibling() {
                let Some(parent) = open.pop() else {
                    return Ok(tree);
                };
                cursor.goto_parent();
                tree.entries[parent].size = (tree.entries.len() - parent) as u32;
            }
        }
    }

    pub fn root(&self) -> Node<'_> {
        Node(&self.entries)
    }

    pub fn nodes(&self) -> impl Iterator<Item = Node<'_>> {
        let entries = self.entries.iter().enumerate();
        entries.map(|(at, entry)| Node(&self.entries[at..at + entry.size as usize]))
    }
}

/// A node and, after it, its descendants.
#[derive(Clone, Copy)]
pub struct Node<'t>(&'t [Entry]);

impl<'t> Node<'t> {
    pub fn kind(self) -> Kind {
        self.0[0].kind
    }

    pub fn role(self) -> Role {
        self.0[0].role
    }

    pub fn start(self) -> usize {
        self.0[0].start as usize
    }

    pub fn end(self) -> usize {
        self.0[0].end as usize
    }

    pub fn children(self) -> impl Iterator<Item = Node<'t>> {
        let mut rest = &self.0[1..];
        std::iter::from_fn(move || {
            let (child, siblings) = rest.split_at(rest.first()?.size as usize);
            rest = siblings;
            Some(Node(child))
        })
    }

    pub fn all(self, role: Role) -> impl Iterator<Item = Node<'t>> {
        self.children().filter(move |child| child.role() == role)
    }

    pub fn get(self, role: Role) -> Option<Node<'t>> {
        self.all(role).next()
    }

    pub fn child(self, kind: Kind) -> Option<Node<'t>> {
        self.children().find(|child| child.kind() == kind)
    }

    pub fn is_annotation(self) -> bool {
        matches!(self.kind(), Kind::Annotation | Kind::MarkerAnnotation)
    }

    /// Its children, without annotations and modifiers.
    pub fn parts(self) -> impl Iterator<Item = Node<'t>> {
        self.children()
            .filter(|child| !child.is_annotation() && child.kind() != Kind::Modifiers)
    }
}
