//! The link, the iframe's code and a QR code, beside a live preview.

use super::{PRESENTING, THEMES, UNITS};
use crate::reactive::Cached;
use crate::state::app;
use crate::widgets::{Button, Select, block, checkbox, dynamic, flag, fold, markup, nothing, paragraph, say, words};
use crate::{form, platform};
use jinsei_study::input::{self, Field, Kind};
use jinsei_study::text::{Message, Text, escape, same, t};
use leptos::html::Iframe;
use leptos::prelude::*;
use qrcodegen::{QrCode, QrCodeEcc};
use serde_json::Value;
use std::sync::Arc;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};

const LANGUAGES: [(&str, Text); 2] = [("en", same("English")), ("ja", same("日本語"))];

/// The paths of the inputs that have sliders.
fn sliders(fields: &[Field], group: &Value, parent: &str, found: &mut Vec<String>) {
    for field in fields.iter().filter(|field| field.applies(fields, group)) {
        let (path, value) = (input::join(parent, field.key), &group[field.key]);
        match field.kind {
            Kind::Number(number) if number.slider.is_some() && (value.is_number() || number.default.is_some()) => {
                found.push(path)
            }
            Kind::Group(inner) if value.is_object() => sliders(inner, value, &path, found),
            Kind::List(&Field { kind: Kind::Group(inner), .. }, _) => {
                let items = value.as_array().into_iter().flatten().take(4).enumerate();
                items.for_each(|(index, item)| sliders(inner, item, &input::join_index(&path, index), found));
            }
            _ => {}
        }
    }
}

fn qr_code(link: &str) -> String {
    let Ok(code) = QrCode::encode_binary(link.as_bytes(), QrCodeEcc::Low) else {
        return app()
            .html(&t("This link is too long for a QR code.", "リンクが長すぎて QR コードにできません。").into());
    };
    let cells =
        (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y))).filter(|&(x, y)| code.get_module(x, y));
    let path: String = cells.map(|(x, y)| format!("M{} {}h1v1h-1z", x + 4, y + 4)).collect();
    let (side, name) = (code.size() + 8, say(t("QR code of the link", "リンクの QR コード"))());
    format!(
        "<svg viewBox=\"0 0 {side} {side}\" role=\"img\" aria-label=\"{name}\" shape-rendering=\"crispEdges\">\
         <path fill=\"#fff\" d=\"M0 0h{side}v{side}H0z\"/><path fill=\"#000\" d=\"{path}\"/></svg>"
    )
}

fn copyable(label: Text, name: &'static str, text: Cached<String>) -> AnyView {
    let copied = RwSignal::new(String::new());
    let copy = move || {
        let clipboard = platform::property(&window().navigator(), "clipboard");
        let text = text.now();
        if clipboard.is_object() {
            let written = JsFuture::from(clipboard.unchecked_into::<web_sys::Clipboard>().write_text(&text));
            spawn_local(async move { drop(written.await.map(|_| copied.try_set(text))) });
        } else if let Ok(Some(area)) = document().query_selector(&["textarea[name=", name, "]"].concat()) {
            // Without HTTPS there is no clipboard to write to, so the text is left selected.
            area.unchecked_into::<web_sys::HtmlTextAreaElement>().select();
        }
    };
    let state = dynamic(move || {
        words(if copied.get() == text.get() { t("Copied", "コピー済み") } else { t("Copy", "コピー") })
    });
    view! {
        <div class="copyable">
            <label>{say(label)} <textarea name=name readonly rows="2" prop:value=move || text.get()></textarea></label>
            {Button::new(state, "").on_click(copy)}
        </div>
    }
    .into_any()
}

/// Check boxes that put names into a list and take them out.
fn choose_several(items: Vec<(String, Message)>, chosen: RwSignal<Vec<String>>) -> AnyView {
    let one = |(name, label): (String, Message)| {
        let toggled = name.clone();
        let toggle = move |on: bool| {
            chosen.update(|chosen| {
                chosen.retain(|other| *other != toggled);
                chosen.extend(on.then(|| toggled.clone()));
            });
        };
        checkbox(label, flag(move || chosen.with(|chosen| chosen.contains(&name))), Box::new(toggle))
    };
    block("checks", items.into_iter().map(one).collect())
}

