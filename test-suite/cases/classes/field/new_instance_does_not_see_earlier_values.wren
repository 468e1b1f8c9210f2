//@ rule: classes.field.initially-null
class Cup {
  construct new() {
    System.print([_tea, _milk])
    _tea = "black"
    _milk = "oat"
  }
}
Cup.new() //> [null, null]
Cup.new() //> [null, null]
