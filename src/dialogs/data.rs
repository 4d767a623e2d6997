//! Reads a laboratory's file or pasted cells, shows how it was understood, and lays it over the charts.

use super::{Dialog, close, files};
use crate::reactive::{Cached, Derived};
use crate::state::app;
use crate::widgets::{Button, CLOSE, Select, block, dynamic, markup, nothing, paragraph, say, when, words};
use jinsei_study::input::LONGEST_TEXT;
use jinsei_study::measured::{Chart, Dataset, MOST_SETS, Sheet};
use jinsei_study::report::html;
use jinsei_study::study::Options;
use jinsei_study::text::{Message, t};
use leptos::prelude::*;
use std::cell::RefCell;
use std::rc::Rc;
use web_sys::{ClipboardEvent, TextDecoder, TextDecoderOptions};

thread_local! {
    /// The table on offer, and its name.
    static OFFERED: RefCell<Option<(String, Rc<Sheet>)>> = const { RefCell::new(None) };
}

/// The browser knows the legacy encodings, which saves shipping their tables.
fn decode(label: &str, bytes: &[u8]) -> Option<String> {
    let options = TextDecoderOptions::new();
    options.set_fatal(true);
    TextDecoder::new_with_label_and_options(label, &options).ok()?.decode_with_u8_array(bytes).ok()
}

pub fn offer_file(name: &str, bytes: &[u8]) -> Result<(), Message> {
    Sheet::from_bytes(bytes, decode).map(|sheet| offer(name.rsplit_once('.').map_or(name, |(stem, _)| stem), sheet))
}

fn offer(name: &str, sheet: Sheet) {
    OFFERED.set(Some((name.chars().take(LONGEST_TEXT).collect(), Rc::new(sheet))));
    app().dialog.set(Some(Dialog::Data));
}

