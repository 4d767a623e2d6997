//! Text that is being typed. It is kept as it stands, readable or not, until its value is changed from elsewhere.

use super::Slot;
use crate::reactive::{Cached, effect};
use crate::state::app;
use crate::widgets::markup;
use jinsei_study::input::typed;
use jinsei_study::report::html;
use jinsei_study::text::Message;
use jinsei_study::units::{Unit, rounded};
use leptos::prelude::*;

/// Takes typed text into the state, or says why not.
pub type Commit = Box<dyn Fn(&str) -> Result<(), Message>>;

/// A typed number, in the case's own units.
pub fn read(text: &str, unit: Unit) -> Result<f64, Message> {
    Ok(rounded(typed::parse(text)? * unit.size(app().locale.now()), 12))
}

/// A number as its field shows it.
pub fn show(value: Option<f64>, unit: Unit) -> String {
    value.map(|value| rounded(value / unit.size(app().locale.get()), 6).to_string()).unwrap_or_default()
}

#[derive(Clone, Copy)]
pub struct Typed {
    shown: Cached<String>,
    commit: StoredValue<Commit, LocalStorage>,
    /// The text as typed, and what `shown` was just after it.
    draft: RwSignal<Option<(String, String)>>,
    error: RwSignal<Option<Message>>,
}

impl Typed {
    pub fn new(shown: Cached<String>, commit: Commit) -> Self {
        let typed = Self {
            shown,
            commit: StoredValue::new_local(commit),
            draft: RwSignal::new(None),
            error: RwSignal::new(None),
        };
        let mut last = None;
        effect(move || {
            let (epoch, shown) = (app().epoch.get(), shown.get());
            if typed
                .draft
                .with_untracked(|draft| draft.as_ref().is_some_and(|draft| draft.1 != shown || last != Some(epoch)))
            {
                typed.draft.set(None);
                typed.set_error(None);
            }
            last = Some(epoch);
        });
        effect(move || {
            if typed.error.with(Option::is_some) {
                app().unread.update(|count| *count += 1);
                on_cleanup(|| app().unread.update(|count| *count -= 1));
            }
        });
        typed
    }

    fn set_error(self, error: Option<Message>) {
        self.error.maybe_update(|old| std::mem::replace(old, error.clone()) != error);
    }

    fn input(self, text: String) {
        self.set_error(self.commit.with_value(|commit| commit(&text)).err());
        self.draft.set(Some((text, self.shown.now())));
    }

    fn leave(self) {
        if self.error.try_with_untracked(Option::is_none) == Some(true) {
            self.draft.set(None);
        }
    }

    fn text(self) -> String {
        self.draft.get().map_or_else(|| self.shown.get(), |draft| draft.0)
    }

    fn invalid(self, slot: Option<Slot>) -> &'static str {
        if self.error.with(Option::is_some) || slot.is_some_and(|slot| slot.has_error(true)) { "true" } else { "false" }
    }

    pub fn line(self, name: String, slot: Option<Slot>) -> AnyView {
        view! {
            <input
                type="text"
                name=name
                autocomplete="off"
                spellcheck="false"
                placeholder="—"
                aria-invalid=move || self.invalid(slot)
                prop:value=move || self.text()
                on:input=move |event| self.input(event_target_value(&event))
                on:blur=move |_| self.leave()
            />
        }
        .into_any()
    }

    pub fn lines(self, slot: Slot) -> AnyView {
        view! {
            <textarea
                name=slot.path()
                spellcheck="false"
                rows=move || self.text().lines().count().clamp(2, 8)
                aria-invalid=move || self.invalid(Some(slot))
                prop:value=move || self.text()
                on:input=move |event| self.input(event_target_value(&event))
                on:blur=move |_| self.leave()
            ></textarea>
        }
        .into_any()
    }

    /// Why the text cannot be read.
    pub fn complaint(self) -> AnyView {
        markup("messages", move || {
            self.error.get().map(|error| html::tag("span", "error", &app().html(&error))).unwrap_or_default()
        })
    }
}
