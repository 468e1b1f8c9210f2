//! Numbers print as C's `%.14g` does. The `printf` command stands in for C.
#![cfg(unix)]

mod common;

use std::process::Command;

/// The exact value as a hexadecimal literal of C's.
fn hexadecimal(number: f64) -> String {
    let (exponent, fraction) = ((number.to_bits() >> 52 & 0x7FF) as i32 - 1023, number.to_bits() & ((1 << 52) - 1));
    format!("{}0x1.{fraction:013x}p{exponent}", if number < 0.0 { "-" } else { "" })
}

#[test]
fn numbers_print_as_in_c() {
    let mut random = fastrand::Rng::with_seed(14);
    let mut numbers = Vec::new();
    for _ in 0..600 {
        let power_of_ten = 10_f64.powi(random.i32(-20..20));
        numbers.extend([
            f64::from_bits(random.u64(..)),
            random.f64() * power_of_ten,
            (random.i64(..) >> random.u32(..63)) as f64,
            // Few decimals, around the most digits that are printed.
            (random.i64(0..) % 10_i64.pow(random.u32(1..17))) as f64 / 10_f64.powi(random.i32(1..6)),
            // Ties in the fifteenth digit, and values that round up to a power of ten.
            random.i64(10_i64.pow(13)..10_i64.pow(14)) as f64 + 0.5,
            power_of_ten * (1.0 - f64::from(random.u8(..100)) * 1e-16),
        ]);
    }
    numbers.retain(|number| number.is_normal());

    let in_c = Command::new("printf")
        .env("LC_ALL", "C")
        .arg("%.14g\\n")
        .args(numbers.iter().map(|&it| hexadecimal(it)))
        .output();
    let in_c = String::from_utf8(in_c.unwrap().stdout).unwrap();
    let in_wren =
        common::printed(numbers.iter().map(|number| format!("System.print({number:e})\n")).collect::<String>());
    assert_eq!((in_wren.lines().count(), in_c.lines().count()), (numbers.len(), numbers.len()));
    for ((number, in_wren), in_c) in numbers.iter().zip(in_wren.lines()).zip(in_c.lines()) {
        assert_eq!(in_wren, in_c, "{number:e}");
    }
}
