//! What the axial force does: the N–M curve, and the limits against axial load.

use super::solved::{Events, Member, ending_title};
use super::{bending_view, facts};
use crate::figure::{Axis, Band, Color, Figure, GAP, Marker, Point, Rule, Series, modes};
use crate::report::{Cell, Control, Fact, Page, Row, Table};
use crate::study::Context;
use crate::text::{Message, Text, same, t};
use crate::units::{FORCE, MOMENT, PLAIN};
use jinsei_core::Range;
use jinsei_core::column::{AxialPoint, Bending, Ending};
use jinsei_core::section::{Mode, State};

const AXIAL_FORCE: Text = t("Axial force N, compression positive", "軸力 N（圧縮が正）");

pub(super) fn interaction(member: &Member, events: &Events, context: &Context) -> Page {
    let (curve, capacity) = (member.interaction(), member.column.axial_range());
    let caption = t(
        "Each point is the greatest moment on the moment–curvature curve for that axial force, up to its first limit. No strength is reduced. Click to load an axial force.",
        "各点は、その軸力でのモーメント−曲率関係の、最初の終局限界点までの最大モーメントです。強度の低減はしていません。クリックするとその軸力を読み込みます。",
    );
    let axes = (
        Axis::new(t("Moment M, sagging positive", "曲げモーメント M（正曲げが正）"), MOMENT),
        Axis::new(AXIAL_FORCE, FORCE),
    );
    let mut figure = Figure::chart("interaction", t("Axial force and moment", "N–M 相関曲線"), axes.0, axes.1)
        .full()
        .aspect(0.56)
        .caption(caption);
    figure.clickable = true;
    let closed: Vec<Point> =
        curve.sagging.iter().chain(curve.hogging.iter().rev()).map(|&(force, moment)| (moment, force)).collect();
    figure.add(
        Series::line(t("Capacity", "耐力"), Color::Series(0), closed).width(2.4).filled(Color::Series(0), 0.07).main(),
    );
    let (force, peak) = (member.axial_force, member.place(&events.bending.peak).1);
    figure.rules.push(Rule::horizontal(force, Color::Muted, same("N = {0}").arg(FORCE.of(force))));
    let here = Series::line(t("This axial force", "この軸力での耐力"), Color::Ink, vec![(peak, force)]);
    figure.add(here.dots(Marker::Dot).label(Message::of(MOMENT.of(peak))));

    let checked =
        Vec::from_iter(member.loads.iter().map(|&(force, moment)| (force, moment, member.moment_range(force))));
    let inside = |&(_, moment, range): &(f64, f64, Option<Range>)| range.is_some_and(|range| range.contains(moment));
    for (index, load) in checked.iter().enumerate() {
        let (name, color, marker) = match inside(load) {
            true => (t("Load inside", "耐力以内の断面力"), Color::Series(3), Marker::Ring),
            false => (t("Load outside", "耐力を超える断面力"), Color::Tension, Marker::Cross),
        };
        figure.add(Series::line(name, color, vec![(load.1, load.0)]).dots(marker).label(Message::of(index + 1)));
    }
    if context.options.cursor().is_some() {
        figure.add(Series::cursor_at((member.place(&events.cursor_state(context)).1, force)));
    }

    let mut page = member.answer(events);
    (page.mode, page.figures) = (None, vec![figure]);
    page.headline = t("Under {0} the greatest moment is {1}.", "軸力 {0} での最大モーメントは {1} です。")
        .arg(FORCE.of(force))
        .arg(MOMENT.of(peak));
    if !checked.is_empty() {
        let verdict = match checked.iter().filter(|load| !inside(load)).count() {
            0 => t("Every load point lies inside the curve.", "作用断面力はすべて曲線の内側にあります。").into(),
            outside => t(
                "Load points outside the curve: {0} of {1}.",
                "作用断面力 {1} 点のうち {0} 点が曲線の外側にあります。",
            )
            .arg(outside)
            .arg(checked.len()),
        };
        page.headline = page.headline.then(verdict);
        page.tables.push(loads_table(&checked));
    }
    let source = t(
        "The greatest force at any uniform strain up to the first limit.",
        "最初の終局限界点までの一様ひずみ状態での最大軸力。",
    );
    page.facts = vec![
        Fact::new(t("Squash load", "中心圧縮耐力"), "N_{max}", FORCE.of(capacity.high).digits(4), source),
        Fact::new(t("Tensile capacity", "中心引張耐力"), "N_{min}", FORCE.of(capacity.low).digits(4), source),
        facts::peak(member, events),
    ];
    page.facts.extend(facts::axial_ratio(member));
    page
}

