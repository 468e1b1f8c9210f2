//@ rule: calls.missing.error, errors.line.innermost
class Coin {
  construct new() {}
  worth { 1 }
}
var value = Fn.new {|item|
  return item.worth //! runtime error: Num does not implement 'worth'.
}
var coin = Coin.new()
var sum = 0
for (i in 1..20000) sum = sum + value.call(i < 20000 ? coin : sum)
