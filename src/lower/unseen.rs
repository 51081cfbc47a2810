//! What lowering assumes of classes whose class files are missing.

use super::lowerer::Lowerer;
use crate::diagnostic::{Assumption, AssumptionKind, Span};
use crate::ir::ClassId;

impl Lowerer<'_> {
    pub fn assume_of_library(&mut self, message: String, span: Span) {
        self.assumptions.push(Assumption {
            span,
            kind: AssumptionKind::UnknownCall,
            message,
        });
    }

    /// A name means an inherited member before one of an outer class, and one that is imported by name
    /// before one that is imported on demand. So a member that is not seen may be the one that is meant.
    pub fn assume_nothing_hidden(&mut self, span: Span) {
        let table = self.table;
        if table.is_library(self.class) {
            return;
        }
        let is_unseen = |&class: &ClassId| {
            let is_partial = table.is_library(class) && !table.is_complete(class);
            table.is_opaque(class)
                || (is_partial && !table.is_interface(class) && class != table.known().object)
        };
        let ancestors = table
            .enclosing_classes(self.class)
            .flat_map(|class| table.ancestors(class).iter().copied());
        let mut unseen: Vec<ClassId> = ancestors.filter(is_unseen).collect();
        let file = self.scope.file();
        let imports = table.files[file]
            .input
            .ast
            .imports
            .iter()
            .filter(|import| import.is_static);
        if imports.clone().any(|import| import.on_demand) {
            for name in imports
                .filter(|import| !import.on_demand)
                .filter_map(|import| import.path.last())
            {
                unseen.extend(
                    table
                        .static_imports(file, name.as_str())
                        .into_iter()
                        .take(1)
                        .filter(is_unseen),
                );
            }
        }
        for class in unseen {
            let name = &table.class(class).name;
            let message = format!(
                "`{name}` has no unseen field, method or type that hides one which is named here"
            );
            self.assume_of_library(message, span);
        }
    }
}
