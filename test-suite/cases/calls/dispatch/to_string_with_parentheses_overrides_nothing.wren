//@ rule: classes.inheritance.override
class Stamp {
  construct new() {}
  toString() { "custom" }
}
System.print(Stamp.new().toString()) //> custom
System.print(Stamp.new()) //> instance of Stamp
