//@ rule: classes.inheritance.open-core-classes, classes.static.not-inherited, calls.missing.class-receiver
class Console is System {}
System.print(Console.supertype) //> System
Console.print("hi") //! runtime error: Console metaclass does not implement 'print(_)'.
