//@ rule: classes.constructor.result
class Bill {
  construct new(net) {
    var tax = net / 5
    var gross = net + tax
    _show = Fn.new { gross }
  }
  gross { _show.call() }
}
System.print(Bill.new(10).gross) //> 12
