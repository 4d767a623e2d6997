//! The integrals against a slow sum over thin strips, which knows nothing of bands or pieces.

use crate::{assert_close, cage, drawing, steel};
use jinsei_core::column::{Column, Material, Rebar, Sense};
use jinsei_core::material::models::{Model, Plain, kent_park, mander, nakatsuka};
use jinsei_core::material::{Cage, Law, Pattern};
use jinsei_core::section::{Point, Ring, Shape};
use std::f64::consts::{PI, TAU};

fn width(ring: &Ring, y: f64) -> f64 {
    match ring {
        Ring::Circle { centre, radius } => 2.0 * (radius * radius - (y - centre[1]).powi(2)).max(0.0).sqrt(),
        Ring::Polygon(points) => {
            let sides = points.iter().zip(points.iter().cycle().skip(1)).filter(|(a, b)| (a[1] > y) != (b[1] > y));
            sides
                .map(|(a, b)| (a[0] + (y - a[1]) / (b[1] - a[1]) * (b[0] - a[0])) * (b[1] - a[1]).signum())
                .sum::<f64>()
                .abs()
        }
    }
}

/// Force and moment about y = 0, by the tanh-sinh rule between the levels at which anything has a corner.
fn summed(shape: &Shape, law: &Law, middle_strain: f64, curvature: f64) -> (f64, f64) {
    let rings = || [&shape.outline].into_iter().chain(&shape.holes);
    let mut levels: Vec<f64> = law.breakpoints().iter().map(|strain| (strain - middle_strain) / curvature).collect();
    levels.retain(|&y| shape.outline.extent(1).contains(y));
    levels.extend(rings().flat_map(|ring| match ring {
        Ring::Polygon(points) => points.iter().map(|point| point[1]).collect(),
        Ring::Circle { .. } => vec![ring.extent(1).low, ring.extent(1).high],
    }));
    levels.sort_by(f64::total_cmp);
    let mut sum = (0.0, 0.0);
    for pair in levels.windows(2) {
        for t in (-96..=96).map(|i| f64::from(i) / 32.0) {
            let (half, u) = (0.5 * (pair[1] - pair[0]), 0.5 * PI * t.sinh());
            let y = pair[0] + half * (1.0 + u.tanh());
            let across = width(&shape.outline, y) - shape.holes.iter().map(|hole| width(hole, y)).sum::<f64>();
            let force =
                half * PI / 64.0 * t.cosh() / u.cosh().powi(2) * across * law.stress(middle_strain + curvature * y);
            sum = (sum.0 + force, sum.1 + force * y);
        }
    }
    sum
}

fn star(random: &mut fastrand::Rng, least: f64, most: f64) -> Ring {
    if random.bool() {
        return Ring::Circle {
            centre: [0.0, 0.1 * least * random.f64()],
            radius: least + (most - least) * random.f64(),
        };
    }
    let count = random.u32(6..12);
    let vertex = |i: u32| -> Point {
        let (radius, (sin, cos)) =
            (least + (most - least) * random.f64(), (TAU * f64::from(i) / f64::from(count)).sin_cos());
        [radius * cos, radius * sin]
    };
    Ring::Polygon((0..count).map(vertex).collect())
}

#[test]
fn every_law_is_integrated_over_every_shape_to_1e_8() {
    let mut random = fastrand::Rng::with_seed(3);
    let models: [Model; 3] = [nakatsuka::model, mander::model, kent_park::model];
    for round in 0..3000 {
        let holes = Vec::from_iter(random.bool().then(|| star(&mut random, 50.0, 150.0)));
        let shape = Shape { outline: star(&mut random, 220.0, 500.0), holes };
        let cage = random.bool().then(|| Cage { pitch: 30.0 + 300.0 * random.f64(), ..cage(Pattern::Spiral) });
        let plain = Plain::of_strength(15.0 + 100.0 * random.f64());
        let material = models
            .get(round % 4)
            .map_or(steel(345.0), |model| Material::concrete(model(&plain, cage.as_ref()).unwrap(), None));
        let law = material.law.clone();
        let mut drawing = drawing(vec![material], vec![shape.clone()], Vec::new());
        drawing.moment_about = Some([0.0; 2]);
        let column = drawing.check().unwrap();
        let edge_strain = 1e-4 * 300_f64.powf(random.f64());
        let curvature = edge_strain / (100.0 * 100_f64.powf(random.f64()));
        let sense = if random.bool() { Sense::Sagging } else { Sense::Hogging };
        let found = column.section(sense, 0.0).resultant(edge_strain, curvature);
        let expected =
            summed(&shape, &law, edge_strain - curvature * column.depth(0.0, sense), sense.sign() * curvature);
        let greatest = (0..=50).map(|i| law.stress(edge_strain * f64::from(i) / 50.0)).fold(0.0, f64::max);
        let scale = 1e-8 * expected.0.abs().max(0.05 * greatest * column.area());
        assert!((found.0 - expected.0).abs() <= scale, "round {round}: {found:?} against {expected:?}");
        assert!(
            (sense.sign() * found.1 - expected.1).abs() <= 500.0 * scale,
            "round {round}: {found:?} against {expected:?}"
        );
    }
}

