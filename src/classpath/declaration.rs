//! One class file as a class declaration, with the members that the sources can name.

use cafebabe::attributes::{self, AnnotationElementValue as Element, AttributeData, AttributeInfo};
use cafebabe::constant_pool::LiteralConstant;
use cafebabe::descriptors::FieldType;
use cafebabe::{ClassFile, FieldInfo, MethodInfo, ParseOptions};

use super::mentions::Mentions;
use super::signature::Context;
use crate::diagnostic::Span;
use crate::syntax::ast::*;

// Access flags (JVMS 4.1, 4.5, 4.6).
const PUBLIC: u16 = 0x1;
const PRIVATE: u16 = 0x2;
const PROTECTED: u16 = 0x4;
const STATIC: u16 = 0x8;
const FINAL: u16 = 0x10;
const VARARGS: u16 = 0x80;
const INTERFACE: u16 = 0x200;
const ABSTRACT: u16 = 0x400;
const SYNTHETIC: u16 = 0x1000;
const ANNOTATION: u16 = 0x2000;
const ENUM: u16 = 0x4000;

/// This many abstract methods show whether an interface is functional, even if one is `equals`.
const ABSTRACT_KEPT: usize = 3;

pub struct Declaration {
    /// Without its member classes.
    pub class: Class,
    pub outer: Option<String>,
    /// The classes that it names, and those of its member classes that the sources may.
    pub needs: Vec<String>,
}

/// `name` is the class that the file should hold, and `stub` its stub.
pub fn read(
    bytes: &[u8],
    name: &str,
    stub: Option<&Class>,
    mentions: &Mentions,
    span: Span,
) -> Result<Option<Declaration>, String> {
    let file =
        cafebabe::parse_class_with_options(bytes, ParseOptions::default().parse_bytecode(false));
    let file = file.map_err(|error| format!("it is damaged ({error})"))?;
    // A file system may ignore case.
    if *file.this_class != *name {
        return Ok(None);
    }
    let package = name.rsplit_once('/').map_or("", |parts| parts.0);
    let mut reader = Reader {
        context: Context {
            nesting: Default::default(),
            renamed: Vec::new(),
            span,
            named: Vec::new(),
        },
        file: &file,
        mentions,
        is_in_source_package: mentions.declares_package(package),
        flags: file.access_flags.bits() | STATIC,
    };
    let declaration = reader.declaration(stub);
    declaration
        .map(Some)
        .ok_or_else(|| "a signature in it is damaged".to_owned())
}

struct Reader<'a> {
    context: Context<'a>,
    file: &'a ClassFile<'a>,
    mentions: &'a Mentions<'a>,
    is_in_source_package: bool,
    /// The class's own.
    flags: u16,
}

fn signature<'a>(attributes: &'a [AttributeInfo]) -> Option<&'a str> {
    attributes
        .iter()
        .find_map(|attribute| match &attribute.data {
            AttributeData::Signature(text) => Some(&**text),
            _ => None,
        })
}

impl<'a> Reader<'a> {
    fn declaration(&mut self, stub: Option<&'a Class>) -> Option<Declaration> {
        self.read_nesting();
        let (file, span) = (self.file, self.context.span);
        let nesting = self.context.nesting.get(&*file.this_class).copied();
        let name = nesting.map_or(file.this_class.rsplit('/').next(), |it| Some(it.1))?;
        let (type_params, mut interfaces) = self.header(stub)?;
        let superclass = (!interfaces.is_empty()).then(|| interfaces.remove(0));
        let kind = match self.flags {
            flags if flags & ANNOTATION != 0 => ClassKind::Annotation,
            flags if flags & INTERFACE != 0 => ClassKind::Interface,
            flags if flags & ENUM != 0 => ClassKind::Enum,
            _ => ClassKind::Class,
        };
        let class = Class {
            kind,
            name: self.context.ident(name),
            modifiers: self.modifiers(self.flags, &file.attributes),
            type_params,
            value_params: Vec::new(),
            superclass: superclass.filter(|_| kind == ClassKind::Class),
            interfaces,
            permits: Vec::new(),
            record_components: Vec::new(),
            members: self.members(name)?,
            is_damaged: false,
            span,
        };
        let outer = nesting.map(|it| it.0.to_owned());
        let mut needs = std::mem::take(&mut self.context.named);
        needs.extend(outer.clone());
        Some(Declaration {
            class,
            outer,
            needs,
        })
    }

    fn read_nesting(&mut self) {
        let entries = self
            .file
            .attributes
            .iter()
            .flat_map(|attribute| match &attribute.data {
                AttributeData::InnerClasses(entries) => &entries[..],
                _ => &[],
            });
        for entry in entries {
            let (Some(outer), Some(name)) = (&entry.outer_class_info, &entry.inner_name) else {
                continue;
            };
            let inner = &*entry.inner_class_info;
            self.context.nesting.insert(inner, (outer, name));
            if *inner == *self.file.this_class {
                self.flags = entry.access_flags.bits();
            } else if **outer == *self.file.this_class && self.mentions.has_word(name) {
                self.context.named.push(inner.to_owned());
            }
        }
    }

