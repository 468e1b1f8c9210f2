//@ rule: classes.nested.own-context
class Ship {
  construct new() {}
  name { "ship" }
  launch() {
    class Dinghy {
      construct new() {}
      name { "dinghy" }
      names { [this.name, name] }
    }
    return Dinghy.new().names + [name]
  }
}
System.print(Ship.new().launch()) //> [dinghy, dinghy, ship]
