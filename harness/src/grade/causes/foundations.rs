//! Which methods a port's core library is likely to build on which others.
//!
//! Most ports take over the part of C Wren's core library that is written in Wren. The reference does not, so no footprint
//! shows those calls.

use std::collections::HashMap;
use std::sync::LazyLock;

use crate::footprint::Thing;

const OF_METHODS: &str = include_str!("foundations.txt");
const OF_CONSTRUCTS: &str = "list = List.new() ;
map = Map.new() ;
interpolation = List.new() Sequence.join() Sequence.join(_) String.+(_) Bool.! ;";

pub(super) struct Foundations {
    /// The methods that it calls in most tests.
    pub usual: Vec<Thing>,
    /// Those that it calls in some, such as `Fiber.abort(_)` to refuse an argument.
    pub occasional: Vec<Thing>,
}

pub(super) fn of(thing: Thing) -> Option<&'static Foundations> {
    static ALL: LazyLock<HashMap<Thing, Foundations>> = LazyLock::new(|| {
        let named = |name| Thing::named(name).expect("the spec has this method");
        let things = |names: &'static str| names.split_whitespace().map(named).collect();
        let row = |line: &'static str| {
            let (caller, callees) = line.split_once(" =")?;
            let (usual, occasional) = callees.split_once(';')?;
            Some((named(caller), Foundations { usual: things(usual), occasional: things(occasional) }))
        };
        OF_METHODS.lines().chain(OF_CONSTRUCTS.lines()).filter_map(row).collect()
    });
    ALL.get(&thing)
}
