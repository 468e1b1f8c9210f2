//! `Meta`, from the optional module `meta`.

use super::Natives;
use crate::heap::Intrinsic;

pub(super) const META: Natives = Natives {
    intrinsics: &[
        ("static compile(_)", Intrinsic::Compile),
        ("static compileExpression(_)", Intrinsic::CompileExpression),
        ("static compileOrAbort_(_)", Intrinsic::CompileOrAbort),
        ("static getModuleVariables(_)", Intrinsic::ModuleVariables),
    ],
    ..Natives::NONE
};
