//@ rule: classes.inheritance.from-system
class Console is System {
  construct new() {}
}
System.print(Console.new() is System) //> true
