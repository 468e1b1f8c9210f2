//@ rule: classes.super.unnamed
class Purse {
  +(coins) { "added %(coins)" }
  - { "emptied" }
}
class Wallet is Purse {
  construct new() {}
  +(coins) { super(coins * 2) }
  - { super + " twice" }
}
System.print(Wallet.new() + 4) //> added 8
System.print(-Wallet.new()) //> emptied twice
