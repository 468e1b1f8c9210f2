//@ rule: calls.named.result, classes.super.unnamed, classes.super.initializer-name
// Each state is an object that answers the events it cares about and inherits a refusal for the others.
class State {
  construct of(machine) { _machine = machine }
  machine { _machine }
  say(text) {
    System.print("%(type): %(text)")
    return this
  }
  insert(coin) { say("returns %(coin)") }
  choose(item) { say("pay first") }
  cancel() { say("nothing to return") }
}

class Idle is State {
  construct of(machine) { super(machine) }
  insert(coin) { Paying.of(machine).insert(coin) }
}

class SoldOut is State {
  construct of(machine) { super(machine) }
  choose(item) { say("sorry") }
}

class Paying is State {
  construct of(machine) {
    super(machine)
    _credit = 0
  }
  insert(coin) {
    if (!Machine.coins.contains(coin)) return super(coin)
    _credit = _credit + coin
    return this
  }
  choose(item) {
    var price = machine.priceOf(item)
    if (!price) return say("no " + item)
    if (price > _credit) return say("%(price - _credit) more")
    machine.release(item)
    say("%(item) and %(Machine.change(_credit - price))")
    return (machine.isEmpty ? SoldOut : Idle).of(machine)
  }
  cancel() { say("refunds %(Machine.change(_credit))") && Idle.of(machine) }
}

class Machine {
  static coins { [100, 50, 20, 10, 5] }
  static change(amount) {
    var paid = []
    for (coin in coins) {
      while (amount >= coin) amount = amount - paid.add(coin)
    }
    return paid
  }

  construct new(stock) {
    _stock = stock
    _state = Idle.of(this)
  }
  priceOf(item) { _stock[item] }
  release(item) { _stock.remove(item) }
  isEmpty { _stock.isEmpty }
  handle(events) {
    for (event in events) {
      _state = event is Num ? _state.insert(event) : event ? _state.choose(event) : _state.cancel()
    }
  }
}

var machine = Machine.new({"soup": 65, "flapjack": 110})
machine.handle(["soup", null])
//> Idle: pay first
//> Idle: nothing to return
machine.handle([50, 3, "soup", 100, "soup"])
//> Paying: returns 3
//> Paying: 15 more
//> Paying: soup and [50, 20, 10, 5]
machine.handle([20, 20, 10, "soup", null])
//> Paying: no soup
//> Paying: refunds [50]
machine.handle([100, 10, "flapjack", 20, "soup"])
//> Paying: flapjack and []
//> SoldOut: returns 20
//> SoldOut: sorry
