//@ rule: fn.class.type
class Pretender {
  construct new() {}
  call() {}
  arity { 0 }
}
System.print(Pretender.new() is Fn) //> false
