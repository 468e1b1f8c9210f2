//! Programs made from the grammar, against the reference interpreter.

use wren_grammar::{Compilation, Nursery, chapter};

const SEED: u64 = 1;
const ROUNDS: usize = 20_000;

/// A program that fits must not be a syntax error, and one that does not must not compile. Only programs that compile
/// count towards using the whole grammar, since only those are known to have been read to the end.
#[test]
fn the_reference_agrees_on_programs_that_use_every_part_of_the_grammar() {
    let grammar = chapter::grammar().unwrap();
    let mut nursery = Nursery::new(&grammar, SEED);
    let (mut compiled, mut refused) = (0, 0);
    for _ in 0..ROUNDS {
        for program in [nursery.variant(), nursery.near_miss()] {
            let (parse, compilation) = (grammar.recognise(&program), Compilation::of(&program));
            let (text, error) = (program.escape_ascii(), parse.as_ref().err());
            assert!(
                !compilation.contradicts(parse.is_ok()),
                "in \"{text}\" the grammar finds {error:?}, but {compilation}"
            );
            match (parse, compilation) {
                (Ok(parse), Compilation::Compiled) => {
                    compiled += 1;
                    nursery.keep(&program, &parse);
                }
                (Err(_), Compilation::SyntaxError(_)) => refused += 1,
                _ => {}
            }
        }
    }
    println!("{compiled} programs fit and compile, and {refused} are syntax errors for both");
    let unused = nursery.unused_parts();
    assert!(unused.is_empty(), "no program that compiles uses:\n{}", unused.join("\n"));
    assert!(refused > ROUNDS / 2);
}
