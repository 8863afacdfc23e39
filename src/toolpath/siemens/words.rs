//! Splits a Sinumerik block into words: `X10`, `X=IC(5)`, `TRAORI`, `CYCLE81(10,0,2,-5)`, `T="NAME"`, `LABEL:`.

use std::ops::Range;

use crate::support::diagnostic::Result;
use crate::support::number::NumberStyle;
use crate::support::text::{Line, trim};
use crate::toolpath::nc::Coordinate;
use crate::toolpath::nc::expression::{Cursor, Syntax, Value, Variables};

#[derive(Debug, Clone, Default)]
pub struct Word<'a> {
    /// In capitals, without a number that follows a single letter.
    pub name: String,
    pub has_value: bool,
    pub value: Value,
    /// The number as written, unless it is computed.
    pub spelled: Option<&'a str>,
    /// `AC`, `IC`, `DC`, `ACP` or `ACN`.
    pub wrapper: Option<&'static str>,
    /// A quoted value, or what stands between the brackets of a call.
    pub text: Option<&'a str>,
    pub span: Range<usize>,
}

/// These take the rest of the block in a syntax of their own.
const STATEMENTS: &[&str] = &[
    "DEF", "DEFINE", "EXTERN", "PROC", "IF", "ELSE", "ENDIF", "WHILE", "ENDWHILE", "FOR", "ENDFOR", "LOOP", "ENDLOOP",
    "REPEAT", "REPEATB", "UNTIL", "GOTO", "GOTOB", "GOTOC", "GOTOF", "GOTOS", "CASE", "CALL", "EXTCALL", "ID", "IDS",
    "WHEN", "WHENEVER", "EVERY",
];

/// The code and the comment of a line.
pub fn split_comment(text: &str) -> (&str, Option<&str>) {
    let mut quoted = false;
    let start = text.bytes().position(|byte| {
        quoted ^= byte == b'"';
        byte == b';' && !quoted
    });
    start.map_or((text, None), |start| (&text[..start], Some(&text[start + 1..])))
}

/// Assignments take effect at once, since the rest of the block may use them.
pub fn read<'a>(line: &Line<'a>, variables: &mut Variables) -> Result<Vec<Word<'a>>> {
    let mut cursor = Cursor::new(split_comment(line.text).0, Syntax::Names);
    let mut words = Vec::new();
    loop {
        cursor.skip_blanks();
        let start = cursor.at;
        let Some(first) = cursor.peek() else { return Ok(words) };
        let mut word = next_word(&mut cursor, first, variables)?;
        word.span = line.start + start..line.start + cursor.at;
        if word.has_value && is_variable(&word.name, variables) {
            variables.set(&word.name, word.value);
            word.name = "=".to_owned();
        }
        words.push(word);
    }
}

/// `first` is the byte at the cursor. The word's span is left empty.
fn next_word<'a>(cursor: &mut Cursor<'a>, first: u8, variables: &Variables) -> Result<Word<'a>> {
    let start = cursor.at;
    let name = cursor.name();
    let mut word = Word { name: name.to_ascii_uppercase(), ..Word::default() };
    if name.is_empty() && (first == b'/' || first == b':') {
        cursor.at += 1;
        cursor.take_while(|byte| byte.is_ascii_digit());
        word.name = if first == b'/' { "/" } else { "N" }.to_owned();
    } else if name.is_empty() || first.is_ascii_digit() {
        cursor.at = start;
        return Err(cursor.unexpected("an address or a command"));
    } else if is_letter_and_number(name, cursor.rest()) {
        cursor.at = start + 1;
        cursor.skip_blanks();
        let (value, spelled) = cursor.literal().ok_or_else(|| cursor.unexpected("a number"))?;
        word = Word {
            name: char::from(first).into(),
            has_value: true,
            value: Some(value),
            spelled: Some(spelled),
            ..word
        };
    } else if STATEMENTS.contains(&&*word.name) {
        word.text = Some(trim(cursor.rest()));
        cursor.at = cursor.text.len();
    } else if cursor.eat(":") {
        word.name = "N".to_owned();
    } else {
        rest_of_word(cursor, &mut word, variables)?;
    }
    Ok(word)
}

/// Whether a name starts a word such as `X10`, and not a label, a call such as `L100(2)` or an assignment such as `R1=5`.
fn is_letter_and_number(name: &str, after: &str) -> bool {
    let bytes = name.as_bytes();
    let has_the_form = bytes[0].is_ascii_alphabetic() && bytes.get(1).is_none_or(u8::is_ascii_digit);
    let is_label = after.starts_with(':');
    let is_call = after.starts_with('(') && name.len() > 1 && name.starts_with(['M', 'm', 'L', 'l']);
    let is_assignment = after.trim_start().starts_with('=') && bytes[1..].iter().all(u8::is_ascii_digit);
    has_the_form && !is_label && !is_call && !is_assignment
}

