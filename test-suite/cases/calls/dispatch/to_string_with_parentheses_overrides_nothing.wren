//@ rule: classes.inheritance.override, object.to-string.default
class Stamp {
  construct new() {}
  toString() { "custom" }
}
System.print(Stamp.new().toString()) //> custom
System.print(Stamp.new().toString == "custom") //> false
