//@ rule: num.bitwise.shift-left
var power = 1
var matches = 0
for (count in 0..31) {
  if (1 << count == power) matches = matches + 1
  power = power * 2
}
System.print(matches) //> 32
System.print(5 << 3) //> 40
