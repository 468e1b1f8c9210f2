//@ rule: classes.this.in-function
class Waiter {
  construct new() {}
  title { "Sir" }
  greet(guests) { guests.map {|guest| this.title + " " + guest }.toList }
}
System.print(Waiter.new().greet(["Kay", "Bors"])) //> [Sir Kay, Sir Bors]
