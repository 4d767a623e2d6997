//! A number: its typed field, its slider with the tested range, and standard values to pick.

use super::typed::{self, Typed};
use super::{Slot, title};
use crate::reactive::Cached;
use crate::state::app;
use crate::widgets::{Select, block, markup, nothing};
use jinsei_study::input::{Field, Number, Picker, decimal, edit, jis};
use jinsei_study::text::{Message, t};
use jinsei_study::units::rounded;
use leptos::prelude::*;
use serde_json::Value;

/// `diameter` is a sibling that follows the size of bar picked.
pub fn view(field: Field, number: Number, label: Message, slot: Slot, diameter: Option<Slot>) -> AnyView {
    let value = Cached::new(move || slot.with(Value::as_f64).or(number.default));
    let commit = move |text: &str| {
        let empty = text.trim().is_empty();
        if empty && field.required {
            return Err(t("Type a number.", "数値を入力してください。").into());
        }
        slot.set(if empty { Value::Null } else { edit::number(typed::read(text, number.unit)?) });
        Ok(())
    };
    let typed = Typed::new(Cached::new(move || typed::show(value.get(), number.unit)), Box::new(commit));
    let unit = markup("unit", move || number.unit.name(app().locale.get()).to_owned());
    let line = view! { <label class="number">{title(label.clone(), field.symbol)} {typed.line(slot.path(), Some(slot))} {unit}</label> };
    let picker = number.picker.map_or_else(nothing, |picker| pick(picker, label.clone(), value, slot, diameter));
    let tools = block("slide", vec![slider(number, label, value, slot), picker]);
    block("field", vec![line.into_any(), tools, typed.complaint(), slot.messages(false)])
}

/// A round step that gives a slider a few hundred stops, and its ends on that grid.
fn stops(number: &Number, size: f64) -> (f64, f64, f64) {
    let range = number.slider.unwrap_or(number.limits).scaled(1.0 / size);
    let rough = (range.high - range.low) / 120.0;
    let decade = 10.0_f64.powf(rough.log10().floor());
    let round = [5.0, 2.0, 1.0].into_iter().find(|multiple| multiple * decade <= rough).unwrap_or(1.0) * decade;
    let step = rounded(if number.whole { round.max(1.0) } else { round }, 6);
    (rounded((range.low / step - 1e-9).ceil() * step, 9), rounded((range.high / step + 1e-9).floor() * step, 9), step)
}

fn slider(number: Number, label: Message, value: Cached<Option<f64>>, slot: Slot) -> AnyView {
    if number.slider.is_none() {
        return nothing();
    }
    let size = move || number.unit.size(app().locale.get());
    let stops = Cached::new(move || stops(&number, size()));
    let tested = move || {
        let (low, high, _) = stops.get();
        let share = |value: f64| (100.0 * (value / size() - low) / (high - low)).clamp(0.0, 100.0) as u8;
        let path = slot.path();
        let range = app().feedback.read().tested.iter().find(|tested| tested.0 == path).map(|tested| tested.1);
        range.map(|range| format!("--from:{}%;--to:{}%", share(range.low), share(range.high))).unwrap_or_default()
    };
    let slide = move |event| {
        if let Some(shown) = decimal::read(&event_target_value(&event)) {
            app().sliding.moved();
            slot.set(edit::number(rounded(shown * untrack(size), 12)));
        }
    };
    view! {
        <input
            type="range"
            name=slot.path()
            min=move || stops.get().0
            max=move || stops.get().1
            step=move || stops.get().2
            style=tested
            class:unset=move || value.get().is_none()
            aria-label=move || label.show(app().locale.get()).plain()
            prop:value=move || value.get().map_or(stops.get().0, |value| (value / size()).max(stops.get().0))
            on:input=slide
        />
    }
    .into_any()
}

fn pick(picker: Picker, label: Message, value: Cached<Option<f64>>, slot: Slot, diameter: Option<Slot>) -> AnyView {
    let name = |text| Message::from(text).arg(label.clone());
    let sizes = |measure: fn(&jis::BarSize) -> f64| {
        jis::SIZES.iter().map(|size| (Message::of(size.name), measure(size))).collect()
    };
    let listed: Vec<(Message, f64)> = match picker {
        Picker::BarArea | Picker::Bars => sizes(|size| size.area),
        Picker::BarDiameter => sizes(|size| size.diameter),
        Picker::Grade => jis::GRADES.iter().map(|&(name, strength)| (Message::of(name), strength)).collect(),
        Picker::Values(values) => values.iter().map(|&(name, value)| (name.into(), value)).collect(),
    };
    let (names, values): (Vec<_>, Vec<_>) = listed.into_iter().unzip();
    let select = Select::new(name(t("{0}: standard value", "{0}：規格値")), "bare", names);
    if picker != Picker::Bars {
        let known = values.clone();
        let chosen =
            move || known.iter().position(|known| value.get().is_some_and(|value| (value / known - 1.0).abs() < 1e-4));
        return select.bind(chosen, move |index| slot.set(edit::number(values[index])));
    }

    // The count and size that make up the area; or the nearest count of a middling size, to start from.
    let bars = move || value.get().and_then(jis::bars_of);
    let set = move |count: Option<usize>, size: Option<&'static jis::BarSize>| {
        let now = untrack(bars);
        let size = size.or(now.map(|bars| bars.1)).unwrap_or(&jis::SIZES[4]);
        let count = count
            .or(now.map(|bars| bars.0))
            .unwrap_or((value.now().unwrap_or(0.0) / size.area).round().max(1.0) as usize);
        app().edit(&slot.pointer(), &|json| {
            edit::set(json, &slot.pointer(), edit::number(rounded(count as f64 * size.area, 9)));
            diameter.inspect(|diameter| edit::set(json, &diameter.pointer(), edit::number(size.diameter)));
        });
    };
    let counts =
        Select::new(name(t("{0}: number of bars", "{0}：本数")), "bare", (1..=20_usize).map(Message::of).collect());
    let size_index = move || jis::SIZES.iter().position(|size| bars().is_some_and(|bars| bars.1.name == size.name));
    block(
        "bars",
        vec![
            counts.bind(move || bars().map(|bars| bars.0 - 1), move |index| set(Some(index + 1), None)),
            select.bind(size_index, move |index| set(None, Some(&jis::SIZES[index]))),
        ],
    )
}
