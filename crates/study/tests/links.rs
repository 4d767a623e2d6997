//! Links hold the whole state, and a bad one is refused with its reason.

use base64::Engine;
use jinsei_study::report::Change;
use jinsei_study::units::System;
use jinsei_study::work::Work;
use jinsei_study::{Case, STUDIES};

fn refusal(link: &str) -> String {
    Work::from_link(link).err().expect("the link should be refused").to_string()
}

#[test]
fn every_example_comes_back_with_its_view_units_options_and_ghosts() {
    for (study, example) in
        STUDIES.iter().flat_map(|study| study.method().examples.iter().map(move |example| (study, example)))
    {
        let mut work = Work::new(Case::example(study, example));
        work.set_view(study.views[study.views.len() - 1].0);
        work.units = System::KgfCm;
        work.options.set("cursor", "0.1");
        work.toggled.push("Plain".into());
        work.apply(&Change::Compare(vec![("/title".into(), "<b>梁</b> 0.1 + 0.2".into())])).unwrap();
        assert!(Work::from_link(&work.link()).is_ok_and(|back| back == work), "{}", example.id);
    }
    assert!(Work::new(Case::example_by_id("buckling").unwrap()).link().len() < 450);
}

#[test]
fn a_link_cut_or_changed_anywhere_is_damaged() {
    let link = Work::new(Case::example_by_id("buckling").unwrap()).link();
    for at in 2..link.len() - 1 {
        assert!(refusal(&link[..at]).contains("damaged"), "{at}");
        let changed = [&link[..at], if &link[at..=at] == "A" { "g" } else { "A" }, &link[at + 1..]].concat();
        // A change may fall on padding bits, but must never give other work.
        assert!(Work::from_link(&changed).map_or(true, |work| work.link() == link), "{at}");
    }
}

#[test]
fn newer_and_oversized_links_say_so() {
    assert!(
        refusal(&Work::new(Case::example_by_id("buckling").unwrap()).link().replacen("1.", "2.", 1)).contains("newer")
    );
    let packed = miniz_oxide::deflate::compress_to_vec_zlib(&vec![b' '; 3 << 20], 6);
    assert!(
        refusal(&format!("1.{}", base64::engine::general_purpose::URL_SAFE_NO_PAD.encode(packed))).contains("limit")
    );
}
