//@ rule: classes.inheritance.dynamic-dispatch
class Letter {
  closing { "Regards" }
  sign(name) { closing + ", " + name }
}
class Note is Letter {
  construct new() {}
  closing { "Cheers" }
}
System.print(Note.new().sign("Al")) //> Cheers, Al
