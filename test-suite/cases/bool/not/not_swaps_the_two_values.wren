//@ rule: bool.not.complement
var lit = false
for (press in 1..3) {
  lit = !lit
  System.print(lit)
}
//> true
//> false
//> true
