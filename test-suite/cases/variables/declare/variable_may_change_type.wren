//@ rule: values.kind.first-class
var slot = 1
for (value in ["text", null, [2], Num, false]) {
  slot = value
  System.print(slot)
}
//> text
//> null
//> [2]
//> Num
//> false
