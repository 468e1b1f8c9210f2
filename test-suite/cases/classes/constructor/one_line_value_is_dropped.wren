//@ rule: classes.constructor.result
class Stamp {
  construct new() { "ignored" }
}
System.print(Stamp.new() is Stamp) //> true
