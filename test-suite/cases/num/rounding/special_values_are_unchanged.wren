//@ rule: num.rounding.special
for (value in [1 / 0, -1 / 0, 0 / 0, 0, -0]) {
  System.print([value.floor, value.ceil, value.round, value.truncate].join(" "))
}
//> infinity infinity infinity infinity
//> -infinity -infinity -infinity -infinity
//> nan nan nan nan
//> 0 0 0 0
//> -0 -0 -0 -0
