//@ rule: num.rounding.floor, num.rounding.ceil, num.rounding.round, num.rounding.truncate
// A detour through a machine integer would spoil these.
var vast = 3e200
System.print([vast.floor, vast.ceil, vast.round, vast.truncate].count {|whole| whole == vast }) //> 4
