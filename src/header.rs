//! The bar across the top: which study and example, undo, and the dialogs.

use crate::dialogs::Dialog;
use crate::parts;
use crate::platform::{self, storage};
use crate::reactive::{Cached, Derived, Same};
use crate::settings::preference_key;
use crate::state::app;
use crate::widgets::{Button, Notice, Select, block, button, dynamic, words};
use jinsei_study::text::{Language, same, t};
use jinsei_study::{Case, STUDIES};
use leptos::prelude::*;
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;

fn open_example(case: Case) {
    app().lesson.set(None);
    app().replace(true, &|work| work.open(case.clone()));
}

/// Remembers a choice of the reader's, over any parameter in the address.
pub fn prefer(key: &str, code: &str) {
    storage::set(&preference_key(key), code);
    platform::drop_parameter(key);
}

fn studies() -> AnyView {
    // Coming back to a study finds its case as it was left.
    let left = Rc::new(RefCell::new(Vec::<Case>::new()));
    // A study may take a while to download, and only the last one picked is opened.
    let picked = Rc::new(Cell::new(0));
    let pick = move |index: usize| {
        let (study, left, picked) = (STUDIES[index], left.clone(), picked.clone());
        picked.set(index);
        spawn_local(async move {
            let first = parts::example(study, "", None).await;
            if picked.get() != index {
                return;
            }
            let (mut left, present) = (left.borrow_mut(), Case::clone(&app().case.now()));
            let earlier = left.iter().find(|case| case.study().kind == study.kind).cloned();
            left.retain(|case| case.study().kind != present.study().kind);
            left.push(present);
            earlier.map_or(first, Ok).map_or_else(Notice::error, open_example);
        });
    };
    Select::new(t("Study", "解析の種類"), "bare study", STUDIES.iter().map(|study| study.title.into()).collect())
        .bind(|| STUDIES.iter().position(|study| study.kind == app().kind.get()), pick)
}

fn examples() -> AnyView {
    let listed = Cached::steady(|| Same(app().method().map_or(&[][..], |method| method.examples)));
    dynamic(move || {
        let (examples, study) = (listed.get().0, app().case.now().study());
        let cases =
            Derived::new(move |_| examples.iter().map(|example| Case::example(study, example)).collect::<Vec<_>>());
        let titles = examples.iter().map(|example| example.title.into()).collect();
        Select {
            placeholder: t("Examples…", "例題を選ぶ…"),
            ..Select::new(t("Example", "例題"), "bare example", titles)
        }
        .bind(
            move || cases.get().iter().position(|case| case.fields() == app().case.get().fields()),
            move |index| open_example(cases.now()[index].clone()),
        )
    })
}

pub fn view() -> AnyView {
    let step = |path, name, back| {
        Button::icon(path, name).enabled(move || app().can_step(back)).on_click(move || app().step(back))
    };
    let opens = |label, dialog| button(label, "quiet", move || app().dialog.set(Some(dialog)));
    let switch_language = || {
        let other = Language::ALL[1 - app().settings.language.get_untracked() as usize];
        app().settings.language.set(other);
        prefer("lang", other.code());
    };
    let other_language = dynamic(|| words(same(["日本語", "English"][app().settings.language.get() as usize])));
    let tools = vec![
        step("M7 4L3 8l4 4M3 8h9a4.5 4.5 0 010 9H8", t("Undo", "元に戻す"), true),
        step("M13 4l4 4-4 4M17 8H8a4.5 4.5 0 000 9h4", t("Redo", "やり直す"), false),
        opens(t("Lessons", "レッスン"), Dialog::Lessons),
        opens(t("File", "ファイル"), Dialog::Files),
        opens(t("Embed", "埋め込み"), Dialog::Embed),
        opens(t("Display", "表示"), Dialog::Display),
        Button::new(other_language, "quiet").on_click(switch_language),
    ];
    view! {
        <header>
            <h1>"Jinsei" <span lang="ja">"靱性"</span></h1>
            {block("pickers", vec![studies(), examples()])}
            {block("tools", tools)}
        </header>
    }
    .into_any()
}
