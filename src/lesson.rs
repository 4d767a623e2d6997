//! A guided lesson, above the figures that it speaks of.

use crate::form;
use crate::reactive::Cached;
use crate::settings::not_understood;
use crate::state::app;
use crate::widgets::{Button, CLOSE, Notice, block, dynamic, flag, nothing, paragraph, when, words};
use jinsei_study::lessons::{LESSONS, Lesson, Step, Task, Trend};
use jinsei_study::text::{Message, same, t};
use leptos::prelude::*;
use std::cell::Cell;

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Place {
    lesson: usize,
    step: usize,
    guess: Option<Trend>,
    /// The ids of the figures to show.
    pub figures: &'static [&'static str],
}

impl Place {
    fn lesson(self) -> &'static Lesson {
        &LESSONS[self.lesson]
    }

    fn step(self) -> &'static Step {
        &self.lesson().steps[self.step]
    }

    fn go(self) {
        let staged = self.lesson().work(self.step(), self.guess.is_some());
        app().replace(false, &|work| {
            let units = work.units;
            work.clone_from(&staged);
            work.units = units;
        });
        app().lesson.set(Some(Self { figures: self.step().figures, ..self }));
    }
}

thread_local! {
    /// Set on starting a lesson, so that the page need not download the lessons until then.
    static CARD: Cell<fn() -> AnyView> = const { Cell::new(nothing) };
}

pub fn start(id: &str) {
    CARD.set(card);
    match LESSONS.iter().position(|lesson| lesson.id == id) {
        Some(lesson) => Place { lesson, ..Place::default() }.go(),
        None => Notice::error(not_understood("lesson", id)),
    }
}

fn place() -> Place {
    app().lesson.get().unwrap_or_default()
}

fn task(place: Place) -> AnyView {
    match &place.step().task {
        Task::Read => nothing(),
        Task::Try(paths) => form::chosen(paths.iter().map(|&path| path.to_owned()).collect()),
        Task::Predict(_) => {
            let choice = |trend: Trend| {
                let guess = Button::new(words(trend.text()), "").pressed(move || self::place().guess == Some(trend));
                guess.on_click(move || Place { guess: Some(trend), ..place }.go())
            };
            block("controls", Trend::ALL.map(choice).into())
        }
    }
}

fn verdict() -> AnyView {
    let place = place();
    let (Some(guess), Some((truth, reason))) = (place.guess, place.lesson().outcome(place.step())) else {
        return nothing();
    };
    match guess == truth {
        true => paragraph("verdict right", Message::from(t("Right.", "正解です。")).then(reason)),
        false => paragraph(
            "verdict",
            t("Not so. The answer is “{0}”.", "正解は「{0}」です。").arg(truth.text()).then(reason),
        ),
    }
}

pub fn view() -> AnyView {
    when(|| app().lesson.get().is_some(), || CARD.get()())
}

fn card() -> AnyView {
    let at = Cached::new(|| Place { guess: None, ..place() });
    let heading = dynamic(move || {
        let (lesson, step) = (at.get().lesson(), at.get().step);
        words(same("{0} · {1}/{2}").arg(lesson.title).arg(step + 1).arg(lesson.steps.len()))
    });
    let last = flag(move || at.get().step + 1 == at.get().lesson().steps.len());
    let turn = move |by: isize| Place { step: at.now().step.saturating_add_signed(by), ..at.now() }.go();
    let back = Button::new(words(t("Back", "戻る")), "").enabled(move || at.get().step > 0).on_click(move || turn(-1));
    let onward = dynamic(move || words(if last.get() { t("Finish", "終了") } else { t("Next", "次へ") }));
    let next =
        Button::new(onward, "primary").on_click(move || if last.now() { app().lesson.set(None) } else { turn(1) });
    let leave = Button::icon(CLOSE, t("Leave the lesson", "レッスンを終了")).on_click(|| app().lesson.set(None));
    view! {
        <section class="lesson-card">
            <div class="bar"><h2>{heading}</h2> {block("controls", vec![back, next, leave])}</div>
            <div aria-live="polite">
                {dynamic(move || paragraph("", at.get().lesson().text(at.get().step())))}
                {dynamic(move || { let at = at.get(); untrack(|| task(at)) })}
                {dynamic(verdict)}
            </div>
        </section>
    }
    .into_any()
}
