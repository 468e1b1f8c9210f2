//! `System`.

use super::Natives;
use crate::heap::Intrinsic;

pub(super) const SYSTEM: Natives = Natives {
    intrinsics: &[
        ("static clock", Intrinsic::Clock),
        ("static gc()", Intrinsic::Collect),
        ("static output_(_)", Intrinsic::Output),
    ],
    ..Natives::NONE
};
