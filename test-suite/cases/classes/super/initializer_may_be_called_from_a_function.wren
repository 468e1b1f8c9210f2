//@ rule: classes.super.in-function
class Base {
  construct new(n) { _n = n }
  n { _n }
}
class Top is Base {
  construct new() { Fn.new { super(5) }.call() }
}
System.print(Top.new().n) //> 5
