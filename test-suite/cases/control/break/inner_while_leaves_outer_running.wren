//@ rule: control.break.innermost
var deck = 0
while (deck < 2) {
  deck = deck + 1
  while (true) {
    System.print("scrub")
    break
  }
  System.print(deck)
}
//> scrub
//> 1
//> scrub
//> 2
