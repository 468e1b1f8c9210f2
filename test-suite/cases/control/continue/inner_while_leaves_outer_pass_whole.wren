//@ rule: control.continue.innermost
var deck = 0
while (deck < 2) {
  deck = deck + 1
  var plank = 0
  while (plank < 2) {
    plank = plank + 1
    if (plank == 1) continue
    System.print("nailed")
  }
  System.print(deck)
}
//> nailed
//> 1
//> nailed
//> 2
