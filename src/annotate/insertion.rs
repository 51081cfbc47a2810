//! Comments to be added to a file's decoded text, and the way back from the result.

#[derive(Clone, Debug)]
pub struct Insertion {
    pub offset: usize,
    pub text: String,
}

impl Insertion {
    /// The clauses as a comment before the declaration at `start`: on lines of their own if the
    /// declaration begins its line.
    pub fn before(source: &str, start: usize, clauses: &[String]) -> Insertion {
        let line = source[..start].rfind('\n').map_or(0, |end| end + 1);
        let indent = &source[line..start];
        if indent.bytes().all(|byte| byte == b' ' || byte == b'\t') {
            let lines = clauses.iter().map(|it| format!("{indent}//@ {it}\n"));
            Insertion {
                offset: line,
                text: lines.collect(),
            }
        } else {
            Insertion {
                offset: start,
                text: format!("/*@ {} @*/ ", clauses.join(" ")),
            }
        }
    }
}

/// The insertions into one file in the order of the text, each with a label.
pub struct Insertions<T>(Vec<(Insertion, T)>);

impl<T> Default for Insertions<T> {
    fn default() -> Self {
        Insertions(Vec::new())
    }
}

impl<T> Insertions<T> {
    /// It goes after the others at its offset.
    pub fn add(&mut self, insertion: Insertion, label: T) {
        let position = self
            .0
            .partition_point(|(it, _)| it.offset <= insertion.offset);
        self.0.insert(position, (insertion, label));
    }

    pub fn iter(&self) -> impl Iterator<Item = &(Insertion, T)> {
        self.0.iter()
    }

    pub fn apply(&self, source: &str) -> String {
        let (mut result, mut copied) = (String::new(), 0);
        for (insertion, _) in &self.0 {
            result.extend([&source[copied..insertion.offset], &insertion.text]);
            copied = insertion.offset;
        }
        result + &source[copied..]
    }

    /// Where an offset of the result lies in the source, and in which insertion if in any.
    pub fn origin(&self, offset: usize) -> (usize, Option<&T>) {
        let mut added = 0;
        for (insertion, label) in &self.0 {
            if offset < insertion.offset + added {
                break;
            }
            added += insertion.text.len();
            if offset < insertion.offset + added {
                return (insertion.offset, Some(label));
            }
        }
        (offset - added, None)
    }
}
