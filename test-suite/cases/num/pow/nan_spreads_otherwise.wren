//@ rule: num.pow.special
var lost = 0 / 0
System.print(lost.pow(1)) //> nan
System.print([2.pow(lost), 0.pow(lost), (-1).pow(lost)]) //> [nan, nan, nan]
