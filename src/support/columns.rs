//! Tables of numbers as spreadsheets and instruments save them: any of the usual separators, decimal commas, quotes,
//! and title rows above the header.

use std::ops::Range;
use std::path::Path;

use super::diagnostic::{Error, Result};
use super::number::{self, DecimalMarks};
use super::text::{TextFile, check_line_lengths, lines, trim};

pub struct Columns {
    /// For each wanted column, its values if the file has it.
    values: Vec<Option<Vec<f64>>>,
    pub lines: Vec<u32>,
}

fn cells(line: &str, separator: char) -> Vec<&str> {
    // NumPy starts its header with `#`.
    let line = line.trim_start_matches(' ').strip_prefix("# ").unwrap_or(line);
    let (mut quoted, mut start, mut spans) = (false, 0, Vec::<Range<usize>>::new());
    for (at, letter) in line.char_indices() {
        quoted ^= letter == '"';
        if !quoted && if separator == ' ' { letter.is_whitespace() } else { letter == separator } {
            let span = std::mem::replace(&mut start, at + letter.len_utf8())..at;
            spans.extend(Some(span).filter(|span| separator != ' ' || !span.is_empty()));
        } else if separator == ' ' && at == start && "[(".contains(letter) {
            // A unit in brackets belongs to the name before it.
            start = spans.pop().map_or(start, |name| name.start);
        }
    }
    spans.push(start..line.len());
    let cells = spans.into_iter().map(|span| trim(trim(&line[span]).trim_matches('"')));
    cells.filter(|cell| separator != ' ' || !cell.is_empty()).collect()
}

/// A spreadsheet's errors, such as `#DIV/0!`, `#N/A` and their translations, start like comments.
pub fn is_comment(line: &str) -> bool {
    let mut cells = trim(line).split(['\t', ';', ',', '|', ' ']);
    let Some(name) = cells.next().and_then(|first| first.strip_prefix('#')) else { return false };
    let values = cells.filter(|cell| number::finite(cell).is_some() || cell.starts_with('#')).count();
    let is_error = name.ends_with(['!', '?'])
        || name.contains('/')
        || name.len() > 1 && values > 0 && name.bytes().all(|byte| byte == b'#')
        || name.starts_with(char::is_uppercase) && !name.contains(char::is_lowercase) && values >= 3;
    !is_error
}

/// `Fx [N]`, `fx_n` and `FX (N)` are all `fxn`.
pub fn key(name: &str) -> String {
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
        let keys: Vec<String> = cells(header.text, separator).into_iter().map(key).collect();
        if let Some(&place) = places.iter().flatten().find(|&&place| keys[place + 1..].contains(&keys[place])) {
            let message = format!("two columns are called `{}`, whatever their case", keys[place]);
            return Err(Error::new(message, "rename or remove one of them").at_line(header.number));
        }
        let (width, mut marks) = (keys.len(), DecimalMarks::default());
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
            if table.lines.is_empty() && !line.text.contains(|c: char| c.is_ascii_digit()) {
                let remedy = "if it gives units, remove it and put them in the header, such as `Fx [N]` or `x_mm`";
                return Err(Error::new("the row under the header has no numbers", remedy).at_line(line.number));
            }
            // Blanks cannot show which cell is missing.
            if separator == ' ' && cells.len() < width {
                let message = format!("this row has {} cells, but the header has {width} words", cells.len());
                let remedy = "give each column a name of one word, or set the cells apart by commas or tabs";
                return Err(Error::new(message, remedy).at_line(line.number));
            }
            for (place, values) in places.iter().flatten().zip(table.values.iter_mut().flatten()) {
                values.push(marks.parse(cells.get(*place).copied().unwrap_or(""), line.number)?);
            }
            table.lines.push(line.number);
        }
        marks.are_commas(separator == ';')?;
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

    fn last_column(text: &str) -> std::result::Result<Vec<f64>, Option<u32>> {
        let table = Columns::parse(text, &[&["x"], &["f_n", "f"]], 2).map_err(|error| error.line())?;
        Ok((0..table.lines.len()).filter_map(|row| table.get(1, row)).collect())
    }

    #[test]
    fn a_table_is_read_as_meant_or_refused_at_its_line() {
        for (text, wanted) in [
            ("# x f\n1 2\n", Ok(vec![2.0])),
            ("x  [N]\n", Err(Some(1))),
            ("x a (mm) F  [N]\n1 2 3\n", Ok(vec![3.0])),
            ("x probe radius f tolerance\n1 2 3 4\n", Err(Some(2))),
            ("x;f;F\n1;2;3\n", Err(Some(1))),
            ("x\tf\n1\t5\n0.5\t1,150\n", Err(Some(3))),
            ("x\tf\n1\t1,150\n", Err(Some(2))),
            ("x\tf\n0,5\t1,150\n", Ok(vec![1.15])),
            ("x;f\n1;1,150\n", Ok(vec![1.15])),
            ("x\tf\n1\t−0,150\n", Ok(vec![-0.15])),
            ("x\tf\n1\t−1,150\n", Err(Some(2))),
            ("x;f\n0,5;2\n1;1.150\n", Err(Some(2))),
            ("x;f;a;b\n1;2;3;4\n#NV;2;3;4\n", Err(Some(3))),
            ("x;f;a;b\n1;2;3;4\n#PASS 2\n", Ok(vec![2.0])),
        ] {
            assert_eq!(last_column(text), wanted, "{text}");
        }
    }
}
