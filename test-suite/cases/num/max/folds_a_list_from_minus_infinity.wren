//@ rule: num.max.result
var lows = [-7, -2.5, -11]
System.print(lows.reduce(-1 / 0) {|best, low| best.max(low) }) //> -2.5
System.print(lows[0].max(1 / 0) == 1 / 0) //> true
