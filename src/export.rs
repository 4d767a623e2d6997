//! Files that the page saves.

use crate::platform;
use crate::state::app;
use crate::widgets::Notice;
use jinsei_study::figure::{Canvas, Figure, Window};
use jinsei_study::report::csv::csv;
use jinsei_study::text::t;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Blob, CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement};

#[derive(Clone, Copy)]
pub enum Format {
    Svg,
    Png,
    Csv,
}

/// Pixels of a PNG to one of the figure: about 350 dpi across an A4 page.
const SHARPNESS: u32 = 3;

fn report(outcome: Result<(), JsValue>) {
    if outcome.is_err() {
        Notice::error(t("The file could not be made.", "ファイルを作成できませんでした。").into());
    }
}

pub fn save(name: &str, media_type: &str, text: &str) {
    report(platform::blob(text.as_bytes(), media_type).and_then(|blob| platform::download(name, &blob)));
}

/// The case's title, or else its kind, as a file name.
pub fn file_name(extension: &str) -> String {
    let case = app().case.now();
    let words: Vec<_> = case.title().split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let stem: String =
        if words.is_empty() { case.study().kind.to_owned() } else { words.join("-").chars().take(60).collect() };
    [&stem, ".", extension].concat()
}

/// As the page shows it, but always on white, and with its title and legend inside.
pub fn figure(figure: &Figure, format: Format, zoom: Option<Window>) {
    let (locale, toggled) = (app().locale.get(), app().toggled.get());
    let canvas = Canvas { toggled, zoom, ..Canvas::paper(figure, Canvas::EXPORT_WIDTH.into(), locale) };
    let name = |extension: &str| [figure.id, ".", extension].concat();
    match format {
        Format::Csv => save(&name("csv"), "text/csv", &csv(figure, locale, &canvas.toggled)),
        Format::Svg => save(&name("svg"), "image/svg+xml", &figure.draw(&canvas).svg),
        Format::Png => {
            let (name, svg) = (name("png"), figure.draw(&canvas).svg);
            spawn_local(async move { report(png(name, &svg).await) });
        }
    }
}

async fn png(name: String, svg: &str) -> Result<(), JsValue> {
    let image = HtmlImageElement::new()?;
    image.set_src(&["data:image/svg+xml,", &String::from(js_sys::encode_uri_component(svg))].concat());
    JsFuture::from(image.decode()).await?;
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(SHARPNESS * image.natural_width());
    canvas.set_height(SHARPNESS * image.natural_height());
    let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or("no canvas")?.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(
        &image,
        0.0,
        0.0,
        canvas.width().into(),
        canvas.height().into(),
    )?;
    let done = Closure::once_into_js(move |blob: Option<Blob>| {
        report(blob.ok_or(JsValue::NULL).and_then(|blob| platform::download(&name, &blob)))
    });
    canvas.to_blob(done.unchecked_ref())
}

pub fn case() {
    save(&file_name("json"), "application/json", &format!("{:#}\n", app().case.now().to_json()));
}

pub fn single_file() {
    let work = app().work.now().json(true).to_string();
    spawn_local(async move {
        report(platform::assets::single_file(&work).await.map(|html| save(&file_name("html"), "text/html", &html)))
    });
}
