//@ rule: classes.this.receiver
class Key {
  construct new() {}
  opens(other) { this == other }
}
var front = Key.new()
var back = Key.new()
System.print(front.opens(front)) //> true
System.print(back.opens(front)) //> false
