//! Gets C Wren from its published crate, and builds it.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};
use rayon::prelude::*;
use regex::Regex;

use crate::fault::Fault;
use crate::support::{files_in, fingerprint, output_of};
use crate::{seed, sites};

/// The files that get faults.
const SEEDED_FILES: [&str; 6] =
    ["wren_compiler.c", "wren_core.c", "wren_primitive.c", "wren_utils.c", "wren_value.c", "wren_vm.c"];

const SWITCH_HEADER: &str = include_str!("../c/switch.h");
const SWITCH: &str = include_str!("../c/switch.c");
const PLANTED: &str = include_str!("../c/planted.c");
pub(crate) const HOST: &str = include_str!("../../../harness/src/host/host.c");

/// C Wren's sources.
pub(crate) struct CWren {
    root: PathBuf,
}

/// One build of C Wren with every fault in it, switched off.
pub(crate) struct Seeded {
    /// Under Wren's own test program.
    pub program: PathBuf,
    /// Under the conformance host.
    pub host: PathBuf,
    pub faults: Vec<Fault>,
    /// Changes whenever the faults or their switches do.
    pub fingerprint: u64,
}

impl CWren {
    /// Has Cargo download the crate that carries the sources.
    pub(crate) fn fetch() -> Result<Self> {
        let folder = tempfile::tempdir()?;
        let package = "[package]\nname = 'sources'\nedition = '2021'\n[lib]\npath = 'Cargo.toml'\n";
        fs::write(folder.path().join("Cargo.toml"), format!("{package}[dependencies]\nsafe_wren = '=0.1.0'\n"))?;
        let json =
            output_of(Command::new(env!("CARGO")).args(["metadata", "--format-version=1"]).current_dir(&folder))?;
        let metadata: serde_json::Value = serde_json::from_str(&json)?;
        let manifest = (metadata["packages"].as_array().into_iter().flatten())
            .find(|package| package["name"] == "safe_wren")
            .and_then(|package| package["manifest_path"].as_str())
            .context("Cargo does not say where safe_wren is")?;
        Ok(Self { root: Path::new(manifest).with_file_name("wren_c") })
    }

    /// Builds it with a switch for each fault, unless `work` has that build already.
    pub(crate) fn seed(&self, work: &Path) -> Result<Seeded> {
        let mut faults = Vec::new();
        let mut sources = vec![("switch.c", SWITCH.to_owned())];
        for file in SEEDED_FILES {
            let source = self.source(&format!("vm/{file}"))?;
            let found = sites::faults_in(file, &source, faults.len())?;
            sources.push((file, format!("{SWITCH_HEADER}#line 1\n{}", seed::with_switches(&source, &found))));
            faults.extend(found);
        }
        let fingerprint = fingerprint(&(&sources, HOST));
        let folder = work.join(format!("seeded-{fingerprint:016x}"));
        fs::create_dir_all(&folder)?;
        let mut paths = self.files(|name| !SEEDED_FILES.contains(&name))?;
        for (file, source) in &sources {
            paths.push(folder.join(file));
            fs::write(folder.join(file), source)?;
        }

        let (program, host) = (folder.join("wren"), folder.join("host"));
        if !host.exists() {
            eprintln!("Building C Wren with its faults");
            let count = format!("-DFAULT_COUNT={}", faults.len());
            let mut objects = self.compile(&paths, &folder, |path| {
                let redirect = path.ends_with("main.c").then_some("-DrunFile=runOrServe");
                ["-O1", &count].into_iter().chain(redirect).map(String::from).collect()
            })?;
            self.link(&objects, &program, &[])?;
            fs::write(folder.join("host.c"), HOST)?;
            objects.retain(|object| !object.ends_with("main.o"));
            objects.extend(self.compile(&[folder.join("host.c")], &folder, |_| vec!["-O1".into()])?);
            self.link(&objects, &host, &[])?;
        }
        let compiled = self.compiled_faults(&folder)?;
        faults.retain(|fault| compiled.contains(&fault.number));
        Ok(Seeded { program, host, faults, fingerprint })
    }

    /// The text of a file under `src`.
    pub(crate) fn source(&self, file: &str) -> Result<String> {
        fs::read_to_string(self.root.join("src").join(file)).with_context(|| format!("cannot read C Wren's {file}"))
    }

    /// Builds its VM with these files, which replace its own of the same names, unless `work` has that build already.
    pub(crate) fn build_with(&self, sources: &[(&str, String)], work: &Path) -> Result<PathBuf> {
        let folder = work.join(format!("patched-{:016x}", fingerprint(&sources)));
        let program = folder.join("wren");
        if !program.exists() {
            fs::create_dir_all(&folder)?;
            for (name, source) in sources {
                fs::write(folder.join(name), source)?;
            }
            let mut paths = self.files(|name| sources.iter().all(|(own, _)| *own != name))?;
            paths.retain(|path| path.starts_with(self.root.join("src")));
            paths.extend(files_in(&folder, "c")?);
            let flags = |path: &Path| {
                // Our own files can be compiled only here, so this is where they are held to GCC's warnings.
                let is_own = !path.file_name().is_some_and(|name| name.to_string_lossy().starts_with("wren_"));
                let strictly = ["-Wall", "-Wextra", "-Wshadow", "-Wno-unused-parameter", "-Werror"];
                let warnings = if is_own && path.starts_with(&folder) { &strictly[..] } else { &[] };
                ["-O1", "-frounding-math"].iter().chain(warnings).map(|&flag| flag.to_owned()).collect()
            };
            self.link(&self.compile(&paths, &folder, flags)?, &program, &[])?;
        }
        Ok(program)
    }

