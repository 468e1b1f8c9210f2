//@ rule: string.trim.white-space
// NUL, vertical tab and form feed are not among them.
var removed = (0..160).where {|point|
  var pad = String.fromCodePoint(point)
  return (pad + "€" + pad).trim() == "€"
}
for (element in removed) System.print(element)
//> 9
//> 10
//> 13
//> 32
