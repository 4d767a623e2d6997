//! `jinsei run`

use crate::io::{self, Outcome};
use encoding_rs_io::DecodeReaderBytesBuilder;
use jinsei_study::Case;
use serde_json::json;
use std::io::{BufRead, BufReader, BufWriter, Read, Write};
use std::path::Path;

pub fn one(path: &Path) -> Outcome {
    io::print(format_args!("{:#}", io::read_case(path)?.run()?))
}

/// Holds one line at a time, so memory stays flat. A blank line is a bad line, so that results keep their line numbers.
pub fn lines(path: &Path) -> Outcome {
    // UTF-16, as PowerShell writes it, becomes UTF-8 before it is cut into lines.
    let text = DecodeReaderBytesBuilder::new().utf8_passthru(true).build(io::open(path)?);
    let mut input = BufReader::with_capacity(1 << 16, text);
    let mut output = BufWriter::with_capacity(1 << 16, std::io::stdout().lock());
    let (mut line, mut number, mut failures) = (Vec::new(), 0_u64, 0_u64);
    while input
        .by_ref()
        .take(Case::LARGEST as u64 + 1)
        .read_until(b'\n', &mut line)
        .map_err(|error| io::at(path, &error))?
        > 0
    {
        number += 1;
        if !line.ends_with(b"\n") && line.len() > Case::LARGEST {
            input.skip_until(b'\n')?;
        }
        match Case::from_bytes(&line).and_then(|case| case.analyse()) {
            Ok(solved) => solved.write_result(&mut output)?,
            Err(problem) => {
                failures += 1;
                eprintln!("jinsei: line {number}: {problem}");
                write!(output, "{}", json!({ "error": problem.to_string(), "field": problem.field }))?;
            }
        }
        output.write_all(b"\n")?;
        if input.buffer().is_empty() {
            // The caller may be waiting for this answer before it sends another case.
            output.flush()?;
        }
        line.clear();
    }
    output.flush()?;
    if failures > 0 { Err(format!("{failures} of {number} lines failed").into()) } else { Ok(()) }
}
