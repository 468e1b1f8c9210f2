//@ rule: classes.field.per-class
import "./superclass_from_another_module_keeps_its_fields/account" for Account
class Savings is Account {
  construct new() {
    super(50)
    _balance = "own"
  }
  own { _balance }
}
var savings = Savings.new()
System.print([savings.balance, savings.own]) //> [50, own]
