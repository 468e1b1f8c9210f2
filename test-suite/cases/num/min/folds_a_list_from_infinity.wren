//@ rule: num.min.result
var laps = [61.5, 58.25, 60]
System.print(laps.reduce(1 / 0) {|best, lap| best.min(lap) }) //> 58.25
System.print(laps[0].min(-1 / 0) == -1 / 0) //> true
