//@ rule: control.continue.next-pass
var berth = 0
while (berth < 3) {
  berth = berth + 1
  if (berth == 2) continue
  System.print(berth)
}
//> 1
//> 3
