use crate::{command, folder, jinsei, plain_case, utf16};
use jinsei_study::Case;
use serde_json::{Value, json};
use std::io::{BufRead, BufReader, Write};

#[test]
fn a_file_and_standard_input_give_the_result_in_any_unicode() {
    let (case, path) = (plain_case(30.0), folder("run").join("ケース (1).json"));
    std::fs::write(&path, &case).unwrap();
    let result = jinsei(&["run", path.to_str().unwrap()], "").json();
    // Nakatsuka's eq. 3.21.
    assert!((result["concrete"]["softening"].as_f64().unwrap() - (1.4e-3 * 30.0 / 0.0980665 - 0.07)).abs() < 1e-12);
    assert_eq!(result["warnings"], json!([]));
    let marked = format!("\u{feff}{case}\r\n");
    for bytes in
        [case.into_bytes(), utf16(&marked, u16::to_le_bytes), utf16(&marked, u16::to_be_bytes), marked.into_bytes()]
    {
        assert_eq!(jinsei(&["run", "-"], &bytes).json(), result);
        assert_eq!(jinsei(&["run", "--lines", "-"], &bytes).json(), result);
    }
}

#[test]
fn a_warning_names_its_field_and_exits_with_zero() {
    assert_eq!(jinsei(&["run", "-"], plain_case(90.0)).json()["warnings"][0]["field"], "concrete.strength");
}

#[test]
fn an_lc_before_the_concretes_peak_is_warned_of() {
    let mut case = jinsei(&["example", "buckling"], "").json();
    (case["tendon"]["area"], case["tension_bars"]["area"]) = (9000.into(), 6000.into());
    for (depth, early) in [(420, true), (630, false)] {
        case["tendon"]["depth"] = depth.into();
        let result = jinsei(&["run", "-"], case.to_string()).json();
        assert_eq!(result["governing"]["mode"], "Lc");
        assert_eq!(result["governing"]["edge_strain"].as_f64() < result["concrete"]["peak_strain"].as_f64(), early);
        assert_eq!(result["warnings"].to_string().contains("nothing has crushed"), early);
    }
}

#[test]
fn a_bad_case_exits_with_two_and_names_the_field() {
    let case = plain_case(30.0);
    for (text, words) in [
        (plain_case(-1.0), "concrete.strength: Must be from"),
        (case.replace("30", "\"30\""), "concrete.strength: Must be a number"),
        (case.replace("strength", "strenght"), "concrete.strenght: Unknown field"),
        (case.replace("30", "30, \"strength\": 40"), "`strength` is given twice"),
        (case.replace("confined", "bridge"), "kind: Must be one of"),
        (case.replace(": 1", ": 2"), "format: This case is in a newer format"),
        (case.replace("30", "1e999"), "not a readable case"),
        (case.repeat(2), "not a readable case"),
        ("[".repeat(100_000), "not a readable case"),
        (String::new(), "not a readable case"),
        ("[]".into(), "format"),
        (" ".repeat(Case::LARGEST + 1), "32 MB"),
    ] {
        jinsei(&["run", "-"], text).assert_refused(words);
    }
    jinsei(&["run", "-"], encoding_rs::SHIFT_JIS.encode(&case).0).assert_refused("UTF-8");
}

#[test]
fn a_file_that_cannot_be_read_is_named() {
    let folder = folder("unreadable");
    for path in [folder.join("absent.json"), folder] {
        let path = path.to_str().unwrap();
        for arguments in [&["run", path][..], &["run", "--lines", path], &["plot", path], &["fit", path]] {
            jinsei(arguments, "").assert_refused(path);
        }
    }
}

fn strengths(out: &str) -> Vec<Option<f64>> {
    let strength = |line: &str| {
        let result: Value = serde_json::from_str(line).unwrap();
        assert_ne!(result["error"].is_string(), result["concrete"].is_object(), "{line}");
        result["concrete"]["strength"].as_f64()
    };
    out.lines().map(strength).collect()
}

#[test]
fn lines_keep_their_order_past_bad_blank_and_oversized_ones() {
    let long = "x".repeat(Case::LARGEST + 10);
    let lines =
        [plain_case(21.0), plain_case(-1.0), String::new(), plain_case(24.0), long, "{".into(), plain_case(27.0)];
    let output = jinsei(&["run", "--lines", "-"], lines.join("\r\n"));
    assert_eq!(strengths(&output.out), [Some(21.0), None, None, Some(24.0), None, None, Some(27.0)]);
    assert_eq!(output.code, Some(2));
    for words in ["line 2: concrete.strength", "line 5: The case is larger", "4 of 7 lines failed"] {
        assert!(output.err.contains(words), "{}", output.err);
    }
}

#[test]
fn lines_may_be_utf16_or_none_at_all() {
    let text = format!("\u{feff}{}\r\n{}\r\n", plain_case(21.0), plain_case(24.0));
    let out = jinsei(&["run", "--lines", "-"], utf16(&text, u16::to_le_bytes)).text();
    assert_eq!(strengths(&out), [Some(21.0), Some(24.0)]);
    assert_eq!(jinsei(&["run", "--lines", "-"], "").text(), "");
}

#[test]
fn each_line_is_answered_before_the_next_is_sent() {
    let mut child = command(&["run", "--lines", "-"]).spawn().unwrap();
    let (mut stdin, mut stdout) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()));
    for strength in [21.0, 24.0] {
        stdin.write_all((plain_case(strength) + "\n").as_bytes()).unwrap();
        let mut line = String::new();
        stdout.read_line(&mut line).unwrap();
        assert_eq!(strengths(&line), [Some(strength)]);
    }
    // A reader that has seen enough, as `head` has, is no error.
    drop(stdout);
    stdin.write_all((plain_case(27.0) + "\n").as_bytes()).unwrap();
    drop(stdin);
    assert!(child.wait().unwrap().success());
}
