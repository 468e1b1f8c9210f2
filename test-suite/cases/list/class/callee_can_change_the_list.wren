//@ rule: values.kind.shared
class Hold {
  construct new(cargo) { _cargo = cargo }
  unload() { _cargo.removeAt(-1) }
}
var cargo = ["salt", "wool"]
Hold.new(cargo).unload()
System.print(cargo) //> [salt]
