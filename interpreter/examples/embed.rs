//! A host that gives a script a foreign class, and then calls the script: `cargo run -p wren-ref --example embed`.

use wren_ref::{Abort, Error, Foreign, ForeignMethod, Host, Limits, List, NoModules, Value, Vm};

const SCRIPT: &str = r#"
foreign class Tank {
  construct new(litres) {}
  foreign draw(litres)
}

class Garden {
  static water(beds) {
    var tank = Tank.new(10)
    for (bed in beds) System.print("%(bed): %(tank.draw(4)) litres left")
  }
}
"#;

struct Tank {
    litres: f64,
}

/// This is the finalizer.
impl Drop for Tank {
    fn drop(&mut self) {
        println!("Drained {} litres", self.litres);
    }
}

fn new_tank(vm: &mut Vm, arguments: &[Value]) -> Result<Value, Abort> {
    let [class, Value::Num(litres)] = arguments else { return Err("Litres must be a number.".into()) };
    Ok(Foreign::new(vm, class, Tank { litres: *litres })?.into())
}

fn draw(vm: &mut Vm, arguments: &[Value]) -> Result<Value, Abort> {
    let [Value::Foreign(this), Value::Num(litres)] = arguments else { return Err("Litres must be a number.".into()) };
    let tank: &mut Tank = this.data(vm)?;
    if *litres > tank.litres {
        return Err("The tank has run dry.".into());
    }
    tank.litres -= litres;
    Ok(tank.litres.into())
}

struct Plumbing;

impl Host for Plumbing {
    fn bind_class(&mut self, _module: &str, class: &str) -> Option<ForeignMethod> {
        (class == "Tank").then(|| ForeignMethod::new(new_tank))
    }

    fn bind_method(&mut self, _module: &str, class: &str, signature: &str) -> Option<ForeignMethod> {
        ((class, signature) == ("Tank", "draw(_)")).then(|| ForeignMethod::new(draw))
    }
}

fn main() -> Result<(), Error> {
    let mut vm = Vm::new(NoModules, std::io::stdout(), Limits::default());
    vm.set_host(Plumbing);
    vm.run("garden", SCRIPT.as_bytes())?;

    let garden = vm.variable("garden", "Garden").expect("the script declares it");
    let beds = List::new(&mut vm, &["beans".into(), "leeks".into()])?;
    vm.call(&garden, "water(_)", &[beds.into()])?;
    vm.collect_garbage()
}
