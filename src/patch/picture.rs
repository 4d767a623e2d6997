//! An SVG, element by element.

use leptos::prelude::document;
use std::collections::VecDeque;
use web_sys::Element;

/// How far ahead an element to keep is looked for.
const LOOK_AHEAD: usize = 12;

#[derive(Default)]
pub struct Picture {
    opening: String,
    children: VecDeque<(Markup, Element)>,
}

/// One child of the renderer's SVG, whose place comes first among its attributes, and then its style.
struct Markup {
    text: String,
    /// Where the style begins, and where the tag ends.
    style: (usize, usize),
}

impl Markup {
    /// The first child in `rest`. The renderer makes no groups.
    fn first(rest: &str) -> Option<Self> {
        let tag = rest.find('>').filter(|_| rest != "</svg>")? + 1;
        let after_values = |count: usize| Some(rest.match_indices('"').nth(2 * count - 1)?.0);
        let style = match rest.get(1..7)? {
            "path d" | "text t" => after_values(1)?,
            "text x" => after_values(2)?,
            "circle" => after_values(3)?,
            _ => 0,
        };
        let length = if rest.starts_with("<text") { tag + rest[tag..].find("</text>")? + 7 } else { tag };
        Some(Self { text: rest[..length].to_owned(), style: (style, tag) })
    }

    /// Whether the two differ only in their place and their words.
    fn is_moved(&self, other: &Self) -> bool {
        self.text[..7] == other.text[..7]
            && self.text[self.style.0..self.style.1] == other.text[other.style.0..other.style.1]
    }

    /// Whether the two are in one place, and have the same attributes.
    fn is_restyled(&self, other: &Self) -> bool {
        self.text[..self.style.0] == other.text[..other.style.0] && self.parts().step_by(2).eq(other.parts().step_by(2))
    }

    /// Each attribute's name, with what comes before it, and then its value.
    fn parts(&self) -> impl Iterator<Item = &str> {
        self.text[..self.style.1].split('"')
    }

    fn words(&self) -> &str {
        self.text[self.style.1..].strip_suffix("</text>").unwrap_or("")
    }

    /// Makes an element that shows `old` show this, which has the same attributes.
    fn write_over(&self, old: &Self, element: &Element) {
        let (mut before, mut after) = (old.parts(), self.parts());
        while let (Some(name), Some(value)) = (after.next(), after.next()) {
            if before.nth(1) != Some(value) {
                let _ = element.set_attribute(name.rsplit(' ').next().unwrap_or(name).trim_end_matches('='), value);
            }
        }
        super::refill(element, old.words(), self.words());
    }
}

impl Picture {
    pub fn show(&mut self, host: &Element, svg: &str) -> Option<()> {
        let (opening, mut rest) = svg.split_at(svg.find('>')? + 1);
        if opening != self.opening {
            host.set_inner_html(&[opening, "</svg>"].concat());
            *self = Self { opening: opening.to_owned(), children: VecDeque::new() };
        }
        let mut wanted = Vec::new();
        while let Some(markup) = Markup::first(rest) {
            rest = &rest[markup.text.len()..];
            wanted.push(markup);
        }
        let root = host.first_element_child()?;
        let kept = self.keep(&wanted);

        let fresh = wanted.iter().zip(&kept).filter(|(_, kept)| kept.is_none()).map(|(markup, _)| &*markup.text);
        let (nursery, fresh) =
            (document().create_element_ns(Some("http://www.w3.org/2000/svg"), "svg").ok()?, String::from_iter(fresh));
        super::refill(&nursery, "", &fresh);
        for (markup, kept) in wanted.into_iter().zip(kept).rev() {
            let element = kept.or_else(|| {
                let element = nursery.last_element_child()?;
                root.insert_before(&element, self.children.front().map(|after| after.1.as_ref())).ok().map(|_| element)
            })?;
            self.children.push_front((markup, element));
        }
        Some(())
    }

    /// Gives each wanted child an element that is already there, if one will do, and removes the rest.
    fn keep(&mut self, wanted: &[Markup]) -> Vec<Option<Element>> {
        let mut old = std::mem::take(&mut self.children);
        let mut kept = Vec::with_capacity(wanted.len());
        for (index, markup) in wanted.iter().enumerate() {
            let ahead = || old.iter().take(LOOK_AHEAD).map(|child| &child.0);
            let is_free = |was: &Markup| wanted[index..].iter().take(LOOK_AHEAD).all(|later| later.text != was.text);
            let unmoved = |was: &Markup| was.is_restyled(markup) && is_free(was);
            let found = ahead().position(|was| was.text == markup.text);
            let found = found.or_else(|| ahead().take(1).position(unmoved));
            // An element that is wanted as it is must be neither passed over nor changed for another.
            let found = found.or_else(|| ahead().take_while(|was| is_free(was)).position(|was| was.is_moved(markup)));
            kept.push(found.and_then(|skipped| {
                old.drain(..skipped).for_each(|child| child.1.remove());
                let (was, element) = old.pop_front()?;
                if was.text != markup.text {
                    markup.write_over(&was, &element);
                }
                Some(element)
            }));
        }
        old.iter().for_each(|child| child.1.remove());
        kept
    }
}
