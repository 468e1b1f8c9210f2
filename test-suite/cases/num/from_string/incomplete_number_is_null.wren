//@ rule: num.from-string.malformed
// Only the prefixes that are whole numbers in themselves are read.
var text = ""
for (character in "-2e-1") {
  text = text + character
  System.print("%(text) %(Num.fromString(text))")
}
//> - null
//> -2 -2
//> -2e null
//> -2e- null
//> -2e-1 -0.2
