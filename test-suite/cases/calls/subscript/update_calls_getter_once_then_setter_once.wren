//@ rule: calls.subscript.setter
class Tally {
  static [key] {
    System.print("get " + key)
    return 1
  }
  static [key]=(value) { System.print("set %(key) %(value)") }
}
Tally["a"] = Tally["b"] + 1
//> get b
//> set a 2
