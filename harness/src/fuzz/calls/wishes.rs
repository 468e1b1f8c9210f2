//! The things that a host may wish to do, each as the steps that do it from any state.

use super::model::{Model, Value};
use crate::fuzz::generate::Dice;

type Wish = (&'static str, fn(&mut Model, &mut Dice));

const BUOY: &str = r#"vm.foreignClass("main", "Buoy", "quiet") { vm.setSlotNewForeign(0, 0, "red") }
vm.interpret("main", "foreign class Buoy {\n  construct new(name) {}\n}")
"#;
const DOCK: &str = r#"vm.method("main", "Dock", "static pack(_)") {
  vm.setSlotNewList(0)
  vm.collectGarbage()
  vm.insertInList(0, 0, 1)
}
vm.method("main", "Dock", "static refuse(_)") {
  vm.setSlotString(1, "Refused.")
  vm.abortFiber(1)
}
vm.interpret("main", "class Dock {\n  foreign static pack(a)\n  foreign static refuse(a)\n}")
"#;
const ECHO: &str = r#"vm.interpret("main", "var Echo = Fn.new {|a| a }")
"#;
const DIVE: &str = r#"vm.interpret("main", "class Dive {\n  static deep(a) { to(300, a) }\n  static to(n, a) { n == 0 ? a : to(n - 1, a) }\n}")
"#;
const BELL: &str = r#"vm.interpret("main", "var Bell = Fiber.new {|a|\n  while (true) a = Fiber.yield(a)\n}")
"#;
const NAP: &str = r#"vm.interpret("main", "var Sleeper\nvar Nap = Fn.new {|a|\n  Sleeper = Fiber.current\n  System.print(Fiber.suspend().type)\n  Fiber.suspend()\n}")
"#;
const CHART: &str = r#"vm.module("chart", "System.print(\"loaded\")\nvar Depth = 9")
vm.interpret("main", "var Consult = Fn.new {|a|\n  import \"chart\" for Depth\n  return Depth\n}")
"#;

/// Steps that store a value which can be a key. No two of the values are equal.
const KEYS: [(&str, Value); 8] = [
    ("setSlotNull($)", Value::Null),
    ("setSlotBool($, false)", Value::Bool),
    ("setSlotBool($, true)", Value::Bool),
    ("setSlotDouble($, 0)", Value::Num),
    ("setSlotDouble($, -2.5)", Value::Num),
    ("setSlotString($, \"\")", Value::String),
    ("setSlotString($, \"0\")", Value::String),
    ("setSlotBytes($, \"a\\0\\xff\")", Value::String),
];

