//@ rule: classes.static.definition
class Registry {
  static [key] { "get %(key)" }
  static [key]=(value) { "set %(key) to %(value)" }
}
System.print(Registry["a"]) //> get a
System.print(Registry["a"] = 1) //> set a to 1
