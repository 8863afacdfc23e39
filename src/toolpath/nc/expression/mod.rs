//! Numbers, variables and arithmetic in NC programs. A value is `None` where it depends on something that only the
//! control knows.

mod operators;
mod variables;

use crate::support::diagnostic::{Error, Result, shorten};
use operators::{OPERATORS, Operator, SAME_NUMBER};
use variables::without_vacancy;
pub use variables::{VACANT, Value, Variables};

/// Controls allow five levels of brackets, or a few dozen.
const DEEPEST: usize = 64;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Syntax {
    /// `[#1 + SIN[30]]`
    Hash,
    /// `(R1 + SIN(30))`, where a blank ends an expression outside brackets.
    Names,
    /// Okuma's `[VC1 + SIN[30]]`.
    BracketedNames,
}

/// Reads along one block.
pub struct Cursor<'a> {
    pub text: &'a str,
    pub at: usize,
    syntax: Syntax,
    depth: usize,
    /// A comparison has met two numbers that differ only by rounding.
    pub is_borderline: bool,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str, syntax: Syntax) -> Self {
        Self { text, at: 0, syntax, depth: 0, is_borderline: false }
    }

    /// For a text that is one expression, and so may have operators such as AND outside brackets.
    pub fn for_condition(text: &'a str, syntax: Syntax) -> Self {
        Self { depth: 1, ..Self::new(text, syntax) }
    }

    pub fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    pub fn peek(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).map(u8::to_ascii_uppercase)
    }

    /// `accept` must take only ASCII, or all that is not.
    pub fn take_while(&mut self, accept: impl Fn(u8) -> bool) -> &'a str {
        let start = self.at;
        self.at += self.rest().bytes().take_while(|&byte| accept(byte)).count();
        &self.text[start..self.at]
    }

    pub fn skip_blanks(&mut self) {
        self.at = self.text.len()
            - self.rest().trim_start_matches(|c: char| c.is_whitespace() || c == '\0' || c == '\x1A').len();
    }

    pub fn eat(&mut self, word: &str) -> bool {
        let found = crate::support::text::strip_prefix_ignoring_case(self.rest(), word).is_some();
        self.at += if found { word.len() } else { 0 };
        found
    }

    pub fn name(&mut self) -> &'a str {
        self.take_while(|byte| byte.is_ascii_alphanumeric() || byte == b'_' || byte == b'$')
    }

    pub fn unexpected(&self, wanted: &str) -> Error {
        let found = if self.rest().is_empty() {
            "the end of the block".to_owned()
        } else {
            format!("`{}`", shorten(self.rest(), 20))
        };
        Error::new(
            format!("{wanted} was expected, but there is {found}"),
            "correct the block, or post the program again",
        )
    }

    /// A signed number with no exponent, as it is spelled.
    pub fn literal(&mut self) -> Option<(f64, &'a str)> {
        let start = self.at;
        self.at += usize::from(matches!(self.peek(), Some(b'+' | b'-')));
        self.take_while(|byte| byte.is_ascii_digit() || byte == b'.');
        let spelled = &self.text[start..self.at];
        let value = crate::support::number::finite(spelled).map(|value| (value, spelled));
        self.at = if value.is_some() { self.at } else { start };
        value
    }

    /// The name of a `#` variable, whose number may itself be computed.
    pub fn hash_name(&mut self, variables: &Variables) -> Result<Option<String>> {
        if !self.eat("<") {
            return Ok(self.operand(variables)?.map(|number| format!("#{}", without_vacancy(number))));
        }
        let name: String = self.take_while(|byte| byte != b'>').split_whitespace().collect();
        if self.eat(">") { Ok(Some(format!("#<{name}>"))) } else { Err(self.unexpected("`>`")) }
    }

    pub fn expression(&mut self, variables: &Variables) -> Result<Value> {
        self.binary(variables, 0)
    }

    fn binary(&mut self, variables: &Variables, least_rank: u8) -> Result<Value> {
        let mut left = self.operand(variables)?;
        while let Some(operator) = self.operator(least_rank) {
            let right = self.binary(variables, operator.rank(self.syntax) + 1)?;
            let Some((a, b)) = left.zip(right) else {
                left = None;
                continue;
            };
            let gap = (without_vacancy(a) - without_vacancy(b)).abs();
            self.is_borderline |= operator.compares() && gap > 0.0 && gap < SAME_NUMBER;
            left = Some(operator.apply(a, b)).filter(|value| value.is_finite());
        }
        Ok(left)
    }

    /// Takes the next operator, if it binds at least this tightly. Outside brackets, letters begin the block's next word.
    fn operator(&mut self, least_rank: u8) -> Option<Operator> {
        let before = self.at;
        self.skip_blanks();
        let is_next = |spelling: &str| {
            let is_allowed = self.depth > 0 || !spelling.starts_with(char::is_alphabetic);
            is_allowed && crate::support::text::strip_prefix_ignoring_case(self.rest(), spelling).is_some()
        };
        let found = OPERATORS.iter().find(|(spelling, _)| is_next(spelling));
        let found = found.filter(|(_, operator)| operator.rank(self.syntax) >= least_rank);
        self.at = found.map_or(before, |(spelling, _)| self.at + spelling.len());
        found.map(|(_, operator)| *operator)
    }

    /// A number, a variable, a function or a bracket, with its sign.
    pub fn operand(&mut self, variables: &Variables) -> Result<Value> {
        if self.depth == DEEPEST {
            return Err(Error::new(format!("this expression is nested more than {DEEPEST} deep"), "simplify it"));
        }
        self.depth += 1;
        let value = self.nested_operand(variables);
        self.depth -= 1;
        value
    }

    fn nested_operand(&mut self, variables: &Variables) -> Result<Value> {
        self.skip_blanks();
        let [open, _] = self.brackets();
        if let Some((mantissa, _)) = self.literal() {
            Ok(self.with_exponent(mantissa))
        } else if self.eat("-") {
            Ok(self.operand(variables)?.map(|value| if value == VACANT { value } else { -value }))
        } else if self.eat("+") {
            self.operand(variables)
        } else if self.eat("#") {
            Ok(self.hash_name(variables)?.and_then(|name| variables.get(&name)))
        } else if self.eat(open) {
            self.rest_of_bracket(variables)
        } else {
            self.named_operand(variables)
        }
    }

    /// The opening and the closing one.
    fn brackets(&self) -> [&'static str; 2] {
        if self.syntax == Syntax::Names { ["(", ")"] } else { ["[", "]"] }
    }

    /// A Sinumerik writes 1500 as `1.5EX3`.
    fn with_exponent(&mut self, mantissa: f64) -> Value {
        let has_exponent = self.syntax == Syntax::Names && self.eat("EX");
        let exponent = if has_exponent { self.literal() } else { None };
        let value = mantissa * exponent.map_or(1.0, |(exponent, _)| 10f64.powf(exponent));
        value.is_finite().then_some(value)
    }

    fn rest_of_bracket(&mut self, variables: &Variables) -> Result<Value> {
        let [_, close] = self.brackets();
        let value = self.expression(variables)?;
        self.skip_blanks();
        if self.eat(close) { Ok(value) } else { Err(self.unexpected(&format!("`{close}`"))) }
    }

    /// A keyword, a function or a variable.
    fn named_operand(&mut self, variables: &Variables) -> Result<Value> {
        let (start, [open, _]) = (self.at, self.brackets());
        let name = self.name().to_ascii_uppercase();
        let is_call = self.rest().trim_start().starts_with(open) && !variables.is_declared(&name);
        match &*name {
            "TRUE" | "FALSE" => Ok(Some(f64::from(name == "TRUE"))),
            "NOT" => Ok(self.operand(variables)?.map(|value| f64::from(value == 0.0))),
            _ if name.is_empty() || self.syntax == Syntax::Hash && !is_call => {
                self.at = start;
                Err(self.unexpected("a number"))
            }
            _ if is_call => self.call(&name, variables),
            _ => Ok(self.named_variable(&name, variables)),
        }
    }

    /// The elements of arrays are not kept, so their values are unknown.
    fn named_variable(&mut self, name: &str, variables: &Variables) -> Value {
        if self.eat("[") {
            self.take_while(|byte| byte != b']');
            if self.eat("]") {
                return None;
            }
        }
        variables.get(name)
    }

    /// The value of a function that is not known is unknown.
    fn call(&mut self, name: &str, variables: &Variables) -> Result<Value> {
        let Some(function) = function(name) else {
            let [_, close] = self.brackets();
            self.take_while(|byte| byte != close.as_bytes()[0]);
            self.eat(close);
            return Ok(None);
        };
        let argument = self.operand(variables)?;
        // A Fanuc writes the angle of a point as `ATAN[y]/[x]`.
        if name == "ATAN" && self.syntax == Syntax::Hash && self.rest().starts_with("/[") {
            self.at += 1;
            return Ok(argument.zip(self.operand(variables)?).map(|(y, x)| y.atan2(x).to_degrees()));
        }
        Ok(argument.map(without_vacancy).map(function).filter(|value| value.is_finite()))
    }
}