const WISHES: [Wish; 31] = [
    ("ensure", |vm, dice| vm.ensure(dice.pick(&[1, 5, 70, 600]))),
    ("store", |vm, dice| _ = key(vm, dice, &[])),
    ("store foreign", |vm, dice| {
        let (class, slot) = (vm.slot(dice, &[]), vm.slot(dice, &[]));
        vm.prepare(BUOY);
        vm.store(class, "getVariable(\"main\", \"Buoy\", $)", Value::Opaque);
        vm.store(slot, &format!("setSlotNewForeign($, {class}, \"n{}\")", vm.fresh()), Value::Foreign);
    }),
    ("read", |vm, dice| {
        let slot = vm.slot(dice, &[]);
        vm.step(format!("getSlotType({slot})"));
        vm.show(slot);
    }),
    ("insert element", |vm, dice| _ = insert(vm, dice)),
    ("set element", |vm, dice| {
        let ((slot, list), element) = (insert(vm, dice), vm.slot(dice, &[]));
        let (index, written) = index(dice, vm.lists[list].len());
        vm.step(format!("setListElement({slot}, {written}, {element})"));
        vm.lists[list][index] = vm.slots[element];
    }),
    ("get element", |vm, dice| {
        let ((slot, list), element) = (insert(vm, dice), vm.slot(dice, &[]));
        let (index, written) = index(dice, vm.lists[list].len());
        vm.store(element, &format!("getListElement({slot}, {written}, $)"), vm.lists[list][index]);
        vm.show(element);
    }),
    ("set entry", |vm, dice| {
        let ((slots, map, key), value) = (entry(vm, dice), vm.slot(dice, &[]));
        vm.step(format!("setMapValue({slots}, {value})"));
        vm.maps[map].insert(key, vm.slots[value]);
    }),
    ("get entry", |vm, dice| {
        let ((slots, map, key), value) = (entry(vm, dice), vm.slot(dice, &[]));
        vm.step(format!("getMapContainsKey({slots})"));
        vm.store(value, &format!("getMapValue({slots}, $)"), *vm.maps[map].get(key).unwrap_or(&Value::Null));
        vm.show(value);
    }),
    ("remove entry", |vm, dice| {
        let ((slots, map, key), value) = (entry(vm, dice), vm.slot(dice, &[]));
        let removed = vm.maps[map].remove(key).unwrap_or(Value::Null);
        vm.store(value, &format!("removeMapValue({slots}, $)"), removed);
        vm.show(value);
    }),
    ("keep handle", |vm, dice| _ = keep(vm, dice)),
    ("use handle", |vm, dice| {
        let (place, slot) = (handle(vm, dice), vm.slot(dice, &[]));
        let (name, value) = vm.handles[place].clone();
        vm.store(slot, &format!("setSlotHandle($, {name:?})"), value);
        vm.show(slot);
    }),
    ("release handle", |vm, dice| {
        let place = handle(vm, dice);
        let (name, _) = vm.handles.remove(place);
        vm.step(format!("releaseHandle({name:?})"));
    }),
    ("collect", |vm, _| vm.step("collectGarbage()")),
    ("user data", |vm, dice| {
        vm.step("getUserData()");
        vm.step(format!("setUserData({})", dice.below(9)));
    }),
    ("define", |vm, dice| {
        let name = format!("v{}", vm.fresh());
        vm.interpret(&format!("var {name} = \"tide\" * 2"));
        vm.step(format!("hasVariable(\"main\", {name:?})"));
        let slot = vm.slot(dice, &[]);
        vm.store(slot, &format!("getVariable(\"main\", {name:?}, $)"), Value::String);
    }),
    ("interpret", |vm, dice| {
        vm.interpret(dice.pick(&["System.print(1)", "(1..200).map {|n| [n] }.toList", "System.gc()"]))
    }),
    ("interpret error", |vm, dice| vm.interpret(dice.pick(&["System.print(", "Fiber.new { null.sail }.call()"]))),
    ("interpret suspend", |vm, _| vm.interpret("Fiber.suspend()")),
    ("interpret foreign", |vm, dice| {
        vm.prepare(DOCK);
        vm.interpret(dice.pick(&["System.print(Dock.pack([1]))", "System.print(Fiber.new { Dock.refuse(1) }.try())"]));
    }),
    ("call", |vm, _| call(vm, ECHO, "Echo", "call(_)", Some)),
    ("call deep", |vm, _| call(vm, DIVE, "Dive", "deep(_)", Some)),
    ("call missing", |vm, _| call(vm, ECHO, "Echo", "sail(_)", |_| None)),
    ("call foreign", |vm, _| {
        vm.ensure(2);
        vm.lists.push(vec![vm.slots[1]]);
        let list = Value::List(vm.lists.len() - 1);
        call(vm, DOCK, "Dock", "pack(_)", |_| Some(list));
    }),
    ("construct", |vm, _| call(vm, BUOY, "Buoy", "new(_)", |_| Some(Value::Foreign))),
    ("abort", |vm, _| call(vm, DOCK, "Dock", "refuse(_)", |_| None)),
    ("yield", |vm, _| call(vm, BELL, "Bell", "call(_)", Some)),
    ("import", |vm, _| call(vm, CHART, "Consult", "call(_)", |_| Some(Value::Num))),
    ("has module", |vm, _| vm.step("hasModule(\"chart\")")),
    ("suspend", |vm, _| suspend(vm)),
    ("resume", |vm, dice| {
        if !vm.has_sleeper {
            suspend(vm);
        }
        let signature = dice.pick(&["transfer(_)", "transferError(_)"]);
        vm.ensure(2);
        vm.store(1, "setSlotString($, \"Wake.\")", Value::String);
        call(vm, NAP, "Sleeper", signature, |_| None);
        vm.has_sleeper = false;
    }),
];