    /// The type parameters, then the superclass and the interfaces.
    fn header(&mut self, stub: Option<&'a Class>) -> Option<(Vec<TypeParam>, Vec<Type>)> {
        let Some(text) = signature(&self.file.attributes) else {
            let supertypes = self.file.super_class.iter().chain(&self.file.interfaces);
            return Some((
                Vec::new(),
                supertypes
                    .map(|name| self.context.class(name, None))
                    .collect(),
            ));
        };
        let own = self.context.class_signature(text)?.0;
        let pairs = own
            .iter()
            .zip(stub.iter().flat_map(|stub| &stub.type_params));
        self.context.renamed = pairs
            .map(|(own, in_stub)| (own.name.as_str().to_owned(), in_stub.name.as_str()))
            .collect();
        self.context.class_signature(text)
    }

    fn modifiers(&mut self, flags: u16, attributes: &[AttributeInfo]) -> Modifiers {
        let mut modifiers = Modifiers::default();
        modifiers.insert(Modifier::Compiled);
        for (flag, modifier) in [
            (PUBLIC, Modifier::Public),
            (PRIVATE, Modifier::Private),
            (PROTECTED, Modifier::Protected),
            (STATIC, Modifier::Static),
            (FINAL, Modifier::Final),
            (ABSTRACT, Modifier::Abstract),
        ] {
            if flags & flag != 0 {
                modifiers.insert(modifier);
            }
        }
        for attribute in attributes {
            if let AttributeData::RuntimeVisibleAnnotations(all)
            | AttributeData::RuntimeInvisibleAnnotations(all) = &attribute.data
            {
                modifiers
                    .annotations
                    .extend(all.iter().filter_map(|it| self.annotation(it)));
            }
        }
        modifiers
    }

    fn annotation(&mut self, annotation: &attributes::Annotation) -> Option<Annotation> {
        let FieldType::Object(class) = &annotation.type_descriptor.field_type else {
            return None;
        };
        let mut qualifier = self.context.path(class);
        let argument = |element: &attributes::AnnotationElement| AnnotationArgument {
            name: (*element.name).into(),
            values: self.values(&element.value),
        };
        Some(Annotation {
            name: qualifier.pop()?,
            qualifier,
            arguments: annotation.elements.iter().map(argument).collect(),
            span: self.context.span,
        })
    }

    fn values(&self, element: &Element) -> Vec<AnnotationValue> {
        let text = match element {
            Element::ArrayValue(all) => return all.iter().flat_map(|it| self.values(it)).collect(),
            Element::StringConstant(text) => {
                return vec![AnnotationValue::String(self.context.ident(text))];
            }
            Element::BooleanConstant(value) => (*value != 0).to_string(),
            Element::ByteConstant(value)
            | Element::CharConstant(value)
            | Element::ShortConstant(value)
            | Element::IntConstant(value) => value.to_string(),
            Element::LongConstant(value) => value.to_string(),
            Element::FloatConstant(value) => value.to_string(),
            Element::DoubleConstant(value) => value.to_string(),
            Element::EnumConstant { const_name, .. } => const_name.to_string(),
            Element::ClassLiteral { class_name } => format!("{}.class", java_name(class_name)),
            Element::AnnotationValue(inner) => {
                format!("@{}", java_name(&inner.type_descriptor.to_string()))
            }
        };
        vec![AnnotationValue::Other(self.context.ident(&text))]
    }

    fn is_visible(&self, flags: u16) -> bool {
        flags & (SYNTHETIC | PRIVATE) == 0
            && (flags & (PUBLIC | PROTECTED) != 0 || self.is_in_source_package)
    }

    fn members(&mut self, class_name: &str) -> Option<Vec<Member>> {
        let (file, mut members) = (self.file, Vec::new());
        for field in &file.fields {
            let flags = field.access_flags.bits();
            // One that cannot be used still hides a parent's. The JDK's would clash with ghost fields.
            let counts = self.is_visible(flags) || !file.this_class.starts_with("java/");
            if flags & ENUM != 0 || (counts && self.mentions.has_word(&field.name)) {
                members.push(self.field(field)?);
            }
        }
        let is_abstract = |method: &&MethodInfo| method.access_flags.bits() & ABSTRACT != 0;
        let is_interface = self.flags & (INTERFACE | ANNOTATION) == INTERFACE;
        // A default method may implement a parent's, and so leave the interface functional.
        let keeps_defaults = is_interface
            && !file.interfaces.is_empty()
            && file.methods.iter().filter(is_abstract).count() <= 1;
        let mut abstracts = 0;
        for method in &file.methods {
            let flags = method.access_flags.bits();
            abstracts += usize::from(is_abstract(&method));
            let is_wanted = match &*method.name {
                "<init>" => self.flags & ENUM == 0 && self.mentions.has_word(class_name),
                "values" | "valueOf" if self.flags & ENUM != 0 && is_implicit_in_enum(method) => {
                    false
                }
                name if self.mentions.has_method(name) => true,
                _ if is_abstract(&method) => is_interface && abstracts <= ABSTRACT_KEPT,
                _ => keeps_defaults && flags & STATIC == 0,
            };
            if is_wanted && self.is_visible(flags) {
                members.push(self.method(method, class_name)?);
            }
        }
        Some(members)
    }

