//@ rule: classes.local.fresh
var makeCounter = Fn.new {
  class Counter {
    static next { __count = (__count || 0) + 1 }
  }
  return Counter
}
var a = makeCounter.call()
var b = makeCounter.call()
System.print([a.next, a.next, b.next]) //> [1, 2, 1]
