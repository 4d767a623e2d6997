//! The URL's parameters, and the reader's preferences.

use crate::platform::storage;
use crate::reactive::{Cached, effect};
use gloo::events::EventListener;
use jinsei_study::text::{Language, Message, t};
use jinsei_study::units::System;
use leptos::prelude::*;
use wasm_bindgen::JsValue;
use web_sys::UrlSearchParams;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Theme {
    Auto,
    Light,
    Dark,
}

impl Theme {
    pub const ALL: [Self; 3] = [Self::Auto, Self::Light, Self::Dark];

    pub fn code(self) -> &'static str {
        ["auto", "light", "dark"][self as usize]
    }
}

pub struct Parameters {
    pub embed: bool,
    pub figures: Vec<String>,
    pub sliders: Vec<String>,
    pub example: Option<String>,
    pub view: Option<String>,
    pub lesson: Option<String>,
    pub units: Option<System>,
    pub language: Language,
    pub theme: Theme,
    pub presenting: bool,
    /// One for each value that was not understood.
    pub complaints: Vec<Message>,
}

#[derive(Clone, Copy)]
pub struct Settings {
    pub language: RwSignal<Language>,
    pub theme: RwSignal<Theme>,
    /// Big type and thick lines.
    pub presenting: RwSignal<bool>,
    pub dark: Cached<bool>,
    /// The window's width and height, kept here because asking for them can force a layout.
    pub window: RwSignal<(f64, f64)>,
}

pub fn not_understood(key: &str, value: &str) -> Message {
    t(
        "The link's “{0}={1}” is not understood, and was left out.",
        "リンクの「{0}={1}」は解釈できないため、無視しました。",
    )
    .arg(key)
    .arg(value)
}

pub fn preference_key(key: &str) -> String {
    ["jinsei.", key].concat()
}

impl Parameters {
    /// The URL wins over stored preferences, and those over the browser's own.
    pub fn read() -> Self {
        let query = UrlSearchParams::new_with_str(&window().location().search().unwrap_or_default()).ok();
        let get = |key: &str| query.as_ref().and_then(|query| query.get(key)).filter(|value| !value.is_empty());
        let list = |key: &str| {
            get(key).map_or(Vec::new(), |list| list.split(',').take(20).map(|item| item.trim().to_owned()).collect())
        };
        let mut complaints = Vec::new();
        let mut choose = |key: &str, codes: &[&str], stored: bool| {
            let position = |value: &str| codes.iter().position(|code| code.eq_ignore_ascii_case(value));
            let given = get(key).and_then(|value| {
                position(&value).or_else(|| {
                    complaints.push(not_understood(key, &value));
                    None
                })
            });
            given.or_else(|| position(&storage::get(&preference_key(key)).filter(|_| stored)?))
        };
        let embed = choose("embed", &["0", "1"], false) == Some(1);
        let presenting = choose("present", &["0", "1"], false) == Some(1);
        let units = choose("units", &System::ALL.map(System::code), false).map(|index| System::ALL[index]);
        let theme = Theme::ALL[choose("theme", &Theme::ALL.map(Theme::code), !embed).unwrap_or(0)];
        let japanese = window().navigator().language().is_some_and(|language| language.starts_with("ja"));
        let language =
            Language::ALL[choose("lang", &Language::ALL.map(Language::code), !embed).unwrap_or(japanese.into())];

        let (figures, sliders, example, view, lesson) =
            (list("figure"), list("sliders"), get("example"), get("view"), get("lesson"));
        Self { embed, figures, sliders, example, view, lesson, units, language, theme, presenting, complaints }
    }
}

impl Settings {
    /// Also keeps the root element's attributes, which the styles read, in step.
    pub fn new(parameters: &Parameters) -> Self {
        let (theme, embed) = (RwSignal::new(parameters.theme), parameters.embed);
        let prefers_dark = RwSignal::new(false);
        if let Ok(Some(query)) = window().match_media("(prefers-color-scheme: dark)") {
            prefers_dark.set(query.matches());
            EventListener::new(&query.clone(), "change", move |_| prefers_dark.set(query.matches())).forget();
        }
        let dark =
            Cached::new(move || theme.get() == Theme::Dark || (theme.get() == Theme::Auto && prefers_dark.get()));
        let measure = || {
            let length =
                |length: Result<JsValue, JsValue>| length.ok().and_then(|length| length.as_f64()).unwrap_or(900.0);
            (length(window().inner_width()), length(window().inner_height()))
        };
        let size = RwSignal::new(measure());
        EventListener::new(&window(), "resize", move |_| size.set(measure())).forget();
        let settings = Self {
            window: size,
            language: RwSignal::new(parameters.language),
            theme,
            presenting: RwSignal::new(parameters.presenting),
            dark,
        };
        effect(move || {
            let root = gloo::utils::document_element();
            let _ = root.set_attribute("lang", settings.language.get().code());
            let _ = root.set_attribute("data-theme", if dark.get() { "dark" } else { "light" });
            let _ = root.toggle_attribute_with_force("data-presenting", settings.presenting.get());
            let _ = root.toggle_attribute_with_force("data-embed", embed);
        });
        settings
    }
}