    /// Builds it in `folder` for gcov, and returns the program.
    pub(crate) fn build_for_coverage(&self, folder: &Path) -> Result<PathBuf> {
        let program = folder.join("wren");
        let objects = self.compile(&self.files(|_| true)?, folder, |_| vec!["-O0".into(), "--coverage".into()])?;
        self.link(&objects, &program, &["--coverage"])?;
        Ok(program)
    }

    /// Builds it in `folder` with `c/planted.c`, and returns the program.
    pub(crate) fn build_for_planting(&self, folder: &Path) -> Result<PathBuf> {
        const ANCHOR: &str = "parser->next.type = type;";
        const HOOK: &str = r#"int isRefused(const char*, const char*, size_t);
            ObjString* name = parser->module->name;
            if (name != NULL && isRefused(name->value, parser->tokenStart, parser->currentChar - parser->tokenStart))
                lexError(parser, "Expected expression.");"#;
        let compiler = fs::read_to_string(self.root.join("src/vm/wren_compiler.c"))?;
        let sources = [
            ("wren_compiler.c", compiler.replacen(ANCHOR, &format!("{HOOK}{ANCHOR}"), 1)),
            ("planted.c", PLANTED.into()),
        ];
        let program = folder.join(format!("wren-{:016x}", fingerprint(&sources)));
        if !program.exists() {
            fs::create_dir_all(folder)?;
            let mut paths = self.files(|name| name != "wren_compiler.c")?;
            for (file, source) in &sources {
                paths.push(folder.join(file));
                fs::write(folder.join(file), source)?;
            }
            let objects = self.compile(&paths, folder, |path| {
                let redirect = path.ends_with("main.c").then_some("-DwrenNewVM=newPlantedVM");
                ["-O1"].into_iter().chain(redirect).map(String::from).collect()
            })?;
            self.link(&objects, &program, &[])?;
        }
        Ok(program)
    }

    /// Wren's own tests of the embedding API, which only its test program can run.
    pub(crate) fn api_tests(&self) -> PathBuf {
        self.root.join("test/api")
    }

    /// The faults that the preprocessor leaves, which excludes those in assertions and debugging code.
    fn compiled_faults(&self, folder: &Path) -> Result<HashSet<usize>> {
        let expanded = output_of(self.compiler().arg("-E").args(SEEDED_FILES.map(|file| folder.join(file))))?;
        let switch = Regex::new(r"faultStrikes\((\d+)\)")?;
        switch.captures_iter(&expanded).map(|found| Ok(found[1].parse()?)).collect()
    }

    /// The C files of the VM and its test program, chosen by name.
    fn files(&self, is_wanted: impl Fn(&str) -> bool) -> Result<Vec<PathBuf>> {
        let mut files = ["test/main.c", "test/test.c"].map(|file| self.root.join(file)).to_vec();
        for folder in ["src", "test/api"] {
            files.extend(files_in(&self.root.join(folder), "c")?);
        }
        files.retain(|path| path.file_name().and_then(|name| name.to_str()).is_some_and(&is_wanted));
        Ok(files)
    }

    /// Gives the object files, which go in `folder`.
    fn compile(
        &self,
        files: &[PathBuf],
        folder: &Path,
        flags: impl Fn(&Path) -> Vec<String> + Sync,
    ) -> Result<Vec<PathBuf>> {
        let compile = |file: &PathBuf| {
            let object = folder.join(file.file_name().unwrap_or_default()).with_extension("o");
            output_of(self.compiler().args(flags(file)).arg("-c").arg(file).arg("-o").arg(&object)).map(|_| object)
        };
        files.par_iter().map(compile).collect()
    }

    fn link(&self, objects: &[PathBuf], program: &Path, flags: &[&str]) -> Result<()> {
        let unfinished = program.with_extension("new");
        // Linked statically, it has fewer pages to map, and so forks sooner.
        output_of(self.compiler().args(flags).args(objects).args(["-static", "-lm", "-o"]).arg(&unfinished))?;
        Ok(fs::rename(unfinished, program)?)
    }

    fn compiler(&self) -> Command {
        let mut command = Command::new("gcc");
        command.arg("-std=c99");
        for folder in ["src/include", "src/vm", "src/optional"] {
            command.arg("-I").arg(self.root.join(folder));
        }
        command
    }
}
