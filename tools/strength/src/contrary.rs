//! Builds the contrary Wren: C Wren under the conformance host, with a switch for each liberty.
//! `liberties/contrary.c` turns them on.

use std::fmt::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};

use crate::c_wren::{CWren, HOST};
use crate::liberty::{self, Liberty, Licence};
use crate::patch::Patched;

const COMPILER: &str = "wren_compiler.c";

/// The files of C Wren that take liberties, each with its folder. The conformance host takes some too.
const FILES: [(&str, &str); 5] = [
    ("vm", COMPILER),
    ("vm", "wren_vm.c"),
    ("vm", "wren_core.c"),
    ("vm", "wren_debug.c"),
    ("optional", "wren_opt_meta.c"),
];

/// What `contrary.c` needs to hear of, whichever liberties are taken.
const HOOKS: [(&str, &str); 6] = [
    ("main", "arguments = chooseScript(&count, arguments);"),
    ("wrenNewVM", "if (hasPreparedVm()) return takePreparedVm(config);"),
    ("wrenNewVM before `wrenInitializeCore(vm);`", "suspendLiberties();"),
    ("wrenNewVM before `return vm;`", "takeLiberties(vm);"),
    ("runInterpreter before `vm->lastModule = fn->module;`", "overlayClassesOf(vm, fn->module);"),
    ("wrenCompile", "isCompilingLibrary = isLibrary(module);"),
];

/// Returns the program, which takes the liberties that the variable `LIBERTIES` names.
pub(crate) fn build(c_wren: &CWren, liberties: &[Liberty], work: &Path) -> Result<PathBuf> {
    let mut files = vec![("host.c", Patched::new(HOST.to_owned()))];
    for (folder, name) in FILES {
        files.push((name, Patched::new(c_wren.source(&format!("{folder}/{name}"))?)));
    }
    for (place, code) in HOOKS {
        add(&mut files, place, None, code)?;
    }
    for (number, Liberty { rule, change, .. }) in liberties.iter().enumerate() {
        let always = change.always.iter().map(|patch| (patch, None));
        for ((place, code), number) in always.chain(change.c.iter().map(|patch| (patch, Some(number)))) {
            add(&mut files, place, number, code).with_context(|| format!("in the liberty {}", rule.id))?;
        }
    }

    let patched = files.into_iter().map(|(name, file)| (name, format!("#include \"contrary.h\"\n{}", file.finish())));
    let own = [
        ("contrary.h", liberty::text_of("contrary.h")?),
        ("contrary.c", liberty::text_of("contrary.c")?),
        ("batch.c", liberty::text_of("batch.c")?),
        ("liberties.inc", tables(liberties)?),
    ];
    c_wren.build_with(&patched.chain(own).collect::<Vec<_>>(), work)
}

fn add(files: &mut [(&str, Patched)], place: &str, liberty: Option<usize>, code: &str) -> Result<()> {
    for (name, file) in files {
        let proviso = if *name == COMPILER { " && !isCompilingLibrary" } else { "" };
        let condition = liberty.map(|number| format!("(libertyIsTaken[{number}]{proviso})"));
        if file.add(place, condition.as_deref(), code)? {
            return Ok(());
        }
    }
    bail!("C Wren has no function for the place \"{place}\"")
}

/// The liberties and their Wren code, as C. Rust quotes ASCII text as C does.
fn tables(liberties: &[Liberty]) -> Result<String> {
    let (mut names, mut overlays) = (String::new(), String::new());
    for (number, liberty) in liberties.iter().enumerate() {
        writeln!(names, "{{{:?}, {}}},", liberty.rule.id, liberty.licence == Licence::Spec)?;
        for (target, source) in &liberty.change.wren {
            let class = target.strip_prefix("static ").unwrap_or(target);
            let name = if class == "module" { "NULL".to_owned() } else { format!("{class:?}") };
            writeln!(overlays, "{{{number}, {name}, {}, {source:?}}},", class != target)?;
        }
    }
    Ok(format!(
        "static const Liberty liberties[] = {{\n{names}}};\nstatic const Overlay overlays[] = {{\n{overlays}}};\n"
    ))
}
