//! `--countermodels`: each model as a JSON file and a Graphviz file.

use std::path::Path;

use crate::elab::Checked;
use crate::error::Result;
use crate::system::write_whole;

/// Writes `STEM.LINE.json` and `STEM.LINE.dot` in place of `source`, for each failed step and each `refute` in it.
pub fn write(checked: &Checked, source: &Path) -> Result<()> {
    let failed = checked.diagnostics.iter().filter(|found| found.file == 0).filter_map(|found| {
        Some((checked.sources[0].position(found.span.start).0, found.countermodel.as_deref()?.clone()))
    });
    let refuted = checked.theory.iter().flat_map(|theory| {
        theory.refuted.iter().map(|refuted| (refuted.location.line, theory.picture(&refuted.countermodel)))
    });
    for (line, picture) in failed.chain(refuted) {
        let json = serde_json::to_string_pretty(&picture).expect("a picture has only strings and lists") + "\n";
        write_whole(&source.with_extension(format!("{line}.json")), json.as_bytes())?;
        write_whole(&source.with_extension(format!("{line}.dot")), picture.graphviz().as_bytes())?;
    }
    Ok(())
}
