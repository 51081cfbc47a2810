//! The one driver for fixed points.

/// The nodes that must be visited again. It sweeps over them in a fixed order, so with callees first
/// most are visited once, and the result does not depend on the order in which they are pushed.
pub struct Worklist {
    order: Vec<usize>,
    is_stale: Vec<bool>,
    next: usize,
    /// Something has been pushed since this sweep began.
    has_news: bool,
}

impl Worklist {
    /// At first, every node of `order` is to be visited. Any other never is.
    pub fn new(order: impl IntoIterator<Item = usize>) -> Worklist {
        let order = Vec::from_iter(order);
        let is_stale = vec![true; order.iter().max().map_or(0, |last| last + 1)];
        Worklist {
            order,
            is_stale,
            next: 0,
            has_news: false,
        }
    }

    /// What the node was worked out from has changed.
    pub fn push(&mut self, node: usize) {
        if let Some(is_stale) = self.is_stale.get_mut(node) {
            self.has_news |= !std::mem::replace(is_stale, true);
        }
    }

    pub fn pop(&mut self) -> Option<usize> {
        loop {
            while let Some(&node) = self.order.get(self.next) {
                self.next += 1;
                if std::mem::take(&mut self.is_stale[node]) {
                    return Some(node);
                }
            }
            if !std::mem::take(&mut self.has_news) {
                return None;
            }
            self.next = 0;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Worklist;

    #[test]
    fn a_pushed_node_is_visited_again_in_its_turn() {
        let (mut worklist, mut visits) = (Worklist::new([2, 0, 3]), Vec::new());
        while let Some(node) = worklist.pop() {
            visits.push(node);
            if visits.len() == 2 {
                [3, 0, 2, 1, 9]
                    .into_iter()
                    .for_each(|node| worklist.push(node));
            }
        }
        assert_eq!(visits, [2, 0, 3, 2, 0]);
    }
}
