//@ module
class Account {
  construct new(balance) { _balance = balance }
  balance { _balance }
}
