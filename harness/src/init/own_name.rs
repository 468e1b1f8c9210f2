//! Finds a host's own name for the script, such as `main`, where it stands as an imported module's path does.

use std::collections::BTreeSet;

use super::tokens::{self, Shape, Token};

/// In tokens: how far a module may stand from its line number, and how long its name may be.
const FARTHEST: usize = 10;
const LONGEST: usize = 5;

/// Where a module stands, read from its line number outwards.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Seat {
    is_before: bool,
    between: Shape,
    beyond: Token,
}

/// Turns that name into [`Token::Module`] in the lines of each report.
pub(super) fn mark(reports: &mut [Vec<Shape>]) {
    let seats: BTreeSet<Seat> = reports.iter().flat_map(|lines| seats(&tokens::joined(lines))).collect();
    for lines in reports {
        let mut report = tokens::joined(lines);
        seats.iter().for_each(|seat| seat.fill(&mut report));
        *lines = tokens::lines(&report);
    }
}

fn seats(report: &[Token]) -> Vec<Seat> {
    let seat = |module: usize| {
        let after = report[module + 1..].iter().position(Token::is_planted).map(|distance| module + 1 + distance);
        let before = report[..module].iter().rposition(Token::is_planted);
        let is_near = |&at: &usize| report[at] == Token::Line && at.abs_diff(module) <= FARTHEST;
        let line = after.into_iter().chain(before).filter(is_near).min_by_key(|at| at.abs_diff(module))?;
        Some(match module < line {
            true => {
                let between = report[module + 1..=line].iter().rev().cloned().collect();
                Seat { is_before: true, between, beyond: report[module - 1].clone() }
            }
            false => {
                Seat { is_before: false, between: report[line..module].into(), beyond: report[module + 1].clone() }
            }
        })
    };
    (0..report.len()).filter(|&at| report[at] == Token::Module).filter_map(seat).collect()
}

impl Seat {
    fn fill(&self, report: &mut Shape) {
        let turn = |report: &mut Shape| {
            if self.is_before {
                report.reverse();
            }
        };
        turn(report);
        // From the end, so that a name's shrinking moves nothing that is still to be read.
        for start in (0..report.len()).rev() {
            let Some(rest) = report[start..].strip_prefix(&self.between[..]) else { continue };
            let Some(length @ 1..=LONGEST) = rest.iter().position(|token| *token == self.beyond) else { continue };
            if !rest[..length].iter().any(|token| token.is_planted() || token.is("\n")) {
                let name = start + self.between.len();
                report.splice(name..name + length, [Token::Module]);
            }
        }
        turn(report);
    }
}
