//! Puts markup into the page, touching only what differs from the last.
//!
//! Laying out text is most of what a redraw costs the browser, and most of the text stays as it was.

mod picture;

pub use picture::Picture;

use web_sys::{Element, Node};

/// The HTML last put into an element.
#[derive(Default)]
pub struct Html(String);

/// Each tag with the text that follows it. The first has no tag. In escaped markup, every angle bracket is a tag's.
fn runs(html: &str) -> impl Iterator<Item = (&str, &str)> {
    html.split('<').map(|run| run.split_once('>').unwrap_or(("", run)))
}

fn text_nodes(parent: &Node, found: &mut Vec<Node>) {
    let mut child = parent.first_child();
    while let Some(node) = child {
        child = node.next_sibling();
        if node.node_type() == Node::TEXT_NODE { found.push(node) } else { text_nodes(&node, found) }
    }
}

impl Html {
    pub fn show(&mut self, host: &Element, html: String) {
        refill(host, &self.0, &html);
        self.0 = html;
    }
}

/// Turns an element's content from the markup `old` to `new`.
fn refill(host: &Element, old: &str, new: &str) {
    if old != new && !retext(host, old, new) {
        host.set_inner_html(new);
    }
}

/// If only plain words differ, sets those.
fn retext(host: &Element, old: &str, new: &str) -> bool {
    let (old, new): (Vec<_>, Vec<_>) = (runs(old).collect(), runs(new).collect());
    let alike = |(old, new): (&(&str, &str), &(&str, &str))| {
        old.0 == new.0 && (old.1 == new.1 || !(old.1.is_empty() || new.1.is_empty() || new.1.contains('&')))
    };
    if old.len() != new.len() || !old.iter().zip(&new).all(alike) {
        return false;
    }
    let texts: Vec<_> =
        old.iter().zip(&new).map(|(old, new)| (old.1, new.1)).filter(|pair| !pair.0.is_empty()).collect();
    let mut nodes = Vec::new();
    text_nodes(host, &mut nodes);
    // A translating browser may have added or merged some.
    let matched = nodes.len() == texts.len();
    for ((_, new), node) in texts.into_iter().zip(nodes).filter(|((old, new), _)| matched && old != new) {
        node.set_node_value(Some(new));
    }
    matched
}
