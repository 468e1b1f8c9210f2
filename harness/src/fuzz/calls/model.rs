//! What a VM holds after the steps so far, as far as the next valid step depends on it.

use std::collections::{BTreeMap, BTreeSet};

use crate::fuzz::generate::Dice;

/// What is known of a value. A list or a map is its place among all of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Value {
    Null,
    Bool,
    Num,
    String,
    Foreign,
    List(usize),
    Map(usize),
    /// One that only Wren code can use.
    Opaque,
}

#[derive(Default)]
pub(super) struct Model {
    /// Those that are usable. All are written, since C Wren cannot collect while one is not.
    pub slots: Vec<Value>,
    pub lists: Vec<Vec<Value>>,
    /// By the step that stores the key.
    pub maps: Vec<BTreeMap<&'static str, Value>>,
    pub handles: Vec<(String, Value)>,
    /// A suspended fiber waits to be resumed.
    pub has_sleeper: bool,
    signatures: BTreeSet<&'static str>,
    /// What must come before the steps, each part once.
    preparations: Vec<&'static str>,
    steps: Vec<String>,
}

impl Model {
    pub(super) fn step(&mut self, step: impl AsRef<str>) {
        self.steps.push(format!("vm.{}\n", step.as_ref()));
    }

    /// A number that no earlier step has had.
    pub(super) fn fresh(&self) -> usize {
        self.steps.len()
    }

    pub(super) fn prepare(&mut self, script: &'static str) {
        if !self.preparations.contains(&script) {
            self.preparations.push(script);
        }
    }

    pub(super) fn ensure(&mut self, count: usize) {
        if count > self.slots.len() {
            self.step(format!("ensureSlots({count})"));
            match (self.slots.len(), count) {
                (first, end) if end == first + 1 => self.step(format!("setSlotNull({first})")),
                (first, end) => self.steps.push(format!("for (slot in {first}...{end}) vm.setSlotNull(slot)\n")),
            }
            self.slots.resize(count, Value::Null);
        }
    }

    /// One of the first few slots, other than those that are `taken`.
    pub(super) fn slot(&mut self, dice: &mut Dice, taken: &[usize]) -> usize {
        let slot = dice.pick_any((0..4).filter(|slot| !taken.contains(slot))).expect("no step takes four slots");
        self.ensure(slot + 1);
        slot
    }

    /// Performs a step that stores this value in the slot, for which `$` stands.
    pub(super) fn store(&mut self, slot: usize, step: &str, value: Value) {
        self.step(step.replace('$', &slot.to_string()));
        self.slots[slot] = value;
    }

    /// Prints all that the API can tell of the value in a slot.
    pub(super) fn show(&mut self, slot: usize) {
        let getter = match self.slots[slot] {
            Value::Null | Value::Opaque => "getSlotType",
            Value::Bool => "getSlotBool",
            Value::Num => "getSlotDouble",
            Value::String => "getSlotBytes",
            Value::Foreign => "getSlotForeign",
            Value::List(_) => "getListCount",
            Value::Map(_) => "getMapCount",
        };
        self.step(format!("{getter}({slot})"));
    }

    pub(super) fn interpret(&mut self, source: &str) {
        self.step(format!("interpret(\"main\", {source:?})"));
        self.slots.clear();
    }

    /// Calls a method of a variable on whatever slot 1 holds, and shows the `result` unless it will leave none.
    pub(super) fn call(&mut self, variable: &str, signature: &'static str, result: impl Fn(Value) -> Option<Value>) {
        if self.signatures.insert(signature) {
            self.step(format!("makeCallHandle({signature:?}, {signature:?})"));
        }
        self.ensure(2);
        self.step(format!("getVariable(\"main\", {variable:?}, 0)"));
        self.step(format!("call({signature:?})"));
        self.slots = Vec::from_iter(result(self.slots[1]));
        (0..self.slots.len()).for_each(|slot| self.show(slot));
    }

    /// The whole script. It ends by freeing the VM, which finalizes all that is left.
    pub(super) fn finish(mut self) -> String {
        let values = self.handles.iter().map(|(name, _)| name.as_str());
        let releases: Vec<_> =
            values.chain(self.signatures.clone()).map(|it| format!("releaseHandle({it:?})")).collect();
        releases.into_iter().chain(["freeVM()".into(), "finalized()".into()]).for_each(|step| self.step(step));
        ["import \"host\" for Vm\nvar vm = Vm.new()\n".into(), self.preparations.concat(), self.steps.concat()].concat()
    }
}