/// The charts of this study that take measurements, with their views, those of the present view first.
fn charts() -> Vec<(Chart, &'static str)> {
    let Some(solved) = app().outcome.get().solved.clone() else { return Vec::new() };
    let mut found: Vec<(Chart, &'static str)> = Vec::new();
    for view in [app().view.get()].into_iter().chain(app().study().views.iter().map(|view| view.0)) {
        for chart in solved
            .page(view, &app().options.get(), &Default::default())
            .figures
            .iter()
            .filter_map(|figure| figure.measured)
        {
            found.extend(found.iter().all(|known| known.0 != chart).then_some((chart, view)));
        }
    }
    found
}

pub fn view() -> AnyView {
    let charts = charts();
    if charts.is_empty() {
        OFFERED.take();
        let text = t(
            "This study has no chart for measurements. Choose the beam, concrete, section, creep or slab first.",
            "この解析には測定値を重ねる図がありません。先に梁、コンクリート、断面、クリープ、スラブのいずれかを選んでください。",
        );
        return block("stack", vec![paragraph("warning", text), kept()]);
    }
    match OFFERED.take() {
        Some((name, sheet)) => review(name, sheet, charts),
        None => block("stack", vec![source(), kept()]),
    }
}

fn source() -> AnyView {
    let refusal = RwSignal::new(None::<Message>);
    let take = move |text: String| {
        refusal.set(Sheet::from_text(&text).map(|sheet| offer(say(t("Measured", "測定値"))(), sheet)).err());
    };
    // Pasted cells never enter the box, which would crawl with 200,000 rows.
    let paste = move |event: ClipboardEvent| {
        event.prevent_default();
        event.clipboard_data().and_then(|data| data.get_data("text").ok()).map(take);
    };
    view! {
        {files::picker(t("Choose a CSV file…", "CSV ファイルを選ぶ…"), ".csv,.tsv,.txt,.dat,text/*")}
        <label>
            {say(t("Or paste cells from a spreadsheet here, with their headings:", "または、表計算ソフトのセルを見出しごとここに貼り付けます。"))}
            <textarea name="cells" rows="4" on:paste=paste on:change=move |event| take(event_target_value(&event))></textarea>
        </label>
        {dynamic(move || refusal.get().map_or_else(nothing, |reason| paragraph("error", reason)))}
    }
    .into_any()
}

fn change_sets(change: &dyn Fn(&mut Vec<Dataset>)) {
    let mut sets = app().case.now().measurements().to_vec();
    change(&mut sets);
    let sets: Rc<[Dataset]> = sets.into();
    app().change("", &|work| work.case = work.case.with_measurements(sets.clone()));
}

/// The sets that the case holds.
fn kept() -> AnyView {
    let row = |(index, set): (usize, &Dataset)| {
        let name = t("{0} · {1} · {2} rows", "{0} · {1} · {2} 行")
            .arg(&*set.name)
            .arg(set.chart.title())
            .arg(set.points().len());
        let remove =
            Button::icon(CLOSE, t("Remove", "削除")).on_click(move || change_sets(&|sets| drop(sets.remove(index))));
        block("chip", vec![words(name), remove])
    };
    dynamic(move || block("stack", app().case.get().measurements().iter().enumerate().map(row).collect()))
}

fn review(name: String, sheet: Rc<Sheet>, charts: Vec<(Chart, &'static str)>) -> AnyView {
    let fitting = charts.iter().position(|chart| sheet.read(chart.0, &Options::default()).points.is_ok());
    let (sheet, chosen, answers) =
        (StoredValue::new_local(sheet), RwSignal::new(fitting.unwrap_or(0)), RwSignal::new(Options::default()));
    let titles = charts.iter().map(|chart| chart.0.title().into()).collect();
    let charts = StoredValue::new(charts);
    let chart = move || charts.with_value(|charts| charts[chosen.get()]);
    let reading = Derived::new(move |_| sheet.get_value().read(chart().0, &answers.get()));

    let asked = Cached::new(move || {
        reading.get().questions.iter().map(|q| (q.key, q.label.clone(), q.choices.clone())).collect::<Vec<_>>()
    });
    let ask = move |(key, label, choices): (&'static str, Message, Vec<(String, Message)>)| {
        let (ids, names): (Vec<_>, Vec<_>) = choices.into_iter().unzip();
        let known = ids.clone();
        let answered = move || {
            let chosen = reading.get().questions.iter().find(|question| question.key == key)?.chosen.clone()?;
            known.iter().position(|id| *id == chosen)
        };
        Select { placeholder: t("Choose…", "選択してください"), ..Select::new(label, "choice", names) }
            .bind(answered, move |index| answers.update(|answers| answers.set(key, &ids[index])))
    };
    let is_full = || app().case.get().measurements().len() >= MOST_SETS;
    let add = move || {
        let (Ok(points), (chart, view)) = (&reading.now().points, untrack(chart)) else { return };
        change_sets(&|sets| sets.push(Dataset::new(name.clone(), chart, points.clone())));
        app().work.update(|work| work.set_view(view));
        close();
    };
    let questions = vec![
        Select::new(t("Chart", "図"), "choice", titles).bind(
            move || Some(chosen.get()),
            move |index| {
                answers.set(Options::default());
                chosen.set(index);
            },
        ),
        dynamic(move || block("stack", asked.get().into_iter().map(ask).collect())),
        dynamic(move || {
            reading.get().points.as_ref().err().map_or_else(nothing, |missing| paragraph("error", missing.clone()))
        }),
        when(is_full, || {
            paragraph(
                "error",
                t(
                    "A case holds at most {0} sets. Remove one first.",
                    "1 つのケースに保存できるのは {0} 組までです。先に削除してください。",
                )
                .arg(MOST_SETS),
            )
        }),
        Button::new(words(t("Add to the chart", "図に重ねる")), "primary")
            .enabled(move || reading.get().points.is_ok() && !is_full())
            .on_click(add),
        kept(),
    ];
    let understood = vec![
        markup("summary", move || app().html(&reading.get().summary)),
        markup("table", move || html::table(&reading.get().preview, app().locale.get(), false, false)),
    ];
    block("columns", vec![block("stack", questions), block("stack", understood)])
}
