//@ rule: classes.inheritance.dynamic-dispatch, classes.static.separate
// One call sees a single class until it is hot, and then a subclass, a stranger, and the stranger's own class object.
class Coin {
  construct new() { _worth = 1 }
  worth { _worth }
}
class Note is Coin {
  construct new() { super() }
  worth { super.worth * 100 }
}
class Cheque {
  construct new() {
    _payee = "Bo"
    _worth = 10000
  }
  worth { _worth }
  static worth { 0.5 }
}
var total = Fn.new {|purse|
  var sum = 0
  for (item in purse) sum = sum + item.worth
  return sum
}
System.print(total.call([Coin.new()] * 20000)) //> 20000
System.print(total.call([Coin.new(), Note.new(), Cheque.new(), Cheque] * 2000)) //> 20203000
