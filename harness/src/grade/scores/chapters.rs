//! Puts each test in one chapter: the specification's if it cites a rule, and otherwise its page or its folder.

use std::collections::{BTreeMap, BTreeSet};

use wren_spec::spec;

use super::column::{Column, Extra};
use super::merge::embedding_rule;
use super::rows::Row;
use super::score::Score;
use crate::support::escape::visible;

/// Folders are split into their subfolders unless that would make more chapters than this.
const MOST_FOLDERS: usize = 60;

#[derive(Debug)]
pub(crate) struct Chapter {
    /// Its name in links.
    pub id: String,
    pub title: String,
    /// The score that its tests count in, unless that is the plain one.
    pub extra: Option<Extra>,
    /// Indexes into the board's rows.
    pub rows: Vec<usize>,
    /// One for each column.
    pub scores: Vec<Score>,
}

/// The variants are in the order in which their chapters are listed.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Home<'a> {
    /// An index into the specification's chapters.
    Specification(usize),
    /// A folder of the embedded suite that mirrors no chapter.
    Suite(&'a str),
    /// A page or a folder of the user's.
    Path(&'a str),
    /// An index into the specification's chapters, for the embedding API.
    Embedding(usize),
    /// The own tests of forks.
    Own,
}

pub(super) fn group(rows: &[Row], columns: &[Column]) -> Vec<Chapter> {
    let homes: Vec<_> = rows.iter().map(home).collect();
    let places = homes.iter().filter_map(|home| if let Home::Path(path) = home { Some(*path) } else { None });
    let root = shared_folder(places);
    let folders =
        || rows.iter().zip(&homes).filter(|(row, home)| row.origin.is_none() && matches!(home, Home::Path(_)));
    let subfolders: BTreeSet<_> = folders().map(|(row, _)| cut(folder(&row.path), root, 2)).collect();
    let depth = if subfolders.len() > MOST_FOLDERS { 1 } else { 2 };

    let mut members = BTreeMap::<Home, Vec<usize>>::new();
    for (index, (row, &home)) in rows.iter().zip(&homes).enumerate() {
        let home = match home {
            Home::Path(path) if row.origin.is_none() => Home::Path(cut(path, root, depth)),
            home => home,
        };
        members.entry(home).or_default().push(index);
    }
    let chapter = |(home, members): (Home, Vec<usize>)| {
        let (id, title) = name(home, root);
        let score = |column: &Column| column.score_on(rows, members.iter().copied());
        let extra = match home {
            Home::Embedding(_) => Some(Extra::Embedding),
            Home::Own => Some(Extra::Own),
            _ => None,
        };
        Chapter { id, title, extra, scores: columns.iter().map(score).collect(), rows: members }
    };
    members.into_iter().map(chapter).collect()
}

fn home(row: &Row) -> Home<'_> {
    let index = |id: &str| spec().chapters().iter().position(|chapter| chapter.id == id);
    let specified = |id: &str| index(id).map(Home::Specification);
    if row.is_own {
        return Home::Own;
    } else if let Some(index) = embedding_rule(&row.rules).and_then(|rule| index(rule.chapter)) {
        return Home::Embedding(index);
    }
    match row.path.split_once('/') {
        Some((top, _)) if row.is_embedded => specified(top).unwrap_or(Home::Suite(top)),
        _ => (row.known_rules().find_map(|rule| specified(rule.chapter)))
            .unwrap_or_else(|| Home::Path(row.origin.as_deref().unwrap_or(folder(&row.path)))),
    }
}

/// The id and the title. Only the id of a path starts with `./`, so a folder named `list` is not the chapter on lists.
fn name(home: Home, root: &str) -> (String, String) {
    match home {
        Home::Specification(index) | Home::Embedding(index) => {
            (spec().chapters()[index].id.into(), spec().chapters()[index].title.into())
        }
        Home::Own => ("+own".into(), Extra::Own.title().into()),
        Home::Suite(folder) => {
            let mut title = visible(folder);
            if let Some(initial) = title.get_mut(..1) {
                initial.make_ascii_uppercase();
            }
            (visible(folder), title)
        }
        Home::Path(path) => {
            let inner = path[root.len()..].trim_end_matches('/');
            let title = [inner, root.trim_end_matches('/').rsplit('/').next().unwrap_or_default()];
            let title = title.into_iter().find(|title| !matches!(*title, "" | "." | "..")).unwrap_or("Other tests");
            (format!("./{}", visible(inner)), visible(title))
        }
    }
}

/// The path up to and including its last `/`.
fn folder(path: &str) -> &str {
    &path[..path.rfind('/').map_or(0, |slash| slash + 1)]
}

/// The deepest folder that holds all these paths.
fn shared_folder<'a>(paths: impl Iterator<Item = &'a str>) -> &'a str {
    let shared = |first: &'a str, second: &'a str| {
        let parts = first.split_inclusive('/').zip(second.split_inclusive('/'));
        &first[..parts.take_while(|(first, second)| first == second).map(|(part, _)| part.len()).sum()]
    };
    paths.map(folder).reduce(shared).unwrap_or_default()
}

/// The folder, without whatever lies more than `depth` levels below `root`.
fn cut<'a>(folder: &'a str, root: &str, depth: usize) -> &'a str {
    let below: usize = folder[root.len()..].split_inclusive('/').take(depth).map(str::len).sum();
    &folder[..root.len() + below]
}
