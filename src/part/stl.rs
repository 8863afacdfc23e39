//! STL, binary and text. Read here because the crates for it give no line numbers and round text to `f32`.

use glam::{DVec3, Vec3};

use crate::support::diagnostic::{Error, Result, shorten};
use crate::support::number;
use crate::support::text::{TextFile, lines, strip_prefix_ignoring_case, trim};

const HEADER: usize = 84;
const RECORD: usize = 50;
const EXPORT_AGAIN: &str = "export the model again as STL";

pub fn read(bytes: Vec<u8>) -> Result<Vec<[DVec3; 3]>> {
    // Binary files may start with "solid" too, so the size decides. Some exporters pad the end.
    let promised = bytes.get(80..).and_then(|rest| rest.first_chunk()).map(|&count| u32::from_le_bytes(count) as usize);
    if let Some(count) = promised
        && bytes.len().checked_sub(HEADER + RECORD * count).is_some_and(|spare| spare < RECORD)
    {
        return read_binary(&bytes[HEADER..]);
    }
    let size = bytes.len();
    match (TextFile::decode(bytes), promised) {
        (Ok(file), _) => read_text(&file.text).map_err(|error| error.quoting(&file.text)),
        (Err(_), Some(count)) => {
            let message =
                format!("this binary STL promises {count} triangles but has room for {}", (size - HEADER) / RECORD);
            Err(Error::new(message, "the file is cut short or is not STL: copy or export it again"))
        }
        (Err(_), None) => Err(Error::new("the file is too short to be STL", EXPORT_AGAIN)),
    }
}

fn read_binary(records: &[u8]) -> Result<Vec<[DVec3; 3]>> {
    let triangle = |(index, record): (usize, &[u8; RECORD])| {
        let values = record.as_chunks::<4>().0;
        let corners = [3, 6, 9]
            .map(|first| Vec3::from_array([0, 1, 2].map(|i| f32::from_le_bytes(values[first + i]))).as_dvec3());
        if corners.iter().all(|corner| corner.is_finite()) {
            Ok(corners)
        } else {
            Err(Error::new(
                format!("triangle {} has a coordinate that is not a finite number", index + 1),
                EXPORT_AGAIN,
            ))
        }
    };
    records.as_chunks().0.iter().enumerate().map(triangle).collect()
}

fn read_text(text: &str) -> Result<Vec<[DVec3; 3]>> {
    let (mut triangles, mut corners) = (Vec::new(), Vec::new());
    let (mut open_solid, mut last_line) = (false, 1);
    for line in lines(text) {
        let fail = |message: String| Error::new(message, EXPORT_AGAIN).at_line(line.number);
        let content = trim(line.text);
        let starts = |word| strip_prefix_ignoring_case(content, word).is_some();
        last_line = line.number;
        if starts("solid") || starts("endsolid") || starts("end solid") {
            if content.split_whitespace().any(|word| word.eq_ignore_ascii_case("endloop")) {
                return Err(fail("facets stand on the line of the solid's name".to_owned()));
            }
            open_solid = starts("solid");
            continue;
        }
        let mut words = content.split_whitespace();
        while let Some(word) = words.next() {
            let is = |keyword: &str| word.eq_ignore_ascii_case(keyword);
            if is("vertex") {
                // Values are set apart by blanks, so a comma can only be a decimal comma.
                let mut value = || {
                    let word = words.next().unwrap_or("");
                    number::finite(word)
                        .map_or_else(|| number::parse(&word.replace(',', ".")), Ok)
                        .map_err(|error| error.at_line(line.number))
                };
                corners.push(DVec3::new(value()?, value()?, value()?));
            } else if is("normal") || is("color") {
                words.nth(2);
            } else if is("endloop") {
                let triangle = corners[..]
                    .try_into()
                    .map_err(|_| fail(format!("a facet has {} vertices, not 3", corners.len())))?;
                triangles.push(triangle);
                corners.clear();
            } else if !["facet", "outer", "loop", "endfacet"].into_iter().any(is) {
                return Err(fail(format!("`{}` does not belong in an STL file", shorten(word, 30))));
            }
        }
    }
    if open_solid || !corners.is_empty() {
        return Err(Error::new("the file ends before `endsolid`", "it is cut short: copy or export it again")
            .at_line(last_line));
    }
    Ok(triangles)
}

pub fn write_stl(triangles: &[[Vec3; 3]]) -> Vec<u8> {
    let mut bytes = format!("{:80}", "Flutewise, millimetres").into_bytes();
    bytes.extend((triangles.len() as u32).to_le_bytes());
    for &[a, b, c] in triangles {
        for vector in [(b - a).cross(c - a).normalize_or_zero(), a, b, c] {
            bytes.extend(vector.to_array().into_iter().flat_map(f32::to_le_bytes));
        }
        bytes.extend([0, 0]);
    }
    bytes
}
