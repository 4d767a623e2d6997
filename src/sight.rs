//! While a slider moves, only what is on screen follows it. The rest catches up as soon as it rests.

use crate::platform;
use crate::reactive::{Cached, Derived, effect};
use crate::state::app;
use gloo::timers::callback::Timeout;
use js_sys::Array;
use leptos::html::Div;
use leptos::prelude::*;

/// In milliseconds.
const REST: u32 = 90;

/// True from a slider's move until it has rested.
#[derive(Clone, Copy)]
pub struct Sliding {
    now: RwSignal<bool>,
    timer: StoredValue<Option<Timeout>, LocalStorage>,
}

impl Sliding {
    pub fn new() -> Self {
        Self { now: RwSignal::new(false), timer: StoredValue::new_local(None) }
    }

    pub fn moved(self) {
        self.now.maybe_update(|now| !std::mem::replace(now, true));
        self.timer.set_value(Some(Timeout::new(REST, move || self.now.set(false))));
    }
}

/// Whether an element is off screen while a slider moves.
pub fn may_wait(node: NodeRef<Div>) -> Cached<bool> {
    let in_sight = RwSignal::new(true);
    effect(move || {
        let seen = move |entries: Array| {
            in_sight.try_set(platform::property(&entries.at(-1), "isIntersecting").is_truthy());
        };
        node.get().inspect(|element| platform::observe(element, platform::SIGHT, Box::new(seen)));
    });
    crate::widgets::flag(move || !in_sight.get() && app().sliding.now.get())
}

/// Markup that keeps its last value while it may wait.
pub fn patient(waits: Cached<bool>, html: Box<dyn Fn() -> String>) -> Derived<String> {
    Derived::new(move |last: Option<&String>| match (waits.get(), last) {
        (true, Some(last)) => last.clone(),
        _ => html(),
    })
}
