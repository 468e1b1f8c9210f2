//@ rule: calls.subscript.setter
class Ledger {
  construct new() {}
  [account]=(amount) { System.print("%(account) gets %(amount)") }
}
Ledger.new()["rent"] = 400 + 50 //> rent gets 450
