//! The functions of C's maths library.
//!
//! Rust's own methods call the platform's, and that of Windows gets even `round` wrong. So all that has one right
//! answer comes from the crate `libm`. The last digit of the others is unspecified: on Unix they are the platform's,
//! which makes them C Wren's on the same machine, and elsewhere they too are the crate's.

pub(super) use libm::{ceil, floor, fmod, round, trunc};

macro_rules! inexact {
    ($($name:ident($($argument:ident),*) = $method:ident;)*) => {$(
        pub(super) fn $name($($argument: f64),*) -> f64 {
            if cfg!(unix) { f64::$method($($argument),*) } else { libm::$name($($argument),*) }
        }
    )*};
}

// Spec: num.accuracy
inexact! {
    cbrt(x) = cbrt; pow(x, y) = powf; exp(x) = exp; log(x) = ln; log2(x) = log2;
    sin(x) = sin; cos(x) = cos; tan(x) = tan; asin(x) = asin; acos(x) = acos; atan(x) = atan; atan2(y, x) = atan2;
}