pub fn view() -> AnyView {
    let (case, page, locale) = (app().case.now(), app().page.now(), app().locale.get());
    let fragment = StoredValue::new(app().work.with(|work| work.link()));
    let drawing = app().drawing.now();
    let figures: Vec<_> =
        page.figures.iter().chain(drawing.iter()).map(|figure| (figure.id.to_owned(), figure.title.clone())).collect();
    let mut paths = Vec::new();
    sliders(app().fields(), case.fields(), "", &mut paths);
    let shown = RwSignal::new(figures.iter().take(1).map(|figure| figure.0.clone()).collect::<Vec<_>>());
    let slid = RwSignal::new(paths.iter().take(1).cloned().collect::<Vec<_>>());
    let paths: Vec<_> =
        paths.into_iter().filter_map(|path| form::full_label(&path).map(|label| (path, label))).collect();
    let [language, units, theme] = [locale.language as usize, locale.units as usize, 1].map(RwSignal::new);
    let presenting = RwSignal::new(false);

    let link = Cached::new(move || {
        format!("{}?lang={}#{}", platform::base_address(), LANGUAGES[language.get()].0, fragment.get_value())
    });
    let source = Cached::new(move || {
        let parameters = [
            ("figure", shown.get().join(",")),
            ("sliders", slid.get().join(",")),
            ("lang", LANGUAGES[language.get()].0.to_owned()),
            ("units", UNITS[units.get()].0.to_owned()),
            ("theme", THEMES[theme.get()].0.to_owned()),
            ("present", if presenting.get() { "1" } else { "" }.to_owned()),
        ];
        let query: String = parameters
            .iter()
            .filter(|pair| !pair.1.is_empty())
            .flat_map(|(key, value)| ["&", key, "=", value])
            .collect();
        [&platform::base_address(), "?embed=1", &query, "#", &fragment.get_value()].concat()
    });
    let (preview, height) = (NodeRef::<Iframe>::new(), RwSignal::new(620.0));
    let listener = window_event_listener(leptos::ev::message, move |event| {
        if let Some(reported) = platform::property(&event.data(), "height").as_f64().filter(|_| {
            event.source().map(Into::into)
                == preview.get_untracked().and_then(|frame| frame.content_window()).map(wasm_bindgen::JsValue::from)
        }) {
            height.set(reported);
        }
    });
    on_cleanup(move || listener.remove());
    let title = StoredValue::new(if case.title().is_empty() {
        case.study().title.show(locale).plain()
    } else {
        case.title().to_owned()
    });
    let code = Cached::new(move || {
        let (source, title, height) = (escape(&source.get()), escape(&title.get_value()), height.get());
        format!(
            "<iframe src=\"{source}\" title=\"{title}\" width=\"100%\" height=\"{height}\" style=\"border:0;max-width:720px\" loading=\"lazy\"></iframe>"
        )
    });

    let select = |label, choices: &[(&str, Text)], chosen: RwSignal<usize>| {
        Select::of(Message::from(label), "choice", choices)
            .bind(move || Some(chosen.get()), move |index| chosen.set(index))
    };
    let caveat = |holds: bool, text: Text| if holds { paragraph("warning", text) } else { nothing() };
    let choices = vec![
        copyable(t("Link to the whole page", "ページ全体へのリンク"), "link", link),
        copyable(t("Code to embed", "埋め込みコード"), "code", code),
        caveat(
            !app().work.with(|work| work.fits_in_link()),
            t(
                "The measurements are too long for a link, and are left out. A saved file keeps them.",
                "測定値が大きいため、リンクには含まれません。ファイルに保存すれば残ります。",
            ),
        ),
        caveat(
            !platform::base_address().starts_with("http"),
            t(
                "These links point to a file on this computer. For a class, put the file on a web site first.",
                "このリンクはこの端末上のファイルを指します。授業で使うには、先にファイルをウェブサイトに置いてください。",
            ),
        ),
        choose_several(figures, shown),
        fold("item", words(t("Sliders", "スライダー")), None, Arc::new(move || choose_several(paths.clone(), slid))),
        select(t("Language", "言語"), &LANGUAGES, language),
        select(t("Units", "単位系"), &UNITS, units),
        select(t("Theme", "配色"), &THEMES, theme),
        checkbox(PRESENTING.into(), flag(move || presenting.get()), Box::new(move |on| presenting.set(on))),
        markup("qr", move || qr_code(&link.get())),
    ];
    view! {
        <div class="columns">
            {block("stack", choices)}
            <iframe title=say(t("Preview", "プレビュー")) node_ref=preview src=move || source.get() height=move || height.get().to_string()></iframe>
        </div>
    }
    .into_any()
}