/// Angles are in degrees. FIX and FUP round a negative number differently on different controls.
fn function(name: &str) -> Option<fn(f64) -> f64> {
    Some(match name {
        "SIN" => |x| x.to_radians().sin(),
        "COS" => |x| x.to_radians().cos(),
        "TAN" => |x| x.to_radians().tan(),
        "ASIN" => |x| x.asin().to_degrees(),
        "ACOS" => |x| x.acos().to_degrees(),
        "ATAN" => |x| x.atan().to_degrees(),
        "SQRT" => f64::sqrt,
        "ABS" => f64::abs,
        "ROUND" => f64::round,
        "TRUNC" | "INT" => f64::trunc,
        "FIX" => |x| if x >= 0.0 { x.floor() } else { f64::NAN },
        "FUP" => |x| if x >= 0.0 { x.ceil() } else { f64::NAN },
        "LN" => f64::ln,
        "EXP" => f64::exp,
        "POT" | "SQ" => |x| x * x,
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn precedence_functions_and_unknowns() {
        let mut variables = Variables::default();
        [("#1", 2.0), ("#2", 7.0), ("#<SIZE>", 3.0), ("R1", 4.0)]
            .into_iter()
            .for_each(|(name, value)| variables.set(name, Some(value)));
        let value =
            |text, syntax| Cursor::new(text, syntax).expression(&variables).map_err(|error| error.message().to_owned());
        assert_eq!(value("[1 + 2 * #<size> ** 2 - 8 / 4 / 2]", Syntax::Hash), Ok(Some(18.0)));
        assert_eq!(value("-[##1 MOD 4]", Syntax::Hash), Ok(Some(-3.0)));
        assert_eq!(value("ATAN[1]/[-1]", Syntax::Hash), Ok(Some(135.0)));
        assert_eq!(value("[#5021 + 1]", Syntax::Hash), Ok(None));
        assert_eq!(value("[1 / 0]", Syntax::Hash), Ok(None));
        assert_eq!(value("(R1+5)*SQRT(R1) Y3", Syntax::Names), Ok(Some(18.0)));
        assert_eq!(value("$AA_IW[X]+1", Syntax::Names), Ok(None));
        assert!(value("[1 + ]", Syntax::Hash).is_err());
        assert!(value(&"[".repeat(100_000), Syntax::Hash).unwrap_err().contains("nested"));
    }
}