    fn member(&self, name: &str, modifiers: Modifiers, kind: MemberKind) -> Member {
        Member {
            kind,
            name: self.context.ident(name),
            modifiers,
            span: self.context.span,
            contract_diagnostics: Vec::new(),
            body_diagnostics: Vec::new(),
        }
    }

    fn field(&mut self, field: &FieldInfo) -> Option<Member> {
        let (flags, descriptor) = (field.access_flags.bits(), field.descriptor.to_string());
        let kind = if flags & ENUM != 0 {
            MemberKind::EnumConstant(EnumConstant {
                args: Vec::new(),
                body: None,
            })
        } else {
            let init = constant(field).map(|literal| Expr {
                kind: ExprKind::Literal(literal),
                span: self.context.span,
            });
            let ty = self
                .context
                .field_signature(signature(&field.attributes).unwrap_or(&descriptor))?;
            MemberKind::Field(Field {
                ty,
                init: init.filter(|_| flags & STATIC != 0),
                guards: None,
            })
        };
        let modifiers = self.modifiers(flags, &[]);
        Some(self.member(&field.name, modifiers, kind))
    }

    fn method(&mut self, method: &MethodInfo, class_name: &str) -> Option<Member> {
        let (flags, descriptor) = (method.access_flags.bits(), method.descriptor.to_string());
        let generic = signature(&method.attributes);
        let mut types = self
            .context
            .method_signature(generic.unwrap_or(&descriptor))?;
        let is_constructor = method.name == "<init>";
        // An inner class's constructor takes the enclosing instance first, unless it is generic.
        if is_constructor
            && generic.is_none()
            && self.flags & STATIC == 0
            && !types.parameters.is_empty()
        {
            types.parameters.remove(0);
        }
        for attribute in &method.attributes {
            if let (AttributeData::Exceptions(names), []) = (&attribute.data, &types.throws[..]) {
                types.throws = names
                    .iter()
                    .map(|name| self.context.class(name, None))
                    .collect();
            }
        }
        let count = types.parameters.len();
        let parameter = |(position, ty): (usize, Type)| Param {
            modifiers: Modifiers::default(),
            name: self.context.ident(&format!("arg{position}")),
            is_varargs: flags & VARARGS != 0
                && position + 1 == count
                && matches!(ty.kind, TypeKind::Array(_)),
            ty,
        };
        let kind = MemberKind::Method(Method {
            kind: if is_constructor {
                MethodKind::Constructor
            } else {
                MethodKind::Method
            },
            type_params: types.type_params,
            result: types.result,
            params: types
                .parameters
                .into_iter()
                .enumerate()
                .map(parameter)
                .collect(),
            throws: types.throws,
            contract: Contract::default(),
            body: None,
        });
        let mut modifiers = self.modifiers(flags, &[]);
        if flags & ABSTRACT == 0 && self.flags & INTERFACE != 0 {
            modifiers.insert(Modifier::Default);
        }
        Some(self.member(
            if is_constructor {
                class_name
            } else {
                &method.name
            },
            modifiers,
            kind,
        ))
    }
}

/// `Ljava/util/List;` as `java.util.List`.
fn java_name(descriptor: &str) -> String {
    let name = descriptor
        .strip_prefix('L')
        .and_then(|rest| rest.strip_suffix(';'));
    name.unwrap_or(descriptor).replace(['/', '$'], ".")
}

fn is_implicit_in_enum(method: &MethodInfo) -> bool {
    let start = if method.name == "values" {
        "()"
    } else {
        "(Ljava/lang/String;)"
    };
    method.descriptor.to_string().starts_with(start)
}

/// The value of a constant variable, which javac copies into the code that reads it.
fn constant(field: &FieldInfo) -> Option<Literal> {
    let value = field
        .attributes
        .iter()
        .find_map(|attribute| match &attribute.data {
            AttributeData::ConstantValue(value) => Some(value),
            _ => None,
        })?;
    Some(match (value, &field.descriptor.field_type) {
        (LiteralConstant::Integer(value), FieldType::Boolean) => Literal::Bool(*value != 0),
        (LiteralConstant::Integer(value), _) => Literal::Int(*value),
        (LiteralConstant::Long(value), _) => Literal::Long(*value),
        (LiteralConstant::Float(value), _) => Literal::Float(*value),
        (LiteralConstant::Double(value), _) => Literal::Double(*value),
        (LiteralConstant::String(text), _) => Literal::String(text.encode_utf16().collect()),
        (LiteralConstant::StringBytes(_), _) => return None,
    })
}
