//@ rule: control.return.innermost
class Gauge {
  construct new() {
    var valued = Fn.new {
      return 5
    }
    var bare = Fn.new {
      return
    }
    System.print([valued.call(), bare.call()]) //> [5, null]
  }
}
Gauge.new()
