//@ rule: calls.operator.prefix
class Purse {
  construct new(coins) { _coins = coins }
  ! { _coins == 0 }
}
if (!Purse.new(0)) System.print("empty") //> empty
if (!Purse.new(3)) System.print("never")
if (Purse.new(0)) System.print("still true") //> still true
