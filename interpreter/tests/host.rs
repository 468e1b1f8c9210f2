//! Foreign methods and classes, handles and calls. The suite's tests of the feature `host` cover what these share
//! with the C API, so most of this is about what only the Rust API promises: no misuse of it does harm.

use std::cell::Cell;
use std::io;
use std::rc::Rc;

use wren_ref::{Abort, Error, Foreign, ForeignMethod, Host, Limits, List, Map, ModuleLoader, NoModules, Value, Vm};

/// Binds every foreign method and every allocator to the same body.
struct Everything(ForeignMethod);

impl Host for Everything {
    fn bind_method(&mut self, _: &str, _: &str, _: &str) -> Option<ForeignMethod> {
        Some(self.0.clone())
    }

    fn bind_class(&mut self, _: &str, _: &str) -> Option<ForeignMethod> {
        Some(self.0.clone())
    }
}

const PRELUDE: &str = "
    class Native { foreign static call(a) }
    foreign class Thing { construct new() {} }";

fn vm_with(body: impl Fn(&mut Vm, &[Value]) -> Result<Value, Abort> + 'static) -> Vm<'static> {
    let mut limits = Limits::default();
    (limits.memory, limits.fuel) = (8 << 20, Some(20_000_000));
    let mut vm = Vm::new(NoModules, io::sink(), limits);
    vm.set_host(Everything(ForeignMethod::new(body)));
    vm.run("main", format!("{PRELUDE}\nvar result").as_bytes()).unwrap();
    vm
}

fn vm() -> Vm<'static> {
    vm_with(|_, _| Ok(Value::Null))
}

#[track_caller]
fn evaluate(vm: &mut Vm, expression: &str) -> Value {
    vm.run("main", format!("result = {expression}").as_bytes()).unwrap();
    let result = vm.variable("main", "result").unwrap();
    vm.run("main", b"result = null").unwrap();
    result
}

#[track_caller]
fn refusal<T: std::fmt::Debug>(result: Result<T, Error>) -> String {
    let Err(Error::Refused(reason)) = result else { panic!("{result:?}") };
    reason
}

struct CountsDrops(Rc<Cell<usize>>);

impl Drop for CountsDrops {
    fn drop(&mut self) {
        self.0.set(self.0.get() + 1);
    }
}

fn vm_counting_drops() -> (Vm<'static>, Rc<Cell<usize>>) {
    let drops = Rc::new(Cell::new(0));
    let shared = drops.clone();
    (vm_with(move |vm, arguments| Ok(Foreign::new(vm, &arguments[0], CountsDrops(shared.clone()))?.into())), drops)
}

#[test]
fn every_kind_of_value_passes_through_a_foreign_method_unchanged() {
    let mut vm = vm_with(|vm, arguments| vm.collect_garbage().map(|()| arguments[1].clone()).map_err(Abort::from));
    vm.stress_collector();
    let values = r#"[null, true, false, -0, 1 / 0, "a\0\xff", [], {}, 1..2, Fn.new {}, Fiber.current, Num]"#;
    assert_eq!(evaluate(&mut vm, &format!("{values}.all {{|it| Object.same(it, Native.call(it)) }}")), true.into());
}

#[test]
fn no_nan_becomes_another_kind_of_value() {
    let mut vm = vm();
    for tag in 0xFFF8_0000..0xFFF8_0010_u64 {
        for bits in [tag << 32, (tag | 0x4_0000) << 32, (tag | 0x4_0000) << 32 ^ 1 << 63] {
            assert_eq!(vm.call(&f64::from_bits(bits).into(), "isNan", &[]).unwrap(), Some(true.into()));
        }
    }
}

#[test]
fn a_foreign_method_aborts_with_any_value_but_null() {
    let mut vm = vm_with(|_, arguments| Err(Abort(arguments[1].clone())));
    assert_eq!(evaluate(&mut vm, "Fiber.new { Native.call(false) }.try()"), false.into());
    assert_eq!(evaluate(&mut vm, "Native.call(null)"), Value::Null);
    assert_eq!(vm.run("main", b"\nNative.call(\"No.\")").unwrap_err().to_string(), "No.\n[main line 2] in (script)");
}

#[test]
fn a_foreign_method_cannot_run_code_in_its_own_vm() {
    let mut vm = vm_with(|vm, arguments| {
        Ok((refusal(vm.run("main", b"")) == refusal(vm.call(&arguments[1], "abs", &[]))).into())
    });
    assert_eq!(evaluate(&mut vm, "Native.call(1)"), true.into());
}

