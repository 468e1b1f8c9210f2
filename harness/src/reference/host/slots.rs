//! The slot array of the C API, and the steps that work on it. The Rust API passes values directly, so the array is
//! simply a vector of them.

use wren_ref::{List, Map, Value, Vm};

use super::console::Console;
use super::step::{Defined, Step, quoted, until_nul};

/// This many take a few tens of megabytes.
const MAX_SLOTS: usize = 1 << 20;

#[derive(Default)]
pub(super) struct Slots(pub Vec<Value>);

impl Slots {
    pub(super) fn get(&self, slot: usize) -> Defined<Value> {
        Ok(self.0.get(slot).ok_or_else(|| format!("There is no slot {slot}."))?.clone())
    }

    pub(super) fn set(&mut self, slot: usize, value: Value) -> Defined<()> {
        *self.0.get_mut(slot).ok_or_else(|| format!("There is no slot {slot}."))? = value;
        Ok(())
    }

    pub(super) fn perform(&mut self, step: &Step, vm: &mut Vm, console: &Console) -> Defined<()> {
        match step.name.as_str() {
            "getSlotCount" => console.print(self.0.len()),
            "hasSlots" => console.print(self.0.len() >= step.parse(0)?),
            "ensureSlots" => match step.parse(0)? {
                count @ ..=MAX_SLOTS => self.0.resize(self.0.len().max(count), Value::Null),
                _ => return Err(format!("There is room for {MAX_SLOTS} slots.").into()),
            },
            "setSlotNull" => self.set(step.parse(0)?, Value::Null)?,
            "setSlotBool" => self.set(step.parse(0)?, Value::Bool(step.parse(1)?))?,
            "setSlotDouble" => self.set(step.parse(0)?, Value::Num(step.parse(1)?))?,
            "setSlotString" => self.set(step.parse(0)?, step.string(1).into())?,
            "setSlotBytes" => self.set(step.parse(0)?, step.bytes(1).into())?,
            "setSlotNewList" => self.set(step.parse(0)?, List::new(vm, &[])?.into())?,
            "setSlotNewMap" => self.set(step.parse(0)?, Map::new(vm)?.into())?,
            _ => self.read(step, vm, console)?,
        }
        Ok(())
    }

    /// Performs a step whose first argument is a slot to read.
    fn read(&mut self, step: &Step, vm: &mut Vm, console: &Console) -> Defined<()> {
        let slot = |position| self.get(step.parse(position)?);
        match (step.name.as_str(), slot(0)?) {
            ("getSlotType", value) => console.print(format_args!("WREN_TYPE_{}", type_name(&value))),
            ("getSlotBool", Value::Bool(truth)) => console.print(truth),
            ("getSlotDouble", Value::Num(number)) => console.print(spell(number)),
            ("getSlotString", Value::String(bytes)) => console.print(quoted(until_nul(&bytes))),
            ("getSlotBytes", Value::String(bytes)) => console.print(quoted(&bytes)),

            ("getListCount", Value::List(list)) => console.print(list.count(vm)?),
            ("getListElement", Value::List(list)) => {
                self.set(step.parse(2)?, list.get(vm, index(step, list.count(vm)?)?)?)?
            }
            ("setListElement", Value::List(list)) => list.set(vm, index(step, list.count(vm)?)?, &slot(2)?)?,
            ("insertInList", Value::List(list)) => list.insert(vm, index(step, list.count(vm)? + 1)?, &slot(2)?)?,

            ("getMapCount", Value::Map(map)) => console.print(map.count(vm)?),
            ("getMapContainsKey", Value::Map(map)) => console.print(map.get(vm, &slot(1)?)?.is_some()),
            ("setMapValue", Value::Map(map)) => map.insert(vm, &slot(1)?, &slot(2)?)?,
            ("getMapValue", Value::Map(map)) => {
                self.set(step.parse(2)?, map.get(vm, &slot(1)?)?.unwrap_or_default())?
            }
            ("removeMapValue", Value::Map(map)) => {
                self.set(step.parse(2)?, map.remove(vm, &slot(1)?)?.unwrap_or_default())?
            }

            (_, value) => return Err(format!("The slot holds a WREN_TYPE_{}.", type_name(&value)).into()),
        }
        Ok(())
    }
}

/// The step's index among so many positions. A negative one counts from the end.
fn index(step: &Step, positions: usize) -> Defined<usize> {
    let index: isize = step.parse(1)?;
    Ok(index.try_into().ok().or(positions.checked_add_signed(index)).ok_or("The index is out of bounds.")?)
}

fn type_name(value: &Value) -> &'static str {
    match value {
        Value::Null => "NULL",
        Value::Bool(_) => "BOOL",
        Value::Num(_) => "NUM",
        Value::String(_) => "STRING",
        Value::List(_) => "LIST",
        Value::Map(_) => "MAP",
        Value::Foreign(_) => "FOREIGN",
        _ => "UNKNOWN",
    }
}

fn spell(number: f64) -> String {
    number.to_string().replace("NaN", "nan").replace("inf", "infinity")
}
