//@ rule: calls.named.result, errors.value.any
// Transactions nest. Each runs in a fiber, and an abort undoes only the changes made inside that fiber.
class Overdrawn {
  construct new(account, short) {
    _account = account
    _short = short
  }
  short { _short }
  toString { "%(_account) is short by %(_short)" }
}

class Ledger {
  construct new(names) {
    _names = names
    _balances = {}
    _journal = []
    for (name in names) _balances[name] = 0
  }

  [name] { _balances[name] || Fiber.abort("no account " + name) }
  [name]=(amount) {
    var old = this[name]
    if (amount < 0) Fiber.abort(Overdrawn.new(name, -amount))
    _journal.add { _balances[name] = old }
    _balances[name] = amount
  }

  move(amount, from, to) {
    this[to] = this[to] + amount
    this[from] = this[from] - amount
  }

  attempt(body) {
    var mark = _journal.count
    var fiber = Fiber.new(body)
    fiber.try()
    while (fiber.error && _journal.count > mark) _journal.removeAt(-1).call()
    return fiber.error
  }
  toString { _names.map {|name| "%(name)=%(this[name])" }.join(" ") }
}

var bank = Ledger.new(["cash", "savings", "shop"])
bank["cash"] = 30
bank["savings"] = 100

var pay = Fn.new {|amount|
  return bank.attempt {
    var problem = bank.attempt { bank.move(amount, "cash", "shop") }
    if (problem is Overdrawn) {
      bank.move(problem.short, "savings", "cash")
      bank.move(amount, "cash", "shop")
    }
  }
}

System.print([pay.call(20), bank]) //> [null, cash=10 savings=100 shop=20]
System.print([pay.call(50), bank]) //> [null, cash=0 savings=60 shop=70]
System.print([pay.call(75), bank]) //> [savings is short by 15, cash=0 savings=60 shop=70]

// An inner transaction that succeeded is undone with the outer one.
var outcome = bank.attempt {
  pay.call(60)
  System.print(bank) //> cash=0 savings=0 shop=130
  bank.move(5, "shop", "tips")
}
System.print([outcome, bank]) //> [no account tips, cash=0 savings=60 shop=70]
