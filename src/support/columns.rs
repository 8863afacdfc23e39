//! Tables of numbers as spreadsheets and instruments save them: any of the usual separators, decimal commas, quotes,
//! and title rows above the header.

use std::path::Path;

use super::diagnostic::{Error, Result};
use super::number;
use super::text::{TextFile, check_line_lengths, lines, trim};

pub struct Columns {
    /// For each wanted column, its values if the file has it.
    values: Vec<Option<Vec<f64>>>,
    pub lines: Vec<u32>,
}

fn cells(line: &str, separator: char) -> Vec<&str> {
    let mut quoted = false;
    let cells = line.split(|c: char| {
        quoted ^= c == '"';
        !quoted && if separator == ' ' { c.is_whitespace() } else { c == separator }
    });
    cells.map(|cell| trim(trim(cell).trim_matches('"'))).filter(|cell| separator != ' ' || !cell.is_empty()).collect()
}

/// A spreadsheet's errors, such as `#DIV/0!` and `#N/A`, start like comments.
pub fn is_comment(line: &str) -> bool {
    let first = trim(line).split(['\t', ';', ',', '|', ' ']).next().unwrap_or("");
    let is_error = first.ends_with(['!', '?'])
        || first.contains('/')
        || first.len() > 2
            && trim(line).contains(|c: char| c.is_ascii_digit())
            && first.bytes().all(|byte| byte == b'#');
    first.starts_with('#') && !is_error
}

/// `Fx [N]`, `fx_n` and `FX (N)` are all `fxn`.
fn key(name: &str) -> String {
    name.to_lowercase().replace(['µ', 'μ'], "u").chars().filter(char::is_ascii_alphanumeric).collect()
}

impl Columns {
    /// Each wanted column has several names, of which messages give the first. The first `needed` must be there.
    pub fn read(path: &Path, wanted: &[&[&str]], needed: usize) -> Result<Self> {
        let file = TextFile::read(path)?;
        Self::parse(&file.readable(&file.text), wanted, needed).map_err(|error| error.in_file(path).quoting(&file.text))
    }

    pub fn parse(text: &str, wanted: &[&[&str]], needed: usize) -> Result<Self> {
        check_line_lengths(text)?;
        let places = |line: &str, separator| -> Vec<Option<usize>> {
            let keys: Vec<String> = cells(line, separator).into_iter().map(key).collect();
            wanted
                .iter()
                .map(|names| names.iter().find_map(|name| keys.iter().position(|own| *own == key(name))))
                .collect()
        };
        let mut candidates = lines(text).take(100).flat_map(|line| {
            ['\t', ';', ',', '|', ' '].map(|separator| (line, separator, places(line.text, separator)))
        });
        let Some((header, separator, places)) =
            candidates.find(|(.., places)| places[..needed].iter().all(Option::is_some))
        else {
            let names: Vec<&str> = wanted[..needed].iter().map(|names| names[0]).collect();
            return Err(Error::new(
                "no row names the columns that are needed",
                format!("start the table with a header that has {}", names.join(", ")),
            )
            .at_line(1));
        };
        let width = cells(header.text, separator).len();
        let mut table =
            Self { values: places.iter().map(|place| place.map(|_| Vec::new())).collect(), lines: Vec::new() };
        for line in lines(text).skip(header.number as usize).filter(|line| !is_comment(line.text)) {
            let cells = cells(line.text, separator);
            if cells.iter().all(|cell| cell.is_empty()) {
                continue;
            }
            if cells.iter().skip(width).any(|cell| !cell.is_empty()) {
                let remedy = "with decimal commas, set the cells apart by semicolons or tabs";
                return Err(Error::new(format!("this row has more cells than the header's {width}"), remedy)
                    .at_line(line.number));
            }
            for (place, values) in places.iter().flatten().zip(table.values.iter_mut().flatten()) {
                if table.lines.is_empty() && !line.text.contains(|c: char| c.is_ascii_digit()) {
                    let remedy = "if it gives units, remove it and put them in the header, such as `Fx [N]` or `x_mm`";
                    return Err(Error::new("the row under the header has no numbers", remedy).at_line(line.number));
                }
                let cell = cells.get(*place).copied().unwrap_or("").replace('−', "-");
                let plain = if cell.contains('.') { cell } else { cell.replace(',', ".") };
                values.push(number::parse(&plain).map_err(|error| error.at_line(line.number))?);
            }
            table.lines.push(line.number);
        }
        if table.lines.is_empty() {
            Err(Error::new("the table has no rows", "add them under the header").at_line(header.number))
        } else {
            Ok(table)
        }
    }

    pub fn get(&self, column: usize, row: usize) -> Option<f64> {
        self.values[column].as_ref().map(|values| values[row])
    }

    /// Three needed columns in a row.
    pub fn vector(&self, first: usize, row: usize) -> glam::DVec3 {
        glam::DVec3::from_array([0, 1, 2].map(|axis| self.get(first + axis, row).unwrap_or(0.0)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_spreadsheets_error_is_no_comment() {
        let read = |row: &str| {
            Columns::parse(&format!("x;y\n1,5;2\n{row}\n"), &[&["x"], &["y"]], 2).map(|table| table.lines.len())
        };
        assert!(["# a note", "#3;4", "### notes"].iter().all(|row| read(row).is_ok_and(|rows| rows == 1)));
        assert!(
            ["#DIV/0!;4", "#N/A;4", "#NAME?;4", "#WERT!;4", "####;4"]
                .iter()
                .all(|row| read(row).is_err_and(|error| error.line() == Some(3)))
        );
    }
}
