//@ rule: classes.super.in-static
class Duke {
  static name { "His Grace the " + super.name }
  static toString { super + "!" }
}
System.print(Duke.name) //> His Grace the Duke
System.print(Duke) //> Duke!
