//@ rule: control.while.repeats
var size = 40
while (size > 5) {
  System.print(size)
  size = size / 2
}
//> 40
//> 20
//> 10
