use crate::{assert_close, edited, example, run, warns};
use jinsei_study::Case;
use jinsei_study::section::specimens::ENCASED;
use jinsei_study::tied_column::specimens::TIED;
use serde_json::json;

#[test]
fn the_encased_specimens_match_the_papers_analysis() {
    for specimen in &ENCASED {
        let (ours, printed) = (specimen.predicted().unwrap(), specimen.printed());
        // To one unit of the last printed digit of φ·D.
        assert!((ours.curvature - printed.curvature).abs() * 210.0 < 1e-4, "{}", specimen.label);
        assert_close(&json!(ours.moment), printed.moment, 0.05);
    }
}

/// In tf·m, from a separate fibre analysis of the paper's idealised section.
#[test]
fn the_encased_specimens_match_a_fibre_analysis() {
    for (specimen, moment) in ENCASED.iter().zip([6.64, 7.58, 7.36, 5.56]) {
        assert_close(&json!(specimen.predicted().unwrap().moment / 9.80665e6), moment, 0.002);
    }
}

/// By strips of 0.1 mm, in kgf and cm, with the web running between the flanges' centre lines.
#[test]
fn the_unloaded_specimen_matches_a_sum_over_strips() {
    let ours = ENCASED[0].predicted().unwrap();
    let strain = |y: f64| 0.004 - 10.0 * ours.curvature * (10.5 - y);
    let steel = |y: f64, strength: f64| (2.1e6 * strain(y)).clamp(-strength, strength);
    let strips = (0..2100).map(|i| 0.01 * (f64::from(i) + 0.5) - 10.5).map(|y| {
        let concrete = 21.0 * 215.0 * (1.0 - (1.0 - (strain(y) / 0.002).clamp(0.0, 1.0)).powi(2));
        let web = if y.abs() < 7.05 { 0.6 * steel(y, 3081.0) } else { 0.0 };
        let flange = if (6.6..7.5).contains(&y.abs()) { 10.0 * steel(y, 3046.0) } else { 0.0 };
        (y, 0.01 * (concrete + web + flange))
    });
    let forces = strips.chain([-7.5, 7.5].map(|y| (y, 2.0 * 0.7133 * steel(y, 3676.0))));
    let (axial, moment) = forces.fold((0.0, 0.0), |sum, (y, force)| (sum.0 + force, sum.1 + force * y));
    assert!(axial.abs() < 5.0, "{axial}");
    assert_close(&json!(ours.moment), 98.0665 * moment, 1e-4);
}

#[test]
fn each_encased_example_carries_its_measured_points() {
    for specimen in &ENCASED {
        let case = Case::example_by_id(&specimen.label.to_lowercase()).unwrap();
        let (curvature, moment) = case.measurements()[0].points()[0];
        assert_close(&json!(moment / curvature), specimen.measured().moment / specimen.measured().curvature, 1e-4);
    }
}

#[test]
fn the_tied_columns_lie_as_near_the_fit_as_the_paper_has_them() {
    let mut sum = 0.0;
    for specimen in &TIED {
        let result = Case::parse(&specimen.case()).unwrap().run().unwrap();
        assert_eq!((result["capacity"].as_f64(), &result["warnings"]), (Some(specimen.predicted()), &json!([])));
        assert_close(&result["code_capacity"], 0.97 * specimen.series.printed_code_capacity, 0.005);
        sum +=
            specimen.measured / (result["confinement_ratio"].as_f64().unwrap() * specimen.series.printed_code_capacity);
    }
    assert_close(&json!(sum / 12.0), 1.0, 0.01);
}

#[test]
fn ties_outside_the_tests_are_warned_of() {
    for (spacing, warned) in [(99.0, true), (100.0, false), (333.0, false), (340.0, true)] {
        assert_eq!(
            warns(&run(&edited(example("tied-column"), &[("/tie_spacing", json!(spacing))])), "tie_spacing"),
            warned
        );
    }
}
