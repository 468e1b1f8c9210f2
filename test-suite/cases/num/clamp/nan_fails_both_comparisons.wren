//@ rule: num.clamp.result, num.equality.nan
var lost = 0 / 0
System.print(lost.clamp(1, 9)) //> nan
System.print([0.clamp(lost, 9), 12.clamp(lost, 9)]) //> [0, 9]
System.print([0.clamp(1, lost), 12.clamp(1, lost)]) //> [1, 12]
