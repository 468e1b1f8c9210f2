//@ rule: num.clamp.crossed-bounds
// Chaining max and min would give 2 throughout.
var low = 8
var high = 2
System.print([0.clamp(low, high), 5.clamp(low, high)]) //> [8, 8]
System.print([8.clamp(low, high), 9.clamp(low, high)]) //> [2, 2]
