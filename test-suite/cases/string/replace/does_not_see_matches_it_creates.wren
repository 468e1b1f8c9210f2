//@ rule: string.replace.single-pass
var nested = "((()))"
for (pass in 1..2) {
  nested = nested.replace("()", "")
  System.print(nested)
}
//> (())
//> ()
