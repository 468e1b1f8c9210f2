//@ rule: num.clamp.result
for (level in [-1 / 0, 2, 1 / 0]) System.print(level.clamp(2, 2))
//> 2
//> 2
//> 2
