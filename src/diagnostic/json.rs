//! Diagnostics as JSON. `docs/command-line.md` promises these fields.

use serde_json::{Value, json};

use super::{Diagnostic, ExpectedAndFound, Fix, RelatedPlace};
use crate::source::{SourceFile, Span};

/// The object with the fields that give a place added to it.
pub fn place_fields(mut object: Value, source: &SourceFile, span: Span) -> Value {
    let (start, end, saved) = (source.position(span.start), source.position(span.end), source.saved_range(span));
    object["file"] = json!(source.name);
    object["line"] = json!(start.line);
    object["column"] = json!(start.column);
    object["end_line"] = json!(end.line);
    object["end_column"] = json!(end.column);
    object["start_byte"] = json!(saved.start);
    object["end_byte"] = json!(saved.end);
    object
}

impl Diagnostic {
    /// One line, with no newline at its end.
    pub fn to_json(&self, sources: &[SourceFile]) -> String {
        let source = &sources[self.file];
        let related = |place: &RelatedPlace| {
            place_fields(json!({ "label": place.label }), &sources[place.file.unwrap_or(self.file)], place.span)
        };
        let fix = |fix: &Fix| {
            let edit = place_fields(json!({ "text": fix.text }), source, fix.span);
            json!({ "title": fix.title(&source.text), "edits": [edit] })
        };
        let mut object = json!({
            "severity": if self.is_error() { "error" } else { "warning" },
            "code": self.code.as_str(),
            "message": self.message,
            "label": self.label,
            "notes": self.notes,
            "help": self.help,
            "related": self.related.iter().map(related).collect::<Value>(),
            "fixes": self.fix.iter().map(fix).collect::<Value>(),
        });
        if let Some(ExpectedAndFound { expected, found }) = &self.difference {
            object["expected"] = json!(expected);
            object["found"] = json!(found);
        }
        if let Some(picture) = &self.countermodel {
            object["countermodel"] = json!(picture);
        }
        for (key, value) in &self.data {
            object[key] = value.clone();
        }
        place_fields(object, source, self.span).to_string()
    }
}