#[test]
fn foreign_data_is_dropped_once_nothing_holds_it() {
    let (mut vm, drops) = vm_counting_drops();
    let held = evaluate(&mut vm, "[Thing.new(), Thing.new()][0]");
    let clone = held.clone();
    drop(held);
    vm.collect_garbage().unwrap();
    assert_eq!(drops.get(), 1);
    drop(clone);
    vm.run("main", b"[1, [2, [3, Thing.new()]]]\nSystem.gc()").unwrap();
    assert_eq!(drops.get(), 3);
    let outlives_the_vm = evaluate(&mut vm, "Thing.new()");
    drop(vm);
    assert_eq!(drops.get(), 4);
    drop(outlives_the_vm);
    assert_eq!(drops.get(), 4);
}

#[test]
fn garbage_that_only_the_host_makes_is_collected() {
    let (mut vm, drops) = vm_counting_drops();
    let class = vm.variable("main", "Thing").unwrap();
    for _ in 0..200_000 {
        Foreign::new(&mut vm, &class, CountsDrops(drops.clone())).unwrap();
    }
    assert!(drops.get() > 100_000, "{}", drops.get());
}

#[test]
fn the_host_chooses_how_soon_garbage_is_collected() {
    let is_collected = |percent, least| {
        let drops = Rc::new(Cell::new(0));
        let mut limits = Limits::default();
        (limits.heap_growth_percent, limits.min_heap_growth) = (percent, least);
        let mut vm = Vm::new(NoModules, io::sink(), limits);
        vm.run("main", b"foreign class Thing {}\nvar kept = \"x\" * 8e6\nSystem.gc()").unwrap();
        let class = vm.variable("main", "Thing").unwrap();
        Foreign::new(&mut vm, &class, CountsDrops(drops.clone())).unwrap();
        vm.run("main", b"\"x\" * 2e6").unwrap();
        drops.get() == 1
    };
    assert_eq!([is_collected(10, 0), is_collected(50, 0), is_collected(10, 4 << 20)], [true, false, false]);
}

#[test]
fn foreign_data_is_given_only_as_its_own_type() {
    let mut vm = vm();
    let class = vm.variable("main", "Thing").unwrap();
    let thing = Foreign::new(&mut vm, &class, 1_u8).unwrap();
    *thing.data::<u8>(&mut vm).unwrap() += 1;
    assert_eq!(*thing.data::<u8>(&mut vm).unwrap(), 2);
    assert_eq!(refusal(thing.data::<i8>(&mut vm)), "This foreign object does not hold a i8.");

    vm.run("main", b"import \"random\" for Random").unwrap();
    let Value::Foreign(random) = evaluate(&mut vm, "Random.new(1)") else { panic!() };
    refusal(random.data::<u8>(&mut vm));
    for other in ["Native", "List", "1"] {
        let other = evaluate(&mut vm, other);
        assert_eq!(refusal(Foreign::new(&mut vm, &other, ())), "This is not a foreign class.");
    }
}

#[test]
fn an_allocator_must_make_an_instance_of_its_class() {
    let error = evaluate(&mut vm(), "Fiber.new { Thing.new() }.try()");
    assert_eq!(error, "The allocator of 'Thing' did not make an instance of it.".into());
}

#[test]
fn a_handle_is_refused_by_another_vm() {
    let list = List::new(&mut vm(), &[]).unwrap();
    let stranger = Value::from(list.clone());
    let returned = stranger.clone();
    let mut other = vm_with(move |_, _| Ok(returned.clone()));
    let reason = refusal(list.count(&other));
    assert_eq!(refusal(other.call(&stranger, "count", &[])), reason);
    assert_eq!(evaluate(&mut other, "Fiber.new { Native.call(1) }.try()"), reason.into());
}

#[test]
fn a_call_needs_as_many_arguments_as_its_signature() {
    let mut vm = vm();
    assert_eq!(refusal(vm.call(&1.0.into(), "max(_)", &[])), "'max(_)' cannot be called with 0 arguments.");
    refusal(vm.call(&1.0.into(), &format!("f({})", ["_"; 300].join(",")), &vec![Value::Null; 300]));
    let error = vm.call(&1.0.into(), "not_here", &[]).unwrap_err();
    assert_eq!(error.to_string(), "Num does not implement 'not_here'.");
}

#[test]
fn a_call_has_no_result_if_its_fiber_does_not_finish() {
    let mut vm = vm();
    let fiber = evaluate(&mut vm, "Fiber.new { Fiber.suspend() + 1 }");
    assert_eq!(vm.call(&fiber, "transfer()", &[]).unwrap(), None);
    vm.collect_garbage().unwrap();
    assert_eq!(vm.call(&fiber, "call(_)", &[2.0.into()]).unwrap(), Some(3.0.into()));
}

