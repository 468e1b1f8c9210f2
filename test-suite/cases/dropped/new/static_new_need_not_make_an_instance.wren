//@ rule: dropped.new.ordinary-name
class Moon {
  construct full() {}
  static new() { "dark" }
}
System.print(Moon.new()) //> dark
System.print(Moon.full() is Moon) //> true