pub(super) fn draw(dice: &mut Dice) -> Wish {
    dice.pick(&WISHES)
}

pub(super) fn grant(vm: &mut Model, mut dice: Dice) {
    draw(&mut dice).1(vm, &mut dice);
}

fn call(
    vm: &mut Model,
    script: &'static str,
    variable: &str,
    signature: &'static str,
    result: impl Fn(Value) -> Option<Value>,
) {
    vm.prepare(script);
    vm.call(variable, signature, result);
}

fn suspend(vm: &mut Model) {
    call(vm, NAP, "Nap", "call(_)", |_| None);
    vm.has_sleeper = true;
}

/// Stores a key. Gives its slot, and the step that stands for it.
fn key(vm: &mut Model, dice: &mut Dice, taken: &[usize]) -> (usize, &'static str) {
    let (slot, (step, value)) = (vm.slot(dice, taken), dice.pick(&KEYS));
    vm.store(slot, step, value);
    (slot, step)
}

/// Inserts into a list that is in a slot, or else into a new one. Gives the slot and the list.
fn insert(vm: &mut Model, dice: &mut Dice) -> (usize, usize) {
    let in_slot =
        |(slot, value): (usize, &Value)| if let &Value::List(list) = value { Some((slot, list)) } else { None };
    let (slot, list) = dice.pick_any(vm.slots.iter().enumerate().filter_map(in_slot)).unwrap_or_else(|| {
        let (slot, list) = (vm.slot(dice, &[]), vm.lists.len());
        vm.lists.push(Vec::new());
        vm.store(slot, "setSlotNewList($)", Value::List(list));
        (slot, list)
    });
    let (element, (index, written)) = (vm.slot(dice, &[]), index(dice, vm.lists[list].len() + 1));
    vm.step(format!("insertInList({slot}, {written}, {element})"));
    vm.lists[list].insert(index, vm.slots[element]);
    (slot, list)
}

/// One of so many positions, and a way to write it, from either end.
fn index(dice: &mut Dice, positions: usize) -> (usize, String) {
    let index = dice.below(positions);
    (index, if dice.percent(50) { index.to_string() } else { format!("-{}", positions - index) })
}

/// Finds or makes a map, and stores a key. Gives their slots as two arguments, the map, and the key.
fn entry(vm: &mut Model, dice: &mut Dice) -> (String, usize, &'static str) {
    let in_slot = |(slot, value): (usize, &Value)| if let &Value::Map(map) = value { Some((slot, map)) } else { None };
    let (slot, map) = dice.pick_any(vm.slots.iter().enumerate().filter_map(in_slot)).unwrap_or_else(|| {
        let (slot, map) = (vm.slot(dice, &[]), vm.maps.len());
        vm.maps.push(Default::default());
        vm.store(slot, "setSlotNewMap($)", Value::Map(map));
        (slot, map)
    });
    let (key_slot, key) = key(vm, dice, &[slot]);
    (format!("{slot}, {key_slot}"), map, key)
}

/// Makes a handle, and gives its place.
fn keep(vm: &mut Model, dice: &mut Dice) -> usize {
    let (slot, name) = (vm.slot(dice, &[]), format!("h{}", vm.fresh()));
    vm.step(format!("getSlotHandle({slot}, {name:?})"));
    vm.handles.push((name, vm.slots[slot]));
    vm.handles.len() - 1
}

fn handle(vm: &mut Model, dice: &mut Dice) -> usize {
    dice.pick_any(0..vm.handles.len()).unwrap_or_else(|| keep(vm, dice))
}
