//@ rule: modules.run.once
// An instance made elsewhere passes the type test here.
import "./mint" for Penny
import "./coin" for Coin
System.print([Penny is Coin, Coin.struck]) //> [true, 1]
