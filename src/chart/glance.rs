//! On a phone the charts scroll away from the inputs, so the answer and the first chart float in while a slider moves.

use crate::reactive::Cached;
use crate::state::app;
use crate::widgets::{dynamic, markup, nothing};
use gloo::timers::callback::Timeout;
use jinsei_study::figure::Canvas;
use leptos::prelude::*;
use web_sys::{Event, HtmlInputElement};

/// As in `style/layout.css`.
const SIDE_BY_SIDE: f64 = 860.0;
const HEIGHT: f64 = 190.0;

#[derive(Clone, Copy)]
pub struct Glance {
    /// While it shows: its class, which keeps it away from the slider.
    class: RwSignal<Option<&'static str>>,
    timer: StoredValue<Option<Timeout>, LocalStorage>,
}

fn viewport() -> (f64, f64) {
    app().settings.window.get_untracked()
}

impl Glance {
    pub fn new() -> Self {
        Self { class: RwSignal::new(None), timer: StoredValue::new_local(None) }
    }

    pub fn show_for(self, event: &Event) {
        let input: HtmlInputElement = event_target(event);
        if input.type_() == "range" && viewport().0 < SIDE_BY_SIDE {
            let high = input.get_bounding_client_rect().top() < viewport().1 / 2.0;
            self.class.set(Some(if high { "glance low" } else { "glance" }));
            self.timer.set_value(Some(Timeout::new(1800, move || self.class.set(None))));
        }
    }

    pub fn view(self) -> AnyView {
        let class = Cached::new(move || self.class.get());
        let content = || {
            let (page, locale, dark) = (app().page.get(), app().locale.get(), app().settings.dark.get());
            if let Some(problem) = &app().outcome.get().problem {
                return app().html(&problem.message);
            }
            let canvas = Canvas {
                width: viewport().0 - 16.0,
                height: HEIGHT,
                locale,
                dark,
                toggled: app().toggled.get(),
                ..Canvas::default()
            };
            app().html(&page.headline)
                + &page.figures.first().map(|figure| figure.draw(&canvas).svg).unwrap_or_default()
        };
        dynamic(move || {
            class.get().map_or_else(nothing, |class| {
                view! { <div class=class aria-hidden="true">{markup("picture", content)}</div> }.into_any()
            })
        })
    }
}