fn loads_table(checked: &[(f64, f64, Option<Range>)]) -> Table {
    let row = |(index, &(force, moment, range)): (usize, &(f64, f64, Option<Range>))| {
        let capacity = range.map(|range| if moment < 0.0 { range.low } else { range.high });
        // Near the ends of an unsymmetrical curve, even no moment lies outside it, and a ratio means nothing.
        let ratio = capacity
            .filter(|_| range.is_some_and(|range| range.low < 0.0 && range.high > 0.0))
            .map(|capacity| moment / capacity);
        let inside = range.is_some_and(|range| range.contains(moment));
        let verdict = Cell::text(if inside { t("Inside", "内側") } else { t("Outside", "外側") });
        let cells = vec![
            Cell::text(Message::of(index + 1)),
            Cell::Number(force),
            Cell::Number(moment),
            Cell::optional(capacity),
            Cell::optional(ratio),
            verdict,
        ];
        Row { cells, strong: !inside, action: None }
    };
    let columns = [
        (t("Load", "断面力"), PLAIN),
        (same("N"), FORCE),
        (same("M"), MOMENT),
        (same("M_{max}"), MOMENT),
        (same("M/M_{max}"), PLAIN),
        (t("Verdict", "判定"), PLAIN),
    ];
    Table {
        id: "loads",
        title: t("Load points, each at its own axial force", "作用断面力（それぞれの軸力での照査）").into(),
        columns: columns.map(|(title, unit)| (title.into(), unit)).into(),
        rows: checked.iter().enumerate().map(row).collect(),
    }
}

const SCALES: &[(&str, Text)] = &[("linear", t("Linear", "線形")), ("log", t("Log", "対数"))];

fn color(ending: Ending) -> Color {
    if let Ending::Limit(mode) = ending { Color::Mode(mode) } else { Color::Muted }
}

pub(super) fn limits(member: &Member, events: &Events, context: &Context) -> Page {
    let (sweep, range) = (member.sweep(), member.sweep_range());
    let (control, scale) = Control::choice("scale", t("Scale", "目盛"), SCALES, context.options);
    let caption = t(
        "The first limit reached governs, and is drawn bold. Click to load that axial force.",
        "最初に達する限界点（太線）が破壊モードを決めます。クリックするとその軸力を読み込みます。",
    );
    let governing = sweep.iter().map(|point| member.rotation(&point.ultimate));
    let y = Axis::new(t("Curvature φ·D", "曲率 φ·D"), PLAIN);
    let y = if scale == "log" { y.logarithmic() } else { y.up_to(1.35 * governing.fold(1e-3, f64::max)) };
    let x = Axis { low: Some(range.low), ..Axis::new(AXIAL_FORCE, FORCE) }.up_to(range.high.max(range.low + 1.0));
    let mut figure =
        Figure::chart("limits", t("Ultimate limit points against the axial force", "終局限界点と軸力の関係"), x, y)
            .full()
            .caption(caption);
    (figure.clickable, figure.controls) = (true, vec![control]);

    let curve = |points: &[AxialPoint], pick: &dyn Fn(&AxialPoint) -> Option<State>| -> Vec<Point> {
        points
            .iter()
            .map(|point| pick(point).map_or(GAP, |state| (point.axial_force, member.rotation(&state))))
            .collect()
    };
    let first_yield =
        curve(sweep, &|point| point.limits.first_yield.filter(|first| first.curvature <= point.ultimate.curvature));
    figure.add(Series::line(t("First yield", "降伏"), Color::Muted, first_yield).thin().labelled());
    for mode in Mode::ALL.into_iter().filter(|&mode| sweep.iter().any(|point| point.limits.get(mode).is_some())) {
        let line = modes::line(mode, curve(sweep, &|point| point.limits.get(mode)));
        figure.add(line.faint().dash(modes::dash(mode)).label(modes::symbol(mode)));
    }
    let mut from = range.low;
    for run in sweep.chunk_by(|a, b| a.ending == b.ending) {
        let (ending, to) = (run[0].ending, run[run.len() - 1].axial_force);
        figure.bands.push(Band { from, to, color: color(ending), label: ending_title(ending).into() });
        figure.add(
            Series::line(ending_title(ending), color(ending), curve(run, &|point| Some(point.ultimate))).bold().main(),
        );
        from = to;
    }

    let (force, Bending { limits, ending, ultimate, .. }) = (member.axial_force, &events.bending);
    figure.rules.push(
        Rule::vertical(force, Color::Ink, t("This section, N = {0}", "この断面 N = {0}").arg(FORCE.of(force))).solid(),
    );
    for (mode, state) in limits.reached().filter(|limit| *ending != Ending::Limit(limit.0)) {
        figure.add(modes::point(mode, (force, member.rotation(&state))).label(Message::default()).unframed());
    }
    let marker = if let Ending::Limit(mode) = ending { modes::marker(*mode) } else { Marker::Ring };
    let here = Series::line(ending_title(*ending), color(*ending), vec![(force, member.rotation(ultimate))]);
    figure.add(here.dots(marker).label(Message::of(PLAIN.of(member.rotation(ultimate)))).main());
    if context.options.cursor().is_some() {
        figure.add(Series::cursor_at((force, member.rotation(&events.cursor_state(context)))));
    }

    let mut page = member.answer(events);
    page.figures.push(figure);
    page.tables.push(bending_view::points_table(member, events));
    page.facts = facts::of_bending(member, events);
    page
}
