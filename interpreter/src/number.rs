//! Numbers to text and back.

use std::fmt;
use std::io::Write;

use smallvec::SmallVec;

/// How many significant digits a number prints with.
const PRECISION: usize = 14;

/// Displays a number as Wren's `toString` does, which for finite ones is C's `%.14g`.
pub(crate) struct Printed(pub f64);

impl Printed {
    pub(crate) fn append_to(&self, bytes: &mut impl Write) {
        write!(bytes, "{self}").expect("writing to memory cannot fail");
    }
}

// Spec: num.to-string
impl fmt::Display for Printed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let number = self.0;
        if number.is_nan() {
            return f.write_str("nan");
        }
        if number.is_sign_negative() {
            f.write_str("-")?;
        }
        let magnitude = number.abs();
        if magnitude.is_infinite() {
            return f.write_str("infinity");
        }
        if magnitude < 1e14 && magnitude == magnitude as i64 as f64 {
            return write!(f, "{}", magnitude as i64);
        }
        // Rust's formatting is slowest on the commonest fractions, those with few digits.
        let scaled = (magnitude * 1e4 + 0.5) as i64;
        if magnitude < 1e10 && scaled as f64 / 1e4 == magnitude {
            let decimals = (1..4).find(|&places| scaled % 10_i64.pow(4 - places) == 0).unwrap_or(4);
            let fraction = scaled % 10_000 / 10_i64.pow(4 - decimals);
            return write!(f, "{}.{fraction:01$}", scaled / 10_000, decimals as usize);
        }
        // The exponent that picks the notation is the one after rounding.
        let mut scientific = SmallVec::<[u8; 24]>::new();
        write!(scientific, "{magnitude:.0$e}", PRECISION - 1).map_err(|_| fmt::Error)?;
        // Without its point, that is the digits, an `e` and the exponent.
        scientific.remove(1);
        let (digits, exponent) = str::from_utf8(&scientific).expect("a numeral is ASCII").split_at(PRECISION);
        let digits = digits.trim_end_matches('0');
        let exponent: i32 = exponent[1..].parse().expect("an exponent is an integer");
        match exponent {
            -4..0 => write!(f, "0.{}{digits}", &"000"[..(-exponent - 1) as usize]),
            _ if (0..PRECISION as i32).contains(&exponent) => write_with_point(f, digits, exponent as usize + 1),
            _ => write_with_point(f, digits, 1).and_then(|()| write!(f, "e{exponent:+03}")),
        }
    }
}

/// Writes `whole` digits, padded with zeros if need be, and then any others after a point.
fn write_with_point(f: &mut fmt::Formatter<'_>, digits: &str, whole: usize) -> fmt::Result {
    if digits.len() > whole {
        write!(f, "{}.{}", &digits[..whole], &digits[whole..])
    } else {
        write!(f, "{digits:0<whole$}")
    }
}

/// The text is a number, but too large or too close to zero for a normal double.
#[derive(Debug, PartialEq)]
pub(crate) struct OutOfRange;

/// Reads all of `text` as `Num.fromString` does: the forms that C's `strtod` takes, with white space around them.
// Spec: num.from-string
pub(crate) fn parse(text: &[u8]) -> Result<Option<f64>, OutOfRange> {
    let is_space = |byte: &u8| matches!(byte, b' ' | b'\t'..=b'\r');
    let text = &text[text.iter().take_while(|byte| is_space(byte)).count()..];
    let (sign, text) = match text {
        [b'-', rest @ ..] => (-1.0, rest),
        [b'+', rest @ ..] => (1.0, rest),
        _ => (1.0, text),
    };
    let Some((magnitude, length)) = leading_magnitude(text)? else { return Ok(None) };
    Ok(text[length..].iter().all(is_space).then_some(magnitude.copysign(sign)))
}

/// The unsigned number that `text` starts with, and how many bytes it takes.
fn leading_magnitude(text: &[u8]) -> Result<Option<(f64, usize)>, OutOfRange> {
    let starts_with = |word: &str| text.get(..word.len()).is_some_and(|it| it.eq_ignore_ascii_case(word.as_bytes()));
    for (word, value) in [("infinity", f64::INFINITY), ("inf", f64::INFINITY), ("nan", f64::NAN)] {
        if starts_with(word) {
            return Ok(Some((value, word.len())));
        }
    }
    let (numeral, value, length) = if starts_with("0x")
        && let Some(numeral) = Numeral::scan(&text[2..], 16, b'p')
    {
        (numeral, numeral.hexadecimal_value(), 2 + numeral.length)
    } else if let Some(numeral) = Numeral::scan(text, 10, b'e') {
        let value = String::from_utf8_lossy(&text[..numeral.length]).parse().expect("the numeral was just scanned");
        (numeral, value, numeral.length)
    } else {
        return Ok(None);
    };
    let is_zero = numeral.digits().all(|digit| digit == 0);
    if is_zero || f64::is_normal(value) { Ok(Some((value, length))) } else { Err(OutOfRange) }
}

/// The parts of `whole.fraction` and an optional exponent.
#[derive(Clone, Copy)]
struct Numeral<'a> {
    whole: &'a [u8],
    fraction: &'a [u8],
    exponent: i32,
    length: usize,
}

impl<'a> Numeral<'a> {
    fn scan(text: &'a [u8], radix: u32, exponent_letter: u8) -> Option<Self> {
        let digits_at = |start: usize, radix: u32| {
            let rest = &text[start..];
            &rest[..rest.iter().take_while(|&&byte| char::from(byte).is_digit(radix)).count()]
        };
        let whole = digits_at(0, radix);
        let mut numeral = Numeral { whole, fraction: &[], exponent: 0, length: whole.len() };
        if text.get(numeral.length) == Some(&b'.') {
            numeral.fraction = digits_at(numeral.length + 1, radix);
            numeral.length += 1 + numeral.fraction.len();
        }
        if text.get(numeral.length).is_some_and(|byte| byte.to_ascii_lowercase() == exponent_letter) {
            let sign = text.get(numeral.length + 1).filter(|byte| b"+-".contains(byte));
            let start = numeral.length + 1 + usize::from(sign.is_some());
            let digits = digits_at(start, 10);
            if !digits.is_empty() {
                let size = digits.iter().fold(0, |size, digit| (size * 10 + i32::from(digit - b'0')).min(100_000));
                numeral.exponent = if sign == Some(&b'-') { -size } else { size };
                numeral.length = start + digits.len();
            }
        }
        numeral.digits().next().map(|_| numeral)
    }

    fn digits(self) -> impl Iterator<Item = u64> {
        self.whole.iter().chain(self.fraction).filter_map(|&byte| char::from(byte).to_digit(16)).map(u64::from)
    }

    fn hexadecimal_value(self) -> f64 {
        let mut exponent = i64::from(self.exponent) - 4 * self.fraction.len() as i64;
        let mut mantissa = 0;
        for digit in self.digits() {
            if mantissa >> 60 == 0 {
                mantissa = mantissa << 4 | digit;
            } else {
                // A digit that does not fit can still break a tie in rounding.
                mantissa |= u64::from(digit != 0);
                exponent += 4;
            }
        }
        libm::ldexp(mantissa as f64, exponent.clamp(-2000, 2000) as i32)
    }
}
