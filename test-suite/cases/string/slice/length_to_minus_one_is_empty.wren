//@ rule: string.slice.empty-at-end
var rest = "ebb"
while (!rest.isEmpty) {
  rest = rest[1..-1]
  System.print("<%(rest)>")
}
//> <bb>
//> <b>
//> <>