fn is_variable(name: &str, variables: &Variables) -> bool {
    variables.is_declared(name) || name.strip_prefix('R').is_some_and(|number| number.parse::<u32>().is_ok())
}

fn enclosed<'a>(cursor: &mut Cursor<'a>, open: u8, close: u8) -> Result<&'a str> {
    let (mut depth, mut quoted) = (0, false);
    let end = cursor.rest().bytes().position(|byte| {
        quoted ^= byte == b'"';
        depth += if quoted { 0 } else { i32::from(byte == open) - i32::from(byte == close) };
        depth == 0
    });
    let end = end.ok_or_else(|| cursor.unexpected("a closing bracket"))?;
    let inside = &cursor.rest()[1..end];
    cursor.at += end + 1;
    Ok(inside)
}

fn rest_of_word<'a>(cursor: &mut Cursor<'a>, word: &mut Word<'a>, variables: &Variables) -> Result<()> {
    if cursor.peek() == Some(b'[') {
        enclosed(cursor, b'[', b']')?;
    }
    let after_name = cursor.at;
    cursor.skip_blanks();
    if cursor.peek() == Some(b'(') {
        word.text = Some(enclosed(cursor, b'(', b')')?);
    } else if cursor.eat("=") {
        cursor.skip_blanks();
        word.has_value = true;
        if cursor.eat("\"") {
            word.text = Some(cursor.take_while(|byte| byte != b'"'));
            cursor.eat("\"");
        } else if word.name.starts_with('$') {
            cursor.at = cursor.text.len();
        } else {
            word.wrapper = ["ACP", "ACN", "AC", "IC", "DC"].into_iter().find(|wrapper| {
                cursor.rest().get(wrapper.len()..).is_some_and(|rest| rest.starts_with('(')) && cursor.eat(wrapper)
            });
            let start = cursor.at;
            word.value = cursor.expression(variables)?;
            word.spelled = Some(cursor.text[start..cursor.at].trim_matches(['(', ')']))
                .filter(|spelled| crate::support::number::finite(spelled).is_some());
        }
    } else {
        cursor.at = after_name;
    }
    Ok(())
}

impl Word<'_> {
    /// How far its letter comes after the first of three, such as X.
    pub fn place_from(&self, first: u8) -> usize {
        usize::from(self.name.as_bytes()[0].to_ascii_uppercase() - first)
    }

    /// `incremental` is the mode in force, which a wrapper overrules.
    pub fn coordinate(&self, incremental: bool) -> Coordinate {
        let Some(value) = self.value else { return Coordinate::Unknown };
        match self.wrapper {
            Some("IC") => Coordinate::By(value),
            Some("DC") => Coordinate::Nearest(value),
            Some("ACP") => Coordinate::Towards { degrees: value, direction: 1.0 },
            Some("ACN") => Coordinate::Towards { degrees: value, direction: -1.0 },
            None if incremental => Coordinate::By(value),
            _ => Coordinate::At(value),
        }
    }

    /// Lets a style learn how the file spells such numbers.
    pub fn teach(&self, style: &mut NumberStyle) {
        if let Some(spelled) = self.spelled {
            style.learn(spelled);
        }
    }

    /// The name of the program that it would call. The zeros of `L007` belong to the name.
    pub fn called_name(&self) -> String {
        format!("{}{}", self.name, self.spelled.filter(|_| self.name == "L").unwrap_or(""))
    }

    /// What the user lists under `harmless_words` to vouch for this word.
    pub fn vouching_name(&self) -> String {
        match self.value {
            Some(code) if self.name == "G" || self.name == "M" => format!("{}{code}", self.name),
            _ => self.name.clone(),
        }
    }

    /// The texts between the commas of a call, in capitals.
    pub fn argument_texts(&self) -> Vec<String> {
        let texts = self.text.map(trim).filter(|text| !text.is_empty()).into_iter().flat_map(|text| text.split(','));
        texts.map(|text| trim(text).to_ascii_uppercase()).collect()
    }

    /// The values of a call. One that is left out is 0, as on the control; one that is text or unknown is `None`.
    pub fn arguments(&self, variables: &Variables) -> impl Fn(usize) -> Value + use<> {
        let value = |text: &str| {
            if trim(text).is_empty() {
                Some(0.0)
            } else {
                Cursor::new(text, Syntax::Names).expression(variables).ok().flatten()
            }
        };
        let values: Vec<Value> = self.text.unwrap_or("").split(',').map(value).collect();
        move |index| values.get(index).copied().unwrap_or(Some(0.0))
    }
}