#[test]
fn a_call_keeps_to_the_limits_and_leaves_the_vm_usable() {
    let mut vm = vm();
    let endless = evaluate(&mut vm, "Fn.new {\nwhile (true) Native.call(Native)\n}");
    assert!(matches!(vm.call(&endless, "call()", &[]), Err(Error::OutOfFuel)));
    assert_eq!(vm.call(&"a".into(), "+(_)", &["b".into()]).unwrap(), Some("ab".into()));
}

#[test]
fn meta_has_no_module_when_the_host_calls_it() {
    let mut vm = vm();
    vm.run("main", b"import \"meta\" for Meta").unwrap();
    let meta = vm.variable("main", "Meta").unwrap();
    let error = vm.call(&meta, "eval(_)", &["1".into()]).unwrap_err();
    assert_eq!(error.to_string(), "Meta must be called from a module's code.");
}

#[test]
fn a_list_refuses_an_index_past_its_end() {
    let vm = &mut vm();
    let list = List::new(vm, &["a".into(), "b".into()]).unwrap();
    list.insert(vm, 2, &"c".into()).unwrap();
    list.set(vm, 1, &true.into()).unwrap();
    assert_eq!(list.remove(vm, 0).unwrap(), "a".into());
    assert_eq!(refusal(list.get(vm, 2)), "Index 2 is out of bounds for a list of 2.");
    refusal(list.set(vm, 2, &Value::Null));
    refusal(list.remove(vm, 2));
    refusal(list.insert(vm, 3, &Value::Null));
    assert_eq!(vm.call(&list.into(), "toString", &[]).unwrap(), Some("[true, c]".into()));
}

#[test]
fn a_map_tells_a_missing_key_from_null_and_refuses_a_mutable_key() {
    let vm = &mut vm();
    let map = Map::new(vm).unwrap();
    map.insert(vm, &"a".into(), &Value::Null).unwrap();
    map.insert(vm, &"b".into(), &2.0.into()).unwrap();
    assert_eq!(map.remove(vm, &"a".into()).unwrap(), Some(Value::Null));
    assert_eq!(map.get(vm, &"a".into()).unwrap(), None);
    assert_eq!(refusal(map.insert(vm, &map.clone().into(), &Value::Null)), "Key must be a value type.");
    assert_eq!(map.entries(vm).unwrap(), [("b".into(), 2.0.into())]);
}

#[test]
fn a_loader_may_refuse_an_import() {
    struct Closed;
    impl ModuleLoader for Closed {
        fn load(&mut self, name: &str) -> Option<Vec<u8>> {
            panic!("{name} was not resolved")
        }

        fn resolve(&mut self, _: &str, _: &str) -> Option<String> {
            None
        }
    }
    let mut vm = Vm::new(Closed, io::sink(), Limits::default());
    let error = vm.run("main", b"import \"meta\"").unwrap_err().to_string();
    assert!(error.starts_with("Could not resolve module 'meta' imported from 'main'."), "{error}");
    assert!(vm.has_module("main") && !vm.has_module("meta"));
}

#[test]
fn a_host_can_supply_the_clock() {
    let mut limits = Limits::default();
    limits.time = Some(std::time::Duration::from_secs(3600));
    let mut output = Vec::new();
    let mut vm = Vm::new(NoModules, &mut output, limits);
    let now = std::rc::Rc::new(std::cell::Cell::new(1500));
    let hands = now.clone();
    vm.set_clock(move || std::time::Duration::from_millis(hands.get()));
    vm.run("main", b"System.write(System.clock)").unwrap();
    vm.set_clock(move || std::time::Duration::from_secs(now.replace(now.get() + 1000)));
    assert!(matches!(vm.run("main", b"while (true) {}"), Err(Error::OutOfTime)));
    drop(vm);
    assert_eq!(output, b"1.5");
}

#[test]
fn a_host_can_supply_the_random_seed() {
    let draws = [Some(1), Some(1), Some(2), None, None].map(|seed| {
        let mut output = Vec::new();
        let mut vm = Vm::new(NoModules, &mut output, Limits::default());
        seed.inspect(|&seed| vm.set_random_seed(seed));
        let source = b"import \"random\" for Random\nSystem.write([Random.new().float(), Random.new().float()])";
        vm.run("main", source).unwrap();
        drop(vm);
        output
    });
    assert_eq!(draws[0], draws[1]);
    assert!(draws[1] != draws[2] && draws[3] != draws[4]);
}
