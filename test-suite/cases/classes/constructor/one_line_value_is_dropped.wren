//@ rule: classes.constructor.result
class Stamp {
  construct new() { "ignored" }
}
System.print(Stamp.new()) //> instance of Stamp
