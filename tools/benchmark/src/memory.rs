//! Whether memory stays level while a program compiles ever more source.

use anyhow::{Result, ensure};

use crate::Bench;
use crate::measure::{command, side_by_side};

/// What a program evaluates again and again, and whether C Wren can. It keeps every signature, and has room for 65,536.
const SOURCES: [(&str, &str, bool); 4] = [
    ("the same line", "total = total + [1, 2, 3].count - 2", true),
    ("new constants", r#"total = total + [%(n), \"text %(n)\"].count - 1"#, true),
    ("new classes", r"{\nclass C%(n) {\nstatic one { 1 }\n}\ntotal = total + C%(n).one\n}", true),
    ("new method names", "total = total ? total + 1 : total.method%(n)", false),
];

pub(crate) fn stays_level(bench: &Bench) -> Result<()> {
    let (folder, counts) = (tempfile::tempdir()?, [400_000, 4_000_000]);
    println!("\n{:<28}{:>24}{:>24}", "peak MB, by sources", "wren-ref", "C Wren");
    println!("{:<28}{}", "", format!("{:>12}{:>12}", counts[0], counts[1]).repeat(2));
    for (label, source, suits_c_wren) in SOURCES {
        let paths = counts.map(|count| folder.path().join(format!("{count}.wren")));
        for (path, count) in paths.iter().zip(counts) {
            let turns = format!("for (n in 1..{count}) Meta.eval(\"{source}\")");
            std::fs::write(path, format!("import \"meta\" for Meta\nvar total = 0\n{turns}\nSystem.write(total)"))?;
        }
        print!("{label:<28}");
        for program in [&bench.wren_ref].into_iter().chain(suits_c_wren.then_some(&bench.c_wren)) {
            let measurements = side_by_side(paths.each_ref().map(|path| command(&[program, path])), 1, &[0])?;
            for (measurement, count) in measurements.iter().zip(counts) {
                ensure!(measurement.outputs == [count.to_string()], "{} miscounts {label}", program.display());
                print!("{:>12.1}", measurement.megabytes);
            }
        }
        println!();
    }
    Ok(())
}