#[test]
fn a_nearly_level_side_leaves_no_trace() {
    let points = vec![[0.0, 0.0], [300.0, 0.0], [310.0, 500.0], [900.0, 500.0 + 1e-9], [910.0, 600.0], [0.0, 600.0]];
    let column = drawing(vec![steel(300.0)], vec![Ring::Polygon(points).into()], Vec::new()).check().unwrap();
    assert_close(column.section(Sense::Sagging, 0.0).resultant(0.01, 0.0).0, 300.0 * (152_500.0 + 90_500.0), 1e-10);
}

fn assert_path_balances(column: &Column, sense: Sense) {
    let path = column.bend(sense, 1e6).unwrap().path;
    for state in path.states(&path.last(), 1) {
        let (force, moment) = path.section().resultant(state.edge_strain, state.curvature);
        assert_close(force, 1e6, 1e-8);
        assert!((moment - state.moment).abs() <= 1e-8 * (moment.abs() + 1e8), "{moment} against {state:?}");
    }
}

/// A path takes the bands of such an outline in blocks, and `resultant` takes them one by one.
#[test]
fn a_path_on_thousands_of_vertices_balances_band_by_band() {
    let vertex = |i: u32| {
        let angle = TAU * (f64::from(i) + 0.13) / 2000.0;
        [angle.cos(), angle.sin()].map(|along| along * (300.0 + 40.0 * (3.0 * angle).sin()))
    };
    let models: [Model; 2] = [kent_park::model, mander::model];
    let concretes = models.map(|model| Material::concrete(model(&Plain::of_strength(30.0), None).unwrap(), None));
    for material in concretes.into_iter().chain([steel(345.0)]) {
        let outline = Ring::Polygon((0..2000).map(vertex).collect());
        let column = drawing(vec![material], vec![outline.into()], Vec::new()).check().unwrap();
        assert_path_balances(&column, Sense::Hogging);
    }
}

/// A path takes many layers of bars together, and `resultant` takes them one by one.
#[test]
fn a_path_on_many_layers_of_bars_balances_bar_by_bar() {
    let mut random = fastrand::Rng::with_seed(5);
    let models: [Model; 3] = [nakatsuka::model, mander::model, kent_park::model];
    for round in 0..60 {
        let concrete = models[round % 3](&Plain::of_strength(30.0), Some(&cage(Pattern::Spiral))).unwrap();
        let materials = vec![Material::concrete(concrete, None), steel(345.0), steel(1500.0)];
        let bars = (0..random.usize(20..120)).map(|index| {
            let (material, prestrain) = [(1, 0.0), (2, 0.0), (2, 0.004)][index % 3];
            Rebar { material, at: [0.0, 900.0 * random.f64() - 450.0], area: 1.0 + 100.0 * random.f64(), prestrain }
        });
        let mut drawing = drawing(materials, vec![Ring::rectangle(500.0, -500.0, 500.0).into()], bars.collect());
        drawing.bars_displace = round % 4 > 0;
        let sense = if random.bool() { Sense::Sagging } else { Sense::Hogging };
        assert_path_balances(&drawing.check().unwrap(), sense);
    }
}

/// Between the ends of a band of one width, whole pieces are taken from running sums.
#[test]
fn a_long_table_is_integrated_over_a_rectangle_to_1e_10() {
    let mut random = fastrand::Rng::with_seed(4);
    for round in 0..300 {
        let points = random.i32(2..30);
        let strains = Vec::from_iter((-points..=points).map(|i| (f64::from(i) / f64::from(points)).powi(3)));
        let stresses = Vec::from_iter(
            strains.iter().map(|&strain| (1e3 * strain).clamp(-1.0, 1.0) * (20.0 + 20.0 * random.f64())),
        );
        let (material, shape) = (crate::table(&strains, &stresses), Shape::from(Ring::rectangle(300.0, -250.0, 250.0)));
        let (strain, curvature) = ((2.0 * random.f64() - 1.0).powi(3), 1e-7 * 1e5_f64.powf(random.f64()));
        let expected = summed(&shape, &material.law, strain, curvature);
        let section = drawing(vec![material], vec![shape], Vec::new()).check().unwrap().section(Sense::Sagging, 0.0);
        let (found, scale) = (section.resultant(strain + 250.0 * curvature, curvature), 1e-10 * 30.0 * 150_000.0);
        assert!(
            (found.0 - expected.0).abs() <= scale && (found.1 - expected.1).abs() <= 250.0 * scale,
            "round {round}"
        );
    }
}
